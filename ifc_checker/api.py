"""The Python API, and the steps that it shares with the command line."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, get_args

from ifc_checker.errors import InputError
from ifc_checker.inputs.suggestions import quoted
from ifc_checker.progress import Progress, silent
from ifc_checker.reports.bcf.archive import bcf_bytes
from ifc_checker.reports.issue_topics import scene_of, topics_of
from ifc_checker.reports.output import check_writable, write_files
from ifc_checker.reports.report_json import json_bytes, report_data
from ifc_checker.review.issues import Grouping
from ifc_checker.review.review import Review, read_building, review_building

AnyPath = str | os.PathLike[str]
_BCF_VERSIONS = ("2.1", "3.0")


def check(
    models: AnyPath | Iterable[AnyPath],
    *,
    project: AnyPath | None = None,
    rules: AnyPath | Iterable[AnyPath] = (),
    out: AnyPath | None = None,
    bcf_version: str = "2.1",
    group_by: Grouping = "auto",
) -> dict[str, Any]:
    """Review one building, given as one or several IFC files, and return what `report.json` holds.

    Files are written only if `out` names a folder. Unusable input raises `InputError`.
    """
    for name, value, choices in (
        ("bcf_version", bcf_version, _BCF_VERSIONS),
        ("group_by", group_by, get_args(Grouping)),
    ):
        if value not in choices:
            raise InputError(f"{name} must be one of {', '.join(choices)}, not {quoted(str(value))}")
    sources = [source if isinstance(source, str) else Path(source) for source in _several(rules)]
    paths = [Path(model) for model in _several(models)]
    folder = None if out is None else Path(out)
    return run_check(paths, None if project is None else Path(project), sources, folder, bcf_version, group_by, silent)[
        1
    ]


def run_check(
    models: Sequence[Path],
    project: Path | None,
    rules: Sequence[str | Path],
    out: Path | None,
    bcf_version: str,
    grouping: Grouping,
    progress: Progress,
) -> tuple[Review, dict[str, Any]]:
    if out:
        check_writable(out)
    review = review_building(read_building(models, project, rules, progress), grouping, progress)
    data = report_data(review)
    if out:
        building = review.understanding.building
        bcf = bcf_bytes(topics_of(review), scene_of(building), building.model.files, bcf_version, progress)
        write_files(out, {"issues.bcf": bcf, "report.json": json_bytes(data)})
    return review, data


def _several(given: AnyPath | Iterable[AnyPath]) -> list[AnyPath]:
    return [given] if isinstance(given, str | os.PathLike) else list(given)
