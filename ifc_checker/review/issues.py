"""Results grouped into few issues, each with an identity that outlasts its members."""

import uuid
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, get_args

from ifc_checker.inputs.spelling import fold, printable
from ifc_checker.reading.records import SourceFile
from ifc_checker.review.results import Result

Grouping = Literal["auto", "building", "level", "element"]
Urgency = Literal["error", "warning", "needs-info", "info"]
URGENCIES: tuple[Urgency, ...] = get_args(Urgency)

MOST_ISSUES = 100
_NAMESPACE = uuid.UUID("6f1c2a52-6f0e-5c7b-9d53-1b0c8e2f4a77")

Key = tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Issue:
    guid: str
    rule: str
    title: str
    urgency: Urgency
    results: tuple[Result, ...]  # the worst first


def urgency_of(result: Result) -> Urgency:
    return "needs-info" if result.status == "needs-info" else result.severity


def group_results(results: Sequence[Result], grouping: Grouping, first_file: SourceFile, blocks: int) -> list[Issue]:
    open_results = [result for result in results if result.status != "pass"]
    groups = _groups(open_results, "level" if grouping == "auto" else grouping)
    if grouping == "auto" and len(groups) > MOST_ISSUES:
        groups = _groups(open_results, "building")
    # Exports change a project's GlobalId more readily than its name.
    project = fold(first_file.project_name) or first_file.project_guid
    issues = [_issue(key, members, project, blocks) for key, members in groups.items()]
    return sorted(issues, key=lambda issue: URGENCIES.index(issue.urgency))


def _groups(results: Sequence[Result], grouping: Grouping) -> dict[Key, list[Result]]:
    groups: dict[Key, list[Result]] = {}
    seen: Counter[Key] = Counter()
    for result in sorted(
        results,
        key=lambda result: (result.subject.block, result.subject.level.elevation) if result.subject else ("", 0),
    ):
        key: Key
        if result.missing:
            key = ("missing", result.missing.key)
        elif grouping == "building" or not result.subject:
            key = ("building", result.rule)
        else:
            key = ("level", result.rule, result.subject.block, result.subject.level.name)
            if grouping == "element":
                key = ("element", *key[1:], result.subject.place)
                seen[key] += 1
                key = (*key, str(seen[key]))
        groups.setdefault(key, []).append(result)
    return groups


def _issue(key: Key, members: Sequence[Result], project: str, blocks: int) -> Issue:
    results = sorted(members, key=lambda result: (URGENCIES.index(urgency_of(result)), -result.excess))
    worst = results[0]
    title = worst.missing.title if worst.missing else worst.title
    if key[0] in ("level", "element") and worst.subject:
        block = f"Block {worst.subject.block}, " if blocks > 1 else ""
        title = f"{block}{worst.subject.level.name}: {title}" + (
            f", {worst.subject.place}" if key[0] == "element" else ""
        )
    if len(results) > 1 and not worst.missing:
        title += f" ({len(results)} places)"
    guid = str(uuid.uuid5(_NAMESPACE, printable(" | ".join((project, *key)))))
    return Issue(guid, worst.rule, printable(title), urgency_of(worst), tuple(results))
