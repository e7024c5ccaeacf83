"""This round's issues, set against the last one's: what is new, open, resolved or accepted."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from ifc_checker.review.earlier import AUTHOR, EarlierTopic, own_topics
from ifc_checker.review.findings import Finding, Spot, remembered, spots_of
from ifc_checker.review.grouping import group_results
from ifc_checker.review.issues import (
    CONSEQUENCES,
    KEY_LENGTHS,
    MISSING,
    OWNERS,
    URGENCIES,
    Grouping,
    Issue,
    Key,
    State,
    count_places,
    project_name,
    topic_guid,
)
from ifc_checker.review.losses import loss_in_words
from ifc_checker.review.new_issues import new_issue, titled
from ifc_checker.review.ranking import in_order
from ifc_checker.review.recheck import NOT_RUN, Recheck
from ifc_checker.review.results import Result
from ifc_checker.review.same_building import of_other_buildings
from ifc_checker.review.survey import Survey, Surveyor
from ifc_checker.review.understanding import Understanding
from ifc_checker.review.waivers import apply_waivers
from ifc_checker.wording.phrases import Phrase, joined

_MOST_LOSSES = 4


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
    surveyor, ours = Surveyor(building), own_topics(topics, results, understanding)
    survey = surveyor.survey()
    recheck = Recheck(results, understanding, survey) if ours else None
    foreign = of_other_buildings(ours, survey, recheck.presence) if recheck else set()
    earlier = [topic for topic in ours if topic not in foreign]
    causes = understanding.rules.causes
    groups = group_results(spots, grouping, causes, earlier, now.accepted)
    matched = _matched(groups, earlier, recheck) if recheck else {}
    taken = {topic.guid for topic in topics}
    for key, members in groups.items():
        topic = matched.get(key)
        marked = _marked(topic, members, spots, understanding) if topic else set()
        now.accepted |= {each: _reason(topic) for each in marked if topic and each not in now.accepted}
        guid = topic.guid if topic else topic_guid(project_name(building.model.files[0]), key)
        while not topic and guid in taken:
            guid = topic_guid(guid, key)
        issue = new_issue(guid, key, members, now.accepted, causes, len(understanding.structures))
        state, remark = _state(topic, sum(each not in now.accepted for each in members))
        findings = tuple(remembered(each, spots[each], surveyor, each in marked) for each in issue.results)
        issue = replace(issue, state=state, remark=remark, findings=findings, survey=survey)
        now.issues.append(_with_unchecked(issue, topic, recheck) if topic and recheck else issue)
    if recheck:
        continued = set(matched.values())
        for topic in (each for each in earlier if each not in continued):
            _settle(topic, recheck.obstacle(topic), survey, now)
        _warn_of_losses(earlier, recheck, now)
    _question([topic for topic in ours if topic in foreign], now)
    now.issues = in_order(now.issues, results, building.blocks, causes)
    return now


def _matched(
    groups: Mapping[Key, Sequence[Result]], earlier: Sequence[EarlierTopic], recheck: Recheck
) -> dict[Key, EarlierTopic]:
    matched = {topic.key: topic for topic in reversed(earlier) if topic.key in groups}
    # A level that was renamed, or a block that has another letter, still has the same elements at fault.
    for topic in (each for each in earlier if each.key not in matched and each.key[:1] != (MISSING,)):
        elements = {index for finding in topic.known_findings() for index in recheck.presence.elements_of(finding)}
        for key, members in groups.items():
            is_alike = key[1] == topic.rule if key[0] in KEY_LENGTHS else key[:2] == topic.key[:2] or not topic.key
            if key not in matched and key[0] != MISSING and is_alike and _has_any(members, topic.rules, elements):
                matched[key] = topic
                break
    return matched


def _has_any(members: Sequence[Result], rules: Sequence[str], elements: set[int]) -> bool:
    return any(each.rule in rules and not elements.isdisjoint(each.elements) for each in members)


def _marked(
    topic: EarlierTopic, members: Sequence[Result], spots: Mapping[Result, Spot], understanding: Understanding
) -> set[Result]:
    """What a person accepted by the topic's status: the findings that it had then, unless they have grown."""
    if topic.findings is None:
        records, selected = understanding.building.model.records, set(topic.selected)
        is_question = topic.key[:1] == (MISSING,)
        alike = (each for each in members if is_question or each.rule in topic.rules)
        same = {each for each in alike if all(records[index].guid in selected for index in each.elements)}
        cause = understanding.rules.causes.cause_of(topic.rule)
        no_more = is_question or count_places(titled(same, cause)) <= topic.count
        return same if topic.standing == "accepted" and no_more else set()
    accepted = {each.spot: each for each in topic.findings if _is_accepted(each, topic)}
    return {each for each in members if spots[each] in accepted and accepted[spots[each]].covers(each)}


def _is_accepted(finding: Finding, topic: EarlierTopic) -> bool:
    withdrawn = topic.left_accepted and topic.standing == "open"
    return topic.standing == "accepted" or (finding.accepted and not withdrawn)


def _reason(topic: EarlierTopic) -> str:
    said = [comment for comment in topic.comments if comment.author != AUTHOR and comment.text]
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


def _with_unchecked(issue: Issue, topic: EarlierTopic, recheck: Recheck) -> Issue:
    """Findings that only went unchecked stay in the topic, or mending its others would resolve them too."""
    current = {finding.spot for finding in issue.findings}
    vanished = [finding for finding in topic.findings or () if finding.spot not in current]
    if not (unchecked := recheck.unchecked(topic, vanished)):
        return issue
    kept = [replace(each, accepted=_is_accepted(each, topic)) for each in unchecked]
    obstacle = next(iter(unchecked.values()))
    note = Phrase("Findings that were not checked again: {count}, since {reason}.", count=len(kept), reason=obstacle)
    if not all(each.accepted for each in kept):
        urgency = min(issue.urgency, topic.urgency, key=URGENCIES.index)
        issue = replace(issue, state="open", urgency=urgency)
    return replace(
        issue,
        findings=(*issue.findings, *kept),
        survey=topic.survey or issue.survey,
        obstacle=obstacle,
        remark=joined(" ", (issue.remark, "" if topic.asked_about(obstacle) else note)),
    )


def _settle(topic: EarlierTopic, obstacle: str, survey: Survey, now: Round) -> None:
    """A topic with no finding in this round."""
    issue = replace(_without_results(topic), state="resolved", survey=survey)
    unchecked = Phrase("Not checked again: {reason}.", reason=obstacle)
    if not obstacle:
        already = topic.standing == "closed" and not topic.findings and not topic.questioned
        remark = "" if already else Phrase("Resolved: the model was checked again, and has no such finding.")
        now.issues.append(replace(issue, remark=remark))
        if topic.standing == "accepted":
            now.warnings.append(Phrase("The acceptance of '{title}' is stale: it no longer fails", title=topic.title))
    elif topic.standing in ("accepted", "waived"):
        now.issues.append(replace(issue, state="accepted", remark=unchecked))
    elif topic.standing == "closed" and topic.asked_about(obstacle):
        remark = Phrase("Closed by a person, and not checked again: {reason}.", reason=obstacle)
        now.issues.append(replace(issue, remark=remark))
    # Whoever closed it before being asked may not know what the export lacks, so it is opened again.
    elif not (topic.settled or (topic.standing == "closed" and obstacle == NOT_RUN)):
        now.issues.append(replace(issue, state="open", remark=unchecked, obstacle=obstacle))


def _without_results(topic: EarlierTopic) -> Issue:
    issue = Issue(topic.guid, topic.key, topic.rule, topic.title, topic.urgency, (), "open", earlier_rules=topic.rules)
    consequence = next((each for each in CONSEQUENCES if each in topic.labels), issue.consequence)
    return replace(
        issue, consequence=consequence, owner=next((each for each in OWNERS if each in topic.labels), issue.owner)
    )


def _warn_of_losses(earlier: Sequence[EarlierTopic], recheck: Recheck, now: Round) -> None:
    surveys = dict.fromkeys(topic.survey for topic in earlier if topic.survey and not topic.settled)
    if losses := list(dict.fromkeys(loss_in_words(each) for then in surveys for each in recheck.losses(then))):
        listed = joined("; ", (*losses[:_MOST_LOSSES], "…" if losses[_MOST_LOSSES:] else ""))
        now.warnings.append(Phrase("Check the export against the earlier round's: {losses}", losses=listed))


def _question(foreign: Sequence[EarlierTopic], now: Round) -> None:
    """They keep the verdict from passing, since it may be this building with most of it lost."""
    if foreign:
        remark = Phrase("Not checked again: {reason}.", reason=Phrase("it seems to be about another building"))
        now.issues += [replace(_without_results(each), remark=remark) for each in foreign if each.standing != "closed"]
        now.warnings.append(
            Phrase(
                "The earlier BCF file seems to be about another building: {count} of its topics do not fit this model. "
                "They are left as they are, and none was resolved or taken as accepted. Is --previous the right file?",
                count=len(foreign),
            )
        )
