"""The whole page: one file that asks nothing of the network."""

import base64
import hashlib
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from importlib.resources import files

from markupsafe import Markup

from ifc_checker.facts.catalogue import packs
from ifc_checker.reports.html import render
from ifc_checker.reports.issue_text import citation
from ifc_checker.reports.page.analyses import block_charts
from ifc_checker.reports.page.level_plans import level_plans
from ifc_checker.reports.page.result_rows import result_rows
from ifc_checker.reports.topics import Topic
from ifc_checker.reports.views.pictures import Pictures
from ifc_checker.review.earlier import EarlierTopic
from ifc_checker.review.issues import STATES, URGENCIES, Issue
from ifc_checker.review.results import Result
from ifc_checker.review.review import DISCLAIMER, Review
from ifc_checker.version import __version__
from ifc_checker.wording.voice import Voice

_HEADLINES = 5


@dataclass(frozen=True)
class Cause:
    """The open issues of one rule."""

    number: int  # of the worst
    issue: Issue
    places: int


def report_page(
    review: Review, topics: Sequence[Topic], pictures: Pictures, earlier: Sequence[EarlierTopic], voice: Voice
) -> bytes:
    script = (files("ifc_checker.reports") / "templates" / "report.js").read_text(encoding="utf-8")
    tally = Counter((result.judgement.rule, result.judgement.status) for result in review.results)
    return render(
        "report.html",
        voice,
        review=review,
        model=review.understanding.building.model,
        rules=review.understanding.rules,
        notice=DISCLAIMER,
        version=__version__,
        today=date.today().isoformat(),
        urgencies=URGENCIES,
        states={state: sum(issue.state == state for issue in review.issues) for state in STATES},
        statuses={
            status: sum(n for (_, own), n in tally.items() if own == status)
            for status in ("pass", "fail", "needs-info")
        },
        tally=tally,
        headlines=_causes(review)[:_HEADLINES],
        plans=list(level_plans(review)),
        snapshots={each.issue: Markup(_base64(pictures.snapshot(each))) for each in topics if each.issue.results},
        earlier={topic.guid: topic for topic in earlier},
        citation=citation,
        assumed=review.assumed_site,
        packs=[pack for pack in packs() if not pack.fault],
        project=review.understanding.project.document,
        waivers=_waivers(review),
        blocks=[block_charts(analysis, voice) for analysis in review.analyses if analysis.floors],
        rows=result_rows(review, voice),
        script=Markup(script),
        script_hash=Markup(_base64(hashlib.sha256(script.encode()).digest())),
    )


def _causes(review: Review) -> list[Cause]:
    """Errors first; and among equals the load path before the partitions, and then what is furthest off."""
    by_rule: dict[str, list[tuple[int, Issue]]] = {}
    for number, issue in enumerate(review.issues, 1):
        if issue.results and issue.state != "accepted" and issue.urgency in ("error", "warning"):
            by_rule.setdefault(issue.rule, []).append((number, issue))

    def rank(issue: Issue) -> tuple[int, bool, float]:
        worst = issue.results[0]
        return (
            URGENCIES.index(issue.urgency),
            bool(worst.subject and worst.subject.kind.startswith("wall_")),
            -worst.excess,
        )

    causes = [
        Cause(*min(own, key=lambda each: rank(each[1])), sum(len(issue.results) for _, issue in own))
        for own in by_rule.values()
    ]
    return sorted(causes, key=lambda cause: rank(cause.issue))


def _waivers(review: Review) -> list[tuple[str, str, list[Result]]]:
    alike: dict[tuple[str, str], list[Result]] = {}
    for result, reason in review.accepted.items():
        alike.setdefault((result.rule, reason), []).append(result)
    return [(rule, reason, results) for (rule, reason), results in alike.items()]


def _base64(content: bytes) -> str:
    return base64.b64encode(content).decode()
