"""A block's vertices, edges and faces in world coordinates. Members that meet share them."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from ifc_checker.export.faces import NO_NODE, Corner, Face
from ifc_checker.export.ifc_file import Entity, IfcFile
from ifc_checker.formulas.static_forces import Floats
from ifc_checker.geometry.axes import Axes

_DECIMALS = 6
_IN_PLANE = 5e-6


class Topology:
    def __init__(self, file: IfcFile, points: Floats, axes: Axes) -> None:
        self._file, self._points, self._axes = file, points, axes
        cos, sin = math.cos(axes.angle), math.sin(axes.angle)
        self._turning = np.array([[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])
        self.placement = file.add("IfcLocalPlacement", None, file.origin)
        self._vertices: dict[object, Entity] = {}
        self._edges: dict[tuple[int, int], Entity] = {}
        self._directions: dict[tuple[float, ...], Entity] = {}

    def turned(self, vectors: Floats) -> Floats:
        """From the building's axes to the world's."""
        turned: Floats = vectors @ self._turning
        return turned

    def direction(self, vector: Floats) -> Entity:
        ratios = tuple((self.turned(vector).round(9) + 0.0).tolist())
        if ratios not in self._directions:
            self._directions[ratios] = self._file.add("IfcDirection", ratios)
        return self._directions[ratios]

    def vertex(self, node: int) -> Entity:
        return self._vertex(node, self._points[node])

    def vertex_on(self, face: Face, node: int) -> Entity:
        """The node's own where it lies in the face's plane, and else its foot there."""
        *place, offset = face.locate(self._points[node]).tolist()
        return self.vertex(node) if abs(offset) <= _IN_PLANE else self._vertex((face, node), face.at(place))

    def edge(self, start: Entity, end: Entity) -> Entity:
        key = start.id(), end.id()
        if key not in self._edges:
            self._edges[key] = self._file.add("IfcEdge", start, end)
        return self._edges[key]

    def feet(self, face: Face) -> list[Entity]:
        """Its edges that are fixed to the ground."""
        return [
            self.edge(self._corner(face, start), self._corner(face, end))
            for ring in face.rings
            for start, end in pairwise((*ring, ring[0]))
            if start.starts_foot
        ]

    def face(self, face: Face) -> Entity:
        file = self._file
        bounds = [
            file.add("IfcFaceBound" if index else "IfcFaceOuterBound", self._loop(face, ring), True)
            for index, ring in enumerate(face.rings)
        ]
        frame = self._point(face.origin), self.direction(face.axes[2]), self.direction(face.axes[0])
        return file.add("IfcFaceSurface", bounds, file.add("IfcPlane", file.add("IfcAxis2Placement3D", *frame)), True)

    def shown_as(self, kind: str, item: Entity) -> dict[str, Entity]:
        """The attributes that place a structural item. `kind` is Vertex, Edge or Face."""
        shape = self._file.add("IfcTopologyRepresentation", self._file.context, "Reference", kind, [item])
        whole = self._file.add("IfcProductDefinitionShape", None, None, [shape])
        return {"ObjectPlacement": self.placement, "Representation": whole}

    def _loop(self, face: Face, ring: Sequence[Corner]) -> Entity:
        vertices = [self._corner(face, corner) for corner in (*ring, ring[0])]
        edges = []
        for start, end in pairwise(vertices):
            opposite = self._edges.get((end.id(), start.id()))
            edge = self.edge(start, end) if opposite is None else opposite
            edges.append(self._file.add("IfcOrientedEdge", EdgeElement=edge, Orientation=opposite is None))
        return self._file.add("IfcEdgeLoop", edges)

    def _corner(self, face: Face, corner: Corner) -> Entity:
        if corner.node == NO_NODE:
            return self._vertex((face, corner.place), face.at(corner.place))
        return self.vertex_on(face, corner.node)

    def _vertex(self, key: object, point: Floats) -> Entity:
        if key not in self._vertices:
            self._vertices[key] = self._file.add("IfcVertexPoint", self._point(point))
        return self._vertices[key]

    def _point(self, point: Floats) -> Entity:
        x, y, z = point.tolist()
        world = (*self._axes.to_world((x, y)), z)
        return self._file.add("IfcCartesianPoint", [round(float(each), _DECIMALS) + 0.0 for each in world])
