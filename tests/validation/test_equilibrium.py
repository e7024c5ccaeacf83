"""Every distribution balances its load, and every diagram closes."""

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from ifc_checker.analysis.cuts import Cuts
from ifc_checker.formulas import floor_beam, static_forces
from ifc_checker.progress import silent
from ifc_checker.review.understanding import read_building
from ifc_checker.seismic.analysis import analyse
from samples.builder import CONCRETE
from tests.buildings import frame

SIZES = st.floats(0.1, 100)
PLACES = st.floats(0, 30)
WHOLE = shapely.box(0, 0, 18, 10)
PLANS = [WHOLE, WHOLE - shapely.box(6, 5, 12, 11), WHOLE - shapely.box(7, 1, 11, 4), WHOLE - shapely.box(12, 5, 19, 11)]


@given(st.lists(st.tuples(SIZES, SIZES), min_size=1, max_size=30), st.floats(1, 2))
def test_storey_forces_add_up_to_the_base_shear(floors, exponent):
    weights, heights = zip(*floors, strict=True)
    forces = static_forces.storey_forces(7, weights, np.cumsum(heights), exponent)
    assert forces.sum() == pytest.approx(7)
    assert static_forces.floor_forces(forces, weights)[0] == pytest.approx(7 * weights[0] / sum(weights))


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
    takers, weights = [(at, at + length) for at, length, _ in walls], np.array([weight for *_, weight in walls])
    pull = floor_beam.collector_diagram(np.arange(132.0), [(0, 12), (15, 30)], takers, force * weights / weights.sum())
    assert (pull[0], pull[-1]) == pytest.approx((0, 0), abs=1e-9)
    assert abs(pull).max() <= force * (1 + 1e-9)


def analysed(folder, plan, stiffness, wall_at, skew, stops):
    """Two storeys, with a skew wall that may stop on the first floor."""
    model = frame(xs=(0, 6, 12, 18), tops=(3.2, 6.4), outline=plan)
    for storey in (1,) if stops else (0, 1):
        ends = (wall_at + 1.5, 0.5), (wall_at + 1.5 + skew, 4.5)
        model.wall(f"Wall {storey}", *ends, 3.2 * storey, 3.2 * storey + 3.05, material=CONCRETE)
    project = folder / "project.yaml"
    project.write_text(f"floors: [{{name: Slab*, shear_stiffness: {stiffness} N/m}}]" if stiffness else "")
    found = read_building([model.write(folder / "model.ifc")], project, [], silent)
    return analyse(found.structures[0], found.building, found.design)


@settings(max_examples=15)
@given(
    st.sampled_from(PLANS),
    st.sampled_from([None, 2e6, 3e8]),
    st.sampled_from([0, 12]),
    st.floats(0, 3),
    st.booleans(),
    st.floats(0, np.pi),
)
def test_every_cut_balances_what_acts_beside_it(tmp_path_factory, plan, stiffness, wall_at, skew, stops, angle):
    """The floor's own elements, against its load and the forces in the columns and walls above and below it."""
    analysis = analysed(tmp_path_factory.mktemp("balance"), plan, stiffness, wall_at, skew, stops)
    statics, along = analysis.stack.dynamics.statics, np.array([np.cos(angle), np.sin(angle)])
    for axis, response in enumerate(analysis.responses.values()):
        moved, scale = response.twisted, response.forces.sum()
        pushes = np.zeros((len(analysis.model.points), 6, 2))
        for kind in (statics.stiffness.bars, statics.stiffness.shells):
            upright = kind.elements.floor < 0
            np.subtract.at(pushes, kind.elements.nodes[upright], kind.forces(moved, upright))
        for index, body in enumerate(analysis.stack.bodies):
            assert body.held(moved).sum(axis=0)[axis] == pytest.approx([response.forces[index:].sum()] * 2, rel=1e-5)
            unit = statics.unit_loads[index]
            loads = response.forces[index] * (
                unit[:, :, [axis]] + unit[:, :, 2:] * response.eccentricities[index] * [1, -1]
            )
            acting, places = pushes[body.nodes, :2] + loads, analysis.model.points[body.nodes, :2]
            offsets = places @ [-along[1], along[0]]
            marks = np.linspace(offsets.min() - 1, offsets.max() + 1, 23) + 1e-3
            cuts = Cuts(along, marks, np.tile([-np.inf, np.inf], (23, 1)), np.full(23, 4.0))
            for mark, found in zip(marks, body.across(cuts, moved), strict=True):
                left, centre = offsets > mark, 4 * along + mark * np.array([-along[1], along[0]])
                x, y = (places[left] - centre).T
                force = acting[left].sum(axis=0)
                moment = x @ acting[left, 1] - y @ acting[left, 0] + pushes[body.nodes[left], 5].sum(axis=0)
                expected = [along @ force, [-along[1], along[0]] @ force, moment]
                assert found == pytest.approx(np.array(expected), abs=1e-5 * scale)


def test_the_wings_of_a_u_are_cut_one_at_a_time(tmp_path):
    """A wing's own frames take its load, so the shear at its root is far less than half of the floor's force."""
    floor = analysed(tmp_path, PLANS[1], None, 0, 0, False).floors[-1]
    forces = floor.forces["X"]
    wings = [own for span, own in forces.spans.items() if span.along[0] > 4 and span.depth < 7]
    # No more than the whole load on a wing of 6.3 by 5 m crosses its depth.
    load = forces.force / floor.floor.diaphragm.outline.area
    assert len(wings) == 2
    assert all(0.2 * 5 * load < each.shear_flow < 1.3 * 5 * load for each in wings)
    assert forces.diagrams[0].moment[[0, -1]] == pytest.approx(0, abs=0.05 * forces.force * 5)
