"""The properties that a rule set can use, as a buildingSMART IDS 1.0 file."""

import math
from collections.abc import Collection, Iterable
from copy import deepcopy
from enum import StrEnum
from functools import cache, partial
from typing import get_args

from lxml import etree
from pydantic import ValidationError

from ifc_checker.engine.rulesets import RuleSet
from ifc_checker.facts.properties import LENGTHS, PROPERTIES
from ifc_checker.inputs.fields import Quantity
from ifc_checker.inputs.languages import translations
from ifc_checker.inputs.spelling import printable
from ifc_checker.project.project_file import FloorStatement, PostStatement, StairStatement, Statement, WallStatement
from ifc_checker.reports.ids_patterns import quantity_pattern, usable_units

_IDS, _XS = "http://standards.buildingsmart.org/IDS", "http://www.w3.org/2001/XMLSchema"
_EVERY_SCHEMA = "IFC2X3 IFC4 IFC4X3_ADD2"
_WALLS, _SLABS = ("IFCWALL", "IFCWALLSTANDARDCASE"), ("IFCSLAB",)
# An IDS entity matches no subclass, and may name only classes that each schema of its specification has.
_SUBCLASSES_OF_IFC4_ALONE = {
    "IFCWALL": ("IFCWALLELEMENTEDCASE",),
    "IFCSLAB": ("IFCSLABSTANDARDCASE", "IFCSLABELEMENTEDCASE"),
    "IFCCOLUMN": ("IFCCOLUMNSTANDARDCASE",),
    "IFCBEAM": ("IFCBEAMSTANDARDCASE",),
    "IFCMEMBER": ("IFCMEMBERSTANDARDCASE",),
}
_KINDS: dict[str, tuple[tuple[str, ...], type[Statement]]] = {
    "Walls": (_WALLS, WallStatement),
    "Floors": (_SLABS, FloorStatement),
    "Columns and wall posts": (("IFCCOLUMN", "IFCMEMBER"), PostStatement),
    "Stairs": (("IFCSTAIR", "IFCSTAIRFLIGHT"), StairStatement),
}
# Each property is offered those that it accepts.
_UNITS = (
    *("%", "درصد", ""),
    *("mm2", "cm2", "m2", "in2", "سانتیمتر مربع"),
    *("kg/m3", "t/m3", "lb/ft3", "کیلوگرم بر متر مکعب"),
    *("N", "kN", "kgf", "kg", "tf", "ton", "lbf", "kip", "کیلونیوتن"),
    *("N/m", "kN/m", "N/mm", "kN/mm", "kgf/m", "kg/m", "tf/m", "t/m", "lbf/ft", "kip/ft", "kip/in", "کیلونیوتن بر متر"),
    *("Pa", "N/m2", "kPa", "kN/m2", "kgf/m2", "kg/m2", "tf/m2", "t/m2", "psf", "کیلونیوتن بر متر مربع"),
    *("MPa", "N/mm2", "kgf/cm2", "kg/cm2", "psi", "ksi", "مگاپاسکال"),
)
# A moment for each length has the dimension of a force, but is not written as one.
_OWN_UNITS = {"bending_capacity": ("N.m/m", "kN.m/m", "kgf.m/m", "tf.m/m", "lbf.ft/ft", "kip.ft/ft")}

Node = etree._Element


def ids_bytes(rules: RuleSet) -> bytes:
    read = {name for rule in rules.rules for name in rule.reads}
    root = etree.Element(f"{{{_IDS}}}ids", nsmap={None: _IDS, "xs": _XS})  # type: ignore[dict-item]
    info = _add(root, "info")
    _add(info, "title").text = printable(f"Properties for ifc-checker: {', '.join(rules.names)}")
    _add(info, "description").text = "Each property is optional; a check that needs one that is absent says so."
    specifications = _add(root, "specifications")
    material = etree.Element(
        f"{{{_IDS}}}material", cardinality="required", instructions="Name it plainly, as in Concrete C25."
    )
    _specify(specifications, "Materials", (*_WALLS, *_SLABS, "IFCCOLUMN", "IFCBEAM"), [material])
    for name, (classes, statement) in _KINDS.items():
        if used := [
            key for key in statement.model_fields if not (facts := PROPERTIES[key][1:]) or read.intersection(facts)
        ]:
            _specify(specifications, name, classes, [_property(statement, key) for key in used])
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True)


def _specify(parent: Node, name: str, classes: Collection[str], requirements: Collection[Node]) -> None:
    subclasses = [subclass for each in classes for subclass in _SUBCLASSES_OF_IFC4_ALONE.get(each, ())]
    for title, schemas, names in ((name, _EVERY_SCHEMA, classes), (f"{name} (IFC4 subclasses)", "IFC4", subclasses)):
        if names:
            specification = _add(parent, "specification", name=title, ifcVersion=schemas)
            entity = _add(_add(specification, "applicability", minOccurs="0", maxOccurs="unbounded"), "entity")
            _restrict(_add(entity, "name"), [("enumeration", each) for each in names])
            _add(specification, "requirements").extend(map(deepcopy, requirements))


def _property(statement: type[Statement], key: str) -> Node:
    held = get_args(statement.model_fields[key].annotation)[0]
    held, *constraints = get_args(held) or [held]
    data_type = "IFCBOOLEAN" if held is bool else "IFCLENGTHMEASURE" if key in LENGTHS else "IFCLABEL"
    node = etree.Element(
        f"{{{_IDS}}}property", dataType=data_type, cardinality="optional", instructions=PROPERTIES[key][0]
    )
    _add(_add(node, "propertySet"), "simpleValue").text = "Seismic"
    _add(_add(node, "baseName"), "simpleValue").text = key.title().replace("_", "")
    accepts = cache(partial(_accepts, statement, key))
    if issubclass(held, StrEnum):
        names = dict.fromkeys(name for each in held for name in (each.value, translations("fa").get(each, each.value)))
        _restrict(_add(node, "value"), [("enumeration", name) for name in names if accepts(name)])
    elif key in LENGTHS:
        _restrict(_add(node, "value"), _bounds(constraints[0]), base="xs:double")
    elif held is not bool:
        units = usable_units(_OWN_UNITS.get(key, _UNITS), accepts)
        grades = "|C[1-9][0-9]" if accepts("C25") else ""
        node.set("instructions", f"{PROPERTIES[key][0]} Units: {', '.join(unit or 'none' for unit in units)}.")
        _restrict(_add(node, "value"), [("pattern", quantity_pattern(units, accepts) + grades)])
    return node


def _accepts(statement: type[Statement], key: str, text: str) -> bool:
    try:
        statement.model_validate({key: text})
    except ValidationError:
        return False
    return True


def _bounds(quantity: Quantity) -> list[tuple[str, str]]:
    """In metres, as IDS has every length."""
    lower = ("minExclusive" if quantity.positive else "minInclusive", str(quantity.least))
    return [lower, ("maxInclusive", str(quantity.most))] if math.isfinite(quantity.most) else [lower]


def _restrict(parent: Node, facets: Iterable[tuple[str, str]], base: str = "xs:string") -> None:
    restriction = etree.SubElement(parent, f"{{{_XS}}}restriction", base=base)
    for facet, value in facets:
        etree.SubElement(restriction, f"{{{_XS}}}{facet}", value=value)


def _add(parent: Node, tag: str, **attributes: str) -> Node:
    return etree.SubElement(parent, f"{{{_IDS}}}{tag}", attributes)
