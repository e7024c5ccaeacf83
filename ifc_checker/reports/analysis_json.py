"""The `analysis` part of `report.json`."""

from dataclasses import asdict
from typing import Any

import numpy as np

from ifc_checker.analysis.dynamics import EXACT_MODES
from ifc_checker.building.members import guids_of
from ifc_checker.formulas.infill import backbone
from ifc_checker.geometry.axes import Axes
from ifc_checker.project.basis import Design
from ifc_checker.review.understanding import Understanding
from ifc_checker.seismic.analysis import AnalysedFloor, Analysis, Sway
from ifc_checker.seismic.demands import Demand
from ifc_checker.seismic.floor_forces import FloorForces
from ifc_checker.seismic.static_method import Response
from ifc_checker.seismic.tunnel_form import behaviour_factors, is_tunnel_form, wall_behaviour
from ifc_checker.structure.sheets import arch_retrofits
from ifc_checker.structure.struts import Strut
from ifc_checker.structure.supports import Support

Json = dict[str, Any]


def analysis_data(analysis: Analysis, understanding: Understanding) -> Json:
    axes, design, project = understanding.building.axes, understanding.design, understanding.project
    modes = [
        {"period": _figure(mode.period), "mass_shares": [round(share, 4) for share in mode.shares]}
        for mode in analysis.modes[:EXACT_MODES]
    ]
    directions = {
        direction: _direction(response, analysis, axes, design) for direction, response in analysis.responses.items()
    }
    drawn, members = analysis.as_drawn or analysis.as_designed, understanding.building.members
    return {
        "block": analysis.structure.block.name,
        "modes": modes,
        **directions,
        "as_drawn": {
            direction: {
                "period": _figure(response.period),
                "storeys": _storeys(drawn, direction),
            }
            for direction, response in drawn.responses.items()
        },
        "struts": [_strut(strut, design) for strut in analysis.struts],
        "loose": guids_of(members[index] for index in analysis.model.loose),
        "members": [
            {"elements": guids_of([members[index]]), **{name: _force(round(each)) for name, each in vars(own).items()}}
            for index, own in analysis.member_forces.items()
        ],
        "tunnel_form": is_tunnel_form(analysis, project),
        "behaviour_factors": [asdict(factors) for factors in behaviour_factors(analysis, project)],
    }


def _storeys(sway: Sway, direction: str) -> list[Json]:
    return [
        {
            "diaphragm": storey.floor.diaphragm.id,
            "stiffness": _figure(storey.stiffness),
            "strength": _figure(storey.strength),
            "inelastic_drift": _figure(drift),
            "torsion_ratio": _figure(storey.torsion_ratio),
        }
        for storey, drift in zip(sway.storeys[direction], sway.demands[direction].drifts, strict=True)
    ]


def _spectrum(demand: Demand, analysis: Analysis) -> Json:
    spectrum = demand.spectrum
    return {
        "used": demand.by_spectrum,
        "base_shear": _figure(spectrum.base_shear),
        "scale": _figure(demand.scale),
        "floors": [
            {"diaphragm": each.floor.diaphragm.id, "displacement": _figure(displacement), "shear": _figure(shear)}
            for each, displacement, shear in zip(analysis.floors, spectrum.displacements, spectrum.shears, strict=True)
        ],
    }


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


def _walls(support: Support, forces: FloorForces, analysis: Analysis, design: Design) -> list[Json]:
    return [
        {
            "elements": guids_of(wall.elements),
            "from_floor": _force(max(lines[support].taken_by(wall.stations) for lines in forces.lines)),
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
    demand = analysis.as_designed.demands[response.direction]
    return {
        "system": str(response.code.get("system") or ""),
        "period": _figure(response.period),
        "design_period": _figure(response.code.number("design_period")),
        "empirical_period": _figure(response.code.number("empirical_period")),
        "base_shear": _figure(response.forces.sum()),
        "floors": [_floor(analysis, index, response, axes, design) for index in range(len(analysis.floors))],
        "storeys": _storeys(analysis.as_designed, response.direction),
        "p_delta": demand.with_p_delta,
        "spectrum": _spectrum(demand, analysis),
    }


def _floor(analysis: Analysis, index: int, response: Response, axes: Axes, design: Design) -> Json:
    analysed = analysis.floors[index]
    forces, diaphragm = analysed.forces[response.direction], analysed.floor.diaphragm
    return {
        "diaphragm": diaphragm.id,
        "elevation": diaphragm.elevation,
        "weight": _figure(analysed.weight),
        "force": _figure(response.forces[index]),
        "displacement": _figure(response.displacements[index]),
        "drift": _figure(response.drifts[index]),
        "centre_of_mass": [round(value, 3) for value in axes.to_world(analysed.centre_of_mass)],
        "centre_of_rigidity": [round(value, 3) for value in axes.to_world(analysed.centre_of_rigidity)],
        "accidental_eccentricity": _figure(response.eccentricities[index]),
        "floor_force": _figure(forces.force),
        "deflection": None if forces.deflection is None else _figure(forces.deflection),
        "deflection_method": forces.method,
        "behaviour": forces.behaviour,
        "lines": [
            {
                "id": support.line.id,
                "from_floor": _force(max(lines[support].greatest for lines in forces.lines)),
                "walls": _walls(support, forces, analysis, design),
                "storey_shear": _force(forces.storey_shears[support]),
            }
            for support in analysed.floor.supports
        ],
        "diagram": envelope(forces),
        **_retrofits(analysed, forces, design),
    }


def envelope(forces: FloorForces) -> Json:
    shears = np.abs([diagram.shear for diagram in forces.diagrams]).max(axis=(0, 2))
    moments = np.abs([diagram.moment for diagram in forces.diagrams]).max(axis=0)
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
