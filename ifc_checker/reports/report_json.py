"""`report.json`: a review for other programs. `report.schema.json` describes it."""

import json
import math
from typing import Any

from ifc_checker.building.building import Building
from ifc_checker.project.statements import type_label
from ifc_checker.reports.analysis_json import analysis_data
from ifc_checker.reports.issue_text import fix_of
from ifc_checker.review.results import Result
from ifc_checker.review.review import DISCLAIMER, Review
from ifc_checker.structure.lines import ResistingLine
from ifc_checker.structure.structure import Floor, Structure
from ifc_checker.version import __version__

FORMAT = 1
Json = dict[str, Any]


def report_data(review: Review) -> Json:
    understanding = review.understanding
    building, structures = understanding.building, understanding.structures
    issue_of = {result: issue.guid for issue in review.issues for result in issue.results}
    return {
        "format": FORMAT,
        "program": {"name": "ifc-checker", "version": __version__},
        "notice": DISCLAIMER,
        "verdict": review.verdict,
        "files": [{"name": file.name, "sha256": file.sha256, "schema": file.schema} for file in building.model.files],
        "rule_sets": list(understanding.rules.names),
        "warnings": list(understanding.warnings),
        "assumptions": [
            {"name": each.name, "value": _plain(each.value), "description": each.description, "types": list(each.types)}
            for each in review.assumptions
        ],
        "building": {
            "blocks": [_block(structure, building) for structure in structures],
            "elements": _elements(building),
            "diaphragms": [_diaphragm(floor) for structure in structures for floor in structure.floors],
            "lines": [_line(line, structure, building) for structure in structures for line in structure.lines],
        },
        "analysis": [analysis_data(analysis, understanding) for analysis in review.analyses if analysis.floors],
        "results": [_result(result, issue_of.get(result), building) for result in review.results],
        "issues": [
            {"guid": issue.guid, "rule": issue.rule, "title": issue.title, "state": "new", "severity": issue.urgency}
            for issue in review.issues
        ],
    }


def json_bytes(data: Json) -> bytes:
    """One line for each row, which keeps a large report quick to write and easy to compare."""
    return (_lines(data, "") + "\n").encode("utf-8", "backslashreplace")


def _lines(value: Any, indent: str) -> str:
    inner = indent + " "
    if isinstance(value, dict) and len(indent) < 2:
        members = ",\n".join(f"{inner}{json.dumps(key)}: {_lines(member, inner)}" for key, member in value.items())
        return f"{{\n{members}\n{indent}}}"
    if isinstance(value, list) and value:
        return (
            "[\n"
            + ",\n".join(inner + json.dumps(row, ensure_ascii=False, allow_nan=False) for row in value)
            + f"\n{indent}]"
        )
    return json.dumps(value, ensure_ascii=False, allow_nan=False)


def _block(structure: Structure, building: Building) -> Json:
    block = structure.block
    angle = building.axes.angle + block.angle
    return {
        "id": block.name,
        "x_axis": [round(math.cos(angle), 6), round(math.sin(angle), 6) + 0.0],
        "levels": [{"name": level.name, "elevation": level.elevation} for level in block.levels],
    }


def _elements(building: Building) -> list[Json]:
    decisions = building.roles.decisions
    return [
        {
            "guid": record.guid,
            "class": record.ifc_class,
            "name": record.name,
            "type": type_label(record),
            "role": decisions[index].role.value,
            "reason": decisions[index].reason,
            "sure": decisions[index].sure,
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
        "elements": [slab.record.guid for slab in diaphragm.slabs],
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
        "elements": [element.record.guid for element in line.elements],
    }


def _result(result: Result, issue: str | None, building: Building) -> Json:
    subject, outcome, source = result.subject, result.outcome, result.source
    return {
        "rule": result.rule,
        "status": result.status,
        "severity": result.severity,
        "basis": result.basis.value,
        "block": subject.block if subject else None,
        "level": subject.level.name if subject else None,
        "place": subject.place if subject else None,
        "elements": [building.model.records[index].guid for index in result.elements],
        "related": list(dict.fromkeys(element.record.guid for element in subject.related)) if subject else [],
        "value": _plain(outcome.value) if outcome else None,
        "limit": _plain(outcome.limit) if outcome else None,
        "unit": result.unit,
        "formula": outcome.formula if outcome else None,
        "message": result.message,
        "fix": None if result.status == "pass" else fix_of(result),
        "missing": result.missing.key if result.missing else None,
        "source": source.model_dump() if source else None,
        "issue": issue,
    }


def _plain(value: Any) -> Any:
    return float(f"{value:.10g}") if isinstance(value, float) else str(value) if isinstance(value, str) else value
