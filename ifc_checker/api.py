"""The Python API, and the steps that it shares with the command line."""

import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, get_args

from ifc_checker.errors import InputError
from ifc_checker.inputs.suggestions import quoted
from ifc_checker.memory import one_review
from ifc_checker.progress import Progress, silent
from ifc_checker.reports.bcf.archive import bcf_bytes
from ifc_checker.reports.bcf.keeping import keep_answers
from ifc_checker.reports.bcf.previous import Previous, read_previous
from ifc_checker.reports.demands import demands_csv
from ifc_checker.reports.digest import digest_bytes
from ifc_checker.reports.issue_topics import scene_of, topics_of
from ifc_checker.reports.output import check_writable, write_files
from ifc_checker.reports.page.page import report_page
from ifc_checker.reports.report_json import report_bytes, report_data
from ifc_checker.reports.views.pictures import Pictures
from ifc_checker.review.issues import Grouping
from ifc_checker.review.review import Review, review_building
from ifc_checker.review.understanding import read_building
from ifc_checker.wording.phrases import Phrase
from ifc_checker.wording.voice import Language, Units, Voice

AnyPath = str | os.PathLike[str]
_BCF = "issues.bcf"
OUTPUTS = ("report.html", "report.json", _BCF, "demands.csv")


@dataclass(frozen=True)
class Request:
    models: Sequence[Path]
    project: Path | None = None
    rules: Sequence[str | Path] = ()
    out: Path | None = None
    bcf_version: str | None = None  # else that of the previous file, else 2.1
    grouping: Grouping = "auto"
    previous: Path | None = None
    voice: Voice = field(default_factory=Voice)
    office: Path | None = None  # a project file that overrules the other
    summary: Path | None = None  # where to write what a batch's index says of the review


def check(
    models: AnyPath | Iterable[AnyPath],
    *,
    project: AnyPath | None = None,
    rules: AnyPath | Iterable[AnyPath] = (),
    out: AnyPath | None = None,
    bcf_version: str | None = None,
    group_by: Grouping = "auto",
    previous: AnyPath | None = None,
    lang: Language = "en",
    units: Units = "si",
) -> dict[str, Any]:
    """Review one building, given as one or several IFC files, and return what `report.json` holds.

    Files are written only if `out` names a folder. Unusable input raises `InputError`.
    """
    for name, value, choices in (
        ("bcf_version", bcf_version or "2.1", ("2.1", "3.0")),
        ("group_by", group_by, get_args(Grouping)),
        ("lang", lang, get_args(Language)),
        ("units", units, get_args(Units)),
    ):
        if value not in choices:
            raise InputError(
                Phrase(
                    "{name} must be one of {names}, not {value}",
                    name=name,
                    names=", ".join(choices),
                    value=quoted(str(value)),
                )
            )
    sources = [source if isinstance(source, str) else Path(source) for source in _several(rules)]
    paths = [Path(model) for model in _several(models)]
    request = Request(
        paths, _path(project), sources, _path(out), bcf_version, group_by, _path(previous), Voice(lang, units)
    )
    with request.voice.saying_errors():
        return report_data(run_check(request, silent))


@one_review()
def run_check(request: Request, progress: Progress) -> Review:
    if request.out:
        check_writable(request.out, OUTPUTS)
    previous = read_previous(request.previous) if request.previous else Previous()
    understanding = read_building(request.models, request.project, request.rules, progress, request.office)
    review = review_building(understanding, request.grouping, progress, previous.topics)
    if request.out:
        building, topics = understanding.building, topics_of(review, request.voice)
        pictures = Pictures(topics, scene_of(building), progress)
        progress(Phrase("Writing the reports"))
        bcf = bcf_bytes(topics, pictures, building.model.files, request.bcf_version or previous.version, previous)
        # As late as it can be, since a viewer may save the file during the review.
        review = replace(review, warnings=(*review.warnings, *keep_answers(request.out / _BCF, previous)))
        contents = (
            report_page(review, topics, pictures, previous.topics, request.voice),
            report_bytes(review),
            bcf,
            demands_csv(review, request.voice),
        )
        write_files(request.out, dict(zip(OUTPUTS, contents, strict=True)))
        if request.summary:
            write_files(request.summary.parent, {request.summary.name: digest_bytes(review, request.voice)})
    return review


def _several(given: AnyPath | Iterable[AnyPath]) -> list[AnyPath]:
    return [given] if isinstance(given, str | os.PathLike) else list(given)


def _path(given: AnyPath | None) -> Path | None:
    return None if given is None else Path(given)
