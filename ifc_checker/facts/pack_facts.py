"""Facts that rule packs add to our subjects. A pack that does not fit is named, and left out whole."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from numbers import Real
from typing import Any

from ifc_checker.building.members import Member
from ifc_checker.engine.compiler import kind_of
from ifc_checker.engine.expressions import FLAG, TEXT
from ifc_checker.engine.facts import UNKNOWN, Catalogue, Fact, FactSpec
from ifc_checker.engine.rules import Rule
from ifc_checker.errors import InputError
from ifc_checker.facts.subjects import Subject
from ifc_checker.inputs.packs import Pack, PackFact, installed_packs
from ifc_checker.inputs.spelling import printable
from ifc_checker.project.mappings import read_mapping
from ifc_checker.wording.phrases import Phrase


def with_packs(own: Catalogue) -> tuple[Catalogue, list[Pack]]:
    packs = []
    for pack in installed_packs():
        try:
            for path in pack.mappings:
                read_mapping(path)
            own = _extended(own, pack.facts)
            packs.append(pack)
        except (InputError, ValueError) as error:
            packs.append(Pack(pack.name, pack.version, fault=printable(str(error))))
    return own, packs


def pack_warnings(packs: Sequence[Pack]) -> Iterator[str]:
    for pack in (each for each in packs if each.fault):
        yield Phrase("The rule pack {name} is broken, and was left out: {fault}", name=pack.name, fault=pack.fault)


def _extended(catalogue: Catalogue, facts: Sequence[PackFact]) -> Catalogue:
    subjects = dict(catalogue.subjects)
    for fact in facts:
        subject, spec = (
            subjects.get(str(fact.subject)),
            FactSpec(str(fact.kind), str(fact.description), (), str(fact.supply)),
        )
        if subject is None or fact.name in subject.facts:
            raise ValueError(f"the fact '{fact.name}' needs a known subject, and a name that it does not have yet")
        try:
            kind_of(spec)
        except KeyError:
            raise ValueError(f"the fact '{fact.name}' has the unknown kind '{fact.kind}'") from None
        subjects[fact.subject] = replace(subject, facts={**subject.facts, fact.name: spec})
    return replace(catalogue, subjects=subjects)


def measure_pack_facts(subjects: list[Subject], packs: Sequence[Pack], rules: Sequence[Rule]) -> list[str]:
    """Adds to the subjects those that a rule reads. One whose function fails is unknown, and is warned of once."""
    read, warnings = {(rule.entry.subject, name) for rule in rules for name in rule.reads}, dict[str, str]()
    for pack, fact in ((each, own) for each in packs for own in each.facts if (own.subject, own.name) in read):
        for index, subject in enumerate(subjects):
            if subject.kind != fact.subject:
                continue
            try:
                known = {name: each.value for name, each in subject.facts.items()}
                found = _checked(fact.measure(known, [_plain(each) for each in subject.elements]), fact.kind)
            except (Exception, SystemExit) as error:  # it is somebody else's code
                found, fault = UNKNOWN, printable(f"{type(error).__name__}: {error}")
                said = Phrase(
                    "The rule pack {name} failed to measure {fact}: {fault}",
                    name=pack.name,
                    fact=fact.name,
                    fault=fault,
                )
                warnings.setdefault(fact.name, said)
            subjects[index] = replace(subject, facts={**subject.facts, fact.name: found})
    return list(warnings.values())


def _plain(element: Member) -> dict[str, Any]:
    record = element.record
    assert record.mesh
    described = {"guid": record.guid, "class": record.ifc_class, "name": record.name, "type": element.type_label}
    return described | {
        "properties": dict(record.properties),
        "vertices": record.mesh.vertices,
        "faces": record.mesh.faces,
    }


def _checked(value: object, kind: str) -> Fact:
    if value is None:
        return UNKNOWN
    if (kind == FLAG and isinstance(value, bool)) or (kind == TEXT and isinstance(value, str)):
        return Fact(value)
    if kind in (FLAG, TEXT) or not isinstance(value, Real) or not math.isfinite(value):
        raise TypeError(f"{value!r} is no {kind}")
    return Fact(float(value))
