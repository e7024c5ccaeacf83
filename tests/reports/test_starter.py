"""The project file that 'init' writes, edited as its comments say."""

import random
import re
from pathlib import Path

import pytest

from ifc_checker.progress import silent
from ifc_checker.project.project_file import load_project
from ifc_checker.reports.project_template import project_template
from ifc_checker.review.design import design_for
from ifc_checker.review.review import review_building
from ifc_checker.review.understanding import read_building, rules_for
from ifc_checker.wording.voice import Voice
from samples.ifc_file import guid
from tests.buildings import frame

SAMPLES = Path(__file__).parents[2] / "samples"


def starter(model, rules=(), language="en"):
    return project_template(read_building([model], None, rules, silent), rules, Voice(language), silent)


def uncommented(text, chosen=lambda: True, sign=lambda: "#"):
    lines = text.split("\n")
    return "\n".join(
        re.sub(f"^( *){sign()}", r"\1", line) if line.lstrip().startswith("#") and chosen() else line for line in lines
    )


def walled(*types):
    """A frame with a wall of each type, flush with its columns and beams."""
    building = frame(xs=range(0, 6 * len(types) + 1, 6), ys=(0, 5), properties={})
    for place, name in enumerate(types):
        building.wall(
            f"Wall {place}", (6 * place + 0.2, 0), (6 * place + 5.8, 0), 0, 2.7, type_name=name, properties={}
        )
    return building


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    return walled("Block", "دیوار\u200f #۲: *").write(tmp_path_factory.mktemp("starter") / "model.ifc")


@pytest.fixture(scope="module")
def starters(model):
    return {language: starter(model, language=language) for language in ("en", "fa")}


def stated(saved, text):
    project = load_project(saved(text))
    design_for(project, rules_for(project, ()))
    return project.file


def entry(text, name):
    return next(each for each in text.split("\n\n") if each.startswith(f'  - type: "{name}"'))


def keys_in(text):
    return set(re.findall(r"(?m)^ *#(\w+): ", text))


@pytest.mark.parametrize("language", ["en", "fa"])
def test_it_loads_with_the_sign_removed_from_any_one_line(saved, starters, language):
    lines = starters[language].split("\n")
    as_written = load_project(saved(starters[language])).file
    for place in (place for place, line in enumerate(lines) if line.lstrip().startswith("#")):
        edited = load_project(saved("\n".join([*lines[:place], uncommented(lines[place]), *lines[place + 1 :]]))).file
        assert (edited == as_written) == lines[place].lstrip().startswith("##"), lines[place]


def test_it_loads_with_the_sign_removed_from_random_lines(saved, starters):
    chance = random.Random(2800)
    rules = rules_for(load_project(None), ())
    for _ in range(40):
        share, text = chance.random(), chance.choice(list(starters.values()))
        edited = uncommented(text, lambda share=share: chance.random() < share, lambda: chance.choice(("#", "# ?")))
        project = load_project(saved(edited))
        design_for(project, rules)
        given = sum(len(each.model_fields_set) - 1 for each in (*project.file.walls, *project.file.floors))
        assert given == len(re.findall(r"(?m)^    \w+: ", edited.partition("\ncolumns:")[0]))


def test_persian_changes_only_the_comments(saved, starters):
    english, persian = (re.sub(r"(?m) *##.*", "", starters[language]) for language in ("en", "fa"))
    assert english.split() == persian.split() and not re.search("[\u200e\u200f]", persian)
    assert all(re.search("[آ-ی]", comment) for comment in re.findall("##.*", starters["fa"]))
    assert stated(saved, uncommented(starters["fa"])) == stated(saved, uncommented(starters["en"]))


def test_it_gives_what_is_missing_what_follows_and_what_fixes_offer(starters):
    missing = {"bed_joint_wire", "bed_joint_width", "joint", "course", "clip_spacing", "clip_leg", "reinforced_top"}
    assert keys_in(entry(starters["en"], "Block")) >= missing | {"side_gap", "top_gap", "post_spacing"}
    # The bars are asked about only once there is chord steel.
    assert keys_in(starters["en"]) >= {"chord_steel", "collector_bar", "collector_cover", "column_shear"}
    assert not keys_in(starters["en"]) & {"topping", "anchor_spacing", "bending_capacity", "sliding_head"}


def test_it_gives_the_greatest_demand(review, model, starters):
    results = review(model)["results"]
    greatest = max(each["value"] for each in results if each["rule"] == "chord.capacity")
    needed = re.search(r"#chord_steel.*\n?.*needs ([\d.]+) cm²", starters["en"])
    assert needed and float(needed[1]) * 1e-4 == pytest.approx(greatest / 400e6, rel=0.01)
    gap = max(each["limit"] for each in results if each["rule"] in ("wall.side-gap", "wall.drift-gap"))
    assert float(re.search(r"#side_gap.*at least ([\d.]+) mm", starters["en"])[1]) == pytest.approx(gap * 1e3, rel=0.01)


def test_many_types_share_one_entry_and_a_types_own_line_wins(saved, review):
    names = [f"Block {number}" for number in range(6)]
    path = saved(walled(*names))
    text = starter(path)
    assert text.count("#side_gap") == 1 and all(f'      - "{name}"' in text for name in names)
    edited = text.replace("#side_gap: 40 mm", "side_gap: 90 mm").replace(
        '- type: "Block 3"', '- type: "Block 3"\n    side_gap: 10 mm'
    )
    gaps = [each["value"] for each in review(path, project=edited)["results"] if each["rule"] == "wall.side-gap"]
    assert sorted(gaps) == pytest.approx([0.01] * 2 + [0.09] * 10)


def test_a_finding_that_waits_for_its_type_still_gives_its_keys(saved):
    building = frame((0, 6), (0, 5))
    building.wall("Wall", (0.2, 0), (5.8, 0), 0, 2.7, type_name="Generic", material=None, properties={})
    building.wall("Parapet", (0.2, 0), (5.8, 0), 3.2, 4.0, type_name="Generic", material=None, properties={})
    text = starter(saved(building))
    assert keys_in(text) >= {"bed_joint_wire", "side_gap", "column_shear"}
    # The parapet must not become a partition with it.
    assert "role" not in keys_in(entry(text, "Generic"))
    assert re.search(rf'- guid: "{re.escape(guid("Wall"))}"\n.*\n *#role: partition +## UNSURE', text)


def left_after_stating_all(saved, path, text):
    understanding = read_building([path], saved(uncommented(text)), (), silent)
    assert not [warning for warning in understanding.warnings if "matches nothing" in warning]
    results = review_building(understanding, "building", silent).results
    return {each.missing.title for each in results if each.missing and (each.missing.keys or each.question)}


def test_no_question_is_left_about_a_sample(saved, model, starters):
    assert left_after_stating_all(saved, model, starters["fa"]) == set()
    school = SAMPLES / "jack-arch-school.ifc"
    assert left_after_stating_all(saved, school, starter(school, ["ir-retrofit"])) == set()


def test_no_question_is_left_about_a_real_model(saved, shared):
    path = shared / "models" / "cype_rc.ifczip"
    assert left_after_stating_all(saved, path, starter(path)) == set()
