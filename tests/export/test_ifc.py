import math
from dataclasses import replace

import numpy as np
import pytest
from ifcopenshell.util import element, geolocation

from ifc_checker.export.ifc import ifc_bytes
from ifc_checker.export.ifc_file import IfcFile
from ifc_checker.export.ifc_sources import _in_ifc4
from ifc_checker.reading.model import read_model
from ifc_checker.seismic.analysis import analyse
from samples.builder import Builder
from samples.ifc_file import Style, guid
from tests.export.cases import BUILDINGS, ORIGIN, REAL, TURN
from tests.export.exported import ends, forces, grouped, members_of, outline, rings, topology, validation_errors
from tests.reading.maps import EAST, HEIGHT, NORTH, converted, shifted_rigidly

# Compiling the schema's rules takes seconds each time. The benchmark applies them to every real model.
WITH_RULES = ("braced", "two_blocks", "hostile")


def assert_whole(file):
    assert len({each.GlobalId for each in file.by_type("IfcRoot")}) == len(file.by_type("IfcRoot"))
    models = file.by_type("IfcProject")[0].Declares[0].RelatedDefinitions
    assert sum(len(grouped(model)) for model in models) == len(file.by_type("IfcStructuralItem"))
    assert all(item.ObjectPlacement == model.SharedPlacement for model in models for item in grouped(model))
    for member in file.by_type("IfcStructuralMember"):
        assert member.ConnectedBy and element.get_material(member)
        assert any(each.is_a("IfcRelAssignsToProduct") for each in member.HasAssignments)
    assert all(outline(each).is_valid for each in file.by_type("IfcStructuralSurfaceMember"))


@pytest.mark.parametrize("name", BUILDINGS)
def test_small_buildings_are_valid(exported, name):
    assert validation_errors(exported(name).file, express_rules=name in WITH_RULES) == []
    assert_whole(exported(name).file)


@pytest.mark.parametrize("name", REAL)
def test_real_models_are_valid_and_keep_their_loads(exported, shared, name):
    export = exported(shared / "models" / f"{name}.ifczip")
    assert validation_errors(export.file, express_rules=False) == []
    assert_whole(export.file)
    dead = [forces(case)[1] for case in export.file.by_type("IfcStructuralLoadCase") if case.Name == "Dead"]
    assert -np.vstack(dead)[:, 2].sum() == pytest.approx(sum(block.model.dead.sum() for block in export.blocks))


def test_a_column_stands_on_its_axis_and_is_fixed_at_its_foot(exported):
    file = exported("two_storeys").file
    (column,) = members_of(file, guid("C 1 6,5"))
    assert sorted(ends(column).tolist()) == [[6, 5, 0], pytest.approx([6, 5, 3.2])]
    source = file.by_guid(guid("C 1 6,5"))
    assert (source.is_a(), source.Name, source.Representation) == ("IfcColumn", "C 1 6,5", None)
    fixed = [each for each in file.by_type("IfcStructuralPointConnection") if each.AppliedCondition]
    assert [topology(each).VertexGeometry.Coordinates[2] for each in fixed] == [0] * 9
    assert all(value.wrappedValue is True for value in list(fixed[0].AppliedCondition)[1:])


def test_a_beam_has_its_profile_upright_with_its_figures_and_material(exported):
    beam = members_of(exported("two_storeys").file, guid("BX 1 0,5"))[0]
    (made_of,) = element.get_material(beam).ForProfileSet.MaterialProfiles
    assert beam.Axis.DirectionRatios == (0, 0, 1)
    assert (made_of.Profile.XDim, made_of.Profile.YDim) == pytest.approx((0.3, 0.5))
    figures = element.get_pset(beam, "AnalysisModel")
    assert figures["MomentOfInertiaY"] == pytest.approx(0.3 * 0.5**3 / 12, rel=1e-3)
    assert figures["CrackingFactor"] == 0.35
    assert 20e9 < element.get_pset(made_of.Material, "Pset_MaterialMechanical")["YoungModulus"] < 35e9


def test_a_brace_is_a_tube_with_hinges(exported):
    (brace,) = members_of(exported("braced").file, guid("Brace 0"))
    assert np.array(sorted(ends(brace).tolist())) == pytest.approx(np.array([[0, 0, 0], [6, 0, 3.4]]), abs=0.01)
    assert len(element.get_material(brace).ForProfileSet.MaterialProfiles[0].Profile.InnerCurves) == 1
    held = [[value.wrappedValue for value in list(each.AppliedCondition)[1:]] for each in brace.ConnectedBy]
    assert held == [[True, True, True, True, False, False]] * 2


def test_a_wall_is_one_face_with_its_window_and_a_door_parts_its_support(exported):
    file = exported("walls").file
    (south,), (north,) = (members_of(file, guid(name)) for name in ("South", "North"))
    outer, window = rings(south)
    assert (len(outer), len(window), south.Thickness, south.PredefinedType) == (4, 4, 0.2, "SHELL")
    assert [*window.min(axis=0), *window.max(axis=0)] == pytest.approx([3, 0, 1, 5, 0, 2.2], abs=1e-3)
    assert outline(south).area == pytest.approx(9 * 3 - 2 * 1.2, rel=0.03)
    assert outline(south).exterior.is_ccw and not outline(south).interiors[0].is_ccw
    connections = [each.RelatedStructuralConnection for each in north.ConnectedBy]
    feet = [ends(each) for each in connections if each.is_a("IfcStructuralCurveConnection")]
    assert sorted(math.dist(*each) for each in feet) == pytest.approx([1, 7], abs=0.11)


def test_a_flat_slab_is_one_shell_that_is_joined_to_its_columns(exported):
    (slab,) = members_of(exported("flat_slab").file, guid("Slab 1"))
    assert (slab.PredefinedType, len(slab.ConnectedBy)) == ("SHELL", 9)
    # The floor reaches the columns' outer faces.
    assert (slab.Thickness, outline(slab).area) == pytest.approx((0.25, 12.4 * 10.4), rel=0.01)


def test_each_block_is_a_model_with_its_own_members_and_cases(exported):
    file = exported("two_blocks").file
    models = file.by_type("IfcStructuralAnalysisModel")
    assert [(each.Name, each.PredefinedType) for each in models] == [(f"Block {name}", "LOADING_3D") for name in "AB"]
    wall, column = members_of(file, guid("South"))[0], members_of(file, guid("East C 1 30,0"))[0]
    assert {(wall in grouped(each), column in grouped(each)) for each in models} == {(True, False), (False, True)}
    assert [case.Name for each in models for case in each.LoadedBy] == [
        "Dead",
        "Live",
        "Earthquake X",
        "Earthquake Y",
    ] * 2


def test_a_turned_building_is_where_its_source_is_in_the_world_and_on_the_map(exported):
    file, cos, sin = exported("on_the_map").file, math.cos(math.radians(TURN)), math.sin(math.radians(TURN))
    (column,) = members_of(file, guid("C 1 12,5"))
    x, y = ORIGIN[0] + 12 * cos - 5 * sin, ORIGIN[1] + 12 * sin + 5 * cos
    assert ends(column)[:, :2] == pytest.approx(np.array([[x, y]] * 2), abs=1e-3)
    cos, sin = math.cos(math.radians(10)), math.sin(math.radians(10))
    expected = EAST + x * cos - y * sin, NORTH + x * sin + y * cos, HEIGHT
    assert geolocation.auto_xyz2enh(file, x, y, 0) == pytest.approx(expected, abs=1e-3)


@pytest.mark.parametrize(
    ("schema", "put", "east"),
    [
        ("IFC2X3", lambda model: converted(model, map_unit=""), [EAST]),
        ("IFC4", lambda model: converted(model, EAST * 1000, NORTH * 1000), [EAST]),
        ("IFC4", lambda model: converted(model, EAST * 1000, NORTH * 1000, map_unit=""), [EAST]),
        ("IFC4X3", lambda model: converted(model, scale=0.001, map_unit="", factors=(1.0, 1.0, 1.0)), [EAST]),
        ("IFC4X3", lambda model: shifted_rigidly(model, EAST * 1000, NORTH * 1000), [EAST]),
        ("IFC4X3", lambda model: shifted_rigidly(model, 51, 35, in_degrees=True), []),
    ],
)
def test_each_way_to_the_map_is_restated_for_metres(saved, schema, put, east):
    model = Builder(style=Style(schema))
    model.column("Column", (0, 0), 0, 3)
    file = IfcFile(read_model([saved(put(model))], lambda _: None).files[0], "structure.ifc")
    stated = [(each.Eastings, each.Scale) for each in file.context.HasCoordinateOperation]
    assert stated == [pytest.approx((each, 1)) for each in east]


def test_loads_have_the_analysed_sums_and_act_at_the_centres_of_mass(exported):
    export = exported("on_the_map")
    building = export.understanding.building
    analysis = analyse(export.understanding.structures[0], building, export.understanding.design)
    cases = {case.Name: forces(case) for case in export.file.by_type("IfcStructuralLoadCase")}
    for name, weights in (("Dead", analysis.model.dead), ("Live", analysis.model.live)):
        assert cases[name][1].sum(axis=0) == pytest.approx([0, 0, -weights.sum()])
    for direction, degrees in (("X", TURN), ("Y", TURN + 90)):
        (places, vectors), angle = cases[f"Earthquake {direction}"], math.radians(degrees)
        for z, floor, force in zip((3.2, 6.4), analysis.floors, analysis.responses[direction].forces, strict=True):
            own = np.isclose(places[:, 2], z)
            assert vectors[own].sum(axis=0) / force == pytest.approx([math.cos(angle), math.sin(angle), 0], abs=1e-4)
            centre = np.average(places[own, :2], axis=0, weights=np.linalg.norm(vectors[own], axis=1))
            assert centre == pytest.approx(building.axes.to_world(floor.centre_of_mass), abs=0.01)


def test_global_ids_that_cannot_be_used_are_kept_as_tags(exported):
    columns = exported("hostile").file.by_type("IfcColumn")
    assert sorted(each.Tag for each in columns if each.Tag != each.GlobalId) == [guid("C 1 0,0"), "not'a\\guid\""]
    assert [len(each.ReferencedBy[0].RelatedObjects) for each in columns] == [1] * 9
    assert any("\\X2\\ ستون" in each.Name and each.Name.startswith("\"\"\"'''\\ ]") for each in columns)


def test_a_stand_in_has_a_class_that_needs_no_shape():
    classes = ("IfcSlab", "IfcWallStandardCase", "IfcBearing", "IfcBuildingElement", "IfcSite")
    assert [_in_ifc4(each) for each in classes] == ["IfcSlab", "IfcWall", *["IfcBuildingElementProxy"] * 3]


def test_a_node_off_a_wall_is_joined_to_it_eccentrically(exported):
    export = exported("walls")
    (block,), building = export.blocks, export.understanding.building
    points = block.model.points.copy()
    points[np.linalg.norm(points - (0, 0, 3), axis=1).argmin(), 1] += 0.05
    moved = replace(block, model=replace(block.model, points=points))
    file = type(export.file).from_string(ifc_bytes([moved], building).decode())
    assert_whole(file)
    assert [each.RelatingStructuralMember.Name for each in file.by_type("IfcRelConnectsWithEccentricity")] == ["South"]
