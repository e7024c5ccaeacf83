"""Results grouped into few issues, each with an identity that outlasts its members."""

import uuid
from collections.abc import Collection, Container, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal, get_args

from ifc_checker.engine.rule_file import Consequence, Owner
from ifc_checker.inputs.spelling import fold, printable
from ifc_checker.reading.records import SourceFile
from ifc_checker.review.findings import Finding, Spot
from ifc_checker.review.results import Result
from ifc_checker.review.survey import Survey
from ifc_checker.wording.phrases import Phrase

Grouping = Literal["auto", "building", "level", "element"]
Urgency = Literal["error", "warning", "needs-info", "info"]
State = Literal["new", "open", "resolved", "accepted"]
URGENCIES: tuple[Urgency, ...] = get_args(Urgency)
STATES: tuple[State, ...] = get_args(State)

MOST_ISSUES = 100
_NAMESPACE = uuid.UUID("6f1c2a52-6f0e-5c7b-9d53-1b0c8e2f4a77")
_KEY_LENGTHS = {"element": 5, "level": 3, "building": 1}

Key = tuple[str, ...]  # its grouping, or "missing", and then what sets it apart


@dataclass(frozen=True, eq=False)
class Issue:
    guid: str
    key: Key
    rule: str
    title: str
    urgency: Urgency
    results: tuple[Result, ...]  # the worst first, and accepted ones last; none in an issue of an earlier round
    state: State = "new"
    remark: str = ""  # what has changed since the last round, for a comment
    findings: tuple[Finding, ...] = ()
    survey: Survey | None = None  # of the model that its findings were measured in
    obstacle: str = ""  # why it could not be checked again, where its topic is to ask about that
    consequence: Consequence = "information"
    owner: Owner = "engineer"

    @property
    def rules(self) -> tuple[str, ...]:
        """Its leading rule first."""
        return tuple(dict.fromkeys((self.rule, *(result.rule for result in self.results))))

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
    return (grouping, *map(str, spot[: _KEY_LENGTHS[grouping]]))


def group_results(
    spots: Mapping[Result, Spot], grouping: Grouping, earlier: Collection[Key]
) -> dict[Key, list[Result]]:
    """A rule that has topics from an earlier round goes on being grouped as it was."""
    kept = {key[1]: key[0] for key in earlier if key[0] in _KEY_LENGTHS}
    if grouping != "auto":
        return _groups(spots, grouping, kept, earlier)
    groups = _groups(spots, "level", kept, earlier)
    return groups if len(groups) <= MOST_ISSUES else _groups(spots, "building", kept, earlier)


def _groups(
    spots: Mapping[Result, Spot], grouping: str, kept: Mapping[str, str], earlier: Container[Key]
) -> dict[Key, list[Result]]:
    groups: dict[Key, list[Result]] = {}
    for result in sorted(spots, key=lambda each: (spots[each].block, each.level.elevation if each.level else 0)):
        spot, key = spots[result], _missing_key(result, earlier)
        if key is None and spot.rule in kept:
            choices = (key_of(spot, each) for each in _KEY_LENGTHS)
            groups.setdefault(next((k for k in choices if k in earlier), key_of(spot, kept[spot.rule])), []).append(
                result
            )
        else:
            groups.setdefault(key or key_of(spot, grouping), []).append(result)
    return groups


def _missing_key(result: Result, earlier: Container[Key]) -> Key | None:
    """Each type in doubt has its own question, unless an earlier round asked about all of them at once."""
    if not result.missing:
        return None
    shared = ("missing", result.missing.key)
    return (*shared, printable(result.question)) if result.question and shared not in earlier else shared


def new_issue(guid: str, key: Key, members: Sequence[Result], accepted: Container[Result], blocks: int) -> Issue:
    def rank(each: Result) -> tuple[bool, int, bool, float]:
        # A question about the model leads the findings that wait for its answer.
        return each in accepted, URGENCIES.index(urgency_of(each)), each.subject is not None, -each.excess

    results = sorted(members, key=rank)
    worst = results[0]
    title, subject = worst.title, worst.subject
    if key[0] in ("level", "element") and subject:
        title = Phrase("{level}: {title}", level=subject.level.name, title=title)
        if blocks > 1:
            title = Phrase("Block {block}, {title}", block=subject.block, title=title)
        if key[0] == "element":
            title = Phrase("{title}, {place}", title=title, place=subject.place)
    if len(results) > 1 and not worst.missing:
        title = Phrase("{title} ({count} places)", title=title, count=len(results))
    issue = Issue(guid, key, worst.rule, title, urgency_of(worst), tuple(results))
    if worst.outcome and not worst.missing:
        return replace(issue, consequence=worst.outcome.consequence, owner=worst.outcome.rule.entry.owner)
    return issue
