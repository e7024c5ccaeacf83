"""Results grouped into few issues, each with an identity that outlasts its members."""

import uuid
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, get_args

from ifc_checker.engine.rule_file import Consequence, Owner
from ifc_checker.inputs.spelling import fold, printable
from ifc_checker.reading.records import SourceFile
from ifc_checker.review.findings import Finding, Spot
from ifc_checker.review.results import Result
from ifc_checker.review.survey import Survey

Grouping = Literal["auto", "cause", "building", "level", "element"]
Urgency = Literal["error", "warning", "needs-info", "info"]
State = Literal["new", "open", "resolved", "accepted"]
URGENCIES: tuple[Urgency, ...] = get_args(Urgency)
CONSEQUENCES: tuple[Consequence, ...] = get_args(Consequence)
OWNERS: tuple[Owner, ...] = get_args(Owner)
STATES: tuple[State, ...] = get_args(State)

_NAMESPACE = uuid.UUID("6f1c2a52-6f0e-5c7b-9d53-1b0c8e2f4a77")
CAUSE, MISSING, REQUEST = "cause", "missing", "request"
KEY_LENGTHS = {"element": 5, "level": 3, "building": 1}

Key = tuple[str, ...]  # its grouping, or "missing", and then what sets it apart


@dataclass(frozen=True, eq=False)
class Issue:
    guid: str
    key: Key
    rule: str
    title: str
    urgency: Urgency
    results: tuple[Result, ...]  # its steps first, and accepted ones last; none in an issue of an earlier round
    state: State = "new"
    remark: str = ""  # what has changed since the last round, for a comment
    findings: tuple[Finding, ...] = ()
    survey: Survey | None = None  # of the model that its findings were measured in
    obstacle: str = ""  # why it could not be checked again, where its topic is to ask about that
    consequence: Consequence = "information"
    owner: Owner = "engineer"
    steps: tuple[Result, ...] = ()  # the finding that governs each thing to do
    follow: tuple[Result, ...] = ()  # and each thing that follows from it
    note: str = ""
    earlier_rules: tuple[str, ...] = ()  # of an issue with no results

    @property
    def rules(self) -> tuple[str, ...]:
        """Its leading rule first."""
        return tuple(dict.fromkeys((self.rule, *(result.rule for result in self.results), *self.earlier_rules)))

    @property
    def unchecked(self) -> bool:
        """Open from an earlier round, and beyond what this one could check."""
        return not self.results and self.state != "resolved"


def urgency_of(result: Result) -> Urgency:
    return "needs-info" if result.judgement.status == "needs-info" else result.judgement.severity


def failing_at(level: str) -> tuple[Urgency, ...]:
    """The level and all that is worse; none for "never"."""
    return next((URGENCIES[: place + 1] for place, urgency in enumerate(URGENCIES) if urgency == level), ())


def project_name(first_file: SourceFile) -> str:
    # Exports change a project's GlobalId more readily than its name.
    return fold(first_file.project_name) or first_file.project_guid


def topic_guid(project: str, key: Key) -> str:
    return str(uuid.uuid5(_NAMESPACE, printable(" | ".join((project, *key)))))


def key_of(spot: Spot, grouping: str) -> Key:
    return (grouping, *map(str, spot[: KEY_LENGTHS[grouping]]))


def count_places(results: Iterable[Result]) -> int:
    """A block is one place, whichever way it is loaded."""
    return len(
        {
            each.subject.block if each.subject and each.subject.is_whole_block else each.subject or each
            for each in results
        }
    )
