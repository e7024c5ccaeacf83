"""The proposed posts and rails as an IFC file of their own, with the model's schema, coordinates and map place."""

import math
import uuid
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import ifcopenshell.guid
import numpy as np
from ifcopenshell.api import aggregate, context, geometry, material, owner, project, pset, root, unit

from ifc_checker.building.building import Building
from ifc_checker.inputs.spelling import ifc_label, printable
from ifc_checker.posts.map_place import add_map_place, length_unit, map_property_sets
from ifc_checker.posts.restraints import Restraint
from ifc_checker.posts.stock import Profile
from ifc_checker.version import __version__

_NAMESPACE = uuid.UUID("0b7d5e1c-3f4a-5d28-8c61-7a9e2f40b3d5")


def stable_guid(*parts: object) -> str:
    return str(ifcopenshell.guid.compress(uuid.uuid5(_NAMESPACE, printable(repr(parts))).hex))


def overlay_bytes(members: Sequence[Restraint], building: Building) -> bytes:
    return _Overlay(building).write(members)


class _Overlay:
    def __init__(self, building: Building) -> None:
        self._building, self._source = building, building.model.files[0]
        self._file: Any = project.create_file(self._source.schema)
        file = self._file
        if self._source.schema == "IFC2X3":
            maker = owner.add_organisation(file, "ifc-checker", "ifc-checker")
            owner.add_person_and_organisation(
                file, owner.add_person(file, "ifc-checker", "ifc-checker", "program"), maker
            )
            owner.add_application(file, maker, __version__, "ifc-checker", "ifc-checker")
        whole = self._entity("IfcProject", self._source.project_name or "Wall posts")
        place = self._source.georeference
        self._unit = place.file_unit if place.operation else 1.0
        unit.assign_unit(file, [length_unit(file, self._unit)])
        world = context.add_context(file, "Model")
        self._body = context.add_context(file, "Model", "Body", "MODEL_VIEW", parent=world)
        add_map_place(file, world, replace(place, file_unit=self._unit))
        for name, values in map_property_sets(file, place).items():
            pset.edit_pset(file, pset.add_pset(file, whole, name), properties=values)
        self._site = self._entity("IfcBuilding", "Proposed wall posts")
        aggregate.assign_object(file, [self._site], whole)
        self._profiles: dict[str, Any] = {}

    def write(self, members: Sequence[Restraint]) -> bytes:
        file = self._file
        by_level: defaultdict[tuple[str, float], list[Any]] = defaultdict(list)
        by_type: defaultdict[tuple[str, bool], list[Any]] = defaultdict(list)
        for member in members:
            assert member.profile
            element, level = self._member(member, member.profile), member.wall.panel.level
            by_level[level.name, level.elevation].append(element)
            by_type[f"Wall {'rail' if member.is_rail else 'post'} {member.profile.name}", member.is_rail].append(
                element
            )
        for (name, elevation), elements in by_level.items():
            storey = self._entity("IfcBuildingStorey", name, elevation)
            storey.Elevation = elevation / self._unit
            aggregate.assign_object(file, [storey], self._site)
            geometry.edit_object_placement(file, storey, _matrix((0, 0, elevation), (1, 0, 0), (0, 0, 1)))
            self._relate("IfcRelContainedInSpatialStructure", RelatingStructure=storey, RelatedElements=elements)
        for (name, is_rail), elements in by_type.items():
            kind = self._entity("IfcMemberType", name)
            kind.PredefinedType = "MEMBER" if is_rail else "POST"
            self._relate("IfcRelDefinesByType", RelatingType=kind, RelatedObjects=elements)
        if members:
            steel = material.add_material(file, "Steel")
            self._relate(
                "IfcRelAssociatesMaterial",
                RelatingMaterial=steel,
                RelatedObjects=[each for own in by_type.values() for each in own],
            )
        for entity in (*file.by_type("IfcRelationship"), *file.by_type("IfcPropertySet")):
            entity.GlobalId = stable_guid(self._source.project_name, entity.is_a(), entity.id())
        return bytes(file.to_string().encode())

    def _entity(self, ifc_class: str, name: str, *identity: object) -> Any:
        entity = root.create_entity(self._file, ifc_class, name=ifc_label(name))
        entity.GlobalId = stable_guid(self._source.project_name, ifc_class, name, *identity)
        return entity

    def _relate(self, ifc_class: str, **attributes: Any) -> None:
        relation = root.create_entity(self._file, ifc_class)
        for name, value in attributes.items():
            setattr(relation, name, value)

    def _member(self, member: Restraint, profile: Profile) -> Any:
        file, axes = self._file, self._building.axes
        element = self._entity("IfcMember", member.mark)
        element.GlobalId, element.Tag, element.Description = member.guid, member.mark, member.purpose
        solid = file.createIfcExtrudedAreaSolid(
            self._profile(profile),
            file.createIfcAxis2Placement3D(file.createIfcCartesianPoint((0.0, 0.0, 0.0))),
            file.createIfcDirection((0.0, 0.0, 1.0)),
            member.length / self._unit,
        )
        shape = file.createIfcShapeRepresentation(self._body, "Body", "SweptSolid", [solid])
        element.Representation = file.createIfcProductDefinitionShape(None, None, [shape])
        angle = member.strip.angle + axes.angle
        along, up = (math.cos(angle), math.sin(angle), 0.0), (0.0, 0.0, 1.0)
        # A profile's y lies across the wall, in a rail as in a post.
        frame = (up, along) if member.is_rail else (along, up)
        geometry.edit_object_placement(
            file, element, _matrix((*axes.to_world(member.point), member.heights[0]), *frame)
        )
        values: dict[str, Any] = {"Role": "rail" if member.is_rail else "post"}
        if member.clip:
            sizes = {
                "ClipWidth": member.clip.width,
                "ClipThickness": member.clip.thickness,
                "ClipLever": member.clip.lever,
            }
            values["SlidingHead"] = True
            values |= {name: file.createIfcLengthMeasure(size / self._unit) for name, size in sizes.items()}
        pset.edit_pset(file, pset.add_pset(file, element, "Seismic"), properties=values)
        return element

    def _profile(self, profile: Profile) -> Any:
        if profile.name not in self._profiles:
            file = self._file
            common = (
                "AREA",
                ifc_label(profile.name),
                file.createIfcAxis2Placement2D(file.createIfcCartesianPoint((0.0, 0.0))),
            )
            sizes = (profile.width, profile.depth, profile.thickness, profile.flange or profile.thickness)
            width, depth, thickness, flange = (size / self._unit for size in sizes)
            if profile.shape == "box":
                made = file.createIfcRectangleHollowProfileDef(*common, width, depth, thickness)
            elif profile.shape == "angle":
                made = file.createIfcLShapeProfileDef(*common, depth, width, thickness)
            else:
                made = file.createIfcUShapeProfileDef(*common, depth, width, thickness, flange)
            self._profiles[profile.name] = made
        return self._profiles[profile.name]


def _matrix(origin: Sequence[float], x_axis: Sequence[float], z_axis: Sequence[float]) -> Any:
    matrix = np.eye(4)
    matrix[:3] = np.column_stack([x_axis, np.cross(z_axis, x_axis), z_axis, origin])
    return matrix
