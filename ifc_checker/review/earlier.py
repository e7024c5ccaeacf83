"""The topics of an earlier round, and which of them are ours."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import Literal

from ifc_checker.facts.catalogue import catalogue
from ifc_checker.inputs.spelling import printable
from ifc_checker.review.doubts import DOUBTS
from ifc_checker.review.findings import Finding, Spot, spots_of
from ifc_checker.review.issues import (
    CAUSE,
    KEY_LENGTHS,
    MISSING,
    REQUEST,
    Key,
    Urgency,
    key_of,
    project_name,
    topic_guid,
)
from ifc_checker.review.results import Result
from ifc_checker.review.survey import Survey
from ifc_checker.review.understanding import Understanding

AUTHOR = "ifc-checker"
_RULE_ID = re.compile(r"[a-z][a-z0-9_-]*(\.[a-z0-9_-]+)+")
Standing = Literal["open", "closed", "accepted", "waived"]  # waived is accepted by the project file alone


@dataclass(frozen=True)
class Comment:
    author: str
    date: str
    text: str


@dataclass(frozen=True, eq=False)
class EarlierTopic:
    guid: str  # in lower case
    title: str
    urgency: Urgency
    standing: Standing
    by_us: bool
    labels: tuple[str, ...]
    selected: tuple[str, ...]  # GlobalIds
    projects: tuple[str, ...]  # the GlobalId of each file's IfcProject
    count: int  # of its findings, by its title
    assignee: str
    comments: tuple[Comment, ...]
    related: tuple[str, ...] = ()  # the GlobalIds of what its viewpoint shows it was measured against
    questioned: bool = False  # we have said in it that it could not be checked again
    # These are what we stored in it. A viewer may have dropped them.
    key: Key = ()
    findings: tuple[Finding, ...] | None = None
    left_accepted: bool = False
    survey: Survey | None = None
    obstacle: str = ""

    @property
    def settled(self) -> bool:
        """Closed, and not merely on someone's word since the last round."""
        if self.findings is not None:
            return self.standing == "closed" and not self.findings
        ours_last = [comment.author for comment in self.comments[-1:]] == [AUTHOR]
        return self.standing == "closed" and ours_last and not self.questioned

    def asked_about(self, obstacle: str) -> bool:
        return obstacle == self.obstacle if self.obstacle else self.questioned

    @property
    def rules(self) -> tuple[str, ...]:
        """The leading one first."""
        if self.key and self.key[0] in KEY_LENGTHS:
            return (self.key[1],)
        stored = [finding.spot.rule for finding in self.findings or ()]
        # A level's name is a label too, and may hold a full stop.
        labelled = [label for label in self.labels if _RULE_ID.fullmatch(label) or label in self.key[1:2]]
        return tuple(dict.fromkeys((*(each for each in self.labels if each in stored), *(stored or labelled))))

    @property
    def rule(self) -> str:
        return next(iter(self.rules), "")

    def known_findings(self) -> Sequence[Finding]:
        """Without the stored ones, its key and its selection still tell where they were."""
        if self.findings is not None:
            return self.findings
        where = self.key[2:5] if self.key and self.key[0] in KEY_LENGTHS else ()
        block, level, place = (*where, "", "", "")[:3]
        return [Finding(Spot(rule, block, level, place, 1), elements=self.selected) for rule in self.rules or ("",)]


def own_topics(
    topics: Sequence[EarlierTopic], results: Sequence[Result], understanding: Understanding
) -> list[EarlierTopic]:
    """Each with its key, where that is stored or can be found again from its GUID."""
    lost = [topic for topic in topics if not topic.key]
    if not lost:
        return list(topics)
    projects = {project_name(understanding.building.model.files[0])}
    projects |= {topic.projects[0] for topic in lost if topic.by_us and topic.projects}
    keys = {topic_guid(project, key): key for project, key in product(projects, _wide_keys(understanding))}
    if rules := {topic.rule for topic in lost if topic.guid not in keys}:
        spots = spots_of([result for result in results if result.rule in rules], with_passes=True)
        narrow = (key_of(spot, "element") for spot in spots.values())
        keys |= {topic_guid(project, key): key for project, key in product(projects, narrow)}
    found = (topic if topic.key else replace(topic, key=keys.get(topic.guid, ())) for topic in topics)
    return [topic for topic in found if topic.key or topic.by_us]


def _wide_keys(understanding: Understanding) -> Iterator[Key]:
    blocks = [structure.block for structure in understanding.structures]
    yield from ((MISSING, name) for subject in catalogue().subjects.values() for name in subject.facts)
    yield from ((MISSING, name) for name in (*DOUBTS, *(f"analysis.mechanism {block.name}" for block in blocks)))
    labels = {member.type_label for member in understanding.building.members}
    yield from ((MISSING, "model.roles", printable(label)) for label in labels)
    yield MISSING, "model.roles", ""
    causes = understanding.rules.causes
    yield from ((MISSING, REQUEST, name) for name in causes.requests)
    for cause in causes.causes.values():
        yield CAUSE, cause.id
        yield from ((CAUSE, cause.id, printable(label)) for label in labels if cause.per_type)
    for rule in understanding.rules.rules:
        yield from ((MISSING, rule.id), ("building", rule.id), (CAUSE, rule.id))
        for block in blocks:
            yield from (key_of(Spot(rule.id, block.name, level.name, "", 1), "level") for level in block.levels)
