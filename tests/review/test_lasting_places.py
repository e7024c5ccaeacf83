"""A finding is known by a name that no renumbering of our axes changes."""

import gzip
import json
from pathlib import Path

from ifc_checker.api import Request, run_check
from ifc_checker.progress import silent
from ifc_checker.review.findings import spots_of
from tests.buildings import frame, results

STORED = Path(__file__).parents[1] / "released" / "stored"


def flush_wall(xs=(0, 6, 12)):
    model = frame(xs)
    model.wall("Wall", (6.2, 5), (11.8, 5), 0, 2.6)
    return model


def test_spots_keep_the_places_of_a_released_report():
    stored = json.loads(gzip.decompress((STORED / "report.json.gz").read_bytes()))
    review = run_check(Request([STORED / "kiosk.ifc"], STORED / "project.yaml"), silent)
    released = {each["place"] for each in stored["results"] if each["place"]}
    assert len(released) > 10
    assert released <= {spot.place for spot in spots_of(review.results, with_passes=True).values()}


def test_a_topic_keeps_its_guid_when_the_axes_are_renumbered(review):
    before, after = (review(flush_wall(xs), group_by="element") for xs in ((0, 6, 12), (-3, 0, 6, 12)))
    places = [{each["place"] for each in results(report, "wall.side-gap")} for report in (before, after)]
    guids = [{each["guid"] for each in own["issues"] if each["rule"] == "wall.side-gap"} for own in (before, after)]
    assert places[0] != places[1]
    assert guids[0] == guids[1] != set()


def test_a_waiver_takes_either_name(review):
    waiver = "  - {{rule: wall.side-gap, place: '{}', reason: Sawn on site}}\n"
    for names, left in ((["(6.2, 5.0)"], 1), (["(6.2, 5.0)", "W1, the end at axes 4/B"], 0), (["axes 1/A"], 2)):
        report = review(flush_wall((-3, 0, 6, 12)), project="waivers:\n" + "".join(map(waiver.format, names)))
        assert sum(not each["waiver"] for each in results(report, "wall.side-gap", status="fail")) == left
