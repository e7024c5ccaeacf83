import json
import re
from pathlib import Path

import pytest
from lxml import html

import ifc_checker
from ifc_checker.wording.phrases import PLACEHOLDER, Amount, Phrase
from ifc_checker.wording.voice import Voice, translations
from tests.bcf_files import markups
from tests.wording import all_phrases

SAMPLES = Path(__file__).parents[2] / "samples"
# No name, key or unit in the samples is one of these, and few English sentences lack them all.
ENGLISH = re.compile(r"\b(the|is|are|of|for|with|from|to|no|not|as|has|along|grid|line)\b", re.IGNORECASE)


def english_in(text):
    return ENGLISH.findall(re.sub(r"'[^']*'|[\w.-]*[._-][\w.-]+", "", text))


def test_every_phrase_has_its_persian_and_no_persian_is_left_over():
    assert set(all_phrases()) ^ set(translations("fa")) == set()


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


def test_post_drawings_in_persian(cli):
    assert cli("posts", SAMPLES / "school.ifc", "--lang", "fa")[0] == 0
    page = html.parse("ifc-review/posts.html").getroot()
    texts = page.xpath("//text()[not(ancestor::style)]")
    assert [text for text in texts if english_in(text)] == []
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
    assert "0.472 in, and needs 1.54 in" in cli("check", SAMPLES / "school.ifc", "--units", "us")[1]
    assert "gap = 0.472 in" in Path("ifc-review/report.html").read_text(encoding="utf-8")
    assert "gap = 12 mm" in Path("ifc-review/report.json").read_text(encoding="utf-8")
