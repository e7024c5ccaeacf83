import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ifc_checker.engine.compiler import compile_expression, variable
from ifc_checker.engine.expressions import FLAG, TEXT
from ifc_checker.engine.syntax import ExpressionError
from ifc_checker.engine.working import Working
from ifc_checker.inputs.units import LENGTH

SCOPE = {
    "wall.height": variable("wall.height", LENGTH),
    "gap": variable("gap", LENGTH),
    "tall": variable("tall", FLAG),
    "unsaid": variable("unsaid", FLAG),
    "class": variable("class", TEXT, ("block", "stud")),
}
VALUES = {"wall.height": 3.0, "gap": None, "tall": True, "unsaid": None, "class": "block"}


@pytest.mark.parametrize(
    ("written", "value"),
    [
        ("0.01 * wall.height + 5 mm", 0.035),
        ("max(2 m, 15% * wall.height)", 2),
        ("sqrt(wall.height^2 + 16 m2)", 5),
        ("-2^2", -4),
        ("۲۵ cm - (1 m - 50 cm)", -0.25),
        ("1 m < wall.height <= 3000 mm", True),
        ("0.1 m + 0.2 m <= 0.3 m", True),
        ("0.1 m + 0.2 m > 0.3 m", False),
        ("wall.height > 0", True),
        ("class in ('stud', 'block') AND not class == 'stud'", True),
        ("1 m if tall else gap", 1),
        ("gap + 1 m", None),
        ("1 m / (wall.height - 3 m)", None),
        ("tall or unsaid", True),
        ("unsaid and not tall", False),
        ("tall and unsaid", None),
        ("not unsaid", None),
        ("known(gap)", False),
    ],
)
def test_values(written, value):
    assert compile_expression(written, SCOPE).evaluate(VALUES) == pytest.approx(value)


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        ("wall.hieght", "did you mean 'wall.height'"),
        ("wall.height + 1", "is a length, but '1' is a plain number"),
        ("wall.height > 2 kN", "is a force"),
        ("tall + 1", "a number is needed"),
        ("gap and tall", "true or false is needed"),
        ("tall == 0", "true or false"),
        ("class == 'blok'", "did you mean 'block'"),
        ("gap ^ gap", "must be a plain number"),
        ("maximum(1, 2)", "unknown function"),
        ("3 furlongs", "unknown unit"),
        ("gap >", "cannot read"),
        ("__import__('os')", "unknown function"),
        ("(1).real", "can hold only"),
        ("[gap for gap in gap]", "cannot read"),
        ("gap[0]", "can hold only"),
        ("-" * 200 + "1", "too deeply"),
        ("1+" * 400 + "1", "at most 600"),
    ],
)
def test_mistakes_are_found_before_anything_runs(written, cause):
    with pytest.raises(ExpressionError, match=cause):
        compile_expression(written, SCOPE)


def test_only_the_facts_that_matter_are_asked_for():
    expression = compile_expression("(gap > 0 and not tall) or unsaid", SCOPE)
    assert list(expression.unknowns(VALUES)) == ["unsaid"]


def test_an_expression_prints_with_its_numbers():
    expression = compile_expression("(wall.height - 1 m) * 2 / (3 * 4)", SCOPE)
    assert Working(VALUES).steps(expression, str) == "(wall.height − 1 m) × 2 ÷ (3 × 4) = (3 m − 1 m) × 2 ÷ (3 × 4)"


TOKENS = [*SCOPE, *"+-*/^(),<=", "0", "9e99", "2 m", "'stud'", "and", "or", "not", "if", "else", "in", "min(", "sqrt("]


@settings(max_examples=400)
@given(st.lists(st.sampled_from(TOKENS), max_size=8))
def test_any_expression_is_refused_or_has_a_finite_value(tokens):
    try:
        value = compile_expression(" ".join(tokens), SCOPE).evaluate(VALUES)
    except ExpressionError:
        return
    assert value is None or isinstance(value, str) or math.isfinite(value)
