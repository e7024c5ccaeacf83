"""What single members weigh. What is only partly recognised is weighed on the safe side."""

from ifc_checker.building.members import Form, Member
from ifc_checker.formulas.static_forces import GRAVITY
from ifc_checker.geometry import tolerances as tol
from ifc_checker.project.basis import Design
from ifc_checker.project.terms import COVERINGS, MasonryUnit, Material, Role

# Sheets and framed constructions are drawn as thick as their cavities, so their volume says nothing of their weight.
_LIGHT = (Material.STUD, Material.STEEL, Material.GLASS, Material.INSULATION)
# A thicker layer of timber is joists with air between them, and of finish a build-up that is not all solid.
_THICKEST_SOLID = 0.12


class UnitWeights:
    def __init__(self, design: Design) -> None:
        self._design = design

    def whole(self, member: Member) -> float:
        """Less what it shares with another member."""
        shape = member.shape.original
        if member.form is Form.WALL:
            strips = shape.wall_strips
            weight = self.wall_face(member) * sum(shape.elevation(strip).area for strip in strips)
            if len(strips) > 1:  # They overlap at the corners.
                weight *= min(1.0, shape.footprint.area / sum(strip.length * strip.width for strip in strips))
        elif member.form in (Form.SLAB, Form.OTHER):
            weight = self.slab(member) * shape.plan.area
        else:
            length = shape.height if member.form is Form.UPRIGHT else shape.slope.length
            volume = shape.footprint.area * shape.height if shape.is_prism else member.section.area * length
            weight = volume * self._density(member.structural_material, member) * GRAVITY
        return weight * member.own_share

    def wall_face(self, wall: Member) -> float:
        """For each unit of its face."""
        thickness, material = wall.shape.wall_thickness, wall.structural_material
        if wall.declared("density"):
            return float(thickness * wall.declared("density") * GRAVITY)
        if material in (*_LIGHT, Material.TIMBER):
            facings = sum(
                self._layer(each, size, wall)
                for each, size in wall.makeup.layers
                if each in (Material.MASONRY, Material.CONCRETE)
            )
            solid = self._layered(wall, thickness, material) if wall.role == Role.BEARING_WALL else 0.0
            return max(self._design["light_weight"] + facings, solid)
        is_bare = material == Material.MASONRY and wall.role != Role.FINISH and not has_coverings(wall)
        return self._layered(wall, thickness, material) + is_bare * self._design["plaster_weight"]

    def slab(self, slab: Member) -> float:
        """For each unit of its area in plan."""
        if slab.declared("self_weight") is not None:
            return float(slab.declared("self_weight"))
        material, thickness = slab.structural_material, slab.shape.slab_thickness
        if material in _LIGHT:
            return max(self._design["light_weight"], self._layered(slab, thickness, material))
        if slab.role != Role.FINISH:
            return self._layered(slab, thickness, material)
        # An architect's floor repeats the engineer's slab, which is weighed by itself.
        repeated = sum(size for each, size in slab.makeup.layers if each == material) if slab.own_share < 1 else 0.0
        return max(0.0, self._layered(slab, thickness, Material.FINISH) - self._layer(material, repeated, slab))

    def _layered(self, member: Member, thickness: float, core: Material) -> float:
        """Beside the core, a layer of unknown material is as heavy as that, and never lighter than a finish."""
        layers = list(member.makeup.layers)
        drawn = sum(size for _, size in layers)
        if not drawn or drawn - thickness > tol.THINNEST_WALL:
            layers = [(core, thickness)]
        elif thickness - drawn > tol.THINNEST_WALL:
            layers.append((core, thickness - drawn))
        is_unnamed = member.form is Form.WALL and member.material is None
        unnamed_core = max((size for material, size in layers if not material), default=0.0) if is_unnamed else None
        return sum(
            self._layer(material or core, size, member)
            if material or size == unnamed_core
            else max(self._layer(each, size, member) for each in (core, Material.FINISH))
            for material, size in layers
        )

    def _layer(self, material: Material, size: float, member: Member) -> float:
        if material in _LIGHT:
            return 0.0
        is_hollow = material in (Material.TIMBER, *COVERINGS)
        return self._density(material, member) * (min(size, _THICKEST_SOLID) if is_hollow else size) * GRAVITY

    def _density(self, material: Material, member: Member) -> float:
        if material == Material.MASONRY:
            return self._design[f"{(member.makeup.unit or MasonryUnit.HOLLOW_CLAY).replace('-', '_')}_density"]
        is_structural = material in (Material.CONCRETE, Material.STEEL, Material.TIMBER)
        return self._design[f"{material}_density" if is_structural else "finish_density"]


def has_coverings(member: Member) -> bool:
    """Whether its layers include its finishes. Insulation or a membrane alone is not that."""
    finishes = sum(size for material, size in member.makeup.layers if material in (Material.SCREED, Material.FINISH))
    return finishes >= (tol.THINNEST_FINISH if member.form is Form.SLAB else tol.NOISE)
