"""A rule set's causes and requests, which say what findings are one thing to do."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field

from ifc_checker.engine.facts import Catalogue
from ifc_checker.engine.rule_file import Cause, Request, SetFile
from ifc_checker.inputs.suggestions import quoted, suggest
from ifc_checker.inputs.yaml_file import Document
from ifc_checker.wording.phrases import Phrase


@dataclass(frozen=True)
class Causes:
    """By id. Where two name the same rule or subject, the later one has it."""

    causes: dict[str, Cause] = field(default_factory=dict)
    requests: dict[str, Request] = field(default_factory=dict)

    def under(self, later: "Causes") -> "Causes":
        return Causes(self.causes | later.causes, self.requests | later.requests)

    def cause_of(self, rule: str, of_case: str = "") -> Cause:
        """A rule that no cause names is its own."""
        if of_case:
            cause = self.causes.get(of_case) or Cause(id=of_case, rules=[])
            return cause.model_copy(update={"rules": [*cause.rules, rule]})
        named = (cause for cause in reversed(self.causes.values()) if rule in cause.rules)
        return next(named, None) or Cause(id=rule, rules=[rule])

    def request_for(self, rule: str, subject: str) -> Request | None:
        requests = list(reversed(self.requests.values()))
        by_rule = (each for each in requests if rule in each.rules)
        return next(by_rule, None) or next((each for each in requests if subject in each.subjects), None)


def read_causes(file: SetFile, document: Document, rules: Collection[str] | None, catalogue: Catalogue) -> Causes:
    """`rules` is None for the causes that lie under every set, and so name rules that one set lacks."""

    def known(names: Iterable[str], choices: Collection[str] | None, noun: str, *at: str | int) -> list[str]:
        for name in names:
            if choices is not None and name.lower() not in choices:
                advice = suggest(name, choices)
                raise document.error(
                    at, Phrase("there is no {kind} {name}{advice}", kind=noun, name=quoted(name), advice=advice)
                )
        return [name.lower() for name in names]

    def rule_ids(names: Sequence[str], *at: str | int) -> list[str]:
        return known(names, rules, Phrase("rule"), *at)

    facts = {fact for subject in catalogue.subjects.values() for fact in subject.facts}
    found = Causes()
    for index, cause in enumerate(file.causes):
        explains = []
        for number, each in enumerate(cause.explains):
            at = ("causes", index, "explains", number)
            where = dict(zip(known(each.where, facts, Phrase("fact"), *at, "where"), each.where.values(), strict=True))
            names = {"rules": rule_ids(each.rules, *at, "rules"), "by": rule_ids(each.by, *at, "by"), "where": where}
            explains.append(each.model_copy(update=names))
        own = rule_ids(cause.rules, "causes", index, "rules")
        found.causes[cause.id] = cause.model_copy(update={"rules": own, "explains": explains})
    for index, request in enumerate(file.requests):
        subjects = known(request.subjects, catalogue.subjects, Phrase("subject"), "requests", index, "subjects")
        own = rule_ids(request.rules, "requests", index, "rules")
        found.requests[request.id] = request.model_copy(update={"subjects": subjects, "rules": own})
    return found
