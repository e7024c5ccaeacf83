"""What a view shows, hides and says."""

import io
import math

import numpy as np
import pytest
import shapely
from lxml import etree
from PIL import Image, ImageDraw, ImageFont, features

from ifc_checker import api
from ifc_checker.reports.drawing.fonts import runs
from ifc_checker.reports.views.palette import FAULT_COLOURS
from ifc_checker.reports.views.shaping import as_drawn
from ifc_checker.wording.phrases import Amount, Phrase
from ifc_checker.wording.voice import Voice
from samples.ifc_file import guid
from tests.bcf_files import members
from tests.buildings import frame


@pytest.fixture
def shown(review, tmp_path, monkeypatch):
    """The first view of a rule's topic, with its XML and its snapshot."""
    topics, topics_of = [], api.topics_of
    monkeypatch.setattr(api, "topics_of", lambda *given: topics.extend(topics_of(*given)) or topics)

    def first_view(model, rule, **options):
        review(model, out=tmp_path, group_by="building", **options)
        topic, files = next(each for each in topics if each.issue.rule == rule), members(tmp_path / "issues.bcf")
        picture = Image.open(io.BytesIO(files[f"{topic.issue.guid}/snapshot.png"])).convert("RGB")
        return topic.views[0], etree.fromstring(files[f"{topic.issue.guid}/viewpoint.bcfv"]), picture

    return first_view


def colour_at(point, view, picture):
    eye, ahead, up = (
        np.array([float(view.findtext(f".//Camera{tag}/{axis}")) for axis in "XYZ"])
        for tag in ("ViewPoint", "Direction", "UpVector")
    )
    ray, focal = point - eye, picture.width / 2 / math.tan(math.radians(30))
    right, above = focal * np.array([ray @ np.cross(ahead, up), ray @ up]) / (ray @ ahead)
    return picture.getpixel((picture.width / 2 + right, picture.height / 2 - above))


def test_a_wall_between_two_others_is_uncovered_and_dimensioned(shown):
    model = frame()
    model.wall("Long", (0.2, 5), (5.8, 5), 0, 2.7)
    for y in (4.4, 5.6):
        model.wall(f"Screen {y}", (1.2, y), (4.8, y), 0, 2.7)
    view, xml, picture = shown(model, "post.spacing", units="us")
    assert xml.xpath("//Exceptions/Component/@IfcGuid") in ([guid("Screen 4.4")], [guid("Screen 5.6")])
    assert xml.xpath(f"//Color[@Color='{FAULT_COLOURS['error']}']/Component/@IfcGuid") == [guid("Long")]
    red, green, blue = colour_at((2.4, 5, 1.6), xml, picture)
    assert red > 2 * max(green, blue)
    # 5.6 m is 18.37 ft, and 4 m is 13.12 ft.
    text, ends = view.notes.dimension
    assert (text, math.dist(*ends)) == ("18.4 ft", pytest.approx(5.6, abs=0.01))
    assert view.notes.callout[1] == "18.4 ft; may be at most 13.1 ft"
    (axis,) = (line for tag, line in view.notes.grid if tag in view.notes.own_axes)
    assert [y for _, y, _ in axis] == pytest.approx([5, 5])


def test_an_opening_is_drawn_and_its_slab_is_not_coloured(shown):
    hole = shapely.box(1, 1, 5, 4)
    _, xml, picture = shown(frame(outline=shapely.box(0, 0, 12, 10).difference(hole)), "chord.opening")
    assert guid("Slab 1") in xml.xpath("//Selection/Component/@IfcGuid")
    assert guid("Slab 1") not in xml.xpath("//Color/Component/@IfcGuid")
    starts = [[float(each.findtext(axis)) for axis in "XY"] for each in xml.iter("StartPoint")]
    assert sorted(starts) == pytest.approx(np.array([[1, 1], [1, 4], [5, 1], [5, 4]]), abs=0.02)
    assert np.ptp(colour_at((1, 2, 3.2), xml, picture)) > 150


def test_letters_take_their_joined_forms_and_numbers_keep_their_order():
    """By Unicode's tables: seen initial, lam-alef final, meem isolated."""
    assert as_drawn("سلام (12 mm)") == "(mm 12) \ufee1\ufefc\ufeb3"
    assert as_drawn("Level سلام, W1") == "Level \ufee1\ufefc\ufeb3, W1"


@pytest.mark.skipif(not features.check("raqm"), reason="Pillow has no raqm to compare with")
def test_persian_without_raqm_looks_as_with_it():
    value = Phrase("{value}; must be at least {limit}", value=Amount(0.012, "length", "mm"), limit="(3.0, -1.5)")
    text = Voice("fa").say(value) + " محل‌های دیگر، پیچش ژرف"
    ((_, font),) = runs(text, 40)

    def ink(words, engine):
        image = Image.new("L", (1400, 80))
        ImageDraw.Draw(image).text((5, 5), words, 255, ImageFont.truetype(font.path, 40, layout_engine=engine))
        return np.asarray(image.crop(image.getbbox()).resize((100, 8), Image.Resampling.BOX), dtype=float).ravel()

    shaped = ink(text, ImageFont.Layout.RAQM)
    assert np.corrcoef(shaped, ink(as_drawn(text), ImageFont.Layout.BASIC))[0, 1] > 0.9
    assert np.corrcoef(shaped, ink(text, ImageFont.Layout.BASIC))[0, 1] < 0.7
