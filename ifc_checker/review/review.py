"""A whole review: the analyses, results and issues of a building, and its verdict."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from ifc_checker.building.building import Block
from ifc_checker.facts.catalogue import find_subjects, packs
from ifc_checker.facts.pack_facts import measure_pack_facts
from ifc_checker.progress import Progress
from ifc_checker.review.assumptions import Assumption, find_assumptions
from ifc_checker.review.coverage import find_uncovered, replaced_code
from ifc_checker.review.doubts import absent_structure, find_doubts
from ifc_checker.review.earlier import EarlierTopic
from ifc_checker.review.issues import Grouping, Issue, Urgency
from ifc_checker.review.questions import ask_about_guesses
from ifc_checker.review.results import Result, judge
from ifc_checker.review.rounds import next_round
from ifc_checker.review.understanding import Understanding
from ifc_checker.seismic.analysis import Analysis, analyse
from ifc_checker.structure.structure import derive_structure
from ifc_checker.wording.phrases import Phrase

Verdict = Literal["pass", "fail", "incomplete"]

DISCLAIMER = Phrase("This is a screening of the model, not a certification of the building.")


@dataclass(frozen=True, eq=False)
class Review:
    understanding: Understanding
    analyses: tuple[Analysis, ...]
    assumptions: tuple[Assumption, ...]
    results: tuple[Result, ...]
    issues: tuple[Issue, ...]
    accepted: Mapping[Result, str]  # with the reason
    warnings: tuple[str, ...]

    @cached_property
    def outstanding(self) -> frozenset[Urgency]:
        """Accepting that a fact is missing does not supply it, and what was not checked again is not known."""
        found: set[Urgency] = set()
        for issue in self.issues:
            if issue.state in ("new", "open") or (issue.results and issue.urgency == "needs-info"):
                found.add("needs-info" if issue.unchecked else issue.urgency)
        return frozenset(found)

    @cached_property
    def unsettled(self) -> tuple[Issue, ...]:
        """Warnings that bar a pass until they are mended or accepted."""
        return tuple(issue for issue in self.issues if issue.state in ("new", "open") and self._barring(issue))

    def _barring(self, issue: Issue) -> list[Result]:
        failed = (each for each in issue.results if each.status == "fail" and each not in self.accepted)
        return [each for each in failed if each.outcome and each.outcome.bars_a_pass]

    @property
    def remarks(self) -> list[str]:
        """What a reader must be told beside the verdict."""
        said = list(replaced_code(self.understanding.rules))
        if rules := ", ".join(dict.fromkeys(each.rule for issue in self.unsettled for each in self._barring(issue))):
            said.append(Phrase("These warnings bar a pass until they are mended or accepted: {rules}.", rules=rules))
        return said

    @property
    def assumed_site(self) -> str:
        """The defaults among the inputs that the rule set would have a project state first."""
        asked = {f"seismic.{name}" for name in self.understanding.rules.code.asked}
        return ", ".join(
            f"{each.name.partition('.')[2]} {each.shown}" for each in self.assumptions if each.name in asked
        )

    @property
    def verdict(self) -> Verdict:
        if "error" in self.outstanding:
            return "fail"
        return "incomplete" if "needs-info" in self.outstanding or self.unsettled else "pass"


def review_building(
    understanding: Understanding, grouping: Grouping, progress: Progress, earlier: Sequence[EarlierTopic] = ()
) -> Review:
    building, structures, rules = understanding.building, understanding.structures, understanding.rules
    progress(Phrase("Analysing forces and deflections"))
    analyses = tuple(analyse(structure, building, understanding.design) for structure in structures)
    progress(Phrase("Applying {count} rules", count=len(rules.rules)))
    subjects = list(find_subjects(analyses, building, understanding.design, understanding.project))
    unmeasured = measure_pack_facts(subjects, packs(), rules.rules)
    absent = next((result.missing for result in absent_structure(structures)), None)
    judged = ask_about_guesses(
        list(judge(subjects, rules.rules)),
        building,
        absent,
        not any(structure.has_uprights for structure in structures),
        lambda block: _judged_otherwise(block, analyses, understanding),
    )
    results = (*find_doubts(building, analyses), *find_uncovered(subjects, judged, analyses, rules), *judged)
    progress(Phrase("Grouping the findings"))
    now = next_round(results, understanding, grouping, earlier)
    assumptions = tuple(find_assumptions(subjects, analyses, rules, understanding.design))
    warnings = (*replaced_code(rules), *understanding.warnings, *unmeasured, *now.warnings)
    return Review(understanding, analyses, assumptions, results, tuple(now.issues), now.accepted, warnings)


def _judged_otherwise(block: Block, analyses: Sequence[Analysis], understanding: Understanding) -> list[Result]:
    """With another reading of one block."""
    building, design, rules = understanding.building, understanding.design, understanding.rules.rules
    other = analyse(derive_structure(block, building), building, design)
    replaced = [other if each.structure.block.name == block.name else each for each in analyses]
    subjects = list(find_subjects(replaced, building, design, understanding.project))
    measure_pack_facts(subjects, packs(), rules)
    return list(judge((subject for subject in subjects if subject.block == block.name), rules))
