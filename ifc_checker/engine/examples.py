"""The examples inside a rule, run as its tests."""

from collections.abc import Iterator
from dataclasses import dataclass

from ifc_checker.engine.evaluation import evaluate
from ifc_checker.engine.facts import Fact
from ifc_checker.engine.rules import Rule, errors_at, read_value
from ifc_checker.inputs.suggestions import quoted, suggest
from ifc_checker.inputs.yaml_file import Document, Location
from ifc_checker.wording.phrases import Phrase


@dataclass(frozen=True)
class Example:
    rule: Rule  # as its author wrote it, whatever a later set overrides
    place: str
    expected: str
    facts: dict[str, Fact]

    def failure(self) -> str:
        """Empty where the rule does what the example says."""
        outcome = evaluate(self.rule, self.facts)
        found = outcome.status if outcome else "not-applicable"
        if found == self.expected:
            return ""
        detail = (
            ""
            if not outcome
            else f" (unknown: {', '.join(outcome.missing)})"
            if outcome.missing
            else f" ({outcome.formula})"
        )
        return f"{self.place}: {self.rule.id} should give {self.expected}, but gives {found}{detail}"


def read_examples(rule: Rule, document: Document, at: Location) -> Iterator[Example]:
    known = [name for name in rule.scope if name not in rule.parameters and rule.scope[name].name == name]
    for key, examples in rule.entry.examples.model_dump(by_alias=True).items():
        for index, example in enumerate(examples):
            facts = {}
            for written_name, written in example.items():
                name = written_name.lower()
                with errors_at(document, *at, "examples", key, index, written_name):
                    if name not in known:
                        raise ValueError(
                            Phrase(
                                "{subject} has no fact {name}{advice}",
                                subject=rule.entry.subject,
                                name=quoted(name),
                                advice=suggest(name, known),
                            )
                        )
                    variable = rule.scope[name]
                    facts[name] = Fact(
                        None if written is None else read_value(written, variable.kind, variable.choices)
                    )
            yield Example(rule, document.place([*at, "examples", key, index]), key.replace("_", "-"), facts)
