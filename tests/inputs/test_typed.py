"""What Iranian engineers type. Strengths and loads are worked by hand, with g = 9.80665."""

import re
from functools import cache
from pathlib import Path

import pytest

from ifc_checker import InputError
from ifc_checker.engine.rulesets import load_rules
from ifc_checker.errors import message_of
from ifc_checker.facts.catalogue import catalogue
from ifc_checker.inputs.choices import chosen
from ifc_checker.inputs.languages import translations, typed_words
from ifc_checker.inputs.quantities import parse_quantity
from ifc_checker.posts.stock import load_stock
from ifc_checker.project.capacity_curve import read_curve
from ifc_checker.project.mappings import load_mappings, read_mapping
from ifc_checker.project.project_file import load_project
from ifc_checker.project.statements import declare
from ifc_checker.project.terms import FloorType, MasonryUnit, Material, Role, WallType
from ifc_checker.reading.model import read_model
from ifc_checker.review.design import design_for
from ifc_checker.wording.voice import Voice
from samples.builder import Builder
from tests.wording import english_in


@cache
def rules():
    return load_rules(["ir-retrofit"], catalogue())


def design_in(path):
    return design_for(load_project(path), rules())


@pytest.mark.parametrize(
    ("written", "kind", "si"),
    [
        ("250 kg/cm2", "stress", 24516625),
        ("۲۵۰ كيلوگرم بر سانتي‌متر مربع", "stress", 24516625),
        ("200 Kg/m²", "stress", 1961.33),
        ("0.2 t/m2", "stress", 1961.33),
        ("۲۵ مگا پاسکال", "stress", 25e6),
        ("3 ton", "force", 29419.95),
        ("۵ کیلونیوتون", "force", 5000),
        ("600 kg/m", "line_load", 5883.99),
        ("2 ton.m", "moment", 19613.3),
        ("100 kg.m/m", "force", 980.665),
        ("850 kg/m3", "density", 850),
        ("19.6133 kN/m3", "density", 2000),
        ("۴ سانت", "length", 0.04),
        ("mm 25", "length", 0.025),
        ("0/35", "number", 0.35),
        ("٪۲۰", "number", 0.2),
    ],
)
def test_quantities(written, kind, si):
    assert parse_quantity(written, kind) == pytest.approx(si)


@pytest.mark.parametrize(
    ("key", "spellings", "meant"),
    [
        ("soil", ["2", "۲", "type 2", "Type-II", "خاک تیپ دو", "نوع ٢"], "II"),
        ("hazard", ["خیلی زیاد", "خيلي‌زياد", "خطر نسبی بسیار زیاد", "Very High"], "very-high"),
        ("hazard", ["زیاد"], "high"),
        ("hazard", ["متوسط"], "moderate"),
        ("hazard", ["كم"], "low"),
        ("group", ["۲", "گروه ۲", "اهمیت زیاد"], 2),
        ("a", ["0.3g", "۰/۳"], 0.3),
        ("infilled", ["بله", "Yes", "دارد"], True),
        ("infilled", ["خير", "no", "نه"], False),
        ("system", ["قاب خمشی بتن‌آرمه متوسط", "قاب خمشی بتنی با شکل‌پذیری متوسط"], "concrete-frame-intermediate"),
        ("system", ["بادبند همگرا ویژه"], "concentric-braces-special"),
        ("system", ["قاب خمشی متوسط + دیوار برشی ویژه"], "dual-intermediate-frame-special-wall"),
    ],
)
def test_the_site_and_the_system(saved, key, spellings, meant):
    for written in spellings:
        assert design_in(saved(f"seismic:\n  {key}: {written}")).stated["X"] == {key: meant}, written


@pytest.mark.parametrize(
    ("key", "grade", "mpa"),
    [
        ("concrete_strength", "C30", 30),
        ("concrete_strength", "c ۳۰/۳۷", 30),
        ("bar_strength", "S340", 340),
        ("bar_strength", "A-III", 400),
        ("section_strength", "ST52", 355),
    ],
)
def test_grades(saved, key, grade, mpa):
    assert design_in(saved(f"settings:\n  {key}: {grade}"))[key] == mpa * 1e6


def test_every_persian_name_leads_back_to_its_own_choice():
    lists = [list(map(str, each)) for each in (Role, Material, FloorType, WallType, MasonryUnit)]
    lists += [rules().code.expressions[name].choices for name in ("system", "hazard", "performance")]
    other_names = typed_words()["choices"]
    assert set(other_names) <= {choice for choices in lists for choice in choices}
    for choices in lists:
        for choice in choices:
            for name in (translations("fa")[choice], *other_names.get(choice, ())):
                assert chosen(name, choices) == choice, name


def test_properties_take_what_the_project_file_takes(saved):
    typed = {"Construction": "تيرچه‌بلوك", "ConcreteStrength": "C25/30", "LiveLoad": "200 kg/m2", "Chords": "بله"}
    building = Builder()
    building.element("IfcSlab", "Slab", None, properties={f"Seismic.{key}": each for key, each in typed.items()})
    declared = declare(read_model([saved(building)]).records, load_project(None), load_mappings())
    assert {fact: each.value for fact, each in declared.by_record[0].items()} == pytest.approx(
        {"construction": "joist-and-block", "concrete_strength": 25e6, "live_load": 1961.33, "chords": True}
    )


def test_the_manuals_example_is_read(saved):
    page = (Path(__file__).parents[2] / "docs/typing.md").read_text(encoding="utf-8")
    design = design_in(saved(re.search("```yaml\n(.*?)```", page, re.DOTALL)[1]))
    assert (design.stated["Y"]["soil"], design["bar_strength"]) == ("II", 400e6)


@pytest.mark.parametrize(
    ("read", "text", "cause"),
    [
        (design_in, "seismic:\n  soil: 7", "choose from I, II, III, IV"),
        (design_in, "seismic:\n  system: قاب خمشی متوسط", "'قاب خمشی بتنی متوسط' or 'قاب خمشی فولادی متوسط'"),
        (design_in, "seismic:\n  system: قاب خمشی ویژه + دیوار برشی متوسط", "is not a choice"),
        (design_in, "seismic:\n  infilled: شاید", "expected true or false"),
        (design_in, "\nseismic: {soil:2}", "'soil:2' has no value"),
        (design_in, "\nseismic: {hazard: کم, ru: 7,5}", "'5' has no value"),
        (design_in, "\nseismic: {soil: 2، group: 3}", "Latin comma"),
        (design_in, "seismic:\n  ts: 0.7", "as in '0.7 s'"),
        (design_in, "settings:\n  concrete_strength: 250", "'250 kg/cm2'"),
        (design_in, "settings:\n  concrete_strength: C30/25", "as in '25 MPa'"),
        (design_in, "settings:\n  concrete_strength: 250 kg/m2", "from 1 MPa to 200 MPa"),
        (design_in, "settings:\n  bar_strength: AII", "is not certain"),
        (design_in, "settings:\n  live_load: C25", "'200 kg/m2'"),
        (design_in, "walls:\n- {type: A, side_gap: 2/5 cm}", "may be a fraction"),
        (design_in, "walls:\n- {type: A, side_gap: 2 وجب}", "a length is needed, as in '25 mm'"),
        (design_in, "floors:\n- {type: A, live_load: 200 kg/cm2}", "at most 100 kPa"),
        (design_in, "waivers:\n- {rule: a}", "'reason' is missing"),
        (design_in, "waivers:\n- {rule: a, reason: ' '}", "cannot be empty"),
        (design_in, "seismic:\n  {a: b}: c", "a key must be text"),
        (read_mapping, "materials:\n  concrete: {a: b}", "expected text"),
        (load_stock, "sections:\n- {name: A, shape: box, depth: 80 cm}", "at most 500 mm"),
        (lambda path: load_rules([path], catalogue()), "settings:\n  live_load: 2 m", "is a length"),
        (read_curve, "Displacement (mm),Shear (kN)\n1,", "a value is missing"),
        (read_curve, "Pushover\nDisplacement (mm),Shear\n1,2", "as in (kN)"),
    ],
    ids=lambda each: "",
)
def test_an_error_gives_its_line_and_its_cure_in_both_languages(saved, read, text, cause):
    path = saved(text)
    with pytest.raises(InputError) as raised:
        read(path)
    persian = Voice("fa").unmarked(message_of(raised.value))
    assert str(raised.value).startswith(f"{path}:2: ") and cause in str(raised.value)
    assert persian.startswith(f"{path}:2: ") and not english_in(persian.removeprefix(str(path)))


@pytest.mark.parametrize(
    "table",
    [
        "Displacement (mm) ,Base Shear (kN) \n0,0\n5.5,1500\n10,2800.5",
        '\ufeff Displacement\xa0( mm )\xa0, "Base Shear [kN] "\t\n 0 , 0\n5.5\xa0,1500\n\n10, "2800.5"',
        "Displacement ;Base Shear \n(mm) ; (kN)\n0;0\n5,5;1.500\n10;2.800,5",
        "Displacement_cm\tShear_N\n0\t0\n5.5 mm\t1500 kN\n1\t2800500",
        "جابه‌جایی (سانتی‌متر),برش پایه (تن)\n۰,۰\n۰/۵۵,152.95743\n۱,285.57152",
    ],
    ids=range(5),
)
def test_capacity_curves_as_spreadsheets_save_them(saved, table):
    curve = read_curve(saved(table))
    assert [*curve.displacements, *curve.shears] == pytest.approx([0, 0.0055, 0.01, 0, 1500e3, 2800.5e3])
