"""The keys that a review's questions lack and its fixes offer, for each type, with what is demanded of them."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ifc_checker.building.members import Member, having
from ifc_checker.engine.evaluation import Outcome
from ifc_checker.engine.facts import Key
from ifc_checker.facts.keys import KEYS
from ifc_checker.facts.properties import PROPERTIES
from ifc_checker.facts.subjects import Subject
from ifc_checker.inputs.quantities import read_quantity
from ifc_checker.project.terms import CONCRETE_FLOORS, OTHER_WALLS, STRUCTURAL_WALLS, Role, WallType
from ifc_checker.review.missing import missing_of
from ifc_checker.review.results import Result
from ifc_checker.wording.phrases import Phrase

INFILL = ("walls", "separated")
_QUOTED_KEY = re.compile(r"'([a-z_]+)(?:: (\w+))?'")
_ROLES = {
    "walls": (*STRUCTURAL_WALLS, *OTHER_WALLS),
    "floors": (Role.FLOOR,),
    "columns": (Role.COLUMN,),
    "posts": (Role.POST,),
}


class Demand(NamedTuple):
    """Of two, the greater governs."""

    rank: tuple[int, float] = (0, 0.0)
    text: str = ""


@dataclass
class Wanted:
    of_types: dict[tuple[Key, str], tuple[Member, Demand]] = field(default_factory=dict)  # with one of the type
    named: dict[str, str] = field(default_factory=dict)  # all that fixes say to state, with the value if they give one
    unsure: dict[str, Member] = field(default_factory=dict)  # members whose role is asked, by GlobalId

    def add_next(self, later: "Wanted") -> None:
        """What was demanded first stays, since later demands rest on example values."""
        for wish, found in later.of_types.items():
            if wish not in self.of_types or not self.of_types[wish][1].text:
                self.of_types[wish] = found
        self.named = later.named | self.named
        self.unsure = later.unsure | self.unsure


def find_wanted(results: Sequence[Result], members: Sequence[Member]) -> Wanted:
    wanted, in_doubt = Wanted(), {result.question for result in results}
    doubted = (each for each in members if each.type_label in in_doubt and (each.doubt or each.facing))
    wanted.unsure = {member.record.guid: member for member in doubted}
    struts = (each.subject for each in results if each.subject and each.subject.kind == "infill")
    infill = [wall for strut in struts for wall in strut.elements]
    asked: dict[Outcome, dict[Key, Demand]] = {}
    for result in results:
        # One that waits for a type to be confirmed still has its own outcome.
        outcome, subject = result.outcome, result.subject
        if not outcome or not subject or outcome.status == "pass":
            continue
        if outcome not in asked:
            asked[outcome] = _asked(outcome, subject)
            wanted.named |= dict(_QUOTED_KEY.findall(outcome.fix if outcome.status == "fail" else ""))
        for key, demand in asked[outcome].items():
            for member in infill if key == INFILL else _concerned(key, subject, members):
                known = wanted.of_types.get((key, member.type_label))
                if known is None or demand.rank > known[1].rank:
                    wanted.of_types[key, member.type_label] = member, demand
    return wanted


def _asked(outcome: Outcome, subject: Subject) -> dict[Key, Demand]:
    failed = outcome.status == "fail"
    missing = None if failed else missing_of(outcome, subject.facts)
    lacking, advice = (missing.keys, missing.supply) if missing else ((), outcome.fix)
    quoted = dict(_QUOTED_KEY.findall(advice))
    offered = [key for key, spec in KEYS.items() if quoted.get(key[1]) in ("", spec.example)]
    keys = [*lacking, *(key for key in offered if failed or quoted[key[1]]), *(_stand_ins(outcome) if failed else ())]
    found = {key: _bound(key, outcome) for key in keys}
    if lacking and outcome.demand and not found[lacking[-1]].text and lacking[-1][1] != "construction":
        found[lacking[-1]] = Demand((1, _utilisation(outcome)), outcome.demand)
    return found


def _stand_ins(outcome: Outcome) -> Iterator[Key]:
    rule = outcome.rule
    judged = {*rule.measure.names(), *(rule.passes_when.names() if rule.passes_when else ())}
    return (key for key, spec in KEYS.items() if spec.stands_in and judged.intersection(PROPERTIES[key[1]][1:]))


def _bound(key: Key, outcome: Outcome) -> Demand:
    """The rule's limit, where what it limits is the very thing that the key states."""
    rule, example = outcome.rule, KEYS[key].example
    if not outcome.limit or rule.measure.name not in PROPERTIES[key[1]][1:] or not example[0].isdigit():
        return Demand()
    if read_quantity(example)[1].dimension != rule.measure.kind:
        return Demand()
    said = {"rule": rule.id, "limit": outcome.shown("limit")}
    if rule.relation in "≥>":
        return Demand((2, outcome.limit), Phrase("{rule} needs at least {limit}.", **said))
    return Demand((2, -outcome.limit), Phrase("{rule} allows at most {limit}.", **said))


def _utilisation(outcome: Outcome) -> float:
    """With the same value for what is missing everywhere, the place that demands most comes out highest."""
    rule, values = outcome.rule, {**outcome.values, **dict.fromkeys(outcome.missing, 1.0)}
    value, limit = rule.measure.evaluate(values), rule.limit.evaluate(values) if rule.limit else None
    if not value or not limit:
        return -math.inf
    return float(value / limit if rule.relation in "≤<" else limit / value)


def _concerned(key: Key, subject: Subject, members: Sequence[Member]) -> Sequence[Member]:
    section, name = key
    if section == "settings":
        return subject.elements[:1]
    if section == "stairs":
        # A landing's type may be a floor's too.
        return (having(subject.elements, Role.STAIR) or subject.elements) if subject.kind == "stair" else ()
    if name == "self_weight":
        return [slab for slab in having(members, Role.FLOOR) if not (slab.material or slab.construction.value)]
    if subject.kind == "block":
        return having(members, Role.BEARING_WALL) if section == "walls" else ()
    own = having(subject.elements, *_ROLES[section]) or having(subject.related, *_ROLES[section])
    if name == "post_spacing":
        return [wall for wall in own if wall.construction.value == WallType.BLOCK]
    if name == "topping":
        return [slab for slab in own if slab.working_thickness.value is None]
    if name == "shear_stiffness":
        return [slab for slab in own if slab.construction.value not in CONCRETE_FLOORS]
    return own
