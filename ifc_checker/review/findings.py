"""A finding's identity from one round to the next. It rests on places, since exports change GlobalIds."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ifc_checker.building.lasting_names import lasting_name
from ifc_checker.building.members import Member
from ifc_checker.inputs.spelling import printable
from ifc_checker.review.results import Result
from ifc_checker.review.survey import FLOOR, KINDS, PARTITION, Surveyor, Witness, spread

# A storey's finding names every column in it; a few are enough to find it again.
_ELEMENTS_KEPT = 4
_COUNTERPARTS_KEPT = 8
# Exports differ by rounding, which must not count as a finding that has grown.
_SAME_EXCESS = 0.01


class Spot(NamedTuple):
    rule: str
    block: str
    level: str
    place: str  # its lasting name, which no renumbering of our axes or marks changes
    number: int  # among the rule's subjects at that place, passing ones too


@dataclass(frozen=True)
class Finding:
    """As it is remembered in a topic."""

    spot: Spot
    excess: float = 0.0
    elements: tuple[str, ...] = ()
    centre: tuple[float, float, float] | None = None  # of its first element
    accepted: bool = False
    against: tuple[Witness, ...] = ()  # the structure that it was measured against

    def covers(self, result: Result) -> bool:
        return result.excess <= self.excess + _SAME_EXCESS


def spots_of(results: Sequence[Result], with_passes: bool = False) -> dict[Result, Spot]:
    rules = {result.judgement.rule for result in results if with_passes or result.judgement.status != "pass"}
    seen: Counter[tuple[str, str, str, str]] = Counter()
    spots = {}
    for result in (each for each in results if each.judgement.rule in rules):
        subject = result.subject
        block, level, place = (
            (subject.block, subject.level.name, subject.place) if subject else ("", "", result.message)
        )
        key = (result.judgement.rule, block, level, lasting_name(place))
        seen[key] += 1
        if with_passes or result.judgement.status != "pass":
            spots[result] = Spot(key[0], key[1], printable(key[2]), printable(key[3]), seen[key])
    return spots


def remembered(result: Result, spot: Spot, surveyor: Surveyor, accepted: bool) -> Finding:
    building = surveyor.building
    guids = tuple(printable(building.model.records[index].guid) for index in result.elements[:_ELEMENTS_KEPT])
    centre = building.centres.get(result.elements[0]) if guids else None
    against = tuple(map(surveyor.witness, spread(_counterparts(result), _COUNTERPARTS_KEPT)))
    return Finding(spot, result.excess, guids, centre, accepted, against)


def _counterparts(result: Result) -> list[Member]:
    """A wall at fault may be deleted to mend it. A floor, or all the uprights of a storey, may not."""
    if not (subject := result.subject):
        return []
    own = (each for each in subject.elements if KINDS.get(each.role) == FLOOR or subject.kind == "storey")
    return [each for each in dict.fromkeys((*subject.related, *own)) if KINDS.get(each.role, PARTITION) != PARTITION]
