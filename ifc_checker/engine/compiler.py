"""Syntax trees to expressions, with every name, type and dimension checked on the way."""

import ast
import math
import operator
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

from ifc_checker.engine.expressions import (
    COMPARISONS,
    CONDITIONAL,
    FLAG,
    TEXT,
    Expression,
    Kind,
    Values,
    describe_kind,
    show,
)
from ifc_checker.engine.facts import FactSpec, Value
from ifc_checker.engine.syntax import ExpressionError, Syntax, parse
from ifc_checker.formulas.interpolation import interpolate
from ifc_checker.inputs.quantities import dimension_of
from ifc_checker.inputs.suggestions import quoted, suggest
from ifc_checker.inputs.units import NUMBER, Dimension
from ifc_checker.wording.phrases import Phrase

Scope = Mapping[str, Expression]

_SYMBOLS = {ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥", ast.Eq: "=", ast.NotEq: "≠"}
_ARITHMETIC = {
    ast.Add: ("+", operator.add, 5),
    ast.Sub: ("−", operator.sub, 5),
    ast.Mult: ("×", operator.mul, 6),
    ast.Div: ("÷", operator.truediv, 6),
}
_FUNCTIONS = ("min", "max", "abs", "sqrt", "known", "interpolate")


def variable(name: str, kind: Kind, choices: tuple[str, ...] = ()) -> Expression:
    return Expression(kind, lambda values: values.get(name), name, name=name, choices=choices)


def kind_of(spec: FactSpec) -> Kind:
    return spec.kind if spec.kind in (FLAG, TEXT) else dimension_of(spec.kind)


def compile_expression(written: str, scope: Scope) -> Expression:
    syntax = parse(written)
    return _Compiler(syntax, scope).build(syntax.tree)


def require_same_kind(parts: Sequence[Expression]) -> Kind:
    """Zero needs no unit."""
    telling = [part for part in parts if not (part.kind == NUMBER and part.constant == 0)]
    first = telling[0] if telling and isinstance(telling[0].kind, Dimension) else parts[0]
    for part in telling if isinstance(first.kind, Dimension) else parts:
        if part.kind != first.kind:
            raise ExpressionError(
                Phrase(
                    "{written} is {kind}, but {other_written} is {other_kind}",
                    written=quoted(first.written()),
                    kind=describe_kind(first.kind),
                    other_written=quoted(part.written()),
                    other_kind=describe_kind(part.kind),
                )
            )
    return first.kind


def require_flag(part: Expression) -> Expression:
    if part.kind != FLAG:
        raise ExpressionError(
            Phrase(
                "{written} is {kind}, but true or false is needed",
                written=quoted(part.written()),
                kind=describe_kind(part.kind),
            )
        )
    return part


def require_quantity(part: Expression) -> Dimension:
    if not isinstance(part.kind, Dimension):
        raise ExpressionError(
            Phrase(
                "{written} is {kind}, but a number is needed",
                written=quoted(part.written()),
                kind=describe_kind(part.kind),
            )
        )
    return part.kind


class _Compiler:
    def __init__(self, syntax: Syntax, scope: Scope) -> None:
        self._leaves = syntax.leaves
        self._scope = scope

    def build(self, node: ast.expr) -> Expression:
        match node:
            case ast.Name(id=placeholder) if placeholder in self._leaves:
                return self._leaf(placeholder)
            case ast.Constant(value=str(text)):
                return _constant(text, TEXT, f"'{text}'")
            case ast.BoolOp(op=op, values=operands):
                return _logic("or" if isinstance(op, ast.Or) else "and", [self.build(each) for each in operands])
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return _strict(FLAG, operator.not_, "not {}", [require_flag(self.build(operand))], 3)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                part = self.build(operand)
                negated = _strict(require_quantity(part), operator.neg, "−{}", [part], 7)
                return negated if part.constant is None else replace(negated, constant=-float(part.constant))
            case ast.BinOp(left=left, op=ast.Pow(), right=right):
                return _power(self.build(left), self.build(right))
            case ast.BinOp(left=left, op=op, right=right) if type(op) in _ARITHMETIC:
                return _arithmetic(type(op), self.build(left), self.build(right))
            case ast.Compare(
                left=left, ops=[ast.In() | ast.NotIn() as op], comparators=[ast.Tuple() | ast.List() as of]
            ):
                return _membership(self.build(left), [self.build(each) for each in of.elts], isinstance(op, ast.In))
            case ast.Compare(left=left, ops=ops, comparators=others) if all(type(op) in _SYMBOLS for op in ops):
                pairs = pairwise(self.build(each) for each in (left, *others))
                return _logic(
                    "and", [_comparison(_SYMBOLS[type(op)], *pair) for op, pair in zip(ops, pairs, strict=True)]
                )
            case ast.IfExp(test=test, body=body, orelse=orelse):
                return _conditional(require_flag(self.build(test)), self.build(body), self.build(orelse))
            case ast.Call(func=ast.Name(id=placeholder), args=[_, *_] as arguments, keywords=[]):
                return _call(str(self._leaves.get(placeholder)), [self.build(each) for each in arguments])
        raise ExpressionError(
            Phrase(
                "an expression can hold only facts, parameters, quantities, quoted text, comparisons, {forms}, and "
                "the functions {names}",
                forms="+ - * / ^, 'in (a, b)', and, or, not, 'a if test else b'",
                names=", ".join(_FUNCTIONS),
            )
        )

    def _leaf(self, placeholder: str) -> Expression:
        leaf = self._leaves[placeholder]
        if not isinstance(leaf, str):
            value, unit = leaf
            return _constant(value, unit.dimension, show(value, unit.dimension, unit.symbol or None, digits=6))
        if leaf in ("true", "false"):
            return _constant(leaf == "true", FLAG, leaf)
        if leaf not in self._scope:
            raise ExpressionError(
                Phrase("unknown name {leaf}{advice}", leaf=quoted(leaf), advice=suggest(leaf, self._scope))
            )
        return self._scope[leaf]


def _constant(value: Value, kind: Kind, written: str) -> Expression:
    return Expression(kind, lambda _: value, written, constant=value)


def _bracketed(part: Expression, binding: int) -> Expression:
    return part if part.binding >= binding else Expression(part.kind, part.evaluate, "({})", (part,))


def _strict(
    kind: Kind, apply: Callable[..., Any], layout: str, parts: Sequence[Expression], binding: int, sign: str = ""
) -> Expression:
    """Unknown if any part is, or if the arithmetic has no finite answer."""
    evaluators = [part.evaluate for part in parts]

    def evaluate(values: Values) -> Any:
        operands = [each(values) for each in evaluators]
        if None in operands:
            return None
        try:
            outcome = apply(*operands)
        except (ArithmeticError, ValueError):
            return None
        return outcome if math.isfinite(outcome) else None

    printed = parts if layout.endswith(")") else [_bracketed(part, binding) for part in parts]
    return Expression(kind, evaluate, layout, tuple(printed), binding=binding, operator=sign)


def _logic(word: str, parts: Sequence[Expression]) -> Expression:
    if len(parts) == 1:
        return parts[0]
    evaluators, deciding = [require_flag(part).evaluate for part in parts], word == "or"

    def evaluate(values: Values) -> bool | None:
        operands = [each(values) for each in evaluators]
        return deciding if deciding in operands else None if None in operands else not deciding

    binding = 1 if deciding else 2
    printed = tuple(_bracketed(part, binding) for part in parts)
    return Expression(FLAG, evaluate, f" {word} ".join(["{}"] * len(parts)), printed, binding=binding, operator=word)


def _arithmetic(op: Any, left: Expression, right: Expression) -> Expression:
    symbol, apply, binding = _ARITHMETIC[op]
    dimensions = require_quantity(left), require_quantity(right)
    kind = require_same_kind([left, right]) if symbol in "+−" else apply(*dimensions)
    return _strict(kind, apply, f"{{}} {symbol} {{}}", [left, _bracketed(right, binding + 1)], binding, symbol)


def _power(base: Expression, exponent: Expression) -> Expression:
    dimension = require_quantity(base)
    if require_quantity(exponent) != NUMBER or (dimension != NUMBER and exponent.constant is None):
        raise ExpressionError(
            Phrase("the power {written} must be a plain number, written out", written=quoted(exponent.written()))
        )
    kind = dimension ** float(exponent.constant or 0)
    return _strict(kind, math.pow, "{}^{}", [_bracketed(base, 9), exponent], 8, "^")


def _comparison(symbol: str, left: Expression, right: Expression) -> Expression:
    if symbol not in "=≠":
        require_quantity(left)
    _require_comparable(left, [right])
    _require_comparable(right, [left])
    return _strict(FLAG, COMPARISONS[symbol], f"{{}} {symbol} {{}}", [left, right], 4, symbol)


def _membership(item: Expression, members: list[Expression], wanted: bool) -> Expression:
    _require_comparable(item, members)
    layout = f"{{}} {'in' if wanted else 'not in'} ({', '.join(['{}'] * len(members))})"
    equal = COMPARISONS["="]
    return _strict(
        FLAG, lambda one, *all: any(equal(one, each) for each in all) == wanted, layout, [item, *members], 4, "in"
    )


def _require_comparable(item: Expression, others: list[Expression]) -> None:
    require_same_kind([item, *others])
    for other in others:
        if item.choices and isinstance(other.constant, str) and other.constant not in item.choices:
            raise ExpressionError(
                Phrase(
                    "{name} is never {constant}{advice}",
                    name=item.name,
                    constant=quoted(other.constant),
                    advice=suggest(other.constant, item.choices),
                )
            )


def _conditional(test: Expression, if_true: Expression, if_false: Expression) -> Expression:
    def evaluate(values: Values) -> Any:
        chosen = test.evaluate(values)
        return None if chosen is None else (if_true if chosen else if_false).evaluate(values)

    parts = tuple(_bracketed(part, 1) for part in (if_true, test, if_false))
    return Expression(require_same_kind([if_true, if_false]), evaluate, CONDITIONAL, parts, binding=0)


def _interpolation(arguments: list[Expression]) -> Expression:
    if len(arguments) < 5 or not len(arguments) % 2:
        raise ExpressionError(
            Phrase(
                "interpolate takes a value and then two or more points, as in {example}", example="(x, x0, y0, x1, y1)"
            )
        )
    for part in arguments:
        require_quantity(part)
    require_same_kind([arguments[0], *arguments[1::2]])
    layout = f"interpolate({', '.join(['{}'] * len(arguments))})"
    return _strict(require_same_kind(arguments[2::2]), interpolate, layout, arguments, 9, "interpolate")


def _call(name: str, arguments: list[Expression]) -> Expression:
    if name not in _FUNCTIONS:
        raise ExpressionError(
            Phrase("unknown function {name}{advice}", name=quoted(name), advice=suggest(name, _FUNCTIONS))
        )
    if name == "interpolate":
        return _interpolation(arguments)
    several = name in ("min", "max")
    if (len(arguments) > 1) != several:
        raise ExpressionError(
            Phrase(
                "{name} takes {value}",
                name=name,
                value=Phrase("two or more values") if several else Phrase("one value"),
            )
        )
    first, layout = arguments[0], f"{name}({', '.join(['{}'] * len(arguments))})"
    if name == "known":
        return Expression(FLAG, lambda values: first.evaluate(values) is not None, layout, (first,), operator=name)
    dimension = require_quantity(first)
    if name == "sqrt":
        return _strict(dimension**0.5, math.sqrt, layout, arguments, 9)
    functions: dict[str, Callable[..., Any]] = {"min": min, "max": max, "abs": abs}
    return _strict(require_same_kind(arguments), functions[name], layout, arguments, 9)
