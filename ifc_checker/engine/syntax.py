"""The text of an expression as a syntax tree. Python's parser builds the tree; nothing is ever executed."""

import ast
import re
import warnings
from dataclasses import dataclass

from ifc_checker.errors import message_of
from ifc_checker.inputs.numbers import PERSIAN_DECIMAL_SLASH
from ifc_checker.inputs.quantities import read_quantity
from ifc_checker.inputs.spelling import latin_digits
from ifc_checker.inputs.suggestions import quoted
from ifc_checker.inputs.units import Unit
from ifc_checker.wording.phrases import Phrase

LONGEST_EXPRESSION = 600
_DEEPEST = 60
_KEYWORDS = ("and", "or", "not", "in", "if", "else")
_UNIT_WORD = r"(?:%|°|[A-Za-z]+[234²³⁴]?)"
_TOKEN = re.compile(
    r"""(?P<text>'[^'\\]*'|"[^"\\]*")|(?P<name>[^\W\d][\w.]*)|"""
    r"(?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)"
    rf"(?: ?(?!(?:{'|'.join(_KEYWORDS)})\b){_UNIT_WORD}(?:[/.]{_UNIT_WORD})*(?![\w.]))?|"
    r"(?P<sign>\^|[≤≥≠×÷]|(?<![<>=!])=(?!=))|(?P<refused>[#\\])"
)
_SIGNS = {"^": "**", "≤": "<=", "≥": ">=", "≠": "!=", "×": "*", "÷": "/", "=": "=="}


class ExpressionError(ValueError):
    pass


@dataclass(frozen=True)
class Syntax:
    tree: ast.expr
    # Every name and quantity is replaced by a placeholder, so a fact can be called `class` and a number have a unit.
    leaves: dict[str, str | tuple[float, Unit]]


def parse(written: str) -> Syntax:
    if len(written) > LONGEST_EXPRESSION:
        raise ExpressionError(
            Phrase(
                "an expression may have at most {longest_expression} characters", longest_expression=LONGEST_EXPRESSION
            )
        )
    leaves: dict[str, str | tuple[float, Unit]] = {}

    def replace(token: re.Match[str]) -> str:
        if token["refused"]:
            raise ExpressionError(Phrase("{token} cannot be used in an expression", token=quoted(token[0])))
        if token["text"] or token["sign"]:
            return _SIGNS.get(token[0], token[0])
        if token[0].lower() in _KEYWORDS:
            return token[0].lower()
        placeholder = f"_{len(leaves)}"
        leaves[placeholder] = token[0].lower() if token["name"] else _quantity(token[0])
        return f" {placeholder} "

    plain = " ".join(latin_digits(PERSIAN_DECIMAL_SLASH.sub(".", written)).split())
    python = _TOKEN.sub(replace, plain).strip()
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(python, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise ExpressionError(
            Phrase("cannot read {written}: check its operators, brackets and quotes", written=quoted(written))
        ) from None
    if _depth(tree) > _DEEPEST:
        raise ExpressionError(Phrase("{written} is nested too deeply", written=quoted(written)))
    return Syntax(tree, leaves)


def _quantity(written: str) -> tuple[float, Unit]:
    try:
        return read_quantity(written)
    except ValueError as error:
        raise ExpressionError(message_of(error)) from None


def _depth(tree: ast.AST) -> int:
    depth, layer = 0, [tree]
    while layer:
        depth, layer = depth + 1, [child for node in layer for child in ast.iter_child_nodes(node)]
    return depth
