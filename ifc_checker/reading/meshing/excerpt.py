"""A small IFC file for a kernel. It holds only the solids asked for, each as a product of its own at the origin."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property

from ifc_checker.reading.meshing.recipes import Blank, Kind
from ifc_checker.reading.step_text import StepText
from ifc_checker.reading.units import Units

_ENTITY = re.compile(r"#(\d+)\s*=\s*(\w+)\s*((?:[^';]++|'[^']*+')*+);")
_REFERENCE = re.compile(r"#(\d+)")
_STRING_OR_SPACE = re.compile(r"('[^']*+')++|\s+")
_SCHEMA_NAMES = {"IFC4X3": "IFC4X3_ADD2"}
_GUID = "'0000000000000000000000'"

Entities = Mapping[str, tuple[str, str]]  # by id: the class in capitals, and the attributes in brackets


class Excerpts:
    def __init__(self, step: StepText, units: Units) -> None:
        self._schema, self._units = _SCHEMA_NAMES.get(step.schema, step.schema), units
        self._text = step.text

    @cached_property
    def _entities(self) -> dict[str, re.Match[str]]:
        return {found[1]: found for found in _ENTITY.finditer(self._text)}

    def entities_of(self, blank: Blank) -> Entities:
        """All that it is made of. One that the file lacks has no class."""
        found: dict[str, tuple[str, str]] = {}
        waiting = [str(blank.id)]
        while waiting:
            if (id := waiting.pop()) in found:
                continue
            _, name, attributes = self._entities[id].groups() if id in self._entities else ("", "", "")
            if "'" in attributes or " " in attributes or not attributes.isprintable():
                attributes = _STRING_OR_SPACE.sub(lambda token: "''" if token[1] else "", attributes)
            found[id] = name.upper(), attributes.upper()
            if "#" in attributes:
                waiting += _REFERENCE.findall(attributes)
        return found

    def file_of(self, blanks: Mapping[Blank, Entities]) -> tuple[bytes, Sequence[int]]:
        """With the id of the product that stands for each."""
        entities = {id: entity for own in blanks.values() for id, entity in own.items()}
        lines = [f"#{id}={name}{attributes};" for id, (name, attributes) in entities.items() if name]
        ids = iter(range(max(map(int, entities)) + 1, 2**63))

        def add(entity: str) -> str:
            lines.append(f"#{(id := next(ids))}={entity};")
            return f"#{id}"

        axes = add(f"IFCAXIS2PLACEMENT3D({add('IFCCARTESIANPOINT((0.,0.,0.))')},$,$)")
        up, placement = add("IFCDIRECTION((0.,0.,1.))"), add(f"IFCLOCALPLACEMENT($,{axes})")
        metre = _real(1 / self._units.length)
        context = add(f"IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,{_real(1e-5 / self._units.length)},{axes},$)")
        units = []
        for kind, name, exponents, size in self._unit_definitions():
            base = add(f"IFCSIUNIT(*,.{kind}.,$,.{name}.)")
            factor = add(f"IFCMEASUREWITHUNIT(IFCREAL({_real(size)}),{base})")
            units.append(add(f"IFCCONVERSIONBASEDUNIT({add(exponents)},.{kind}.,'unit',{factor})"))
        assignment = add(f"IFCUNITASSIGNMENT(({','.join(units)}))")
        add(f"IFCPROJECT({_GUID},$,$,$,$,$,$,({context}),{assignment})")
        products = []
        for blank, own in blanks.items():
            item = f"#{blank.id}"
            if blank.kind is Kind.OUTLINE:
                item = add(f"IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{item})")
            if blank.kind is Kind.SHELL:
                is_advanced = any(name == "IFCADVANCEDFACE" for name, _ in own.values())
                item = add(f"IFC{'ADVANCED' if is_advanced else 'FACETED'}BREP({item})")
            elif blank.kind is not Kind.ITEM:
                item = add(f"IFCEXTRUDEDAREASOLID({item},{axes},{up},{metre})")
            body = add(f"IFCSHAPEREPRESENTATION({context},'Body','SolidModel',({item}))")
            shape = add(f"IFCPRODUCTDEFINITIONSHAPE($,$,({body}))")
            products.append(int(add(f"IFCBUILDINGELEMENTPROXY({_GUID},$,$,$,$,{placement},{shape},$,$)")[1:]))
        header = f"FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('{self._schema}'));"
        text = "\n".join(["ISO-10303-21;HEADER;", header, "ENDSEC;DATA;", *lines, "ENDSEC;END-ISO-10303-21;\n"])
        return text.encode(), products

    def _unit_definitions(self) -> Iterator[tuple[str, str, str, float]]:
        yield "LENGTHUNIT", "METRE", "IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0)", self._units.length
        yield "PLANEANGLEUNIT", "RADIAN", "IFCDIMENSIONALEXPONENTS(0,0,0,0,0,0,0)", self._units.angle


def _real(value: float) -> str:
    return f"{value:.16E}"
