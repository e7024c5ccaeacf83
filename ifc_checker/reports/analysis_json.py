"""The `analysis` part of `report.json`."""

from typing import Any

from ifc_checker.analysis.analysis import AnalysedFloor, Analysis
from ifc_checker.analysis.floor_forces import FloorForces
from ifc_checker.analysis.static_method import Response
from ifc_checker.building.axes import Axes

Json = dict[str, Any]
_MODES = 6


def analysis_data(analysis: Analysis, axes: Axes) -> Json:
    modes = [
        {"period": _figure(mode.period), "mass_shares": [round(share, 4) for share in mode.shares]}
        for mode in analysis.modes[:_MODES]
    ]
    directions = {direction: _direction(response, analysis, axes) for direction, response in analysis.responses.items()}
    return {"block": analysis.structure.block.name, "modes": modes, **directions}


def _direction(response: Response, analysis: Analysis, axes: Axes) -> Json:
    return {
        "system": str(response.code.get("system") or ""),
        "period": _figure(response.period),
        "design_period": _figure(response.code.number("design_period")),
        "empirical_period": _figure(response.code.number("empirical_period")),
        "base_shear": _figure(response.forces.sum()),
        "floors": [_floor(floor, index, response, axes) for index, floor in enumerate(analysis.floors)],
    }


def _floor(analysed: AnalysedFloor, index: int, response: Response, axes: Axes) -> Json:
    forces, diaphragm = analysed.forces[response.direction], analysed.floor.diaphragm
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
                "from_floor": _figure(max(abs(case.reactions[support]) for case in forces.cases)),
                "storey_shear": _figure(abs(response.line_forces[support.line][1:, index:].sum(axis=1)).max()),
            }
            for support in analysed.floor.supports
        ],
        "diagram": _envelope(forces),
    }


def _envelope(forces: FloorForces) -> Json:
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
