"""An expression worked out as an engineer would write it: only what decides it, with numbers and units."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import pairwise

from ifc_checker.engine.expressions import COMPARISONS, CONDITIONAL, FLAG, Expression, Values, same, show
from ifc_checker.inputs.units import Dimension
from ifc_checker.wording.flags import flag_in_words
from ifc_checker.wording.phrases import Formula, Phrase

Convert = Callable[[str], str]

_OPPOSITES = {"<": "≥", "≤": ">", ">": "≤", "≥": "<", "=": "≠", "≠": "="}
_SIGNS = {"sqrt({})": "√({})", "abs({})": "|{}|"}
_RAISED = {"2": "²", "3": "³", "4": "⁴"}
_IDLE = {"×": 1, "÷": 1, "+": 0, "−": 0}
_BRACKETS = "({})"
_LINEAR = "({} + ({} − {}) × ({} − {}) ÷ ({} − {}))"
_MOST_DIGITS = 7


def digits_apart(one: float, other: float, kind: Dimension, unit: str | None = None) -> int:
    """A value that misses its limit must not print as equal to it."""
    if same(one, other) or abs(one - other) > 0.02 * abs(other):
        return 3
    apart = (n for n in range(3, _MOST_DIGITS) if show(one, kind, unit, n) != show(other, kind, unit, n))
    return next(apart, _MOST_DIGITS)


class Working:
    def __init__(self, values: Values, name_of: Callable[[str], str] = str, numbers_only: bool = False) -> None:
        """With `numbers_only`, no flag or text is given as a reason."""
        self._values, self._name_of, self._numbers_only = values, name_of, numbers_only

    def steps(self, expression: Expression, convert: Convert, result: str = "", digits: int = 3) -> str:
        """In names, in numbers, and its result. Empty where it is not known which of its formulas holds."""
        taken = _bare(self._taken(expression))
        if taken.constant == 0 and result:
            return convert(result)
        if any(term.layout == CONDITIONAL for term in taken.terms()):
            return ""

        def numbered(term: Expression) -> str:
            value = self._values.get(term.name)
            return self._name_of(term.name) if value is None else convert(show(value, term.kind, digits=digits))

        named = _written(taken, lambda term: self._name_of(term.name) or numbered(term), convert)
        steps = [named, _written(taken, numbered, convert) if taken.parts else "", convert(result)]
        return " = ".join(dict.fromkeys(filter(None, steps)))

    def conditions(self, expression: Expression) -> Iterator[str]:
        """Why a quantity follows the formula that it does."""
        if expression.layout == CONDITIONAL:
            if (chosen := expression.parts[1].evaluate(self._values)) is not None:
                if not _only_asks(expression.parts[1]):
                    yield from self.reasons(expression.parts[1])
                yield from self.conditions(expression.parts[0 if chosen else 2])
            return
        if expression.operator == "interpolate" and len(self._points(expression)) == 1:
            yield self._quantity(expression.parts[0])
        for part in expression.parts:
            yield from self.conditions(part)

    def reasons(self, test: Expression, every: bool = False) -> Iterator[str]:
        """What is so, and makes it true or false. Where one of several parts is enough, `every` gives them all."""
        holds = test.evaluate(self._values)
        if test.name:
            if holds is not None and not self._numbers_only:
                yield flag_in_words(test.name, holds)
        elif test.operator in ("and", "or"):
            enough = test.operator == "or"
            parts = [part for part in test.parts if holds is not enough or part.evaluate(self._values) is enough]
            # A part that only asks whether something has a value has the least to tell.
            telling = [part for part in parts if not _only_asks(part)] or parts
            for part in telling[:1] if holds is enough and not every else telling:
                yield from self.reasons(part, every)
        elif test.operator in COMPARISONS and test.parts[0].kind != FLAG:
            yield from self._compared(test, holds)
        elif test.operator == "in":
            yield from self._compared(test, holds, only_its_value=True)
        elif test.operator == "known":
            asked = test.parts[0]
            if not holds:
                yield Phrase("there is no {name}", name=asked.written())
            else:
                yield from self.reasons(asked) if asked.kind == FLAG else [self._quantity(asked)]
        elif test.layout == CONDITIONAL:
            yield from self.reasons(test.parts[1])
            if (chosen := test.parts[1].evaluate(self._values)) is not None:
                yield from self.reasons(test.parts[0 if chosen else 2], every)
        else:
            for part in test.parts:
                yield from self.reasons(part, every)

    def _compared(self, test: Expression, holds: bool | None, only_its_value: bool = False) -> Iterator[str]:
        left, right = test.parts[:2]
        if self._numbers_only and not isinstance(left.kind, Dimension):
            return
        is_exact = test.operator in "=≠" and right.constant is not None and holds is (test.operator == "=")
        if only_its_value or is_exact or not isinstance(left.kind, Dimension):
            sides = (part for part in test.parts if part.constant is None and part.evaluate(self._values) is not None)
            yield from map(self._quantity, sides)
            return
        one, other = left.evaluate(self._values), right.evaluate(self._values)
        digits = 3 if holds is None else digits_apart(one, other, left.kind)
        sign = _OPPOSITES[test.operator] if holds is False else test.operator

        def side(part: Expression, value: float | None, convert: Convert) -> str:
            is_plain = value is None or part.constant is not None
            return self.steps(part, convert, "" if is_plain else show(value, part.kind, digits=digits), digits)

        if all(sides_written := (side(left, one, str), side(right, other, str))) and len(set(sides_written)) == 2:
            if holds is not None:
                yield Formula(lambda convert: f"{side(left, one, convert)} {sign} {side(right, other, convert)}")
            else:
                yield required(
                    Formula(lambda convert: side(left, one, convert)),
                    Formula(lambda convert: f"{sign} {side(right, other, convert)}"),
                    one is not None,
                )
        yield from (*self.conditions(left), *self.conditions(right))

    def _quantity(self, expression: Expression) -> str:
        value = expression.evaluate(self._values)
        result = f"'{value}'" if isinstance(value, str) else show(value, expression.kind)
        return Formula(lambda convert: self.steps(expression, convert, result))

    def _taken(self, expression: Expression) -> Expression:
        """With its conditions decided, and without the factors of one and terms of nothing that they leave."""
        if expression.layout == CONDITIONAL and (chosen := expression.parts[1].evaluate(self._values)) is not None:
            return self._taken(expression.parts[0 if chosen else 2])
        if not expression.parts:
            return expression
        parts = tuple(map(self._taken, expression.parts))
        if expression.layout == _BRACKETS and parts[0].binding == expression.binding:
            return parts[0]
        sign = expression.operator
        if sign in _IDLE and parts[1].constant == _IDLE[sign] and parts[0].kind == expression.kind:
            return parts[0]
        if sign == "×":
            parts = tuple(_bare(part) if _bare(part).operator == "×" else part for part in parts)
        taken = replace(expression, parts=parts)
        if expression.operator == "interpolate" and (points := self._points(taken)):
            if len(points) == 1:
                return points[0][1]
            (x0, y0), (x1, y1) = points
            inner = (y0, y1, y0, parts[0], x0, x1, x0)
            return replace(taken, layout=_LINEAR, operator="", parts=tuple(map(_enclosed, inner)))
        return taken

    def _points(self, call: Expression) -> list[tuple[Expression, Expression]]:
        """The two of an interpolation between which it lies, or the one at or beyond which."""
        if call.evaluate(self._values) is None:
            return []
        x = call.parts[0].evaluate(self._values)
        points = sorted(
            zip(call.parts[1::2], call.parts[2::2], strict=True), key=lambda at: at[0].evaluate(self._values)
        )
        for pair in pairwise(points):
            start, end = (point[0].evaluate(self._values) for point in pair)
            if COMPARISONS["<"](start, x) and COMPARISONS["<"](x, end):
                return list(pair)
        return [min(points, key=lambda point: abs(point[0].evaluate(self._values) - x))]


def required(found: str, limit: str, has_value: bool) -> str:
    if not has_value:
        return Phrase("{found} must be {limit}", found=found, limit=limit)
    return Phrase("{found}; required {limit}", found=found, limit=limit)


def _only_asks(test: Expression) -> bool:
    return test.operator == "known" or (test.layout in (_BRACKETS, "not {}") and _only_asks(test.parts[0]))


def _bare(expression: Expression) -> Expression:
    if expression.layout == _LINEAR:
        return replace(expression, layout=_LINEAR[1:-1])
    return _bare(expression.parts[0]) if expression.layout == _BRACKETS else expression


def _enclosed(part: Expression) -> Expression:
    return Expression(part.kind, part.evaluate, _BRACKETS, (part,)) if part.parts else part


def _written(expression: Expression, leaf: Callable[[Expression], str], convert: Convert) -> str:
    if expression.name:
        return leaf(expression)
    if not expression.parts:
        return convert(expression.layout)
    parts = [_written(part, leaf, convert) for part in expression.parts]
    if expression.operator == "^":
        base = f"({parts[0]})" if " " in parts[0] and not expression.parts[0].parts else parts[0]
        return base + _RAISED.get(parts[1], f"^{parts[1]}")
    return _SIGNS.get(expression.layout, expression.layout).format(*parts)
