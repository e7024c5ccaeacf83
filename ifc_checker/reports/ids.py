"""The properties that a rule set can use, as a buildingSMART IDS 1.0 file."""

from collections.abc import Collection
from enum import StrEnum
from typing import Any, get_args

from lxml import etree

from ifc_checker.engine.rulesets import RuleSet
from ifc_checker.facts.properties import LENGTHS, PROPERTIES
from ifc_checker.inputs.spelling import printable
from ifc_checker.project.project_file import FloorStatement, PostStatement, StairStatement, Statement, WallStatement

_IDS, _XS = "http://standards.buildingsmart.org/IDS", "http://www.w3.org/2001/XMLSchema"
_SCHEMAS = "IFC2X3 IFC4 IFC4X3_ADD2"
_WALLS, _SLABS = ("IFCWALL", "IFCWALLSTANDARDCASE"), ("IFCSLAB",)
_KINDS: dict[str, tuple[tuple[str, ...], type[Statement]]] = {
    "Walls": (_WALLS, WallStatement),
    "Floors": (_SLABS, FloorStatement),
    "Columns and wall posts": (("IFCCOLUMN", "IFCMEMBER"), PostStatement),
    "Stairs": (("IFCSTAIR", "IFCSTAIRFLIGHT"), StairStatement),
}
_NUMBER_WITH_UNIT = r"[0-9۰-۹][0-9۰-۹.,٫/]* ?[^0-9۰-۹.].*|0(\.[0-9]+)?"

Node = etree._Element


def ids_bytes(rules: RuleSet) -> bytes:
    read = {name for rule in rules.rules for name in rule.reads}
    root = etree.Element(f"{{{_IDS}}}ids", nsmap={None: _IDS, "xs": _XS})  # type: ignore[dict-item]
    info = _add(root, "info")
    _add(info, "title").text = printable(f"Properties for ifc-checker: {', '.join(rules.names)}")
    _add(info, "description").text = "Each property is optional; a check that needs one that is absent says so."
    specifications = _add(root, "specifications")
    materials = _specification(specifications, "Materials", (*_WALLS, *_SLABS, "IFCCOLUMN", "IFCBEAM"))
    _add(materials, "material", cardinality="required", instructions="Name it plainly, as in Concrete C25.")
    for name, (classes, statement) in _KINDS.items():
        fields = statement.model_fields
        if used := [key for key in fields if not (facts := PROPERTIES[key][1:]) or read.intersection(facts)]:
            requirements = _specification(specifications, name, classes)
            for key in used:
                _property(requirements, key, fields[key].annotation)
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True)


def _specification(parent: Node, name: str, classes: Collection[str]) -> Node:
    specification = _add(parent, "specification", name=name, ifcVersion=_SCHEMAS)
    entity = _add(_add(specification, "applicability", minOccurs="0", maxOccurs="unbounded"), "entity")
    _restrict(_add(entity, "name"), "enumeration", classes)
    return _add(specification, "requirements")


def _property(parent: Node, key: str, annotation: Any) -> None:
    held = get_args(annotation)[0]
    held = next(iter(get_args(held)), held)
    data_type = "IFCBOOLEAN" if held is bool else "IFCLENGTHMEASURE" if key in LENGTHS else "IFCLABEL"
    node = _add(parent, "property", dataType=data_type, cardinality="optional", instructions=PROPERTIES[key][0])
    _add(_add(node, "propertySet"), "simpleValue").text = "Seismic"
    _add(_add(node, "baseName"), "simpleValue").text = key.title().replace("_", "")
    if issubclass(held, StrEnum):
        _restrict(_add(node, "value"), "enumeration", [choice.value for choice in held])
    elif data_type == "IFCLABEL":
        _restrict(_add(node, "value"), "pattern", [_NUMBER_WITH_UNIT])


def _restrict(parent: Node, facet: str, values: Collection[str]) -> None:
    restriction = etree.SubElement(parent, f"{{{_XS}}}restriction", base="xs:string")
    for value in values:
        etree.SubElement(restriction, f"{{{_XS}}}{facet}", value=value)


def _add(parent: Node, tag: str, **attributes: str) -> Node:
    return etree.SubElement(parent, f"{{{_IDS}}}{tag}", attributes)
