"""The `analysis` part of `report.json`."""

from collections.abc import Iterable
from dataclasses import asdict
from typing import Any

from ifc_checker.analysis.analysis import AnalysedFloor, Analysis
from ifc_checker.analysis.basis import Design
from ifc_checker.analysis.floor_deflection import arch_retrofits
from ifc_checker.analysis.floor_forces import FloorForces, takers_of
from ifc_checker.analysis.static_method import Response
from ifc_checker.analysis.storeys import Storey
from ifc_checker.analysis.struts import Strut
from ifc_checker.analysis.tunnel_form import behaviour_factors, is_tunnel_form, wall_behaviour
from ifc_checker.building.members import Member
from ifc_checker.formulas.infill import backbone
from ifc_checker.geometry.axes import Axes
from ifc_checker.review.understanding import Understanding
from ifc_checker.structure.supports import Support

Json = dict[str, Any]
_MODES = 6


def analysis_data(analysis: Analysis, understanding: Understanding) -> Json:
    axes, design, project = understanding.building.axes, understanding.design, understanding.project
    modes = [
        {"period": _figure(mode.period), "mass_shares": [round(share, 4) for share in mode.shares]}
        for mode in analysis.modes[:_MODES]
    ]
    directions = {
        direction: _direction(response, analysis, axes, design) for direction, response in analysis.responses.items()
    }
    drawn = analysis.as_drawn or analysis.as_designed
    return {
        "block": analysis.structure.block.name,
        "modes": modes,
        **directions,
        "as_drawn": {
            direction: {
                "period": _figure(response.period),
                "storeys": [_storey(each) for each in drawn.storeys[direction]],
            }
            for direction, response in drawn.responses.items()
        },
        "struts": [_strut(strut, design) for strut in analysis.struts],
        "tunnel_form": is_tunnel_form(analysis, project),
        "behaviour_factors": [asdict(factors) for factors in behaviour_factors(analysis, project)],
    }


def _storey(storey: Storey) -> Json:
    figures = {
        "stiffness": storey.stiffness,
        "strength": storey.strength,
        "inelastic_drift": storey.inelastic_drift,
        "torsion_ratio": storey.torsion_ratio,
    }
    return {"diaphragm": storey.floor.diaphragm.id, **{name: _figure(value) for name, value in figures.items()}}


def _strut(strut: Strut, design: Design) -> Json:
    points = backbone(strut.stiffness, strut.strength, strut.slope, design["infill_ductility"])
    return {
        "wall": strut.infill.wall.record.guid,
        "line": strut.infill.line.id,
        "diaphragm": strut.infill.floor.diaphragm.id,
        "declared": strut.infill.declared,
        "stiffness": _figure(strut.stiffness),
        "strength": _figure(strut.strength),
        "backbone": [[_figure(shortening), _figure(force)] for shortening, force in points],
    }


def guids_of(members: Iterable[Member]) -> list[str]:
    return list(dict.fromkeys(piece.guid for member in members for piece in member.pieces))


def _walls(support: Support, force: float, analysis: Analysis, design: Design) -> list[Json]:
    takers = dict(takers_of(support))
    return [
        {
            "elements": guids_of(wall.elements),
            "from_floor": _force(
                force * takers.get(wall.stations, 0.0) / sum(weight for _, weight in takers_of(support))
            ),
            "behaviour": wall_behaviour(wall, support, analysis, design),
        }
        for wall in support.walls
    ]


def _retrofits(analysed: AnalysedFloor, forces: FloorForces, design: Design) -> Json:
    if not (analysed.sheet.always_flexible and analysed.sheet.rigidity and forces.ratio):
        return {}
    scaled = forces.ratio * analysed.sheet.rigidity
    return {
        "ratio_after": {
            name: _figure(scaled / max(rigidity, analysed.sheet.rigidity))
            for name, rigidity in arch_retrofits(design).items()
        }
    }


def _direction(response: Response, analysis: Analysis, axes: Axes, design: Design) -> Json:
    return {
        "system": str(response.code.get("system") or ""),
        "period": _figure(response.period),
        "design_period": _figure(response.code.number("design_period")),
        "empirical_period": _figure(response.code.number("empirical_period")),
        "base_shear": _figure(response.forces.sum()),
        "floors": [_floor(analysis, index, response, axes, design) for index in range(len(analysis.floors))],
        "storeys": [_storey(storey) for storey in analysis.as_designed.storeys[response.direction]],
    }


def _floor(analysis: Analysis, index: int, response: Response, axes: Axes, design: Design) -> Json:
    analysed = analysis.floors[index]
    forces, diaphragm = analysed.forces[response.direction], analysed.floor.diaphragm
    taken = {support: max(abs(case.reactions[support]) for case in forces.cases) for support in analysed.floor.supports}
    return {
        "diaphragm": diaphragm.id,
        "elevation": diaphragm.elevation,
        "weight": _figure(analysed.mass.weight),
        "force": _figure(response.forces[index]),
        "displacement": _figure(response.displacements[index]),
        "drift": _figure(response.drifts[index]),
        "centre_of_mass": [round(value, 3) for value in axes.to_world(analysed.mass.centre)],
        "centre_of_rigidity": [round(value, 3) for value in axes.to_world(analysed.centre_of_rigidity)],
        "accidental_eccentricity": _figure(response.eccentricities[index]),
        "floor_force": _figure(forces.force),
        "deflection": None if forces.deflection is None else _figure(forces.deflection),
        "deflection_method": forces.method,
        "behaviour": forces.behaviour,
        "lines": [
            {
                "id": support.line.id,
                "from_floor": _force(taken[support]),
                "walls": _walls(support, taken[support], analysis, design),
                "storey_shear": _force(abs(response.line_forces[support.line][1:, index:].sum(axis=1)).max()),
            }
            for support in analysed.floor.supports
        ],
        "diagram": envelope(forces),
        **_retrofits(analysed, forces, design),
    }


def envelope(forces: FloorForces) -> Json:
    shears = abs(forces.diagrams[0].shear).max(axis=1).clip(abs(forces.diagrams[1].shear).max(axis=1))
    moments = abs(forces.diagrams[0].moment).clip(abs(forces.diagrams[1].moment))
    stations = forces.diagrams[0].stations
    return {
        "stations": (stations - stations[0]).round(3).tolist(),
        "shear": shears.round().tolist(),
        "moment": moments.round().tolist(),
    }


def _figure(value: float) -> float:
    return float(f"{value:.6g}")


def _force(value: float) -> float:
    """What rounding leaves of no force at all differs between machines."""
    return _figure(round(value, 3) + 0.0)
