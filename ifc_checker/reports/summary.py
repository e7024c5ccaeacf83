"""What a building is and what was stated about it, in a few lines for the page, the terminal and a batch's index."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from ifc_checker.engine.code import Code
from ifc_checker.project.terms import Role
from ifc_checker.review.review import Review
from ifc_checker.review.stated.baseline import Baseline
from ifc_checker.review.stated.of_design import WHOLE
from ifc_checker.review.stated.of_elements import types_in_words
from ifc_checker.review.stated.statement import Statement, in_words
from ifc_checker.review.stated.statements import declared_passes, find_statements
from ifc_checker.seismic.analysis import Analysis
from ifc_checker.wording.phrases import Amount, Phrase, joined

Topic = Literal["site", "factors", "overruled", "settings", "rules", "ignored", "roles", "waivers", "passes"]
# These can make a review milder than the code's, or tried to.
STANDING_OUT = ("factors", "overruled", "rules", "ignored", "waivers")
_MOST_BLOCKS = 4
_MOST_ITEMS = 5


class Line(NamedTuple):
    topic: Topic
    text: str

    @property
    def stands_out(self) -> bool:
        return self.topic in STANDING_OUT


def building_lines(review: Review) -> list[str]:
    """One for each block, the heaviest first."""
    analyses = sorted(review.analyses, key=lambda analysis: -sum(floor.weight for floor in analysis.floors))
    lines = [_block(analysis) for analysis in analyses[:_MOST_BLOCKS]]
    if rest := analyses[_MOST_BLOCKS:]:
        lines.append(Phrase("Lighter blocks: {names}.", names=_listed([each.structure.block.name for each in rest])))
    return lines or [Phrase("No structure was found in the model.")]


def stated_lines(review: Review) -> list[Line]:
    """The site and the count of passes are always given; the others only where there is something to say."""
    statements = find_statements(review)
    standing = [each for each in statements if not each.overruled_by]
    return [
        Line("site", _site(review, standing)),
        *_design(review, statements),
        *_rules([each for each in standing if each.kind == "rule"]),
        *_roles(review, [each for each in standing if each.kind == "role"]),
        *_accepted(review, statements),
        Line("passes", _passes(review, standing)),
    ]


def _block(analysis: Analysis) -> str:
    name = analysis.structure.block.name
    if not analysis.stack:
        return Phrase("Block {block} could not be analysed.", block=name)
    tiers, responses = analysis.stack.tiers, analysis.responses
    storeys = Phrase("one storey") if tiers.storeys == 1 else Phrase("{count} storeys", count=tiers.storeys)
    if tiers.basements:
        storeys = Phrase("{storeys} and {count} below ground", storeys=storeys, count=tiers.basements)
    return Phrase(
        "Block {block}: {storeys}, {height} high, weighing {weight}. System: {system}. Period: {period}.",
        block=name,
        storeys=storeys,
        height=Amount(tiers.height, "length"),
        weight=Amount(float(analysis.stack.weights[analysis.stack.sways].sum()), "force"),
        system=_by_direction({key: Phrase(str(each.code.get("system") or "—")) for key, each in responses.items()}),
        period=_by_direction({key: Amount(each.period, "time", digits=2) for key, each in responses.items()}),
    )


def _by_direction(values: dict[str, str]) -> str:
    if len(set(values.values())) == 1:
        return values["X"]
    return Phrase("{x} along X, {y} along Y", x=values["X"], y=values["Y"])


def _site(review: Review, standing: Sequence[Statement]) -> str:
    design, items = review.understanding.design, []
    factors = [each for each in standing if each.kind == "factor" and each.instead_of]
    for name in design.code.asked:
        values = {direction: design.code_for(direction).get(name) for direction in design.stated}
        shown = _by_direction({key: in_words(each, design.code.expressions[name].kind) for key, each in values.items()})
        authors = {each.by for each in standing if each.kind == "site" and each.name == name}
        basis = (
            Phrase("fixed by the office") if "office" in authors else Phrase("stated") if authors else Phrase("assumed")
        )
        if undoing := [_label(design.code, each.name) for each in factors if name in design.code.sources(each.name)]:
            basis = Phrase("{basis}, but overridden by {factors}", basis=basis, factors=_listed(undoing))
        items.append(Phrase("{name} {value} ({basis})", name=_label(design.code, name), value=shown, basis=basis))
    return Phrase("Site: {items}.", items=joined(", ", items) or Phrase("the rule set asks for none"))


def _design(review: Review, statements: Sequence[Statement]) -> Iterator[Line]:
    code = review.understanding.rules.code
    standing = [each for each in statements if not each.overruled_by]
    if factors := [_item(each, code) for each in standing if each.kind == "factor" and each.instead_of]:
        said = Phrase("Code factors overridden: {items}.", items=_listed(factors, "; "))
        yield Line("factors", joined(" ", (said, _effect(review))))
    if overruled := [_item(each, code) for each in statements if each.overruled_by]:
        yield Line("overruled", Phrase("Stated, but overruled: {items}.", items=_listed(overruled, "; ")))
    kinds = ("input", "setting", "project")
    others = [each for each in standing if each.kind in kinds or (each.kind == "factor" and not each.instead_of)]
    if others:
        items = [_item(each, code) for each in sorted(others, key=lambda each: not each.instead_of)]
        yield Line("settings", Phrase("Also stated: {items}.", items=_listed(items, "; ")))


def _effect(review: Review) -> str:
    pairs = [(float(used), float(own)) for used, own in Baseline(review).values("base_shear") if used and own]
    used, own = min(pairs, key=lambda pair: pair[0] / pair[1], default=(1, 1))
    if Amount(used, "number") == Amount(own, "number"):
        return ""
    return Phrase("The base shear is {share} of the code's.", share=Amount(used / own, "number", "%", 2))


def _item(statement: Statement, code: Code) -> str:
    name = statement.name if statement.kind in ("setting", "project") else _label(code, statement.name)
    said: str = Phrase("{name} = {value}", name=name, value=statement.shown)
    if statement.instead_of:
        said = Phrase("{stated} in place of {default}", stated=said, default=statement.instead_of)
    notes = (
        "" if statement.applies_to is WHOLE else statement.applies_to,
        Phrase("fixed by the office") if statement.by == "office" else "",
    )
    return Phrase("{stated} ({notes})", stated=said, notes=joined(", ", notes)) if any(notes) else said


def _label(code: Code, name: str) -> str:
    symbols = (entry.symbol for entry, value in code.sheet if value.name == name)
    return next(symbols, Phrase(name) if name in code.asked else name)


def _rules(statements: Sequence[Statement]) -> Iterator[Line]:
    off = [each.applies_to for each in statements if (each.name, each.value) == ("enabled", False)]
    changed = [each.applies_to for each in statements if each.applies_to not in off]
    if off:
        yield Line("rules", Phrase("Rules switched off: {items}.", items=_listed(off)))
    if changed:
        yield Line("rules", Phrase("Rules changed by a rule file: {items}.", items=_listed(changed)))


def _roles(review: Review, statements: Sequence[Statement]) -> Iterator[Line]:
    records, by_role = review.understanding.building.model.records, dict[str, list[int]]()
    for statement in statements:
        by_role.setdefault(str(statement.value), []).extend(statement.elements)
    if ignored := by_role.pop(Role.IGNORED, None):
        types = types_in_words([records[index] for index in ignored])
        yield Line("ignored", Phrase("Elements left out as ignored: {types}.", types=types))
    if by_role:
        items = [
            Phrase("{types} as {role}", types=types_in_words([records[index] for index in own], 2), role=Phrase(role))
            for role, own in by_role.items()
        ]
        yield Line("roles", Phrase("Roles stated: {items}.", items=_listed(items, "; ")))


def _accepted(review: Review, statements: Sequence[Statement]) -> Iterator[Line]:
    waived = {each.value for each in statements if each.kind == "waiver"}
    counts = {by_waiver: Counter[str]() for by_waiver in (True, False)}
    for result, reason in review.accepted.items():
        counts[reason in waived][result.rule] += 1
    for by_waiver, own in counts.items():
        if items := _listed([Phrase("{type} ({count})", type=rule, count=count) for rule, count in own.most_common()]):
            in_file = Phrase("Findings waived in the project file: {items}.", items=items)
            in_topics = Phrase("Findings accepted in their topics: {items}.", items=items)
            yield Line("waivers", in_file if by_waiver else in_topics)


def _passes(review: Review, standing: Sequence[Statement]) -> str:
    passes = sum(result.status == "pass" for result in review.results)
    said = Phrase("Passes that rest on declarations: {count} of {all}.", count=declared_passes(review), all=passes)
    details = [each for each in standing if each.kind == "element"]
    if not details:
        return said
    elements, names = {index for each in details for index in each.elements}, [each.name for each in details]
    return joined(
        " ",
        (said, Phrase("Elements with declared details: {count} ({names}).", count=len(elements), names=_listed(names))),
    )


def _listed(items: Sequence[str], separator: str = ", ") -> str:
    distinct = list(dict.fromkeys(items))
    rest = Phrase("and {count} more", count=len(distinct) - _MOST_ITEMS) if distinct[_MOST_ITEMS:] else ""
    return joined(separator, (*distinct[:_MOST_ITEMS], rest))
