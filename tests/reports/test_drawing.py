import io

import numpy as np
import pytest
import shapely
from lxml import etree
from PIL import Image

from ifc_checker.reports.drawing import fonts
from ifc_checker.reports.drawing.png import to_png
from ifc_checker.reports.drawing.sheet import Pen, Sheet
from ifc_checker.reports.drawing.svg import to_svg

RED = Pen(fill="#FF0000")
BOUNDS = (0, 0, 13.4, 2)  # 100 px to the metre
AWKWARD_NAMES = ["طبقهٔ اول", "一层 平面", "<b>&amp;</b>", "طبقه 一层 A", "a\x00b\x1b[31m\nc\ud800", "", "long " * 400]


def texts(sheet):
    return [text.text for text in etree.fromstring(to_svg(sheet)).iter("{*}text")]


def pixels(sheet):
    return np.asarray(Image.open(io.BytesIO(to_png(sheet))))


def where(image, colour):
    return np.abs(image.astype(int) - colour).max(axis=2) < 3


@pytest.mark.parametrize("origin", [0, 5_000_000])
def test_a_polygon_is_to_scale_with_y_up_and_its_hole_open(origin):
    sheet = Sheet("Plan", [], tuple(edge + origin for edge in BOUNDS))
    slab = shapely.box(0, 0, 4, 2) - shapely.box(0.5, 1.2, 1.5, 1.7)
    sheet.shape(shapely.transform(slab, lambda xy: xy + origin), RED)
    red = where(pixels(sheet), (255, 0, 0))
    rows, columns = np.nonzero(red)
    assert red.sum() == pytest.approx(75_000, rel=0.01)
    assert not red[rows.min() + 55, columns.min() + 100]
    assert red[rows.max() - 55, columns.min() + 100]


def test_svg_and_png_put_a_shape_in_the_same_place():
    sheet = Sheet("Plan", ["A note"], BOUNDS)
    sheet.shape(shapely.box(1, 0, 3, 1), RED)
    root, image = etree.fromstring(to_svg(sheet)), pixels(sheet)
    path = root.find("{*}path[@fill='#FF0000']").get("d").strip("MZ")
    corners = np.array([pair.split(",") for pair in path.split()], float)
    rows, columns = np.nonzero(where(image, (255, 0, 0)))
    assert (int(root.get("height")), int(root.get("width"))) == image.shape[:2]
    assert corners.min(axis=0) == pytest.approx((columns.min(), rows.min()), abs=1)
    assert corners.max(axis=0) == pytest.approx((columns.max(), rows.max()), abs=1)


def test_opacity_and_dashes():
    sheet = Sheet("Plan", [], BOUNDS)
    sheet.shape(shapely.box(0, 0, 1, 1), Pen(fill="#0000FF", opacity=0.5))
    sheet.shape(shapely.LineString([(2, 1), (12, 1)]), Pen("#FF0000", width=4, dash=(30, 70)))
    image = pixels(sheet)
    assert where(image, (127, 127, 255)).sum() == pytest.approx(10_000, rel=0.02)
    assert where(image, (255, 0, 0)).any(axis=0).sum() == pytest.approx(300, abs=10)


def test_the_legend_lists_once_what_was_really_drawn():
    sheet = Sheet("Plan", [], BOUNDS)
    sheet.shape(shapely.box(0, 0, 1, 1), RED, "Wall")
    sheet.shape(shapely.box(2, 0, 3, 1), RED, "Wall")
    sheet.shape(shapely.Polygon(), RED, "Empty")
    sheet.shape(shapely.box(90, 0, 91, 1), RED, "Far away")
    sheet.shape(shapely.from_wkt("GEOMETRYCOLLECTION (MULTIPOINT Z (1 1 4, 2 1 4), POINT EMPTY)"), RED, "Post")
    sheet.shape(shapely.Polygon([(5, 0), (6, 1), (6, 0), (5, 1)]), RED, "Crossed")
    sheet.dimension((0, 1), (6, 1), "6.0 m", Pen("#0000FF"), "Span")
    found = texts(sheet)
    names = ("Wall", "Empty", "Far away", "Post", "Crossed", "Span", "6.0 m")
    assert [found.count(name) for name in names] == [1, 0, 0, 1, 1, 1, 1]


def test_ticks_and_scale_bar_are_round_metres():
    found = texts(Sheet("Plan", [], (5_000_000, 0, 5_000_067, 10)))
    assert {"5000000", "5000065", "0", "10", "5 m"} <= set(found)


@pytest.mark.parametrize("candidates", [fonts.CANDIDATES, ()], ids=["installed fonts", "no fonts"])
def test_any_name_stays_text(candidates, monkeypatch):
    monkeypatch.setattr(fonts, "CANDIDATES", candidates)
    sheet = Sheet(AWKWARD_NAMES[4], AWKWARD_NAMES, BOUNDS)
    for index, name in enumerate(AWKWARD_NAMES):
        sheet.label(name, (index, 1), angle=90)
        sheet.bubble(name, (index, 2))
        sheet.dimension((index, 0), (index, 0), name, Pen("#000000"), name)
    assert {*AWKWARD_NAMES[:4], "a\ufffdb\ufffd[31m c\ufffd"} <= set(texts(sheet))
    assert pixels(sheet).shape[1] < 2000


@pytest.mark.parametrize("bounds", [(3, 3, 3, 3), shapely.Polygon().bounds])
def test_bounds_without_extent_still_give_a_sheet(bounds):
    assert pixels(Sheet("Nothing here", [], bounds)).min() < 100
