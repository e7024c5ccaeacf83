"""Every distribution balances its load, and every diagram closes."""

import math

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from ifc_checker.seismic.plate import Plate, Spring
from ifc_checker.formulas import floor_beam, rigid_floor, static_forces
from ifc_checker.geometry.strips import Strip
from ifc_checker.progress import silent
from ifc_checker.review.review import review_building
from ifc_checker.review.understanding import read_building
from ifc_checker.structure.lines import direction_axis
from samples.builder import CONCRETE
from tests.buildings import frame

SIZES = st.floats(0.1, 100)
PLACES = st.floats(0, 30)
LINES = st.lists(st.tuples(st.floats(0, math.pi), PLACES, PLACES, SIZES), max_size=4)
HOLDING = [(0, 5, 1, 1), (0, 5, 9, 2), (math.pi / 2, 1, 5, 3)]


@given(st.lists(st.tuples(SIZES, SIZES), min_size=1, max_size=30), st.floats(1, 2))
def test_storey_forces_add_up_to_the_base_shear(floors, exponent):
    weights, heights = zip(*floors, strict=True)
    forces = static_forces.storey_forces(7, weights, np.cumsum(heights), exponent)
    assert forces.sum() == pytest.approx(7)
    assert static_forces.floor_forces(forces, weights)[0] == pytest.approx(7 * weights[0] / sum(weights))


@given(LINES, st.tuples(PLACES, PLACES, PLACES))
def test_a_rigid_floor(lines, load):
    lines = [*HOLDING, *lines]
    shares = rigid_floor.line_shares(
        np.array([rigid_floor.line_row(angle, (x, y)) for angle, x, y, _ in lines]), [line[3] for line in lines], load
    )
    parts = [
        (share * math.cos(angle), share * math.sin(angle), x, y)
        for share, (angle, x, y, _) in zip(shares, lines, strict=True)
    ]
    assert np.sum([(fx, fy, x * fy - y * fx) for fx, fy, x, y in parts], axis=0) == pytest.approx(load, abs=1e-6)


@settings(max_examples=15)
@given(LINES, st.floats(4, 25))
def test_a_plate(lines, notch):
    outline = shapely.box(-2, -2, 32, 32).difference(shapely.box(notch + 8, notch + 8, 40, 40))
    lines = [line for line in (*HOLDING, *lines) if outline.buffer(-1.5).contains(shapely.Point(line[1:3]))]
    plate = Plate(
        outline, 1e3, [Spring([Strip((x, y), angle, 1, 0)], stiffness) for angle, x, y, stiffness in lines], 200
    )
    rows = np.array([rigid_floor.line_row(angle, (x, y)) for angle, x, y, _ in lines])
    expected = np.array([0, 1, outline.centroid.x]) * outline.area
    assert rows.T @ plate.respond(np.outer(plate.areas, (0, 1)))[1] == pytest.approx(expected, rel=0.005, abs=0.5)


@given(
    st.lists(st.tuples(st.integers(0, 30), st.floats(-100, 100)), min_size=1, max_size=6),
    st.lists(SIZES, min_size=30, max_size=30),
)
def test_a_beam_diagram_closes_at_both_ends(forces, depths):
    places, sizes = zip(*forces, strict=True)
    diagram = floor_beam.balanced_diagram(np.arange(31.0), depths, places, sizes)
    at_end = sum(size for place, size in forces if place == 30)
    assert (diagram.moment[0], diagram.moment[-1], diagram.shear[-1, 1] + at_end) == pytest.approx((0, 0, 0), abs=1e-5)


@given(st.lists(st.tuples(PLACES, SIZES, SIZES), min_size=1, max_size=4), SIZES)
def test_a_collector_diagram_closes_and_never_exceeds_the_lines_force(walls, force):
    _, pull = floor_beam.collector_diagram(
        force, [(0, 12), (15, 30)], [((at, at + length), weight) for at, length, weight in walls]
    )
    assert (pull[0], pull[-1]) == pytest.approx((0, 0), abs=1e-9)
    assert abs(pull).max() <= force * (1 + 1e-9)


@settings(max_examples=12)
@given(st.sampled_from([None, 2e6, 3e7, 3e8]), st.sampled_from([0, 6, 12]), st.floats(0, 3), st.booleans())
def test_whole_buildings(tmp_path_factory, stiffness, wall_at, skew, stops):
    """Rigid, semi-rigid and flexible floors, with a skew wall that may stop on the first floor."""
    folder, model = tmp_path_factory.mktemp("balance"), frame(xs=(0, 6, 12, 18), tops=(3.2, 6.4))
    for storey in (1,) if stops else (0, 1):
        model.wall(
            f"Wall {storey}",
            (wall_at + 1.5, 0.5),
            (wall_at + 1.5 + skew, 4.5),
            3.2 * storey,
            3.2 * storey + 3.05,
            material=CONCRETE,
        )
    (folder / "project.yaml").write_text(
        f"floors: [{{name: Slab*, shear_stiffness: {stiffness} N/m}}]" if stiffness else ""
    )
    review = review_building(
        read_building([model.write(folder / "model.ifc")], folder / "project.yaml", [], silent), "auto", silent
    )
    (analysis,) = review.analyses
    for direction, response in analysis.responses.items():
        load = direction_axis(analysis.structure.block, direction).angle
        base = sum(
            forces.sum(axis=1) * math.cos(line.axis.angle - load) for line, forces in response.line_forces.items()
        )
        assert list(base) == pytest.approx([response.forces.sum()] * 3)
        for floor in analysis.floors:
            forces = floor.forces[direction]
            for case, diagram in zip(forces.cases, forces.diagrams, strict=True):
                taken = sum(each * math.cos(support.line.axis.angle - load) for support, each in case.reactions.items())
                passed = sum(each * math.cos(line.axis.angle - load) for line, each in case.transfers.items())
                assert taken - passed == pytest.approx(forces.force, rel=1e-4)
                assert abs(diagram.moment[-1]) < 1e-6 * forces.force
                assert bool(case.transfers) == (stops and floor is analysis.floors[0])
