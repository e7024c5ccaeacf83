"""The base shear, worked out in the code's own symbols."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from ifc_checker.engine.code import Code, CodeValues
from ifc_checker.engine.expressions import Expression, show
from ifc_checker.engine.facts import Basis
from ifc_checker.engine.working import Working
from ifc_checker.facts.catalogue import catalogue
from ifc_checker.review.stated.statement import in_words
from ifc_checker.seismic.analysis import Analysis
from ifc_checker.wording.phrases import Amount, Formula, Phrase, joined

_DIGITS = 4
# All else that the analysis tells a code rests on default weights and stiffnesses, or on a default system.
_MEASURED = ("height", "storeys")


@dataclass(frozen=True)
class Figure:
    value: str
    formula: str
    basis: Basis | None  # a constant of the code has none
    overrides: bool = False  # it is stated, where the code would work it out


@dataclass(frozen=True)
class SheetRow:
    symbol: str
    meaning: str
    figures: tuple[Figure, ...]  # along X and Y


def calculation(analysis: Analysis, code: Code) -> list[SheetRow]:
    columns = [list(_Direction(analysis, direction, code).figures()) for direction in analysis.responses]
    return [SheetRow(row[0][0], row[0][1], tuple(figure for *_, figure in row)) for row in zip(*columns, strict=True)]


class _Direction:
    def __init__(self, analysis: Analysis, direction: str, code: Code) -> None:
        self._analysis, self._direction, self._code = analysis, direction, code
        self._values: CodeValues = analysis.code(direction)
        self._symbols = {value.name: entry.symbol for entry, value in code.sheet if value.name}
        # A table's figure that has no symbol is written as its number.
        self._working = Working(
            self._values,
            lambda name: self._symbols.get(name, "" if name in code.looked_up_by else name),
            numbers_only=True,
        )

    def figures(self) -> Iterator[tuple[str, str, Figure]]:
        if system := self._values.get("system"):
            basis = Basis.DECLARED if "system" in self._values.given else Basis.ASSUMED
            how = Phrase("stated") if basis is Basis.DECLARED else Phrase("from what is drawn")
            yield "", Phrase("System"), Figure(Phrase(str(system)), how, basis)
        for entry, expression in self._code.sheet:
            yield entry.symbol, entry.meaning.phrase() if entry.meaning else "", self._figure(expression)
            if expression.name == "base_shear":
                yield from self._shear(entry.symbol)
        if "base_shear" not in self._symbols:
            yield from self._shear("C")
        analysis, demand = self._analysis, self._analysis.as_designed.demands[self._direction]
        if analysis.as_drawn:
            period = Amount(analysis.as_drawn.responses[self._direction].period, "time", digits=_DIGITS)
            how = Phrase("with the masonry that touches the frame")
            yield "", Phrase("Period as drawn"), Figure(period, how, Basis.ASSUMED)
        method = Phrase("response spectrum") if demand.by_spectrum else Phrase("static forces")
        method = Phrase("{method}, with P-Δ", method=method) if demand.with_p_delta else method
        scaled = Phrase(
            "the spectrum's base shear of {shear} is multiplied by {scale}",
            shear=Amount(demand.spectrum.base_shear, "force"),
            scale=Amount(demand.scale, "number"),
        )
        yield "", Phrase("Drifts by"), Figure(method, scaled if demand.by_spectrum else "", Basis.ASSUMED)

    def _shear(self, coefficient: str) -> Iterator[tuple[str, str, Figure]]:
        stack, share = self._analysis.stack, self._values.number("base_shear")
        assert stack
        weight = Amount(float(stack.weights[stack.sways].sum()), "force", digits=_DIGITS)
        live = Amount(self._values.number("live_share"), "number", "%")
        how = Phrase("the floors above the base, with {share} of their live load", share=live)
        yield "W", Phrase("Seismic weight"), Figure(weight, how, Basis.ASSUMED)
        shear = float(self._analysis.responses[self._direction].forces[stack.sways].sum())
        formula = Formula(
            lambda convert: f"{coefficient} × W = {Amount(share, 'number', digits=_DIGITS)} × {convert(weight)}"
        )
        yield "V", Phrase("Base shear"), Figure(Amount(shear, "force", digits=_DIGITS), formula, Basis.ASSUMED)

    def _figure(self, expression: Expression) -> Figure:
        name, code, value = expression.name, self._code, expression.evaluate(self._values)
        shown = "—" if value is None else in_words(value, expression.kind)
        if name in code.expressions and name in self._values.given:
            return Figure(shown, Phrase("stated"), Basis.DECLARED, name not in code.defaults)
        how: str
        if name in catalogue().code_givens:
            how = Phrase("from what is drawn") if name in _MEASURED else Phrase("from the analysis")
        elif name in code.defaults:
            how = Phrase("the rule set's default")
        elif name in code.looked_up_by:
            how = Phrase("from the table, for {keys}", keys=joined(", ", self._keys(name)))
        else:
            worked = code.expressions.get(name, expression)
            how = Formula(lambda convert: self._working.steps(worked, convert, digits=_DIGITS))
            if conditions := joined("; ", dict.fromkeys(self._working.conditions(worked))):
                how = Phrase("{formula}; given {conditions}", formula=how, conditions=conditions)
        return Figure(shown, how, self._basis(expression))

    def _keys(self, name: str) -> Iterator[str]:
        """Those that a project can choose. The others follow from them."""
        for key in self._code.looked_up_by[name]:
            expression, value = self._code.expressions.get(key), self._values.get(key)
            if expression and not isinstance(value, bool):
                said = Phrase(value) if isinstance(value, str) else show(value, expression.kind)
                yield Phrase("{name} {value}", name=Phrase(key), value=said) if key in self._code.asked else said
            elif not expression or expression.constant is not None or not expression.parts:
                yield key
            else:
                yield from self._working.reasons(expression)

    def _basis(self, expression: Expression) -> Basis | None:
        """That of the weakest thing that it can be worked out from."""
        return self._weakest(expression.names())

    def _weakest(self, names: Iterable[str]) -> Basis | None:
        bases = set(map(self._basis_of, names))
        return next((basis for basis in reversed(Basis) if basis in bases), None)

    def _basis_of(self, name: str) -> Basis | None:
        code = self._code
        if name not in code.expressions:
            return Basis.MEASURED if name in _MEASURED else Basis.ASSUMED
        if name in self._values.given:
            return Basis.DECLARED
        if name in code.defaults:
            return Basis.ASSUMED
        if keys := code.looked_up_by.get(name):
            return self._weakest(keys)
        return self._basis(code.expressions[name])
