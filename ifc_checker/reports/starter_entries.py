"""What the starter project file offers for each type: how it was read, and the keys that are wanted of it."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ifc_checker.building.building import Building
from ifc_checker.building.members import Member, having
from ifc_checker.engine.facts import Basis, Key
from ifc_checker.facts.keys import KEYS
from ifc_checker.project.statements import FAMILIES, type_label
from ifc_checker.project.terms import OTHER_WALLS, STRUCTURAL_WALLS, FloorType, Role
from ifc_checker.review.wanted import INFILL, Demand, Wanted
from ifc_checker.wording.phrases import Amount, Phrase

SECTIONS = ("walls", "floors", "columns", "posts", "stairs", "elements")
# A key that more types of one kind want is given once for them all.
_FEW_TYPES = 5
_ORDER = {key: place for place, key in enumerate(KEYS)}


class Line(NamedTuple):
    key: str
    value: str
    remark: str = ""
    demand: str = ""


@dataclass
class Entry:
    selected: list[str]
    remark: str = ""
    guesses: list[Line] = field(default_factory=list)
    examples: list[Line] = field(default_factory=list)
    selector: str = "type"


def example_line(key: Key, demand: Demand) -> Line:
    return Line(key[1], KEYS[key].example, KEYS[key].noun, demand.text)


def entries_of(building: Building, wanted: Wanted) -> dict[str, list[Entry]]:
    """By section. Entries that several types share come first, so that a type's own entry outweighs them."""
    own = dict(_as_read(building, wanted))
    # As the model has it: the members of a later review have the examples' construction.
    built = {member.type_label: member.construction.value for member in building.members}
    alike: defaultdict[tuple[str, bool, object], dict[Key, dict[str, Demand]]] = defaultdict(dict)
    for (key, label), (member, demand) in sorted(wanted.of_types.items(), key=lambda item: _ORDER[item[0][0]]):
        if member.record.family in FAMILIES.get(key[0], ()) and key[1] != "construction":
            kind = (key[0], member.role in STRUCTURAL_WALLS, built.get(label))
            alike[kind].setdefault(key, {})[label] = demand
    found: dict[str, list[Entry]] = {section: [] for section in SECTIONS}
    for (section, _, _), keys in alike.items():
        common = {key: demands for key, demands in keys.items() if len(demands) > _FEW_TYPES and key != INFILL}
        if common:
            found[section].append(_shared(common))
        for key in (each for each in keys if each not in common):
            for label, demand in keys[key].items():
                examples = own.setdefault((section, label), [Entry([label])])[0].examples
                examples.append(example_line(key, demand))
    for (section, _), entries in own.items():
        found[section] += entries
    return found


def _shared(common: dict[Key, dict[str, Demand]]) -> Entry:
    types = sorted({label for demands in common.values() for label in demands})
    remark = Phrase(
        "For these {count} types alike. Where one differs, copy the line to a later entry for that type alone.",
        count=len(types),
    )
    return Entry(types, remark, examples=[example_line(key, max(own.values())) for key, own in common.items()])


def _as_read(building: Building, wanted: Wanted) -> Iterator[tuple[tuple[str, str], list[Entry]]]:
    """Every type of wall and floor, and any other that is in doubt; the commonest first."""
    groups: defaultdict[tuple[str, str], list[Member]] = defaultdict(list)
    for member in building.members:
        is_listed = member.role in (*STRUCTURAL_WALLS, *OTHER_WALLS, Role.FLOOR)
        section = "floors" if member.role in (Role.FLOOR, Role.GROUND_SLAB, Role.LANDING) else "walls"
        fits = member.record.family in FAMILIES[section]
        if (is_listed and fits) or member.record.guid in wanted.unsure:
            groups[section if fits else "elements", member.type_label].append(member)
    drawn = defaultdict(list)
    for record, decision in zip(building.model.records, building.decisions, strict=True):
        drawn[type_label(record)].append((record.family, decision.role))
    for (section, label), own in sorted(groups.items(), key=lambda item: (-len(item[1]), item[0])):
        roles = Counter(role for family, role in drawn[label] if family in FAMILIES.get(section, (family,)))
        unsure = [wanted.unsure[each.record.guid] for each in own if each.record.guid in wanted.unsure]
        yield (section, label), _entries(section, own, unsure, roles)


def _entries(section: str, own: Sequence[Member], unsure: Sequence[Member], roles: Counter[Role]) -> list[Entry]:
    """One role for a type that has several would undo what the geometry shows, so its unsure members are named."""
    commonest = having(own, Counter(member.role for member in own).most_common(1)[0][0])[0]
    telling = unsure[0] if unsure and len(roles) == 1 else commonest
    thickness = telling.shape.slab_thickness if section == "floors" else telling.shape.wall_thickness
    remark = Phrase(
        "{size} thick; read as {roles}. Why {role}: {reason}.",
        size=Amount(thickness, "length"),
        roles=", ".join(f"{count} {role}" for role, count in roles.most_common()),
        role=telling.role.value,
        reason=telling.reason,
    )
    entry = Entry([telling.type_label], remark)
    if len(roles) == 1:
        entry.guesses.append(_unsure_role(telling) if unsure else Line("role", telling.role))
    built = having(own, Role.FLOOR) if section == "floors" else having(own, *OTHER_WALLS) if section == "walls" else []
    if built:
        entry.guesses.append(_construction(min(built, key=lambda member: bool(member.construction.value))))
    apart = dict.fromkeys(member.role for member in unsure if len(roles) > 1)
    return [entry, *(_named(having(unsure, role)) for role in apart)]


def _named(members: Sequence[Member]) -> Entry:
    first = members[0]
    remark = Phrase("Of the type above. Why {role}: {reason}.", role=first.role.value, reason=first.reason)
    guids = dict.fromkeys(member.record.guid for member in members)
    return Entry(list(guids), remark, [_unsure_role(first)], selector="guid")


def _unsure_role(member: Member) -> Line:
    remark = Phrase("UNSURE. It may be {role}.", role=member.doubt.role.value) if member.doubt else Phrase("UNSURE.")
    return Line("role", member.role, remark)


def _construction(member: Member) -> Line:
    value, basis = member.construction[:2]
    if value is None:
        remark = Phrase("UNSURE. Another may need 'topping', or 'shear_stiffness' and 'shear_capacity'.")
        return Line("construction", FloorType.SOLID_CONCRETE, remark)
    return Line("construction", str(value), Phrase("UNSURE.") if basis == Basis.ASSUMED and not member.material else "")
