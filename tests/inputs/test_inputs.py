import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ifc_checker import InputError
from ifc_checker.inputs.quantities import format_quantity, parse_quantity
from ifc_checker.inputs.yaml_file import load_document


@pytest.mark.parametrize(
    ("written", "kind", "si"),
    [
        ("25 mm", "length", 0.025),
        ("2,5cm", "length", 0.025),
        ("۲٫۵ سانتی‌متر", "length", 0.025),
        ("۲/۵ CM", "length", 0.025),
        ("10 ft", "length", 3.048),
        ("350 kgf/m2", "stress", 3432.3275),
        ("4 tf/cm²", "stress", 392266000),
        ("90%", "number", 0.9),
        (0, "length", 0),
    ],
)
def test_quantities(written, kind, si):
    assert parse_quantity(written, kind) == pytest.approx(si)


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        ("25", "needs a unit"),
        ("25 kN", "is a force"),
        ("25 mmm", "unknown unit"),
        ("1,500 mm", "ambiguous"),
        ("nan m", "expected a number"),
        ("1e999 m", "too large"),
    ],
)
def test_wrong_lengths(written, cause):
    with pytest.raises(ValueError, match=cause):
        parse_quantity(written, "length")


@given(st.floats(0.01, 1e4))
def test_a_printed_length_reads_back(length):
    assert parse_quantity(format_quantity(length, "length"), "length") == pytest.approx(length, rel=0.006)


def test_yaml_keeps_words_as_words_and_knows_its_lines(saved):
    document = load_document(saved("a: no\nb:\n  - 1\n  - c: ۱۲\n"))
    assert document.data == {"a": "no", "b": [1, {"c": 12}]}
    assert document.place(["b", 1, "c"]).endswith(":4")


LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 40))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a: 1\na: 2", ":2: 'a' is given twice"),
        ("a: !!python/object/apply:os.getcwd []", "is not supported"),
        ("[" * 10000, "IFC_CHECKER_MAX_YAML_DEPTH"),
        (LAUGHS, "IFC_CHECKER_MAX_YAML_ALIAS_VALUES"),
        ("a: &a [*a]", "stands inside"),
        ("a:\n\tb: 1", "indent with spaces"),
        ("#" * 5_000_001, "IFC_CHECKER_MAX_YAML_MB"),
    ],
    ids=range(7),
)
def test_yaml_that_is_refused(saved, text, cause):
    with pytest.raises(InputError, match=cause):
        load_document(saved(text))


@settings(max_examples=200)
@given(st.text(st.sampled_from("a1:-[]{},&*!'\"#<| \n"), max_size=30))
def test_any_text_loads_or_is_refused_in_one_line(tmp_path_factory, text):
    path = tmp_path_factory.getbasetemp() / "any.yaml"
    path.write_text(text)
    try:
        assert load_document(path).data is not None
    except InputError as error:
        assert "\n" not in str(error)
