"""Axes, marks and keys on plans."""

import math
from itertools import combinations

import shapely
from lxml import etree, html

from ifc_checker.geometry.strips import Strip
from ifc_checker.reports.plan_marks import place_labels
from tests.buildings import frame

OURS = "These axes are not the model's"


def walled():
    model = frame()
    model.wall("Wall", (0.2, 0), (5.8, 0), 0, 2.6)
    return model


def test_crowded_marks_stand_apart_or_are_counted():
    wanted = [(f"W{10 + number}", Strip((0, 0.15 * number), 0, 1.5, 0.1)) for number in range(30)]
    labels, left_out = place_labels(wanted, 0.3, [(0.75, -0.3, 0.3)])
    # Three letters are about twice as wide as they are high.
    boxes = [shapely.box(x - 0.29, y - 0.15, x + 0.29, y + 0.15) for x, y in (label.at for label in labels)]
    assert len(labels) >= 10 and len(labels) + left_out == 30
    assert not any(one.intersects(other) for one, other in combinations(boxes, 2))
    assert all(math.dist(label.at, (0.75, -0.3)) > 0.45 for label in labels)
    assert any(label.leader for label in labels)


def test_the_page_says_whose_axes_they_are(review, tmp_path):
    gridded = walled()
    gridded.grid({"<b>": 0, "Q": 6, "R": 12}, {"7": 0, "8": 10})
    for model, tags, is_ours in ((walled(), {*"123ABC"}, True), (gridded, {"<b>", *"QR78"}, False)):
        review(model, out=tmp_path / "out")
        plan = html.parse(tmp_path / "out" / "report.html").xpath("//figure[contains(@class, 'plan')]")[0]
        assert set(plan.xpath(".//text[@class='axis']/text()")) == tags
        assert plan.xpath(".//g[@class='wall-marks']/text/text()") == ["W1"]
        key = plan.find_class("key")[0].text_content()
        assert "Non-structural wall" in key and (OURS in key) == is_ours


def test_inspect_plans_have_axes_marks_and_a_key(cli, saved, tmp_path):
    assert cli("inspect", saved(walled()), "--out", "out")[0] == 0
    texts = {text.strip() for text in etree.parse(tmp_path / "out" / "plan-A-00.svg").getroot().itertext()}
    assert {*"ABC3", "W1", "Axis", "A wall's mark"} <= texts and any(OURS in text for text in texts)
