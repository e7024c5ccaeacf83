"""A case as the IFC model and the project file that the product is given."""

import shapely
import yaml

from samples.builder import CONCRETE, STEEL, Builder
from samples.solids import box_section, i_section
from tests.validation.description import BRACE, BRICK, STEEL_COLUMN, STOREY, WALL, WEIGHT


def project_file(case, infill_stated=True):
    seismic = {"hazard": "very-high", "soil": "II", "group": 3, "system": case.system}
    project = {
        "seismic": seismic | ({"eccentricity": 0} if case.cuts else {}),
        "floors": [{"name": "Slab *", "seismic_weight": f"{WEIGHT / 1000} kN/m2"}],
    }
    if case.wall_cracking != 0.7:
        project["settings"] = {"wall_cracking": case.wall_cracking}
    if case.infill and infill_stated:
        project["walls"] = [{"name": "Infill *", "separated": False}]
    return yaml.safe_dump(project)


def ifc_model(case):
    model = Builder()
    for storey in case.numbers:
        bottom, top = (case.base + STOREY * level for level in (storey - 1, storey))
        model.storey(f"Level {storey - 1}", bottom)
        model.slab(f"Slab {storey}", shapely.box(*case.bounds(storey)), top, case.slab)
        _frame(model, case, storey, bottom, top)
        for wall in case.walls_in(storey):
            start, end = _wall_ends(case, storey, wall)
            shift = wall.start[wall.axis] - start[wall.axis]
            doors = [(at + shift, 0, width, height) for at, width, height in wall.doors]
            head = top - case.slab * case.to_faces
            model.wall(f"Wall {storey} {start} {end}", start, end, bottom, head, WALL, doors, material=CONCRETE)
        for start, end in case.infill:
            faces = shapely.LineString([start, end]).interpolate([case.column / 2, -case.column / 2])
            name, ends = f"Infill {storey} {start} {end}", (each.coords[0] for each in faces)
            model.wall(name, *ends, bottom, top - case.beam[1], BRICK, material="Perforated clay brick")
    model.storey("Roof", case.base + STOREY * case.storeys)
    return model


def _frame(model, case, storey, bottom, top):
    material = STEEL if case.steel else CONCRETE
    column = box_section(*STEEL_COLUMN) if case.steel else case.column
    for point in case.columns(storey):
        model.column(f"Column {storey} {point}", point, bottom, top, column, material=material)
    supports = shapely.union_all(
        [shapely.Point(point).buffer(case.column / 2, cap_style="square") for point in case.columns(storey)]
        + [
            shapely.LineString(_wall_ends(case, storey, wall)).buffer(WALL / 2, cap_style="flat")
            for wall in case.walls_in(storey)
        ]
    )
    under_slab = case.slab if case.steel and case.to_faces else 0
    for start, end, section in case.beams(storey):
        ends = shapely.LineString([start, end]).difference(supports).coords if case.to_faces else (start, end)
        profile = i_section(*section) if case.steel else section
        model.beam(f"Beam {storey} {start} {end}", *ends, top - under_slab, profile, material=material)
    for foot, head in case.brace_ends():
        # Aimed at the beams' real axes, and short at both ends as gusset plates leave it.
        drop = under_slab + case.beam[1] / 2
        axis = shapely.LineString([(*foot, bottom - drop * (storey > 1)), (*head, top - drop)])
        ends = axis.interpolate([0.1, 0.9], normalized=True)
        model.bar(f"Brace {storey} {foot} {head}", *(each.coords[0] for each in ends), box_section(*BRACE))


def _wall_ends(case, storey, wall):
    for point, outward in ((wall.start, -1), (wall.end, 1)):
        beyond = 0
        if point in case.columns(storey):
            beyond = -case.column / 2 * case.to_faces
        elif any(other.holds(point) for other in case.walls_in(storey) if other.axis != wall.axis):
            beyond = -WALL / 2 if case.to_faces and wall.axis else WALL / 2
        yield tuple(at + outward * beyond * (axis == wall.axis) for axis, at in enumerate(point))
