"""A guess never accuses, and what was not judged is said."""

import zipfile

from lxml import etree
from shapely import box

from samples.builder import CONCRETE, STEEL, Builder
from samples.ifc_file import guid
from tests.buildings import box_of_walls, frame, results

MASONRY_RULES = ("wall.bed-joint", "post.spacing", "parapet.posts", "wall.bending")


def failures(report):
    return {result["rule"] for result in report["results"] if result["status"] == "fail"}


def flush_wall(**details):
    model = frame()
    model.wall("W", (0.2, 0), (5.8, 0), 0, 2.7, properties={}, type_name="Generic 200", **details)
    return model


def test_a_flush_wall_fails_if_it_is_masonry_and_is_a_question_if_nobody_knows(review):
    assert {"wall.side-gap", "wall.top-gap"} <= failures(review(flush_wall(material="Brick")))
    report = review(flush_wall(material=None))
    assert (report["verdict"], failures(report)) == ("incomplete", set())
    assert {each["status"] for each in results(report, "wall.side-gap")} == {"needs-info"}


def test_the_question_says_what_each_answer_leads_to_and_the_answers_do(review):
    model = flush_wall(material=None)
    (question,) = results(review(model), "model.roles")
    assert "wall.side-gap (2)" in question["message"]
    assert "If it is structural concrete, it needs no gaps" in question["message"]
    as_block = review(model, project="walls: [{type: Generic 200, role: partition, construction: block}]")
    assert len(results(as_block, "wall.side-gap", status="fail")) == 2
    assert results(review(model, project="walls: [{type: Generic 200, role: shear-wall}]"), "wall.side-gap") == []


def test_torsion_that_an_unsure_wall_would_cure_is_part_of_its_question(review):
    def with_east_wall(material):
        model = frame()
        model.wall("West", (0, 0.2), (0, 4.8), 0, 2.7, material=CONCRETE)
        model.wall("East", (12, 0.2), (12, 4.8), 0, 2.7, material=material, type_name="Generic 200", properties={})
        return {each["status"] for each in results(review(model), "plan.torsion")} - {"pass"}

    assert (with_east_wall("Brick"), with_east_wall(None)) == ({"fail"}, {"needs-info"})


def test_masonry_rules_leave_concrete_alone(review):
    model = frame()
    model.wall("Upstand", (0, 0), (12, 0), 3.2, 4.1, material=CONCRETE, properties={})
    report = review(model)
    assert [rule for rule in MASONRY_RULES if results(report, rule)] == []


def test_a_file_of_partitions_alone_says_so_and_accuses_none_of_lacking_a_frame(review):
    model = Builder()
    model.wall("Long", (0, 0), (12, 0), 0, 2.7, 0.1)
    report = review(model)
    assert (report["verdict"], failures(report)) == ("incomplete", set())
    assert len(results(report, "model.structure")) == 1


def test_a_few_columns_among_bearing_walls_are_no_frame_where_the_floor_is_not_drawn(review):
    model, bearing = Builder(), {"material": "Brick", "properties": {"Pset_WallCommon.LoadBearing": True}}
    for y in (0, 5, 10):
        model.wall(f"Wall {y}", (0, y), (12, y), 0, 2.7, 0.3, **bearing)
    for x in (4, 8):
        model.column(f"Column {x}", (x, 2.5), 0, 2.7, 0.3)
    model.wall("Divider", (6, 5.15), (6, 9.85), 0, 2.7, 0.08)
    assert results(review(model), "wall.side-gap") == []


def unjudged(report):
    assert report["verdict"] != "pass"
    return " ".join(each["message"] for each in results(report, "model.unjudged"))


def test_a_storey_roofed_only_by_beams_is_said_not_to_be_judged(review):
    model = frame(tops=(3.2, 6.4), slab=None)
    model.slab("Slab", box(-0.15, -0.15, 12.15, 10.15), 3.2)
    assert "of beams at +6.40 have no slab" in unjudged(review(model))


def test_a_storey_roofed_by_sheets_is_said_not_to_be_judged(review):
    model = frame(tops=(3.2, 6.4), slab=None)
    model.slab("Slab", box(-0.15, -0.15, 12.15, 10.15), 3.2)
    model.slab("Sheets", box(0, 0, 12, 10), 6.44, 0.04, material="Steel sheet", predefined_type="ROOF")
    assert "at +6.44 is of light sheets" in unjudged(review(model))


def test_stilts_under_a_slab_are_said_not_to_be_judged(review):
    model = box_of_walls()
    model.slab("Terrace", box(-0.2, -4, 12.2, 8.2), 0)
    for x in (0, 6, 12):
        model.column(f"Stilt {x}", (x, -3.8), -4, -0.15, 0.06, material=STEEL)
    assert "3 stilts" in unjudged(review(model))


def test_the_questions_topic_selects_only_the_type_in_doubt(review, tmp_path):
    (issue,) = (
        each for each in review(flush_wall(material=None), out=tmp_path)["issues"] if each["rule"] == "model.roles"
    )
    with zipfile.ZipFile(tmp_path / "issues.bcf") as archive:
        viewpoint = etree.fromstring(archive.read(f"{issue['guid']}/viewpoint.bcfv"))
    assert viewpoint.xpath("//Selection/Component/@IfcGuid") == [guid("W")]
