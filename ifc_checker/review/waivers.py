"""Findings that the project file accepts, each with its reason."""

from collections.abc import Mapping, Sequence

from ifc_checker.inputs.spelling import fold
from ifc_checker.inputs.suggestions import quoted, suggest
from ifc_checker.project.project_file import Project, Waiver
from ifc_checker.project.statements import RecordIndex
from ifc_checker.reading.records import Record
from ifc_checker.review.findings import Spot
from ifc_checker.review.results import Result
from ifc_checker.wording.phrases import Phrase


def apply_waivers(
    project: Project, spots: Mapping[Result, Spot], records: Sequence[Record], rules: Sequence[str]
) -> tuple[dict[Result, str], list[str]]:
    """The reason for each waived failure, and a warning for each waiver that covers none."""
    waived: dict[Result, str] = {}
    stale: list[str] = []
    index = RecordIndex(records) if project.file.waivers else None
    for number, waiver in enumerate(project.file.waivers):
        assert index and project.document
        chosen = index.select(waiver, None)[0] if waiver.selects else None
        covered = [
            result
            for result, spot in spots.items()
            if result.status == "fail"
            and _is_at(waiver, spot, result)
            and (chosen is None or chosen & set(result.elements))
        ]
        waived |= dict.fromkeys(covered, waiver.reason)
        line = project.document.place(["waivers", number])
        if waiver.rule.lower() not in rules:
            rule = quoted(waiver.rule) + suggest(waiver.rule, rules)
            stale.append(Phrase("{line}: this waiver is stale, since no such rule ran: {rule}", line=line, rule=rule))
        elif not covered:
            stale.append(
                Phrase("{line}: this waiver of {rule} is stale: it covers no failure", line=line, rule=waiver.rule)
            )
    return waived, stale


def _is_at(waiver: Waiver, spot: Spot, result: Result) -> bool:
    places = (spot.place, result.subject.place) if result.subject else (spot.place,)
    wanted = ((waiver.block, (spot.block,)), (waiver.level, (spot.level,)), (waiver.place, places))
    return waiver.rule.lower() == spot.rule and all(
        not names or set(map(fold, found)) & set(map(fold, names)) for names, found in wanted
    )
