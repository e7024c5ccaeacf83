"""Each building with each redrawing that changes it, and with seeded combinations of them.

To write one case as a model: python -m tests.redrawing.cases frame-walls_in_two_lifts case.ifc
Any redrawings can be joined with +, and the building's name alone gives its plain drawing.
"""

import random
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from tests.redrawing import cluttered, cut, doubled, fused, plastered, reclassed, unflagged
from tests.redrawing.buildings import BUILDINGS, SEED, Building
from tests.redrawing.export import write
from tests.redrawing.parts import Part

Redrawing = Callable[[list[Part]], list[Part]]

# A combination takes at most one from each family, in this order: the first three measure whole, single members.
FAMILIES = [family.REDRAWINGS for family in (cluttered, plastered, cut, fused, doubled, reclassed, unflagged)]
REDRAWINGS = {redraw.__name__: redraw for family in FAMILIES for redraw in family}


@dataclass(frozen=True)
class Case:
    building: Building
    redrawings: tuple[Redrawing, ...] = ()

    @classmethod
    def named(cls, name: str) -> "Case":
        if name in BUILDINGS:
            return cls(BUILDINGS[name])
        building, _, steps = name.rpartition("-")
        return cls(BUILDINGS[building], tuple(REDRAWINGS[step] for step in steps.split("+")))

    def __str__(self) -> str:
        return f"{self.building.name}-{'+'.join(redraw.__name__ for redraw in self.redrawings)}".rstrip("-")

    @property
    def parts(self) -> list[Part]:
        parts = list(self.building.parts)
        for redraw in self.redrawings:
            parts = redraw(parts)
        return parts

    def next_cases(self, family: tuple[Redrawing, ...]) -> list["Case"]:
        """Only those whose added redrawing changes something."""
        parts = self.parts
        return [Case(self.building, (*self.redrawings, redraw)) for redraw in family if redraw(parts) != parts]


def _cases(building: Building) -> Iterator[Case]:
    for family in FAMILIES:
        yield from Case(building).next_cases(family)
    rng = random.Random(f"{building.name} combinations {SEED}")
    for count in (3, 4, 5):
        case = Case(building)
        for family in sorted(rng.sample(FAMILIES, count), key=FAMILIES.index):
            case = rng.choice(case.next_cases(family))
        yield case


CASES = [case for building in BUILDINGS.values() for case in _cases(building)]

if __name__ == "__main__":
    chosen = Case.named(sys.argv[1])
    print(write(chosen.building, chosen.parts, sys.argv[2]))
