import csv
import json
import re
from datetime import date
from pathlib import Path

import pytest
from lxml import html

import ifc_checker
from ifc_checker.inputs.languages import translations
from ifc_checker.inputs.yaml_file import load_document
from ifc_checker.wording.phrases import PLACEHOLDER, Amount, Phrase
from ifc_checker.wording.voice import Voice
from tests.bcf_files import markups
from tests.wording import ROOT, all_phrases, bare_messages, english_in

SAMPLES = Path(__file__).parents[2] / "samples"


def test_every_phrase_has_its_persian_and_no_persian_is_left_over():
    assert set(all_phrases()) ^ set(translations("fa")) == set()


def test_no_phrase_has_two_translations():
    files = [load_document(path).data["phrases"] for path in (ROOT / "languages/fa").glob("*.yaml")]
    assert [english for file in files for english in file if file[english] != translations("fa")[english]] == []


def test_errors_progress_and_reasons_are_phrases():
    assert list(bare_messages()) == []


def test_translations_keep_their_placeholders_and_are_persian():
    for english, persian in translations("fa").items():
        assert sorted(PLACEHOLDER.findall(persian)) == sorted(PLACEHOLDER.findall(english)), english
        assert re.search("[آ-ی]", persian) and not re.search("[يك]", persian), english


@pytest.mark.parametrize(
    ("sample", "rules"),
    [
        ("school", "ir-2800-4"),
        ("open-ground-storey", "asce7-16"),
        ("tunnel-form", "ir-2800-5"),
        ("jack-arch-school", "ir-retrofit"),
    ],
)
def test_no_english_reaches_the_page_or_the_topics(tmp_path, sample, rules):
    report = ifc_checker.check(SAMPLES / f"{sample}.ifc", rules=rules, out=tmp_path, lang="fa")
    page = html.parse(tmp_path / "report.html").getroot()
    assert (page.get("lang"), page.get("dir")) == ("fa", "rtl")
    data = json.loads(page.get_element_by_id("result-data").text)
    texts = [data["texts"][row[column]] for row in data["judgements"] for column in (2, 4, 5)]
    texts += [data["texts"][row[1]] for row in data["places"]]
    texts += page.xpath("//text()[not(ancestor::script or ancestor::style or ancestor::code)]")
    topics = markups(tmp_path / "issues.bcf").values()
    texts += [topic.findtext(f"Topic/{tag}") for topic in topics for tag in ("Title", "Description")]
    assert [text for text in texts if english_in(text)] == []
    assert max(len(topic.findtext("Topic/Description")) for topic in topics) < 1200
    assert [each["guid"] for each in report["issues"]] == [
        each["guid"] for each in ifc_checker.check(SAMPLES / f"{sample}.ifc", rules=rules)["issues"]
    ]


def is_plain_persian(text):
    return re.search("[آ-ی]", text) and not english_in(text) and not re.search("[\u200e\u200f]", text)


def table(name):
    with Path("ifc-review", name).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


@pytest.mark.parametrize("command", ["check", "export", "init --out new.yaml"])
def test_no_english_reaches_the_terminal(cli, command):
    status, printed, errors = cli(*command.split(), SAMPLES / "jack-arch-school.ifc", "--lang", "fa")
    assert status < 2 and is_plain_persian(printed + errors), printed + errors


def test_inspect_gives_roles_reasons_and_warnings_in_persian(cli, saved):
    project = saved("walls:\n- {type: Absent, role: تیغه}\n- {type: '*', role: دیوار باربر}")
    printed = cli("inspect", SAMPLES / "jack-arch-school.ifc", "--project", project, "--lang", "fa")[1]
    assert is_plain_persian(printed), printed
    assert f"هشدار: {project}:2: " in printed and "اعلام‌شده در فایل پروژه" in printed
    assert table("types.csv")[0] == ["نوع", "کلاس", "نقش", "قطعی", "تعداد", "دلیل"]
    assert all(is_plain_persian(row[-1]) for name in ("types.csv", "elements.csv") for row in table(name))


def test_an_input_error_is_in_the_language_that_was_asked_for(cli, saved):
    model, project = SAMPLES / "school.ifc", saved("\nproperty_line: 2", "پروژه/p.yaml")
    persian = f"{project}:2: property_line: '2' واحد می‌خواهد"
    assert cli("check", model, "--project", project, "--lang", "fa")[2].startswith(f"خطا: {persian}")
    assert "'2' needs a unit" in cli("check", model, "--project", project)[2]
    for lang, message in (("fa", persian), ("en", "'2' needs a unit")):
        with pytest.raises(ifc_checker.InputError, match=re.escape(message)):
            ifc_checker.check(model, project=project, lang=lang)


@pytest.mark.parametrize(
    ("day", "solar"), [("2025-03-21", "1404/01/01"), ("2025-03-20", "1403/12/30"), ("1979-02-11", "1357/11/22")]
)
def test_dates(day, solar):
    assert [Voice(each).date(date.fromisoformat(day)) for each in ("en", "fa")] == [day, f"{solar} ({day})"]


def test_post_drawings_in_persian(cli):
    status, printed, _ = cli("posts", SAMPLES / "school.ifc", "--lang", "fa")
    assert status == 0 and is_plain_persian(printed)
    assert table("posts.csv")[0][:4] == ["علامت", "گونه", "مقطع", "طول (mm)"]
    page = html.parse("ifc-review/posts.html").getroot()
    texts = page.xpath("//text()[not(ancestor::style)]")
    assert [text for text in texts if english_in(text)] == []
    assert any(re.fullmatch(r"14\d\d/\d\d/\d\d \(20.*\)", text) for text in texts)
    assert any("وادار" in text for text in page.xpath("//svg//text()"))


def test_a_number_stays_with_its_unit_in_a_right_to_left_line():
    said = Voice("fa").say(Phrase("Leave {gap} above.", gap=Amount(0.025, "length")))
    assert said == "\u200fدر بالای دیوار \u200e25 mm\u200e\u200f فاصله بگذارید."


@pytest.mark.parametrize(
    ("amount", "tf", "us"),
    [
        (Amount(98066.5, "force"), "10 tf", "22 kip"),
        (Amount(25e6, "stress"), "255 kgf/cm²", "3626 psi"),
        (Amount(1000, "stress"), "102 kgf/m²", "20.9 psf"),
        (Amount(3.048, "length"), "3.05 m", "10 ft"),
        (Amount(0.0254, "length"), "25.4 mm", "1 in"),
        (Amount(9806.65, "force", "N.m/m"), "1000 kgf·m/m", "2205 lbf·ft/ft"),
    ],
)
def test_units(amount, tf, us):
    assert (Voice(units="tf").say(amount), Voice(units="us").say(amount)) == (tf, us)


def test_units_reach_messages_and_formulas_but_not_the_json(cli):
    assert "is 0.472 in," in cli("check", SAMPLES / "school.ifc", "--units", "us")[1]
    assert "gap = 0.472 in" in Path("ifc-review/report.html").read_text(encoding="utf-8")
    assert "gap = 12 mm" in Path("ifc-review/report.json").read_text(encoding="utf-8")
