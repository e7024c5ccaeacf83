"""A block's load cases. Each force acts on its node's connection, or else on the face that the node lies in."""

from collections.abc import Iterator, Sequence

import numpy as np

from ifc_checker.export.blocks import DEAD, LIVE, ExportedBlock
from ifc_checker.export.faces import Face
from ifc_checker.export.ifc_file import Entity, IfcFile
from ifc_checker.export.ifc_members import Members
from ifc_checker.export.ifc_topology import Topology
from ifc_checker.formulas.static_forces import Floats

_GRAVITY = {DEAD: ("PERMANENT_G", "DEAD_LOAD_G"), LIVE: ("VARIABLE_Q", "LIVE_LOAD_Q")}
_EARTHQUAKE = "EXTRAORDINARY_A", "EARTHQUAKE_E"


class Loads:
    def __init__(self, file: IfcFile, block: ExportedBlock, topology: Topology, members: Members) -> None:
        self._file, self._model, self._topology, self._members = file, block.model, topology, members
        self._forces: dict[tuple[float, ...], Entity] = {}
        self.cases = [self._case(name, topology.turned(own).round(3) + 0.0) for name, own in block.load_cases.items()]

    def _case(self, name: str, forces: Floats) -> Entity:
        kind, source = _GRAVITY.get(name, _EARTHQUAKE)
        case = self._file.named(
            "IfcStructuralLoadCase",
            name,
            self._model.name,
            Description=f"Block {self._model.name}",
            PredefinedType="LOAD_CASE",
            ActionType=kind,
            ActionSource=source,
            Coefficient=1.0,
            # The dead load holds the members' own weight already.
            SelfWeightCoefficients=(0.0, 0.0, 0.0),
        )
        self._file.group(case, list(self._actions(name, forces)))
        return case

    def _actions(self, name: str, forces: Floats) -> Iterator[Entity]:
        left = np.linalg.norm(forces, axis=1) > 0
        for node, connection in self._members.connections.items():
            if left[node]:
                left[node] = False
                yield self._action("IfcStructuralPointAction", name, connection, self._force(forces[node]))
        for face, surface in self._members.surfaces.items():
            if nodes := face.nodes[left[face.nodes]].tolist():
                left[nodes] = False
                yield self._on_face(name, face, surface, nodes, [self._force(forces[node]) for node in nodes])

    def _on_face(self, name: str, face: Face, surface: Entity, nodes: list[int], forces: Sequence[Entity]) -> Entity:
        # A discrete surface action must have at least two forces.
        if len(nodes) == 1:
            shown = self._topology.shown_as("Vertex", self._topology.vertex_on(face, nodes[0]))
            return self._action("IfcStructuralPointAction", name, surface, forces[0], **shown)
        places = np.round(face.locate(self._model.points[nodes])[:, :2], 6) + 0.0
        load = self._file.add("IfcStructuralLoadConfiguration", None, forces, places.tolist())
        return self._action("IfcStructuralSurfaceAction", name, surface, load, PredefinedType="DISCRETE")

    def _action(self, ifc_class: str, name: str, item: Entity, load: Entity, **more: object) -> Entity:
        action = self._file.named(
            ifc_class, name, item.GlobalId, AppliedLoad=load, GlobalOrLocal="GLOBAL_COORDS", **more
        )
        self._file.relate("IfcRelConnectsStructuralActivity", item, action)
        return action

    def _force(self, force: Floats) -> Entity:
        key = tuple(force.tolist())
        if key not in self._forces:
            self._forces[key] = self._file.add("IfcStructuralLoadSingleForce", None, *key)
        return self._forces[key]
