"""Whether an earlier finding was really checked again. One that merely went unchecked must not be resolved."""

import math
from collections import defaultdict
from collections.abc import Sequence

from ifc_checker.inputs.spelling import printable
from ifc_checker.project.terms import Role
from ifc_checker.review.doubts import DOUBTS
from ifc_checker.review.earlier import EarlierTopic
from ifc_checker.review.findings import Finding
from ifc_checker.review.results import Result
from ifc_checker.review.understanding import Understanding
from ifc_checker.wording.phrases import Phrase

# An element with a new GlobalId is the same one if its centre has moved no more than this.
_SAME_ELEMENT = 0.5


class Recheck:
    def __init__(self, results: Sequence[Result], understanding: Understanding) -> None:
        building = understanding.building
        self._files = len(building.model.files)
        self._rules = {rule.id for rule in understanding.rules.rules} | set(DOUBTS)
        self._by_guid = {printable(record.guid): index for index, record in enumerate(building.model.records)}
        self._unreadable = {index for index, each in enumerate(building.decisions) if each.role == Role.UNREADABLE}
        self._by_cell: defaultdict[tuple[int, int], list[tuple[int, tuple[float, ...]]]] = defaultdict(list)
        for index, centre in building.centres.items():
            self._by_cell[math.floor(centre[0]), math.floor(centre[1])].append((index, centre))
        self._judged: set[tuple[str, str]] = set()
        self._lacking: defaultdict[str, set[int]] = defaultdict(set)
        for result in results:
            self._judged |= {(result.rule, ""), (result.rule, printable(result.level.name) if result.level else "")}
            if result.missing:
                self._lacking[result.rule].update(result.elements)

    def elements_of(self, finding: Finding) -> set[int]:
        found = {self._by_guid[guid] for guid in finding.elements if guid in self._by_guid}
        if found or not (centre := finding.centre):
            return found
        cells = ((math.floor(centre[0]) + x, math.floor(centre[1]) + y) for x in (-1, 0, 1) for y in (-1, 0, 1))
        near = [(math.dist(centre, other), index) for cell in cells for index, other in self._by_cell.get(cell, ())]
        return {min(near)[1]} if near and min(near)[0] <= _SAME_ELEMENT else set()

    def obstacle(self, topic: EarlierTopic) -> str:
        """Why it cannot be resolved, though it has no finding now; empty where it can."""
        if not topic.key and topic.rule in self._rules:
            return Phrase("its level or place is not in this model")
        reasons = (self._obstacle(finding, topic) for finding in topic.known_findings())
        return next(filter(None, reasons), "")

    def _obstacle(self, finding: Finding, topic: EarlierTopic) -> str:
        rule, elements = finding.spot.rule, self.elements_of(finding)
        gone = bool(finding.elements) and not elements
        if rule not in self._rules:
            return Phrase("its rule did not run")
        if elements & self._unreadable or (gone and self._unreadable):
            return Phrase("its elements could not be read")
        if (gone or not finding.elements) and self._files < len(topic.projects):
            return Phrase("one of its files was not given")
        if rule in DOUBTS:
            return Phrase("the structure could not be analysed") if ("model.structure", "") in self._judged else ""
        if topic.key[0] != "missing" and (elements & self._lacking[rule] or (gone and self._lacking[rule])):
            return Phrase("its rule now lacks information")
        if (rule, finding.spot.level) in self._judged:
            return ""
        if gone:
            return Phrase("its elements are not in this model")
        unanalysed = {("model.structure", ""), ("analysis.mechanism", "")} & self._judged
        return Phrase("the structure could not be analysed") if unanalysed else ""
