"""What an analysis is given besides the building: settings, and the code with what the project states."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from ifc_checker.engine.code import Code, CodeValues
from ifc_checker.engine.facts import Value
from ifc_checker.project.terms import Material


@dataclass(frozen=True, eq=False)
class Design:
    settings: Mapping[str, Value]
    code: Code
    stated: Mapping[str, Mapping[str, Value]]  # by direction
    stated_settings: frozenset[str]

    def __getitem__(self, setting: str) -> float:
        return float(self.settings[setting])

    def code_for(self, direction: str, **givens: Value) -> CodeValues:
        return self.code.given({**givens, **self.stated[direction]})

    def modulus(self, material: Material) -> float:
        if material == Material.CONCRETE:
            return concrete_modulus(self["concrete_strength"])
        return self[f"{material}_modulus" if material in (Material.STEEL, Material.TIMBER) else "masonry_modulus"]

    def cracking(self, material: Material, member: str) -> float:
        return self[f"{member}_cracking"] if material == Material.CONCRETE else 1.0


def concrete_modulus(strength: float) -> float:
    """E = 4700·√f'c, in MPa."""
    return 4700e6 * math.sqrt(strength / 1e6)
