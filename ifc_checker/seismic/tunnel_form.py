"""Tunnel-form buildings, in which only concrete walls and slabs carry load, and their behaviour factors."""

from collections.abc import Iterator
from dataclasses import dataclass

from ifc_checker.formulas.behaviour_factor import Shears, bilinear, first_yield
from ifc_checker.geometry.intervals import overlap
from ifc_checker.project.basis import Design
from ifc_checker.project.capacity_curve import read_curve
from ifc_checker.project.project_file import Project, Pushover
from ifc_checker.project.terms import Material
from ifc_checker.seismic.analysis import Analysis
from ifc_checker.structure.supports import Support
from ifc_checker.structure.walls import Wall
from ifc_checker.wording.phrases import Phrase


@dataclass(frozen=True)
class Factors:
    direction: str
    state: str
    supply: float
    demand: float | None


def is_tunnel_form(analysis: Analysis, project: Project) -> bool:
    if project.file.tunnel_form is not None or not analysis.floors:
        return bool(project.file.tunnel_form and analysis.floors)
    supports = [support for each in analysis.floors for support in each.floor.supports]
    concrete = all(
        support.walls and all(wall.material == Material.CONCRETE for wall in support.walls) for support in supports
    )
    slabs = all(each.floor.diaphragm.slabs[0].material in (Material.CONCRETE, None) for each in analysis.floors)
    return concrete and slabs and not analysis.structure.columns and len(analysis.floors) > 1


def wall_behaviour(wall: Wall, support: Support, analysis: Analysis, design: Design) -> str:
    """By its whole height, through all the storeys in which it continues, over its length."""
    floors = [
        each.floor.diaphragm
        for each in analysis.floors
        for other in each.floor.supports
        if other.line is support.line
        and any(overlap(own.stations, wall.stations) > wall.length / 2 for own in other.walls)
    ]
    ratio = (floors[-1].elevation - floors[0].elevation + floors[0].storey_height) / wall.length
    return (
        "shear"
        if ratio <= design["squat_wall_ratio"]
        else "flexure"
        if ratio >= design["slender_wall_ratio"]
        else "mixed"
    )


def behaviour_factors(analysis: Analysis, project: Project) -> Iterator[Factors]:
    for pushover in project.file.pushover:
        if pushover.block.upper() == analysis.structure.block.name and analysis.floors:
            design_shear = pushover.design_shear or float(analysis.responses[pushover.direction].forces.sum())
            factors = {name: _factor(pushover, name, design_shear, project) for name in pushover.states}
            demand = next((factor for name, factor in factors.items() if name.lower() == "demand"), None)
            yield from (
                Factors(pushover.direction, name, factor, demand)
                for name, factor in factors.items()
                if name.lower() != "demand"
            )


def _factor(pushover: Pushover, name: str, design_shear: float, project: Project) -> float:
    state = pushover.states[name]
    elastic, yielding, first = state.elastic_shear, state.yield_shear, pushover.first_yield_shear
    if pushover.curve and state.displacement:
        at = ("pushover", project.file.pushover.index(pushover))
        curve = read_curve(project.file_named(pushover.curve, *at, "curve"))
        if state.displacement > curve.displacements[-1] * 1.001:
            assert project.document
            raise project.document.error(
                [*at, "states", name],
                Phrase("the state '{name}' lies beyond the end of the curve {curve}", name=name, curve=pushover.curve),
            )
        stiffness, from_curve = bilinear(curve.displacements, curve.shears, state.displacement)
        # With no elastic analysis given, an elastic building is taken to move as far.
        elastic, yielding = elastic or stiffness * state.displacement, yielding or from_curve
        first = first or first_yield(curve.displacements, curve.shears)
    assert elastic and yielding and first
    return Shears(elastic, yielding, first, design_shear).factor
