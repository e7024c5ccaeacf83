"""`report.json`: a review for other programs. `report.schema.json` describes it."""

import json
import math
from collections.abc import Mapping, Sequence
from typing import Any

from ifc_checker.building.building import Building
from ifc_checker.building.members import guids_of
from ifc_checker.facts.catalogue import packs
from ifc_checker.facts.subjects import Subject
from ifc_checker.inputs.spelling import printable
from ifc_checker.project.statements import type_label
from ifc_checker.reports.analysis_json import analysis_data
from ifc_checker.review.issues import Issue
from ifc_checker.review.results import Judgement, Result
from ifc_checker.review.review import DISCLAIMER, Review
from ifc_checker.review.stated.statement import Statement
from ifc_checker.review.stated.statements import declared_passes, find_statements
from ifc_checker.structure.lines import ResistingLine
from ifc_checker.structure.structure import Floor, Structure
from ifc_checker.version import __version__

FORMAT = 1
Json = dict[str, Any]
_dump = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode


class _Written(list[str]):
    """Rows that are JSON already."""


def report_data(review: Review) -> Json:
    data: Json = json.loads(report_bytes(review))
    return data


def report_bytes(review: Review) -> bytes:
    """One line for each row, which keeps a large report easy to compare."""
    return (_lines(_report(review), "") + "\n").encode("utf-8", "backslashreplace")


def _report(review: Review) -> Json:
    understanding = review.understanding
    building, structures = understanding.building, understanding.structures
    return {
        "format": FORMAT,
        "program": {"name": "ifc-checker", "version": __version__},
        "notice": DISCLAIMER,
        "verdict": review.verdict,
        "unsettled": [issue.guid for issue in review.unsettled],
        "files": [{"name": file.name, "sha256": file.sha256, "schema": file.schema} for file in building.model.files],
        "rule_sets": list(understanding.rules.names),
        "packs": [{"name": pack.name, "version": pack.version} for pack in packs() if not pack.fault],
        "figures": [figure.model_dump() for figure in understanding.rules.figures],
        "warnings": list(review.warnings),
        "assumptions": [
            {"name": each.name, "value": _plain(each.value), "description": each.description, "types": list(each.types)}
            for each in review.assumptions
        ],
        "statements": [_statement(each, building) for each in find_statements(review)],
        "declared_passes": declared_passes(review),
        "building": {
            "blocks": [_block(structure, building) for structure in structures],
            "elements": _elements(building),
            "diaphragms": [_diaphragm(floor) for structure in structures for floor in structure.floors],
            "lines": [_line(line, structure, building) for structure in structures for line in structure.lines],
        },
        "analysis": [analysis_data(analysis, understanding) for analysis in review.analyses if analysis.floors],
        "results": _results(review),
        "issues": _issues(review),
    }


def _lines(value: Any, indent: str) -> str:
    inner = indent + " "
    if isinstance(value, dict) and len(indent) < 2:
        members = ",\n".join(f"{inner}{json.dumps(key)}: {_lines(member, inner)}" for key, member in value.items())
        return f"{{\n{members}\n{indent}}}"
    if isinstance(value, list) and value:
        rows = value if isinstance(value, _Written) else map(_dump, value)
        return f"[\n{inner}" + f",\n{inner}".join(rows) + f"\n{indent}]"
    return _dump(value)


def _statement(statement: Statement, building: Building) -> Json:
    return {
        "kind": statement.kind,
        "name": statement.name,
        "value": _plain(statement.value),
        "by": statement.by,
        "origin": statement.origin,
        "applies_to": statement.applies_to,
        "instead_of": statement.instead_of or None,
        "overruled_by": statement.overruled_by or None,
        "types": list(statement.types),
        "elements": [building.model.records[index].guid for index in statement.elements],
        "findings": statement.findings,
    }


def _block(structure: Structure, building: Building) -> Json:
    block = structure.block
    angle = building.axes.angle + block.angle
    return {
        "id": block.name,
        "x_axis": [round(math.cos(angle), 6), round(math.sin(angle), 6) + 0.0],
        "levels": [{"name": level.name, "elevation": level.elevation} for level in block.levels],
    }


def _elements(building: Building) -> list[Json]:
    decisions = building.decisions
    return [
        {
            "guid": record.guid,
            "class": record.ifc_class,
            "name": record.name,
            "type": type_label(record),
            "role": decisions[index].role.value,
            "reason": decisions[index].reason,
            "sure": decisions[index].sure,
            "appendage": decisions[index].appendage,
        }
        for index, record in enumerate(building.model.records)
    ]


def _diaphragm(floor: Floor) -> Json:
    diaphragm = floor.diaphragm
    return {
        "id": diaphragm.id,
        "block": diaphragm.block.name,
        "level": diaphragm.level.name,
        "elevation": diaphragm.elevation,
        "area": round(diaphragm.outline.area, 3),
        "elements": guids_of(diaphragm.slabs),
        "lines": [collector.support.line.id for collector in floor.collectors],
        "spans": [
            {
                "direction": span.direction,
                "kind": span.kind,
                "length": span.length,
                "depth": span.depth,
                "lines": [support.line.id for support in span.supports],
            }
            for span in floor.spans
        ],
    }


def _line(line: ResistingLine, structure: Structure, building: Building) -> Json:
    start, end = (
        [round(value, 4) for value in building.axes.to_world(point)] for point in (line.axis.start, line.axis.end)
    )
    return {
        "id": line.id,
        "block": structure.block.name,
        "direction": line.direction,
        "kind": line.kind,
        "start": start,
        "end": end,
        "elements": guids_of(line.elements),
    }


def _results(review: Review) -> _Written:
    """Each row is put together from parts that many rows share, and that are written once."""
    guids = [record.guid for record in review.understanding.building.model.records]
    issue_of = {result: _dump(issue.guid) for issue in review.issues for result in issue.results}
    said: dict[Judgement, str] = {}
    where: dict[Subject | Result, str] = {}
    rows = _Written()
    for result in review.results:
        if (judgement := said.get(result.judgement)) is None:
            judgement = said[result.judgement] = _dump(_judgement(result))[:-1]
        if (place := where.get(result.subject or result)) is None:
            place = where[result.subject or result] = _dump(_place(result, guids))[1:-1]
        waiver = _dump(review.accepted[result]) if result in review.accepted else "null"
        rows.append(f'{judgement}, {place}, "issue": {issue_of.get(result, "null")}, "waiver": {waiver}}}')
    return rows


def _judgement(result: Result) -> Json:
    outcome, source = result.outcome, result.source
    return {
        "rule": result.rule,
        "status": result.status,
        "severity": result.judgement.severity,
        "basis": result.basis.value,
        "value": _plain(outcome.value) if outcome else None,
        "limit": _plain(outcome.limit) if outcome else None,
        "unit": result.unit,
        "formula": outcome.formula if outcome else None,
        "message": result.message,
        "fix": None if result.status == "pass" else result.fix,
        "missing": result.missing.key if result.missing else None,
        "source": {"document": source.document, "provenance": source.provenance} if source else None,
    }


def _place(result: Result, guids: Sequence[str]) -> Json:
    subject = result.subject
    return {
        "block": subject.block if subject else None,
        "level": subject.level.name if subject else None,
        "place": subject.place if subject else None,
        "elements": [guids[index] for index in result.elements],
        "related": list(dict.fromkeys(guids[index] for index in subject.records(subject.related))) if subject else [],
    }


def _issues(review: Review) -> list[Json]:
    positions = {result: position for position, result in enumerate(review.results)}
    return [_issue(issue, positions) for issue in review.issues]


def _issue(issue: Issue, positions: Mapping[Result, int]) -> Json:
    row: Json = {"guid": issue.guid, "rule": issue.rule, "title": printable(issue.title), "state": issue.state}
    row |= {"rules": list(issue.rules), "consequence": issue.consequence, "owner": issue.owner}
    row |= {"steps": [positions[each] for each in issue.steps], "follows": [positions[each] for each in issue.follow]}
    return row | {"severity": issue.urgency, "checked": not issue.unchecked, "remark": issue.remark or None}


def _plain(value: Any) -> Any:
    return float(f"{value:.10g}") if isinstance(value, float) else str(value) if isinstance(value, str) else value
