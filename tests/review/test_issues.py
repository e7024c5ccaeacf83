import pytest

from ifc_checker.engine.rulesets import load_rules
from ifc_checker.facts.catalogue import catalogue
from tests.buildings import frame

SHIPPED = {rule.id for rule in load_rules([], catalogue()).rules}
OTHERS = SHIPPED - {"wall.side-gap", "wall.top-gap", "wall.free-height", "post.spacing"}
FOUR_RULES = "extends: ir-2800-4\noverrides:\n" + "".join(f"  {rule}: {{enabled: false}}\n" for rule in sorted(OTHERS))


def flush_walls(storeys, start=0.2):
    model = frame(xs=(0, 6), ys=(0, 5), tops=[4.2 * number for number in range(1, storeys + 1)])
    for storey in range(storeys):
        model.wall(f"South {storey}", (start, 0), (6 - start, 0), 4.2 * storey, 4.2 * storey + 3.7, type_name="Block")
        model.wall(f"North {storey}", (0.2, 5), (5.8, 5), 4.2 * storey, 4.2 * storey + 3.7, type_name="Block")
    return model


@pytest.mark.parametrize(
    ("group_by", "count"), [("auto", 1), ("cause", 1), ("level", 8), ("building", 4), ("element", 2 * 2 * 5)]
)
def test_grouping(review, group_by, count):
    report = review(flush_walls(2), rules=FOUR_RULES, group_by=group_by)
    guids = {issue["guid"] for issue in report["issues"]}
    assert len(report["issues"]) == len(guids) == count + 1  # which says what these rules leave unjudged
    assert {result["issue"] for result in report["results"] if result["status"] != "pass"} == guids


def test_fixing_one_wall_keeps_the_topic(review):
    before, after = (review(flush_walls(1, start), rules=FOUR_RULES) for start in (0.2, 0.25))
    assert before["issues"][0]["title"] != after["issues"][0]["title"]
    assert [issue["guid"] for issue in before["issues"]] == [issue["guid"] for issue in after["issues"]]


def test_what_lacks_one_fact_is_one_issue_whatever_the_rule_or_level(review):
    report = review(frame(tops=(3.2, 6.4), material=None), group_by="element")
    assert len({result["rule"] for result in report["results"] if result["status"] == "needs-info"}) > 1
    assert (len(report["issues"]), report["verdict"]) == (1, "incomplete")


def test_defaults_that_results_rest_on_are_listed(review):
    model = frame()
    model.wall("Wall", (0.24, 0), (3, 0), 0, 2.6, 0.1, material=None, type_name="Unknown 100")
    assumed = {each["name"]: (each["value"], each["types"]) for each in review(model)["assumptions"]}
    assert assumed["wall.construction"] == ("block", ["Unknown 100"])
    assert assumed["wall.separated"] == (True, ["Unknown 100"])
