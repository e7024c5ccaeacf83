"""Shapeless stand-ins for the source's elements, to which the structural members that idealise them are assigned."""

import re
from collections import defaultdict
from contextlib import suppress

import ifcopenshell

from ifc_checker.building.building import Building
from ifc_checker.export.ifc_file import Entity, IfcFile
from ifc_checker.inputs.spelling import ifc_label

_GLOBAL_ID = re.compile("[0-3][0-9A-Za-z_$]{21}")
# These subtypes promise a kind of shape, material or parts, and a stand-in has none.
_CASE = re.compile("(Standard|Elemented)Case$")
_PROXY = "IfcBuildingElementProxy"


class Sources:
    def __init__(self, file: IfcFile, building: Building) -> None:
        self._file, self._building = file, building
        self._idealised: defaultdict[int, list[Entity]] = defaultdict(list)

    def add(self, ifc_class: str, index: int, role: str = "", **attributes: object) -> Entity:
        """A structural member for that member of the building, whose role it has unless another is given."""
        member = self._building.members[index]
        role = role or str(member.role)
        made = self._file.named(ifc_class, member.label, member.record.guid, ObjectType=role, **attributes)
        for record in member.records_at():
            self._idealised[record].append(made)
        return made

    def write(self) -> None:
        file, taken, stand_ins = self._file, set(), []
        for index, members in sorted(self._idealised.items()):
            record = self._building.model.records[index]
            is_usable = _GLOBAL_ID.fullmatch(record.guid) and record.guid not in taken
            taken.add(record.guid)
            ifc_class = _in_ifc4(record.ifc_class)
            stand_in = file.add(
                ifc_class,
                GlobalId=record.guid if is_usable else file.guid("stand-in", record.guid),
                Name=ifc_label(record.name),
                Description=None if is_usable else "The source's GlobalId is malformed or repeated; Tag holds it.",
                ObjectType=None if ifc_class == record.ifc_class else ifc_label(record.ifc_class),
                Tag=ifc_label(record.guid),
            )
            file.relate("IfcRelAssignsToProduct", members, None, stand_in)
            stand_ins.append(stand_in)
        if stand_ins:
            file.relate("IfcRelContainedInSpatialStructure", stand_ins, file.building)


def _in_ifc4(ifc_class: str) -> str:
    with suppress(RuntimeError):
        declared = ifcopenshell.schema_by_name("IFC4").declaration_by_name(_CASE.sub("", ifc_class))
        if not declared.is_abstract() and any(each.name() == "Tag" for each in declared.all_attributes()):
            return str(declared.name())
    return _PROXY
