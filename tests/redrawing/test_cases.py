"""The redrawings are fair: each leaves the same concrete and masonry in the same places."""

from itertools import pairwise

import pytest

from tests.redrawing.cases import CASES, REDRAWINGS
from tests.redrawing.parts import Kind, section


def volume_in_only_one(first, second):
    prisms = [prism for part in (*first, *second) for prism in (*part.solids, *part.openings)]
    heights = sorted({height for prism in prisms for height in (prism.bottom, prism.top)})
    return sum(
        (high - low) * section(first, (low + high) / 2).symmetric_difference(section(second, (low + high) / 2)).area
        for low, high in pairwise(heights)
    )


@pytest.mark.parametrize("case", CASES, ids=str)
def test_a_redrawing_keeps_the_structure(case):
    plain, parts = case.building.parts, case.parts
    assert len({part.name for part in parts}) == len(parts)
    built = [part for part in parts if part.kind != Kind.EXTRA]
    assert volume_in_only_one(plain, built) < 1e-6
    for material in {part.material for part in plain}:
        before, after = ([part for part in each if part.material == material] for each in (plain, built))
        assert volume_in_only_one(before, after) < 1e-6


def test_every_redrawing_changes_some_building():
    assert {case.redrawings[0] for case in CASES if len(case.redrawings) == 1} == set(REDRAWINGS.values())
