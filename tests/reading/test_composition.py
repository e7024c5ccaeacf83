"""Bodies, parts, constituents and properties, in the ways that IFC allows them to be put together."""

from itertools import pairwise

import numpy as np
import pytest
import shapely

from ifc_checker.inputs.quantities import read_quantity
from ifc_checker.reading.model import read_model
from samples.builder import Builder
from samples.ifc_file import Style, guid
from tests.buildings import element, floors, frame, role
from tests.reading.catalogue.maker import Maker

LOW, HIGH = (0, 0, 0), (4, 0.3, 3)
BUILD_UP = (("Plaster", 0.02), ("Concrete", 0.16), ("Brick", 0.1), ("Plaster", 0.02))


@pytest.fixture
def m():
    return Maker("IFC4")


@pytest.fixture
def read(saved, m):
    return lambda unit="METER": {each.name: each for each in read_model([saved(m.content(unit))]).records}


def bounds(record):
    return [
        tuple(each.round(4).tolist()) for each in (record.mesh.vertices.min(axis=0), record.mesh.vertices.max(axis=0))
    ]


def volume(record):
    return pytest.approx(np.linalg.det(record.mesh.vertices[record.mesh.faces]).sum() / 6, rel=1e-4)


def widths(record):
    return [(layer.material, layer.thickness and round(layer.thickness, 4)) for layer in record.layers]


def made_of(m, product, material):
    m.RelAssociatesMaterial(guid(f"material {product.Name}"), None, None, None, [product], material)


def part_of(m, whole, name, low, high, kind="BuildingElementPart"):
    part = m.product(name, [m.shape([m.box(low, high)])], kind=kind)
    m.RelAggregates(guid(f"whole of {name}"), None, None, None, whole, [part])
    made_of(m, part, m.Material(name))
    return part


def defined_by(m, product, definition):
    m.RelDefinesByProperties(guid(f"defines {definition}"), None, None, None, [product], definition)


def state_widths(m, product):
    groups = [
        m.PhysicalComplexQuantity(name, None, [m.QuantityLength("Width", None, None, width)], "Layer")
        for name, width in BUILD_UP
    ]
    defined_by(m, product, m.ElementQuantity(guid("quantities"), None, "Qto", None, None, groups))


@pytest.mark.parametrize("other", ["Clearance", "Box", "Surface", "Body-FallBack", "Facetation", "Anything else"])
def test_only_the_body_is_the_element(m, read, other):
    m.product("wall", [m.shape([m.box((-1, -1, 0), (5, 1, 4))], other), m.shape([m.box(LOW, HIGH)])])
    assert bounds(read()["wall"]) == [LOW, HIGH]


def test_a_body_for_plans_is_not_the_body(m, read):
    plan = m.GeometricRepresentationSubContext("Body", "Model", ParentContext=m.context, TargetView="PLAN_VIEW")
    m.product("wall", [m.shape([m.box((-1, -1, 0), (5, 1, 1))], context=plan), m.shape([m.box(LOW, HIGH)])])
    assert bounds(read()["wall"]) == [LOW, HIGH]


def test_a_second_body_counts_only_where_it_adds_to_the_first(m, read):
    m.product("copied", [m.shape([m.box(LOW, HIGH)]), m.shape([m.box(LOW, (4, 0.3, 2))])])
    m.product("continued", [m.shape([m.box(LOW, HIGH)]), m.shape([m.box((4, 0, 0), (5, 0.3, 3))])])
    assert [volume(each) for each in read().values()] == [3.6, 4.5]


def test_an_opening_for_reference_is_not_cut_again(m, read):
    m.void(m.product("wall", [m.shape([m.box(LOW, HIGH)])]), [m.shape([m.box((1, -1, 1), (2, 1, 2))], "Reference")])
    assert volume(read()["wall"]) == 3.6


def test_a_pilaster_is_part_of_its_wall(m, read):
    pilaster = m.product("pilaster", [m.shape([m.box((1, 0.3, 0), (2, 0.5, 3))])], kind="ProjectionElement")
    m.RelProjectsElement(guid("projects"), None, None, None, m.product("wall", [m.shape([m.box(LOW, HIGH)])]), pilaster)
    assert volume(read()["wall"]) == 4.2


def test_the_opening_of_a_whole_passes_through_its_parts_however_they_are_grouped(m, read):
    wall, group = m.product("wall", []), m.product("group", [], kind="ElementAssembly")
    m.RelAggregates(guid("grouped"), None, None, None, wall, [group])
    part_of(m, wall, "Concrete", LOW, (4, 0.2, 3))
    part_of(m, group, "Brick", (0, 0.2, 0), HIGH)
    m.void(wall, [m.shape([m.box((1, 0, 1), (2, 0.3, 2))])])
    record = read()["wall"]
    assert (volume(record), sorted(widths(record))) == (3.3, [("Brick", 0.1), ("Concrete", 0.2)])


@pytest.mark.parametrize("body", [HIGH, (4, 0.2, 3)], ids=["round its parts", "beside a part"])
def test_a_body_with_parts_is_counted_once_and_whole(m, read, body):
    wall = m.product("wall", [m.shape([m.box(LOW, body)])])
    made_of(m, wall, m.Material("Concrete"))
    part_of(m, wall, "Brick", (0, 0.2, 0), HIGH)
    if body == HIGH:
        part_of(m, wall, "Concrete", LOW, (4, 0.2, 3))
    record = read()["wall"]
    assert (volume(record), sorted(widths(record))) == (3.6, [("Brick", 0.1), ("Concrete", 0.2)])


def test_a_body_keeps_its_own_material_where_a_part_lies_within_it(m, read):
    wall = m.product("wall", [m.shape([m.box(LOW, HIGH)])])
    made_of(m, wall, m.Material("Concrete"))
    part_of(m, wall, "Insulation", (0, 0.25, 0), HIGH)
    assert sorted(widths(read()["wall"])) == [("Concrete", 0.25), ("Insulation", 0.05)]


@pytest.mark.parametrize("has_body", [True, False])
def test_a_lintel_does_not_make_its_wall_concrete(m, read, has_body):
    wall = m.product("wall", [m.shape([m.box(LOW, HIGH)])] if has_body else [])
    if has_body:
        made_of(m, wall, m.Material("Brick"))
    else:
        part_of(m, wall, "Brick", LOW, (4, 0.3, 2.7))
    part_of(m, wall, "Concrete", (1, 0, 2.7), (3, 0.3, 3))
    assert [layer.material for layer in read()["wall"].layers] == ["Brick"]


def test_a_wall_that_is_wholly_cut_away_is_no_fault(review):
    model = frame()
    model.wall("Wall", (0.2, 0), (5.8, 0), 0, 2.7, openings=[(0, 0, 5.6, 2.7)])
    report = review(model)
    assert (role(report, "Wall"), report["verdict"]) == ("ignored", review(frame())["verdict"])


@pytest.mark.parametrize("rotation", [0, 37])
@pytest.mark.parametrize("joists", ["IfcBeam", "IfcMember"])
def test_a_slab_of_joists_and_topping_is_a_floor(review, rotation, joists):
    model = frame(model=Builder(style=Style(rotation=rotation)), slab=None)
    slab = model.element("IfcSlab", "Slab", None)
    outline = shapely.box(-0.15, -0.15, 12.15, 10.15)
    model.prism("IfcBuildingElementPart", "Topping", outline, 3.15, 3.2, material="Concrete C25", part_of=slab)
    for number in range(1, 12):
        for y in (0.15, 5.15):
            x, name = number + 0.5, f"Joist {number} {y}"
            model.beam(name, (x, y), (x, y + 4.7), 3.15, (0.1, 0.2), ifc_class=joists, part_of=slab)
    report = review(model)
    assert (floors(report), role(report, "Slab")) == ([(3.2, 126.9)], "floor")


@pytest.mark.parametrize("unit", ["METER", "MILLIMETER"])
@pytest.mark.parametrize("kind", ["Wall", "Slab"])
@pytest.mark.parametrize("given", ["quantities", "solids", "fractions", "nothing"])
def test_constituents_get_their_widths(m, read, given, kind, unit):
    faces = np.cumsum([0, *(width for _, width in BUILD_UP)]).tolist()
    spans = list(pairwise(faces))
    items = [m.box((0, a, 0), (4, b, 3)) if kind == "Wall" else m.box((0, 0, a), (4, 3, b)) for a, b in spans]
    product = m.product("it", [m.shape(items)], m.local(m.axes((5, 6, 7), (0, 0, 1), (3, 1, 0))), kind)
    fractions = [width / 0.3 if given == "fractions" else None for _, width in BUILD_UP]
    constituents = [
        m.MaterialConstituent(name, None, m.Material(name), share)
        for (name, _), share in zip(BUILD_UP, fractions, strict=True)
    ]
    made_of(m, product, m.MaterialConstituentSet("Build-up", None, constituents))
    if given == "quantities":
        state_widths(m, product)
    for (name, _), item in zip(BUILD_UP, items if given == "solids" else (), strict=False):
        m.ShapeAspect([m.shape([item])], name, None, True, product.Representation)
    assert widths(read(unit)["it"]) == [(name, None if given == "nothing" else width) for name, width in BUILD_UP]


def test_a_wall_that_states_no_widths_has_those_of_its_like_if_they_add_up(m, read):
    walls = [
        m.product(name, [m.shape([m.box(LOW, (4, size, 3))])]) for name, size in (("a", 0.3), ("b", 0.3), ("c", 0.2))
    ]
    constituents = [m.MaterialConstituent(name, None, m.Material(name)) for name, _ in BUILD_UP]
    m.RelAssociatesMaterial(guid("all"), None, None, None, walls, m.MaterialConstituentSet("Set", None, constituents))
    state_widths(m, walls[0])
    assert [widths(each)[1] for each in read().values()] == [("Concrete", 0.16), ("Concrete", 0.16), ("Concrete", None)]


def test_properties_are_read_in_every_form_that_has_one_value(m, saved):
    wall, five = m.product("wall", [m.shape([m.box(LOW, HIGH)])]), m.LengthMeasure(0.05)
    forms = [
        m.PropertyListValue("Listed", None, [five]),
        m.PropertyListValue("Several", None, [five, five]),
        m.PropertyBoundedValue("Set", SetPointValue=five),
        m.PropertyBoundedValue("Range", None, five, five),
        m.ComplexProperty("Group", None, "Use", [m.PropertySingleValue("Inner", None, m.Label("text"))]),
    ]
    sets = [m.PropertySet(guid(name), None, name, None, own) for name, own in (("A", forms[:2]), ("B", forms[2:]))]
    defined_by(m, wall, sets[0])
    # IfcOpenShell reads a set of sets, but cannot write one.
    one, other = (f"#{each.id()}" for each in sets)
    content = m.content().decode().replace(f"),{one});", f"),IFCPROPERTYSETDEFINITIONSET(({one},{other})));")
    assert read_model([saved(content.encode())]).records[0].properties == {
        "A.Listed": "0.05 m",
        "B.Set": "0.05 m",
        "B.Group.Inner": "text",
    }


def test_measures_are_read_in_the_units_of_the_project_or_their_own(m, read):
    gram, centimetre = m.SIUnit(None, "MASSUNIT", None, "GRAM"), m.SIUnit(None, "LENGTHUNIT", "CENTI", "METRE")
    density = m.DerivedUnit([m.DerivedUnitElement(gram, 1), m.DerivedUnitElement(centimetre, -3)], "MASSDENSITYUNIT")
    area, pascal = m.SIUnit(None, "AREAUNIT", "MILLI", "SQUARE_METRE"), m.SIUnit(None, "PRESSUREUNIT", None, "PASCAL")
    assignment = m.file.by_type("IfcUnitAssignment")[0]
    assignment.Units = [*assignment.Units, density, area]
    factor = m.MeasureWithUnit(m.PressureMeasure(6894.757), pascal)
    psi = m.ConversionBasedUnit(m.DimensionalExponents(-1, 1, -2, 0, 0, 0, 0), "PRESSUREUNIT", "psi", factor)
    values = {
        "Density": (m.MassDensityMeasure(0.85), None),
        "Area": (m.AreaMeasure(314.0), None),
        "Strength": (m.PressureMeasure(4000.0), psi),
        "Gap": (m.Real(4.0), centimetre),
        "Unsaid": (m.PressureMeasure(25.0), None),
    }
    members = [m.PropertySingleValue(name, None, *value) for name, value in values.items()]
    defined_by(
        m, m.product("wall", [m.shape([m.box(LOW, HIGH)])]), m.PropertySet(guid("set"), None, "S", None, members)
    )
    found = {name: read_quantity(value) for name, value in read()["wall"].properties.items()}
    assert {name: (value, unit.symbol) for name, (value, unit) in found.items()} == {
        "S.Density": (pytest.approx(850), "kg/m³"),
        "S.Area": (pytest.approx(3.14e-4), "m²"),
        "S.Strength": (pytest.approx(27.579e6, rel=1e-4), "Pa"),
        "S.Gap": (pytest.approx(0.04), "m"),
        # 25 Pa or 25 MPa? As a bare number it is refused wherever it is needed.
        "S.Unsaid": (25, ""),
    }


def test_a_level_element_stated_to_be_a_brace_braces_nothing(review):
    model = frame()
    model.wall("Wall", (0.2, 0), (5.8, 0), 0, 2.7, properties={"Seismic.Role": "brace"})
    report = review(model)
    assert element(report, "Wall")["role"] == "brace"
    assert {line["kind"] for line in report["building"]["lines"]} == {"frame"}
