"""A block's bars and faces as structural members, with the connections that join and support them."""

from collections import Counter

from ifc_checker.export.faces import NO_NODE, Face, faces_of
from ifc_checker.export.ifc_file import Entity, IfcFile
from ifc_checker.export.ifc_sections import Sections
from ifc_checker.export.ifc_sources import Sources
from ifc_checker.export.ifc_topology import Topology
from ifc_checker.structure.model import StructuralModel


class Members:
    def __init__(
        self, file: IfcFile, model: StructuralModel, topology: Topology, sections: Sections, sources: Sources
    ) -> None:
        self._file, self._model, self._topology = file, model, topology
        self._sections, self._sources = sections, sources
        self._conditions: dict[str, Entity] = {}
        self.items: list[Entity] = []
        faces = list(faces_of(model))
        self.connections = self._connections(faces)  # by node
        self._add_bars()
        self.surfaces = {face: self._surface(face) for face in faces}

    def _connections(self, faces: list[Face]) -> dict[int, Entity]:
        """At bars' nodes, at faces' corners that touch another face, and at supports that no fixed edge covers."""
        model, topology = self._model, self._topology
        supports, meeting = set(model.supports.tolist()), Counter(n for face in faces for n in face.nodes.tolist())
        corners = {corner.node for face in faces for ring in face.rings for corner in ring} - {NO_NODE}
        nodes = {*model.bars.nodes.ravel().tolist(), *(node for node in corners if meeting[node] > 1)}
        nodes |= supports.difference(*(face.feet for face in faces))
        # A sliver that is too thin to be a face may have been all that held a load.
        nodes |= set(range(len(model.points))) - meeting.keys()
        connections = {
            node: self._file.named(
                "IfcStructuralPointConnection",
                f"{model.name} {node + 1}",
                AppliedCondition=self._condition("IfcBoundaryNodeCondition", "Fixed") if node in supports else None,
                **topology.shown_as("Vertex", topology.vertex(node)),
            )
            for node in sorted(nodes)
        }
        self.items += connections.values()
        return connections

    def _add_bars(self) -> None:
        bars, topology = self._model.bars, self._topology
        for index, (nodes, hinges) in enumerate(zip(bars.nodes.tolist(), bars.hinges.tolist(), strict=True)):
            section = self._model.bar_sections[bars.section[index]]
            member = self._sources.add(
                "IfcStructuralCurveMember",
                int(bars.member[index]),
                "joint" if section.is_joint else "",
                # A pin-joined member would carry no torsion, and a bar with two hinges does.
                PredefinedType="RIGID_JOINED_MEMBER",
                Axis=topology.direction(bars.upwards[index]),
                **topology.shown_as("Edge", topology.edge(*map(topology.vertex, nodes))),
            )
            self._sections.add_bar(member, section)
            self.items.append(member)
            for node, is_hinged in zip(nodes, hinges, strict=True):
                hinge = self._condition("IfcBoundaryNodeCondition", "Hinge", held=4) if is_hinged else None
                self._file.relate("IfcRelConnectsStructuralMember", member, self.connections[node], hinge)

    def _surface(self, face: Face) -> Entity:
        file, topology = self._file, self._topology
        member = self._sources.add(
            "IfcStructuralSurfaceMember",
            face.member,
            PredefinedType="SHELL" if face.bending else "MEMBRANE_ELEMENT",
            Thickness=face.section.thickness,
            **topology.shown_as("Face", topology.face(face)),
        )
        self._sections.add_face(member, face)
        self.items.append(member)
        for node in filter(self.connections.__contains__, face.nodes.tolist()):
            self._connect(member, face, node)
        for edge in topology.feet(face):
            foot = file.named(
                "IfcStructuralCurveConnection",
                f"{self._model.name} foot",
                member.GlobalId,
                AppliedCondition=self._condition("IfcBoundaryEdgeCondition", "Fixed edge"),
                Axis=topology.direction(face.axes[2]),
                **topology.shown_as("Edge", edge),
            )
            file.relate("IfcRelConnectsStructuralMember", member, foot)
            self.items.append(foot)
        return member

    def _connect(self, member: Entity, face: Face, node: int) -> None:
        on_face, own = self._topology.vertex_on(face, node), self._topology.vertex(node)
        if on_face.id() == own.id():
            self._file.relate("IfcRelConnectsStructuralMember", member, self.connections[node])
        else:
            apart = self._file.add("IfcConnectionPointEccentricity", on_face, own)
            self._file.relate("IfcRelConnectsWithEccentricity", member, self.connections[node], *[None] * 4, apart)

    def _condition(self, ifc_class: str, name: str, held: int = 6) -> Entity:
        """The first `held` of the six freedoms are rigid, and the others free."""
        if name not in self._conditions:
            rigid = (self._file.add("IfcBoolean", freedom < held) for freedom in range(6))
            self._conditions[name] = self._file.add(ifc_class, name, *rigid)
        return self._conditions[name]
