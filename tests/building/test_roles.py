import pytest
from shapely import box

from samples.builder import BLOCK, CONCRETE, DETAILED, Builder
from samples.ifc_file import Style, guid
from tests.buildings import box_of_walls, element, failed, floors, frame, lines, results, role, values

BEARING = {"Pset_WallCommon.LoadBearing": True}
NOT_BEARING = {"Pset_WallCommon.LoadBearing": False}


@pytest.mark.parametrize(
    ("details", "expected", "sure"),
    [
        ({"material": CONCRETE, "properties": NOT_BEARING}, "shear-wall", True),
        ({"material": "بتن مسلح"}, "shear-wall", True),
        ({"material": None, "type_name": "ديوار برشي"}, "shear-wall", True),
        ({"material": "Wall paint", "type_name": "Stahlbetonwand 20"}, "shear-wall", True),
        ({"material": [("Plaster", 0.02), (CONCRETE, 0.16), ("Plaster", 0.02)]}, "shear-wall", True),
        ({"material": [("Plaster", 0.05), (CONCRETE, 0.1), ("Plaster", 0.05)]}, "partition", True),
        ({"material": BLOCK, "properties": BEARING}, "partition", True),
        ({"material": "混凝土砌块"}, "partition", True),
        ({"material": "بلوک بتنی سبک"}, "partition", True),
        ({"material": "آجر با ملات ماسه سیمان"}, "partition", True),
        ({"material": [(CONCRETE, 0.02), ("", 0.16), (CONCRETE, 0.02)]}, "partition", False),
        ({"material": None}, "partition", False),
        ({"material": None, "properties": NOT_BEARING}, "partition", True),
        ({"material": "Glass"}, "ignored", True),
        ({"material": CONCRETE, "ifc_class": "IfcBuildingElementProxy"}, "shear-wall", True),
        ({"material": CONCRETE, "properties": {"Phasing.Phase Demolished": "Phase 2"}}, "ignored", True),
        ({"material": CONCRETE, "properties": {"Phasing.Phase Demolished": "None"}}, "shear-wall", True),
        ({"material": CONCRETE, "properties": {"Pset_WallCommon.Status": "DEMOLISH"}}, "ignored", True),
        ({"material": CONCRETE, "properties": {"Pset_WallCommon.Status": "EXISTING"}}, "shear-wall", True),
        ({"material": CONCRETE, "properties": {"Seismic.Role": "Partition"}}, "partition", True),
    ],
)
def test_a_wall_in_a_frame(review, details, expected, sure):
    model = frame()
    model.wall("W", (0.2, 0), (5.8, 0), 0, 2.7, **details)
    row = element(review(model), "W")
    assert (row["role"], row["sure"]) == (expected, sure)
    assert row["reason"]


def test_masonry_that_alone_carries_a_floor_bears_whatever_its_flag(review):
    report = review(box_of_walls(properties=NOT_BEARING))
    assert {role(report, name) for name in ("North", "South", "East", "West")} == {"bearing-wall"}
    assert lines(report, "X") == ["wall", "wall"]


def test_outer_masonry_bears_where_the_columns_are_only_in_the_middle(review):
    model = box_of_walls(width=16, depth=14)
    for x in (6, 10):
        model.column(f"Column {x}", (x, 7), 0, 2.85)
    assert role(review(model), "West") == "bearing-wall"


def test_a_concrete_wall_in_small_pieces_is_one_shear_wall(review):
    model = frame()
    for x in range(4):
        for z in range(3):
            model.wall(f"Piece {x} {z}", (1 + x, 0), (2 + x, 0), 0.9 * z, 0.9 * z + 0.9, material=CONCRETE)
    report = review(model)
    assert role(report, "Piece 0 0") == role(report, "Piece 3 2") == "shear-wall"
    assert report["building"]["diaphragms"][0]["lines"][0] == "A-X1"
    assert "A-X2" not in report["building"]["diaphragms"][0]["lines"]


def test_a_low_concrete_wall_is_no_shear_wall(review):
    model = frame()
    model.wall("Sill", (0.2, 0), (5.8, 0), 0, 1, material=CONCRETE)
    model.wall("Upstand", (0, 0), (12, 0), 3.2, 4.2, material=CONCRETE)
    report = review(model)
    assert (role(report, "Sill"), role(report, "Upstand")) == ("partition", "parapet")


def test_one_wall_drawn_as_three_layers_is_checked_once(review):
    model = frame()
    model.wall("Core", (0.24, 0), (5.76, 0), 0, 2.67, 0.15)
    model.wall("Plaster", (0.2, 0.09), (5.8, 0.09), 0, 2.7, 0.03, material=None)
    model.wall("Wool", (0.2, -0.125), (5.8, -0.125), 0, 2.7, 0.1, material="Mineral wool")
    report = review(model)
    assert [role(report, name) for name in ("Core", "Plaster", "Wool")] == ["partition", "finish", "finish"]
    assert values(report, "wall.side-gap") == [0.04, 0.04]


def test_a_wall_whose_geometry_is_in_its_parts(review):
    model = frame()
    wall = model.element("IfcWall", "W", None)
    model.wall("Leaf", (0.2, 0), (5.8, 0), 0, 2.7, material=CONCRETE, ifc_class="IfcBuildingElementPart", part_of=wall)
    model.wall(
        "Skin",
        (0.2, 0.12),
        (5.8, 0.12),
        0,
        2.7,
        0.04,
        material="Plaster",
        ifc_class="IfcBuildingElementPart",
        part_of=wall,
    )
    row = element(review(model), "W")
    assert row["role"] == "shear-wall"
    assert (
        row["reason"] == "a 200 mm concrete core from floor to floor; carries beam 'Concrete C25'; rests on the ground"
    )


def test_slabs_that_are_no_floors(review):
    model = frame(tops=(3.2, 6.4))
    model.slab("On the ground", box(0, 0, 12, 10), 0)
    model.slab("Under a column", box(-1, -1, 1, 1), -0.15, 0.6, type_name="Pad footing")
    model.slab(
        "On the floor", box(0, 0, 6, 5), 3.28, 0.08, material=None, properties={"Pset_SlabCommon.LoadBearing": True}
    )
    model.slab("Half way", box(7, 6, 9, 9), 4.8)
    model.slab("Of a stair", box(7, 1, 9, 4), 1.6, part_of=model.element("IfcStair", "Stair", None))
    model.slab("Sheets", box(0, 0, 12, 5), 7, 0.05, 0.2, material="Steel sheet", predefined_type="ROOF")
    report = review(model)
    names = ("On the ground", "Under a column", "On the floor", "Half way", "Of a stair", "Sheets")
    assert [role(report, name) for name in names] == [
        "ground-slab",
        "foundation",
        "finish",
        "landing",
        "landing",
        "roof-covering",
    ]
    assert [elevation for elevation, _ in floors(report)] == [3.2, 6.4]


def test_a_casing_is_not_a_second_column(review):
    model = frame(tops=(3.2, 6.4))
    model.column("Casing", (0, 0), 0, 6.4, 0.44, material="Plaster")
    report = review(model)
    assert (role(report, "Casing"), role(report, "C 1 0,0")) == ("finish", "column")


def test_what_architect_and_engineer_both_drew_counts_once(review):
    engineer, architect = frame(), Builder(style=Style(unit="m", schema="IFC2X3"))
    engineer.wall("Theirs", (0.2, 0), (5.8, 0), 0, 2.7, material=CONCRETE, properties=BEARING)
    architect.wall("Ours", (0.2, 0), (5.8, 0), 0, 2.7, 0.26, material=None)
    architect.slab("Our slab", box(-0.15, -0.15, 12.15, 10.15), 3.23, 0.18, material=None)
    report = review(architect, engineer)
    assert [role(report, name) for name in ("Theirs", "Ours", "Our slab")] == ["shear-wall", "ignored", "ignored"]
    assert floors(report) == [(3.2, 126.9)]


def test_proxies_and_curtain_wall_members(review):
    model = frame(omit=["BX 1 0,0"])
    model.beam(
        "Proxy beam", (0.2, 0), (5.8, 0), 3.2, ifc_class="IfcBuildingElementProxy", material=None, type_name="تیر"
    )
    model.prism("IfcBuildingElementProxy", "Desk", box(1, 1, 3, 2), 0, 0.8, material="Oak")
    glazing = model.element("IfcCurtainWall", "Glazing", None)
    model.bar("Sloping", (0.2, 10, 0), (5.8, 10, 2.7), predefined_type="BRACE", part_of=glazing)
    report = review(model)
    assert [role(report, name) for name in ("Proxy beam", "Desk", "Sloping")] == ["beam", "ignored", "ignored"]
    assert failed(report) == []


def test_levels_come_from_geometry_and_only_names_from_storeys(review):
    model = Builder()
    model.storey("All in one", 0)
    model.storey("Nearly", 3.3)
    levels = review(frame(tops=(3.2, 6.4), model=model))["building"]["blocks"][0]["levels"]
    assert [(level["name"], level["elevation"]) for level in levels] == [
        ("All in one", 0),
        ("Nearly", 3.2),
        ("Nearly (+6.40)", 6.4),
    ]


def test_unsure_roles_are_one_issue_for_each_type_that_an_override_settles(review):
    model = frame()
    for name, y in (("One", 0), ("Two", 10)):
        model.wall(
            name,
            (0.24, y),
            (5.76, y),
            0,
            2.67,
            material=None,
            type_name=f"Generic {name}",
            properties=DETAILED | {"Seismic.PostSpacing": 3.0},
        )
    report = review(model)
    assert report["verdict"] == "incomplete"
    assert [issue["title"] for issue in report["issues"]] == [f"Confirm what 'Generic {n}' is" for n in ("One", "Two")]
    assert review(model, project="walls: [{type: generic *, role: partition}]")["verdict"] == "pass"


@pytest.mark.parametrize(
    ("parts", "title"),
    [
        ({"slab": None}, "no floor slabs"),
        ({"omit": ["C", "B"], "tops": (3.2, 6.4)}, "no structure"),
        ({"omit": ["C", "B"], "slab": None}, "no structure and no floor"),
    ],
)
def test_a_model_without_structure_or_slabs_gets_one_issue(review, parts, title, tmp_path):
    report = review(frame(**parts), out=tmp_path / "out")
    (issue,) = report["issues"]
    assert (report["verdict"], title in issue["title"]) == ("incomplete", True)


@pytest.mark.parametrize("ifc_class", ["IfcWall", "IfcBeam", "IfcColumn", "IfcSlab"])
def test_a_surface_with_no_thickness_is_unreadable(review, ifc_class):
    model = frame()
    model.prism(ifc_class, "Sheet", box(0, 0, 3, 0.3), 3.0, 3.00001)
    assert role(review(model), "Sheet") == "unreadable"


def test_an_element_with_no_shape_is_listed_and_the_model_does_not_pass(review):
    model = frame()
    model.element("IfcWall", "Nothing", None)
    report = review(model)
    assert (role(report, "Nothing"), report["verdict"]) == ("unreadable", "incomplete")
    assert results(report, "model.unreadable")[0]["elements"] == [guid("Nothing")]
    assert review(model, project="elements: [{name: Nothing, role: ignored}]")["verdict"] == "pass"
