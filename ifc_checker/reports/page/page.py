"""The whole page: one file that asks nothing of the network."""

import base64
import hashlib
from collections import Counter
from collections.abc import Sequence
from datetime import date
from importlib.resources import files

from markupsafe import Markup

from ifc_checker.facts.catalogue import packs
from ifc_checker.reports.demands import page_demands
from ifc_checker.reports.html import render
from ifc_checker.reports.issue_text import action, citation
from ifc_checker.reports.page.analyses import block_sheet
from ifc_checker.reports.page.level_plans import level_plans
from ifc_checker.reports.page.result_rows import result_rows
from ifc_checker.reports.steps import briefs_of
from ifc_checker.reports.summary import building_lines, stated_lines
from ifc_checker.reports.topics import Topic
from ifc_checker.reports.views.pictures import Pictures
from ifc_checker.review.earlier import EarlierTopic
from ifc_checker.review.issues import STATES, URGENCIES
from ifc_checker.review.results import Result
from ifc_checker.review.review import DISCLAIMER, Review
from ifc_checker.review.stated.statements import find_statements
from ifc_checker.version import __version__
from ifc_checker.wording.voice import Voice


def report_page(
    review: Review, topics: Sequence[Topic], pictures: Pictures, earlier: Sequence[EarlierTopic], voice: Voice
) -> bytes:
    script = (files("ifc_checker.reports") / "templates" / "report.js").read_text(encoding="utf-8")
    tally = Counter((result.judgement.rule, result.judgement.status) for result in review.results)
    demands, all_demands = page_demands(review)
    return render(
        "report.html",
        voice,
        review=review,
        model=review.understanding.building.model,
        rules=review.understanding.rules,
        notice=DISCLAIMER,
        version=__version__,
        today=voice.date(date.today()),
        urgencies=URGENCIES,
        states={state: sum(issue.state == state for issue in review.issues) for state in STATES},
        statuses={
            status: sum(n for (_, own), n in tally.items() if own == status)
            for status in ("pass", "fail", "needs-info")
        },
        tally=tally,
        briefs=briefs_of(review),
        plans=list(level_plans(review)),
        snapshots={each.issue: Markup(_base64(pictures.snapshot(each))) for each in topics if each.issue.results},
        earlier={topic.guid: topic for topic in earlier},
        citation=citation,
        action=action,
        building=building_lines(review),
        stated=stated_lines(review),
        statements=find_statements(review),
        office=review.understanding.office.document,
        packs=[pack for pack in packs() if not pack.fault],
        project=review.understanding.project.document,
        waivers=_waivers(review),
        blocks=[block_sheet(analysis, review.understanding, voice) for analysis in review.analyses if analysis.floors],
        demands=demands,
        all_demands=all_demands,
        rows=result_rows(review, voice),
        script=Markup(script),
        script_hash=Markup(_base64(hashlib.sha256(script.encode()).digest())),
    )


def _waivers(review: Review) -> list[tuple[str, str, list[Result]]]:
    alike: dict[tuple[str, str], list[Result]] = {}
    for result, reason in review.accepted.items():
        alike.setdefault((result.rule, reason), []).append(result)
    return [(rule, reason, results) for (rule, reason), results in alike.items()]


def _base64(content: bytes) -> str:
    return base64.b64encode(content).decode()
