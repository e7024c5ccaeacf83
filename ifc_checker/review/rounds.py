"""This round's issues, set against the last one's: what is new, open, resolved or accepted."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from ifc_checker.review.earlier import EarlierTopic, own_topics
from ifc_checker.review.findings import Spot, remembered, spots_of
from ifc_checker.review.issues import (
    URGENCIES,
    Grouping,
    Issue,
    Key,
    State,
    group_results,
    new_issue,
    project_name,
    topic_guid,
)
from ifc_checker.review.recheck import Recheck
from ifc_checker.review.results import Result
from ifc_checker.review.understanding import Understanding
from ifc_checker.review.waivers import apply_waivers
from ifc_checker.wording.phrases import Phrase


@dataclass
class Round:
    issues: list[Issue] = field(default_factory=list)
    accepted: dict[Result, str] = field(default_factory=dict)  # with the reason
    warnings: list[str] = field(default_factory=list)


def next_round(
    results: Sequence[Result], understanding: Understanding, grouping: Grouping, topics: Sequence[EarlierTopic]
) -> Round:
    building, spots = understanding.building, spots_of(results)
    rules = [rule.id for rule in understanding.rules.rules]
    now = Round([], *apply_waivers(understanding.project, spots, building.model.records, rules))
    earlier = own_topics(topics, results, understanding)
    groups = group_results(spots, grouping, {topic.key for topic in earlier if topic.key})
    recheck = Recheck(results, understanding) if earlier else None
    matched = _matched(groups, earlier, recheck) if recheck else {}
    taken = {topic.guid for topic in topics}
    for key, members in groups.items():
        topic = matched.get(key)
        marked = _marked(topic, members, spots, understanding) if topic else set()
        now.accepted |= {each: _reason(topic) for each in marked if topic and each not in now.accepted}
        guid = topic.guid if topic else topic_guid(project_name(building.model.files[0]), key)
        while not topic and guid in taken:
            guid = topic_guid(guid, key)
        issue = new_issue(guid, key, members, now.accepted, len(understanding.structures))
        state, remark = _state(topic, sum(each not in now.accepted for each in members))
        findings = tuple(remembered(each, spots[each], building, each in marked) for each in issue.results)
        now.issues.append(replace(issue, state=state, remark=remark, findings=findings))
    continued = set(matched.values())
    for topic in (each for each in earlier if each not in continued):
        assert recheck
        _settle(topic, recheck.obstacle(topic), now)
    now.issues.sort(key=lambda issue: (not issue.results, issue.state == "accepted", URGENCIES.index(issue.urgency)))
    return now


def _matched(
    groups: Mapping[Key, Sequence[Result]], earlier: Sequence[EarlierTopic], recheck: Recheck
) -> dict[Key, EarlierTopic]:
    matched = {topic.key: topic for topic in reversed(earlier) if topic.key in groups}
    # A level that was renamed, or a block that has another letter, still has the same elements at fault.
    for topic in (each for each in earlier if each.key not in matched and each.key[:1] != ("missing",)):
        elements = {index for finding in topic.known_findings() for index in recheck.elements_of(finding)}
        for key, members in groups.items():
            if key not in matched and key[1] == topic.rule and any(elements & set(each.elements) for each in members):
                matched[key] = topic
                break
    return matched


def _marked(
    topic: EarlierTopic, members: Sequence[Result], spots: Mapping[Result, Spot], understanding: Understanding
) -> set[Result]:
    """What a person accepted by the topic's status: the findings that it had then, unless they have grown."""
    marked = topic.standing == "accepted"
    if topic.findings is None:
        records, selected = understanding.building.model.records, set(topic.selected)
        same = {each for each in members if all(records[index].guid in selected for index in each.elements)}
        return same if marked and (len(same) <= topic.count or topic.key[:1] == ("missing",)) else set()
    withdrawn = topic.left_accepted and topic.standing == "open"
    accepted = {each.spot: each for each in topic.findings if marked or (each.accepted and not withdrawn)}
    return {each for each in members if spots[each] in accepted and accepted[spots[each]].covers(each)}


def _reason(topic: EarlierTopic) -> str:
    said = [comment for comment in topic.comments if comment.author != "ifc-checker" and comment.text]
    if not said:
        return Phrase("Its topic is marked as accepted.")
    return Phrase("Its topic is marked as accepted. {author}: {text}", author=said[-1].author, text=said[-1].text)


def _state(topic: EarlierTopic | None, unaccepted: int) -> tuple[State, str]:
    if not unaccepted:
        return "accepted", ""
    if topic is None:
        return "new", ""
    if topic.standing == "closed":
        return "open", Phrase("Reopened, since the model still fails. Findings: {count}.", count=unaccepted)
    if topic.standing != "open":
        return "open", Phrase("Reopened. Findings that are new, worse or no longer waived: {count}.", count=unaccepted)
    return "open", ""


def _settle(topic: EarlierTopic, obstacle: str, now: Round) -> None:
    """A topic with no finding in this round."""
    issue = Issue(topic.guid, topic.key, topic.rule, topic.title, topic.urgency, (), "resolved")
    if not obstacle:
        already = topic.standing == "closed" and not topic.findings
        remark = "" if already else Phrase("Resolved: the model was checked again, and has no such finding.")
        now.issues.append(replace(issue, remark=remark))
        if topic.standing == "accepted":
            now.warnings.append(Phrase("The acceptance of '{title}' is stale: it no longer fails", title=topic.title))
    elif topic.standing != "closed":
        remark = Phrase("Not checked again: {reason}.", reason=obstacle)
        now.issues.append(replace(issue, state="open" if topic.standing == "open" else "accepted", remark=remark))
