"""Whether an earlier finding was really checked again. One that merely went unchecked must not be resolved."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache

from ifc_checker.inputs.spelling import printable
from ifc_checker.project.terms import Role
from ifc_checker.review.doubts import DOUBTS
from ifc_checker.review.earlier import EarlierTopic
from ifc_checker.review.findings import Finding
from ifc_checker.review.issues import MISSING
from ifc_checker.review.losses import TOO_MANY, loss_in_words, lost_counterpart, lost_samples
from ifc_checker.review.presence import Presence
from ifc_checker.review.results import Result
from ifc_checker.review.survey import FLOOR, Survey
from ifc_checker.review.understanding import Understanding
from ifc_checker.wording.phrases import Phrase

NOT_RUN = Phrase("its rule did not run")
_UNANALYSED = Phrase("the structure could not be analysed")
_GONE = Phrase("its elements are not in this model")


class Recheck:
    def __init__(self, results: Sequence[Result], understanding: Understanding, survey: Survey) -> None:
        building = understanding.building
        self.presence = Presence(building)
        self.losses = cache(lambda then: lost_samples(then, survey, self.presence))
        self._files = len(building.model.files)
        self._has_strays = any(file.is_astray for file in building.model.files)
        self._subjects = {rule.id: rule.entry.subject for rule in understanding.rules.rules} | dict.fromkeys(DOUBTS, "")
        self._unreadable = {index for index, each in enumerate(building.decisions) if each.role == Role.UNREADABLE}
        self._judged: set[tuple[str, str]] = set()  # rules, and kinds of subject, each with a level
        self._elements: defaultdict[str, set[int]] = defaultdict(set)
        self._lacking: defaultdict[str, set[int]] = defaultdict(set)
        for result in results:
            level = printable(result.level.name) if result.level else ""
            self._judged |= {(result.rule, ""), (result.rule, level)}
            if result.subject:
                self._judged.add((result.subject.kind, level))
            self._elements[result.rule].update(result.elements)
            if result.missing:
                self._lacking[result.rule].update(result.elements)

    def obstacle(self, topic: EarlierTopic) -> str:
        """Why it cannot be resolved, though it has no finding now; empty where it can."""
        if not topic.key and topic.rule in self._subjects:
            return Phrase("its level or place is not in this model")
        return next(iter(self.unchecked(topic, topic.known_findings()).values()), "")

    def unchecked(self, topic: EarlierTopic, vanished: Sequence[Finding]) -> dict[Finding, str]:
        """Those of a topic's vanished findings that were not checked again, each with the reason."""
        gone = {each for each in vanished if each.elements and not self.presence.elements_of(each)}
        many = len({each.elements[0] for each in gone if each.spot.rule not in DOUBTS}) >= TOO_MANY
        reasons = {each: self._obstacle(each, topic) or (_GONE if many and each in gone else "") for each in vanished}
        return {finding: reason for finding, reason in reasons.items() if reason}

    def _obstacle(self, finding: Finding, topic: EarlierTopic) -> str:
        rule, level, elements = finding.spot.rule, finding.spot.level, self.presence.elements_of(finding)
        gone = bool(finding.elements) and not elements
        if rule not in self._subjects:
            return NOT_RUN
        if self._has_strays:
            return Phrase("its files do not line up")
        if elements & self._unreadable or (gone and self._unreadable):
            return Phrase("its elements could not be read")
        if (gone or not finding.elements) and self._files < len(topic.projects):
            return Phrase("one of its files was not given")
        if loss := self._loss(finding, topic, elements):
            return loss
        if rule in DOUBTS:
            return _UNANALYSED if ("model.structure", "") in self._judged else ""
        if topic.key[0] != MISSING and (elements & self._lacking[rule] or (gone and self._lacking[rule])):
            return Phrase("its rule now lacks information")
        if (rule, level) in self._judged:
            return ""
        if gone and not (topic.survey and (self._subjects[rule], level) in self._judged):
            return _GONE
        return _UNANALYSED if {("model.structure", ""), ("analysis.mechanism", "")} & self._judged else ""

    def _loss(self, finding: Finding, topic: EarlierTopic, elements: set[int]) -> str:
        if not topic.survey:
            return self._loss_without_survey(finding, topic, elements)
        # Weight and stiffness reach every finding of a block, and a joint is measured against the next block.
        reached = (
            sample
            for sample in self.losses(topic.survey)
            if finding.spot.block in ("", sample.block)
            or (self._subjects[finding.spot.rule] == "joint" and sample.witnesses[0].kind == FLOOR)
        )
        return lost_counterpart(finding.against, self.presence) or next(map(loss_in_words, reached), "")

    def _loss_without_survey(self, finding: Finding, topic: EarlierTopic, elements: set[int]) -> str:
        """Its viewpoint still names what it was measured against, as long as GlobalIds are kept."""
        if any(map(self.presence.has_guid, topic.selected)) and topic.related:
            lost = not all(map(self.presence.has_guid, topic.related))
        else:
            # No longer judged at all, as a wall with no column beside it.
            judged = finding.spot.rule in DOUBTS or elements & self._elements[finding.spot.rule]
            lost = bool(elements) and not judged and not any(map(self.presence.has_guid, finding.elements))
        return Phrase("what it was measured against may be missing from this model") if lost else ""
