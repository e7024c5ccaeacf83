"""What single elements weigh."""

from collections.abc import Sequence

from ifc_checker.analysis.basis import GRAVITY, Design
from ifc_checker.geometry import tolerances as tol
from ifc_checker.building.classification import full_wording
from ifc_checker.building.cores import material_of
from ifc_checker.building.elements import Element, Roles
from ifc_checker.project.mappings import Mappings
from ifc_checker.project.terms import COVERINGS, MasonryUnit, Material, Role
from ifc_checker.structure.sections import bar_section, column_section

# Sheets and framed constructions are drawn as thick as their cavities, so their volume says nothing of their weight.
_LIGHT = (Material.STUD, Material.STEEL, Material.GLASS, Material.INSULATION)
# A thicker layer of timber is joists with air between them, and of finish a build-up that is not all solid.
_THICKEST_SOLID = 0.12


class UnitWeights:
    def __init__(self, mappings: Mappings, design: Design, roles: Roles) -> None:
        self._mappings, self._design, self._roles = mappings, design, roles

    def bar(self, bar: Element) -> float:
        upright = self._roles.of(bar) in (Role.COLUMN, Role.POST, Role.TIE)
        section = column_section(bar) if upright else bar_section(bar)
        length = bar.shape.height if upright else bar.shape.slope.length
        return section.area * length * self._density(section.material, bar) * GRAVITY

    def wall(self, wall: Element) -> float:
        shape = wall.shape.original
        return self.wall_face(wall) * sum(shape.elevation(strip).area for strip in shape.wall_strips)

    def wall_face(self, wall: Element) -> float:
        """For each unit of its face."""
        thickness, material = wall.shape.wall_thickness, wall.core.material
        if wall.declared("density"):
            return float(thickness * wall.declared("density") * GRAVITY)
        if material in (*_LIGHT, Material.TIMBER):
            return self._design["light_weight"]
        is_concrete = material == Material.CONCRETE or self._roles.of(wall) == Role.SHEAR_WALL
        plaster = 0.0 if is_concrete or self.has_layer(wall, COVERINGS) else self._design["plaster_weight"]
        return self._layered(wall, thickness, Material.CONCRETE if is_concrete else Material.MASONRY) + plaster

    def slab(self, slab: Element) -> float:
        """For each unit of its area in plan."""
        if slab.declared("self_weight") is not None:
            return float(slab.declared("self_weight"))
        material, thickness = slab.core.material, slab.shape.slab_thickness
        if material in _LIGHT:
            return self._design["light_weight"]
        return self._layered(
            slab, thickness, Material.FINISH if self._roles.of(slab) == Role.FINISH else material or Material.CONCRETE
        )

    def masonry_unit(self, element: Element) -> MasonryUnit:
        if element.declared("unit"):
            return MasonryUnit(element.declared("unit"))
        found = self._mappings.masonry.find(full_wording(element))
        usual = MasonryUnit.SOLID_BRICK if self._roles.of(element) == Role.BEARING_WALL else MasonryUnit.HOLLOW_CLAY
        return next((unit for unit in MasonryUnit if unit in found), usual)

    def has_layer(self, element: Element, materials: Sequence[Material]) -> bool:
        layers = element.record.layers
        return len(layers) > 1 and any(
            layer.thickness and material_of(layer.material, self._mappings) in materials for layer in layers
        )

    def _layered(self, element: Element, thickness: float, core: Material) -> float:
        layers = [
            (material_of(layer.material, self._mappings), layer.thickness or 0.0) for layer in element.record.layers
        ]
        if (
            len(layers) < 2
            or abs(sum(size for _, size in layers) - thickness) > tol.THINNEST_WALL
            or element.declared("material")
        ):
            layers = [(core, thickness)]
        mass = 0.0
        for material, size in layers:
            hollow = material in (Material.TIMBER, *COVERINGS)
            mass += (
                self._density(material or core, element)
                * (min(size, _THICKEST_SOLID) if hollow else size)
                * (material not in _LIGHT)
            )
        return mass * GRAVITY

    def _density(self, material: Material, element: Element) -> float:
        if material == Material.MASONRY:
            return self._design[f"{self.masonry_unit(element).replace('-', '_')}_density"]
        return self._design[
            f"{material}_density"
            if material in (Material.CONCRETE, Material.STEEL, Material.TIMBER)
            else "finish_density"
        ]
