import math

import pytest
from ifcopenshell.api import georeference

from samples.builder import Builder
from samples.ifc_file import Style
from tests.buildings import frame, values


def walls(style):
    model = Builder(style=style)
    model.wall("Wall", (0.21, 0), (3, 0), 0, 2.6)
    return model


def on_the_map(model, east, north, height, degrees, unit):
    georeference.add_georeferencing(model.file)
    turn = {"XAxisAbscissa": math.cos(math.radians(degrees)), "XAxisOrdinate": math.sin(math.radians(degrees))}
    place = {"Eastings": east / unit, "Northings": north / unit, "OrthogonalHeight": height / unit}
    georeference.edit_georeferencing(model.file, coordinate_operation=place | turn)
    return model


def test_each_file_keeps_its_own_unit_and_schema(review):
    assert values(review(frame(), walls(Style("IFC2X3", "ft"))), "wall.side-gap") == [0.01]


def test_files_with_different_origins_meet_through_their_map_conversions(review):
    structure = on_the_map(frame(), 5e5, 4e6, 1200, 30, 0.001)
    # Drawn 100 m along its own x and turned by 30°, with a conversion that takes the shift back.
    shifted = on_the_map(walls(Style(unit="m", rotation=30, origin=(100, 0, 5))), 5e5 - 100, 4e6, 1195, 0, 1)
    report = review(structure, shifted)
    assert (values(report, "wall.side-gap"), report["warnings"]) == ([0.01], [])


@pytest.mark.parametrize("style", [Style(), Style(rotation=30, origin=(5e5, 4e6, 1200))])
def test_a_file_without_a_conversion_is_drawn_locally_or_on_the_map(review, style):
    assert values(review(on_the_map(frame(), 5e5, 4e6, 1200, 30, 0.001), walls(style)), "wall.side-gap") == [0.01]


def test_files_that_do_not_line_up_are_reported_and_do_not_pass(review):
    report = review(frame(), walls(Style(origin=(500, 0, 0))))
    assert "does not line up" in report["warnings"][0]
    assert report["verdict"] == "incomplete"
