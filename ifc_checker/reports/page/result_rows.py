"""Every result as compact data, from which the page's script shows one page of rows at a time."""

import json
from typing import Any

from markupsafe import Markup

from ifc_checker.facts.subjects import Subject
from ifc_checker.inputs.spelling import printable
from ifc_checker.reports.issue_text import citation
from ifc_checker.review.issues import urgency_of
from ifc_checker.review.results import Judgement, Result
from ifc_checker.review.review import Review
from ifc_checker.wording.phrases import Phrase, joined
from ifc_checker.wording.voice import Voice

_ELEMENTS_NAMED = 3


def result_rows(review: Review, voice: Voice) -> Markup:
    """`rows` has three numbers for each result: its judgement, its place and its issue. Failures come first."""
    records, several = review.understanding.building.model.records, len(review.understanding.structures) > 1
    judgements: dict[Judgement, int] = {}
    places: dict[Subject | tuple[int, ...], int] = {}
    texts: dict[str, int] = {}
    data: dict[str, list[Any]] = {"judgements": [], "places": [], "rows": []}

    def text(written: str) -> int:
        return texts.setdefault(voice.say(written), len(texts))

    def judged(result: Result) -> int:
        judgements[result.judgement] = len(judgements)
        kind = "pass" if result.status == "pass" else urgency_of(result)
        formula = result.outcome.formula if result.outcome else ""
        said = (result.rule, "" if result.message is formula else result.message, formula, Phrase(result.basis.value))
        data["judgements"].append([kind, *map(text, (*said, citation(result)))])
        return judgements[result.judgement]

    def placed(result: Result) -> int:
        places[result.subject or result.elements] = len(places)
        subject, named = result.subject, [records[index] for index in result.elements[:_ELEMENTS_NAMED]]
        names = ", ".join(f"{each.name} {each.guid}" for each in named) + " …" * (len(result.elements) > len(named))
        level = joined(", ", (subject.block if several else "", subject.level.name)) if subject else ""
        data["places"].append([text(level), text(subject.place if subject else ""), text(names)])
        return len(places) - 1

    numbered = [(result, number) for number, issue in enumerate(review.issues, 1) for result in issue.results]
    for result, number in (*numbered, *((each, 0) for each in review.results if each.judgement.status == "pass")):
        judgement, place = judgements.get(result.judgement), places.get(result.subject or result.elements)
        data["rows"] += (
            judged(result) if judgement is None else judgement,
            placed(result) if place is None else place,
            number,
        )
    written = json.dumps({**data, "texts": list(map(printable, texts))}, ensure_ascii=False, separators=(",", ":"))
    return Markup(written.replace("<", "\\u003c"))
