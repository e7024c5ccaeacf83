"""Floors as shells: membranes, which also bend where a slab frames its columns or carries what stands on it."""

import math

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ifc_checker.formulas.static_forces import Floats
from ifc_checker.geometry import tolerances as tol
from ifc_checker.project.basis import Design
from ifc_checker.project.terms import Material
from ifc_checker.structure.diaphragms import Diaphragm, is_solid
from ifc_checker.structure.model import Elastic, Flags, Indices, ShellSection
from ifc_checker.structure.modelling.floor_grid import floor_grid
from ifc_checker.structure.modelling.framing import Framing
from ifc_checker.structure.modelling.mesh import Mesh
from ifc_checker.structure.modelling.sections import POISSON
from ifc_checker.structure.sheets import Sheet, slab_modulus

# A membrane has about this many triangles across, within these sizes. A slab that bends needs smaller ones.
_ACROSS = 10
_FINEST, _COARSEST, _COARSEST_BENDING = 0.9, 3.0, 1.5
# Beyond these areas of floor and of bending slab in one block, in m², their triangles grow.
_FINELY_MESHED, _FINELY_BENT = 16_000.0, 8000.0
# A column holds a slab over a quarter of its width: there are no rigid end zones, but a point would not hold it at all.
# Such a square acts as a rigid disc of 0.59 times its side, and a node as one of 0.065 times the ring round it.
_RING = 0.25 * 0.59 / 0.065
_BAY = tol.LONGEST_BAY / 2


class FloorShells:
    def __init__(self, floor: Diaphragm, z: float, sheet: Sheet, framing: Framing, mesh: Mesh) -> None:
        self._floor, self._z, self._sheet, self._framing, self._mesh = floor, z, sheet, framing, mesh
        level = np.flatnonzero(framing.used & (np.abs(framing.points[:, 2] - z) <= tol.ONE_NODE))
        distances = shapely.distance(floor.outline, shapely.points(framing.points[level, :2]))
        near = distances <= tol.JOINT
        if (~near & (distances <= tol.FACE_TO_AXIS)).any():
            near |= (distances <= tol.FACE_TO_AXIS) & framing.of(floor.members)[level]
        nodes = np.array([node for node in level[near].tolist() if mesh.nodes.may_join(node, floor)], dtype=np.intp)
        self._nodes = nodes[np.lexsort(framing.points[nodes, :2].round(3).T)]
        self._planted = cKDTree(framing.points[framing.planted(nodes), :2])
        self._heads = self._nodes[framing.heads[self._nodes]]
        self._held_by_slab = self._slab_holds() if is_solid(sheet.slab) else np.zeros(len(self._heads), dtype=bool)

    def _slab_holds(self) -> Flags:
        """Of its uprights: the columns that beams do not frame, and the walls that stand by no framed column."""
        framing, heads = self._framing, self._heads
        walls = framing.wall_heads[heads]
        bare: Flags = ~framing.framed[heads]
        distances, nearest = cKDTree(framing.points[heads[~walls], :2]).query(framing.points[heads[walls], :2])
        bare[walls] = (distances > _BAY) | np.append(bare[~walls], True)[nearest]
        return bare

    @property
    def bending_area(self) -> float:
        return self._floor.outline.area if self._held_by_slab.any() or self._planted.n else 0.0

    def _bends(self, places: Floats) -> Flags:
        """Where the nearest upright is one that the slab holds, and within a bay of what is planted."""
        heads = self._framing.points[self._heads, :2]
        held, framed = (cKDTree(heads[own]).query(places)[0] for own in (self._held_by_slab, ~self._held_by_slab))
        bends: Flags = (held < framed + tol.CONTACT) | (self._planted.query(places)[0] <= _BAY)
        return bends

    def add(self, index: int, whole_area: float, bending_area: float, design: Design) -> None:
        floor, framing, mesh, nodes = self._floor, self._framing, self._mesh, self._nodes
        area = floor.outline.area
        size = min(max(math.sqrt(area) / _ACROSS, _FINEST), _COARSEST) * max(
            1.0, math.sqrt(whole_area / _FINELY_MESHED)
        )
        size = min(size, max(1.5 * area / floor.outline.length, _FINEST), 2 * _COARSEST)
        if self.bending_area:
            size = min(size, _COARSEST_BENDING * max(1.0, math.sqrt(bending_area / _FINELY_BENT)))
            beams = np.flatnonzero(framing.is_beam & np.isin(framing.bars.nodes, nodes).all(axis=1))
            beams = beams[self._bends(framing.points[framing.bars.nodes[beams], :2].mean(axis=1))]
            nodes = np.concatenate([nodes, mesh.divide(beams, size, floor)])
        given = tuple((x, y) for x, y in mesh.nodes.points[nodes, :2].round(6).tolist())
        rings = tuple(
            ((x, y), round(math.sqrt(framing.columns[node].outline().convex_hull.area) * _RING, 3))
            for node in self._heads[self._held_by_slab & ~framing.wall_heads[self._heads]].tolist()
            for x, y in [framing.points[node, :2].round(6).tolist()]
        )
        grid = floor_grid(floor.outline, given, rings, size, floor.block.angle)
        added = mesh.nodes.add([(x, y, self._z) for x, y in grid.added.tolist()], floor)
        corners = np.concatenate([nodes, added])[grid.triangles]
        middles = mesh.nodes.points[corners, :2].mean(axis=1)
        kinds, of_each = np.unique(np.column_stack([grid.shares, self._bends(middles)]), axis=0, return_inverse=True)
        sections = np.array(
            [mesh.shell_section(self._section(share, bends, design)) for share, bends in kinds.tolist()], dtype=np.intp
        )
        mesh.add_panel(corners, sections[of_each], self._slabs_at(middles), index)

    def _slabs_at(self, places: Floats) -> Indices:
        slabs = self._floor.slabs
        nearest = shapely.STRtree([slab.shape.footprint for slab in slabs]).nearest(shapely.points(places))
        indices: Indices = np.array([slab.index for slab in slabs])[nearest]
        return indices

    def _section(self, share: float, bends: float, design: Design) -> ShellSection:
        """Of concrete, as thick as gives the floor its stiffness in plane."""
        slab, sheet = self._sheet.slab, self._sheet
        modulus = slab_modulus(slab, design)
        thickness = share * (sheet.rigidity or design["unstated_floor_stiffness"] * (2 + 2 * POISSON)) / modulus
        depth = min(slab.core_within(slab.shape.slab_thickness), tol.THICKEST_PLATE)
        bending = design["slab_cracking"] * share * (depth / thickness) ** 3 if bends else 0.0
        material = Elastic(str(Material.CONCRETE), modulus, POISSON)
        return ShellSection(material, float(f"{thickness:.5g}"), 1.0, float(f"{bending:.5g}"))
