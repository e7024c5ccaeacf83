"""The widths of an element's layers, where no layer set gives them."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.shapes import Shape
from ifc_checker.reading.attributes import Entity, entities, follow, number, text
from ifc_checker.reading.descriptions import Descriptions, layer_of
from ifc_checker.reading.records import Layer, Mesh, merged

# Widths or fractions that cover less of the whole than this leave out a layer.
_WHOLE = 0.9


def layers_of_constituents(
    element: Entity, is_wall: bool, solids: Mapping[int, Sequence[Mesh]], descriptions: Descriptions
) -> tuple[Layer, ...]:
    """By their stated widths, else by the solid that is named after each, else by their fractions."""
    constituents = descriptions.constituents(element)
    if len(constituents) < 2:
        return ()
    names = [text(each, "Name") or layer_of(each, None).material for each in constituents]
    widths = _matched(names, descriptions.layer_widths(element)) or _matched(names, _drawn(element, is_wall, solids))
    fractions = [number(each, "Fraction") or 0.0 for each in constituents]
    if not widths and _WHOLE <= sum(fractions) <= 1 / _WHOLE:
        whole = _thickness([mesh for meshes in solids.values() for mesh in meshes], is_wall)
        widths = [whole * fraction / sum(fractions) for fraction in fractions]
    return tuple(layer_of(each, width) for each, width in zip(constituents, widths, strict=False))


def layers_of_parts(parts: Sequence[tuple[Layer, Mesh]]) -> tuple[Layer, ...]:
    """Each part's material and thickness, in order through the whole. Parts side by side are one layer."""
    whole = merged([mesh for _, mesh in parts])
    through = _through(whole)
    layers = {}
    for layer, mesh in parts:
        depths = (mesh.vertices - whole.vertices[0]) @ through
        layers[round(float(depths.min()), 3), round(float(depths.max()), 3)] = layer
    if not any(layer.material for layer in layers.values()):
        return ()
    return tuple(replace(layers[near, far], thickness=far - near) for near, far in sorted(layers))


def _matched(names: Sequence[str], widths: Sequence[tuple[str, float]]) -> list[float]:
    """One for each name, or none at all. A name may repeat, as plaster does on both faces."""
    left, found = list(widths), []
    for name in names:
        own = [each for each in left if each[0].casefold() == name.casefold()]
        if not own:
            return []
        found.append(own[0][1])
        if len(own) > 1:
            left.remove(own[0])
    return found


def _drawn(element: Entity, is_wall: bool, solids: Mapping[int, Sequence[Mesh]]) -> list[tuple[str, float]]:
    widths = []
    for aspect in follow(element, "Representation", "HasShapeAspects"):
        items = [item for shape in entities(aspect, "ShapeRepresentations") for item in entities(shape, "Items")]
        if meshes := [mesh for item in items for mesh in solids.get(item.id(), ())]:
            widths.append((text(aspect, "Name"), _thickness(meshes, is_wall)))
    return widths


def _thickness(meshes: Sequence[Mesh], is_wall: bool) -> float:
    mesh = merged(meshes)
    shape = Shape(mesh.vertices - mesh.vertices[0], mesh.faces)
    return round(shape.wall_thickness if is_wall else shape.slab_thickness, tol.DECIMALS)


def _through(mesh: Mesh) -> NDArray[np.float64]:
    corners = mesh.vertices[mesh.faces]
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    return np.array(np.linalg.eigh(normals.T @ normals)[1][:, -1])
