"""Members while they are being understood, and which of them are near each other."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from shapely.geometry.base import BaseGeometry

from ifc_checker.building.interpretation.evidence import Evidence
from ifc_checker.building.interpretation.materials import by_drawn_layers, by_section
from ifc_checker.building.members import BARS, Doubt, Form, Makeup, Piece
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.contacts import near_pairs
from ifc_checker.geometry.sections import bar_section, upright_section
from ifc_checker.geometry.shapes import Shape
from ifc_checker.inputs.suggestions import quoted
from ifc_checker.project.terms import Hint, Material, Role

SET_ASIDE = (Role.IGNORED, Role.FINISH)


@dataclass(eq=False)
class Draft:
    index: int
    evidence: Evidence  # of its largest piece
    pieces: list[Piece]
    shape: Shape
    form: Form
    role: Role | None = None
    why: str = ""
    doubt: Doubt | None = None
    appendage: bool = False
    casing: BaseGeometry | None = None
    drawn_layers: tuple[float, ...] = ()  # the thicknesses of a slab's stacked solids, from below
    backing: "Draft | None" = field(default=None, repr=False)  # the wall that holds a veneer
    repeats: float = 0.0  # the share of its thickness that is another member, drawn again

    def __hash__(self) -> int:
        return self.index

    def decide(self, role: Role, why: str, doubt: Doubt | None = None) -> None:
        """The first decision stands."""
        if self.role is None:
            self.role, self.why, self.doubt = role, why, doubt

    def revise(self, role: Role, why: str) -> None:
        """Only what is stated or mapped stands."""
        if self.evidence.decision is None:
            self.role, self.why, self.doubt = role, why, None

    def declared(self, fact: str) -> Any:
        return self.evidence.declared(fact)

    @property
    def hints(self) -> Mapping[Hint, str]:
        return self.evidence.hints

    @property
    def family(self) -> str:
        return self.evidence.record.family

    @property
    def label(self) -> str:
        return quoted(self.evidence.type_label)

    @property
    def named_material(self) -> Material | None:
        return self.evidence.makeup.material

    @cached_property
    def _bar_makeup(self) -> Makeup:
        if self.named_material in (Material.STEEL, Material.TIMBER) or self.declared("material"):
            return self.evidence.makeup
        is_upright = self.form is Form.UPRIGHT
        section = (upright_section if is_upright else bar_section)(self.shape.original)
        return by_section(self.evidence.makeup, section, is_upright)

    @property
    def makeup(self) -> Makeup:
        return self._bar_makeup if self.form in BARS else by_drawn_layers(self.evidence.makeup, self.drawn_layers)

    @property
    def material(self) -> Material | None:
        return self._bar_makeup.material if self.form in BARS else self.named_material

    @property
    def core(self) -> float:
        """Of a wall."""
        whole = self.shape.wall_thickness
        return min(self.evidence.makeup.core or whole, whole)

    @property
    def said_to_bear(self) -> bool:
        return bool(self.declared("load_bearing") or self.hints.keys() & {Hint.BEARING_WALL, Hint.SHEAR_WALL})


def with_role(drafts: Iterable[Draft], *roles: Role | None) -> list[Draft]:
    return [draft for draft in drafts if draft.role in roles]


def with_form(drafts: Iterable[Draft], *forms: Form) -> list[Draft]:
    """Less those that are set aside."""
    return [draft for draft in drafts if draft.form in forms and draft.role not in SET_ASIDE]


class Nearness:
    """By plans and by overall heights, up to a member's missing connection and a floor's depth."""

    def __init__(self, drafts: Sequence[Draft]) -> None:
        self._near: dict[Draft, list[tuple[Draft, float, float]]] = {draft: [] for draft in drafts}
        for one, other, gap, clear in near_pairs([draft.shape for draft in drafts], tol.JOINT, tol.THICKEST_PLATE):
            self._near[drafts[one]].append((drafts[other], gap, clear))
            self._near[drafts[other]].append((drafts[one], gap, clear))

    def to(self, draft: Draft, reach: float, rise: float | None = None, *forms: Form) -> list[Draft]:
        """Those within `reach` in plan and `rise` in height, of these forms if any are given."""
        reach, rise = reach + tol.NOISE / 2, (reach if rise is None else rise) + tol.NOISE / 2
        return [
            other
            for other, gap, clear in self._near.get(draft, ())
            if gap <= reach and clear <= rise and (not forms or other.form in forms) and other.role not in SET_ASIDE
        ]
