"""The widths of an element's layers, where no layer set gives them."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import subtract
from ifc_checker.geometry.shapes import Shape
from ifc_checker.reading.attributes import Entity, entities, follow, number, text
from ifc_checker.reading.descriptions import Descriptions, layer_of
from ifc_checker.reading.records import Layer, Mesh, merged

# Widths that miss the whole by more than this share leave out a layer, or are those of another build-up.
_MISFIT = 0.1


def layers_of_constituents(
    element: Entity, is_wall: bool, solids: Mapping[int, Sequence[Mesh]], descriptions: Descriptions
) -> tuple[Layer, ...]:
    """By stated widths, else by the solid named after each, else by their fractions, else as its like."""
    constituents = descriptions.constituents(element)
    if len(constituents) < 2:
        return ()
    names = [text(each, "Name") or layer_of(each, None).material for each in constituents]
    widths = _matched(names, descriptions.layer_widths(element)) or _matched(names, _drawn(element, is_wall, solids))
    if not widths:
        whole = _thickness([mesh for meshes in solids.values() for mesh in meshes], is_wall)
        offers = [[whole * (number(each, "Fraction") or 0.0) for each in constituents]]
        offers += [_matched(names, stated) for stated in descriptions.shared_widths(element)]
        widths = next((offer for offer in offers if abs(sum(offer) - whole) < _MISFIT * whole), [])
    return tuple(layer_of(each, width) for each, width in zip(constituents, widths, strict=False))


def layers_of_parts(parts: Sequence[tuple[Layer, Mesh]], body: tuple[Layer, Mesh] | None) -> tuple[Layer, ...]:
    """Each part's material and thickness, in order through the whole. The body is what the parts leave of it."""
    whole = merged([mesh for _, mesh in (*parts, *([body] if body else []))])
    normals = _normals(whole)
    through = np.linalg.eigh(normals.T @ normals)[1][:, -1]

    def span(mesh: Mesh) -> tuple[float, float]:
        depths = (mesh.vertices - whole.vertices[0]) @ through
        return round(float(depths.min()), 3), round(float(depths.max()), 3)

    def face(mesh: Mesh) -> float:
        return float(np.abs(_normals(mesh) @ through).sum())

    # Parts side by side are one layer, of what most of it is made of. A lintel within a body is none.
    side_by_side: defaultdict[tuple[float, float], Counter[Layer]] = defaultdict(Counter)
    for layer, mesh in parts:
        side_by_side[span(mesh)][layer] += face(mesh)  # type: ignore[assignment]
    least = face(body[1]) / 2 if body else 0
    layers = {place: own.most_common(1)[0][0] for place, own in side_by_side.items() if own.total() >= least}
    if not any(layer.material for layer in layers.values()):
        return ()
    if body:
        layers |= {rest: body[0] for rest in subtract([span(body[1])], list(layers)) if rest[1] - rest[0] > tol.TOUCH}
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


def _normals(mesh: Mesh) -> NDArray[np.float64]:
    corners = mesh.vertices[mesh.faces]
    return np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
