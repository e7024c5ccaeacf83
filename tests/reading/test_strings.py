"""The escapes of ISO 10303-21, and the character tables of ISO 8859."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ifc_checker.reading.model import read_model
from ifc_checker.reading.step_strings import plainly_escaped
from tests.reading.catalogue.maker import Maker

WRITTEN = {
    r"it''s": "it's",
    r"a\\b": "a\\b",
    r"C:\plans\new": "C:\\plans\\new",
    r"\S\Drger": "Ärger",
    r"\S\'4": "§4",
    r"\S\''4": "§4",
    r"\X\E9t\X\e9": "été",
    r"\X2\062F06cc\X0\ 1": "دی 1",
    r"\X2\D83DDE00\X0\!": "😀!",
    r"\X4\0001F600\X0\!": "😀!",
    r"\PB\\S\#\S\sd\S\<": "Łódź",
    r"\PC\\S\!": "Ħ",
    r"\PD\\S\`": "ā",
    r"\PE\\S\A\S\b\S\U\S\]\S\P": "Стена",
    r"\PF\\S\O\S\j\S\h\S\G\S\Q": "ديوار",
    r"\PG\\S\a": "α",
    r"\PH\\S\`": "א",
    r"\PI\\S\^": "Ş",
    r"\PE\\S\A \PA\\S\A \X\C1": "С Á Á",
    r"one\N\two\F\three": "onetwothree",
    "bro\r\nken \\X2\\06\n2F\\X0\\": "broken د",
    "#5=IFCWALL(); /* no comment */": "#5=IFCWALL(); /* no comment */",
}


def test_each_string_reads_as_the_standard_says_and_its_code_page_ends_with_it(saved):
    maker = Maker("IFC4")
    for number in range(len(WRITTEN) + 1):
        maker.product(f"<{number}>", [maker.shape([maker.box((0, 0, 0), (1, 1, 1))])])
    content = maker.content().decode()
    for number, written in enumerate([*WRITTEN, r"\S\A"]):
        content = content.replace(f"<{number}>", written)
    model = read_model([saved(content.encode())])
    assert ([record.name for record in model.records], model.warnings) == ([*WRITTEN.values(), "Á"], ())


@given(st.text())
def test_any_text_becomes_plain_ascii_that_needs_no_more_mending(text):
    once = plainly_escaped(text)
    assert once.isascii()
    assert plainly_escaped(once) == once


@pytest.mark.parametrize("written", [r"\X2\D800\X0\\", r"\X4\FFFFFFFF\X0\\", r"\PF\\S\!", r"\X2\06"])
def test_a_broken_escape_costs_only_its_own_letter(written):
    assert plainly_escaped(f"wall {written} one").startswith("wall ")
    assert plainly_escaped(f"wall {written} one").endswith(" one")
