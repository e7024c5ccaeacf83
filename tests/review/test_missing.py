"""A question names exactly the facts that are still missing."""

import re
from typing import get_args

import pytest

from ifc_checker.engine.evaluation import evaluate
from ifc_checker.engine.facts import Fact
from ifc_checker.engine.rulesets import load_rules
from ifc_checker.facts.catalogue import catalogue
from ifc_checker.facts.keys import KEYS
from ifc_checker.project.project_file import ProjectFile
from ifc_checker.review.missing import missing_of
from tests.buildings import frame, results
from tests.wording import SETS

STEEL = "bed_joint_wire: 4 mm, bed_joint_spacing: 400 mm"


def question(report, rule):
    """Its identity, and the keys that it names."""
    (found,) = {(each["missing"], each["message"]) for each in results(report, rule, status="needs-info")}
    return found[0], re.findall(r"'(\w+)'", found[1])


@pytest.mark.parametrize(
    ("stated", "expected"),
    [
        (
            "",
            {
                "wall.bed-joint": (
                    "bed_joint.wire",
                    ["bed_joint_wire", "bed_joint_spacing", "bed_joint_width", "joint", "course"],
                ),
                "wall.bending": ("bed_joint.wire", ["bed_joint_wire", "bed_joint_spacing"]),
                "wall.head-restraint": ("clip.spacing", ["clip_spacing", "clip_leg"]),
            },
        ),
        (
            "bed_joint_wire: 4 mm, clip_leg: 100 mm",
            {
                "wall.bending": ("bed_joint.spacing", ["bed_joint_spacing"]),
                "wall.head-restraint": ("clip.spacing", ["clip_spacing"]),
            },
        ),
        (
            f"{STEEL}, bed_joint_width: 100 mm, clip_spacing: 1 m",
            {"wall.bed-joint": ("wall.joint", ["joint", "course"]), "wall.head-restraint": ("clip.leg", ["clip_leg"])},
        ),
    ],
)
def test_a_wall_is_asked_only_what_is_not_stated(review, stated, expected):
    building = frame((0, 6), (0, 5))
    building.wall("Wall", (0.2, 0), (5.8, 0), 0, 2.7, thickness=0.15, type_name="W", properties={})
    report = review(
        building, project=f"walls: [{{type: W, exterior: true, {stated}}}]\nseismic: {{wind_reference: 2 kPa}}"
    )
    assert {rule: question(report, rule) for rule in expected} == expected


@pytest.mark.parametrize(
    ("stated", "rule", "expected"),
    [
        ("mesh: false", "diaphragm.bar-spacing", ("slab.steel_ratio", ["bar_spacing"])),
        ("steel_ratio: 0.2%", "diaphragm.bar-spacing", ("slab.bar_spacing", ["bar_spacing"])),
        ("construction: timber", "diaphragm.rigidity", ("floor.deflection", ["shear_stiffness"])),
        ("construction: composite", "diaphragm.thickness", ("slab.thickness", ["topping"])),
        ("chord_steel: 4 cm2, collector_bar: 16 mm", "collector.cover", ("collector.cover", ["collector_cover"])),
    ],
)
def test_a_floor_is_asked_only_what_is_not_stated(review, stated, rule, expected):
    report = review(frame((0, 6), (0, 5), properties={}), project=f"floors: [{{name: '*', {stated}}}]")
    asked = results(report, rule, status="needs-info")
    assert {(each["missing"], *re.findall(r"'(\w+)'", each["message"])) for each in asked} == {
        (expected[0], *expected[1])
    }


def test_each_key_exists_and_takes_its_example():
    for (section, name), spec in KEYS.items():
        if section == "settings":
            assert name in catalogue().settings
        else:
            (entry,) = get_args(ProjectFile.model_fields[section].annotation)
            assert getattr(entry.model_validate({"type": "T", name: spec.example}), name) is not None


@pytest.mark.parametrize("name", SETS)
def test_whatever_a_rule_can_lack_is_named_with_its_own_keys_alone(name):
    """Each of a rule's examples, with one fact that can be stated taken away."""
    asked = set()
    for example in load_rules([name], catalogue()).examples:
        rule = example.rule
        specs = catalogue().subjects[rule.entry.subject].facts
        for fact in (each for each in rule.reads if len(specs[each].keys) == 1):
            facts = dict.fromkeys(specs, Fact(1.0)) | dict(example.facts) | {fact: Fact(None)}
            outcome = evaluate(rule, facts)
            if outcome and outcome.missing == (fact,):
                missing = missing_of(outcome, facts)
                assert missing.keys == specs[fact].keys and len(missing.facts) == 1
                assert re.findall(r"'(\w+)'", missing.supply)[0] == specs[fact].keys[0][1]
                assert missing.key == fact
                asked.add(missing.keys)
    assert len(asked) > 5
