"""Which of a product's representations is its body, and what only draws that again."""

from collections.abc import Sequence

import numpy as np

from ifc_checker.geometry import tolerances as tol
from ifc_checker.reading.attributes import Entity, attribute, entities, text
from ifc_checker.reading.frames import Z, frame
from ifc_checker.reading.records import Mesh, merged

# An opening marked `Reference` has been cut from its wall's body already.
_NO_BODY = frozenset(
    ("axis", "footprint", "box", "annotation", "profile", "clearance", "cog", "lighting", "reference", "surface")
)
_NO_SOLID = ("curve", "point", "annotation", "geometricset", "geometriccurveset", "boundingbox", "fillarea", "text")
_PREFERENCE = {"body": 0, "body-fallback": 1}


def body_representations(product: Entity) -> list[Entity]:
    """Only the best kind: a plan's body, a fallback or a facetation is the same thing drawn again."""
    shapes = entities(attribute(product, "Representation"), "Representations")
    solid = [
        shape
        for shape in shapes
        if text(shape, "RepresentationIdentifier").lower() not in _NO_BODY
        and not text(shape, "RepresentationType").lower().startswith(_NO_SOLID)
    ]
    if len(solid) < 2:
        return solid
    best = min(map(_rank, solid))
    return [shape for shape in solid if _rank(shape) == best]


def beyond(parts: Sequence[Mesh], body: Sequence[Mesh]) -> list[Mesh]:
    """The parts that add to a body. Those within the box on its largest face only draw it again."""
    if not parts or not body:
        return list(parts)
    whole = merged(body)
    corners = whole.vertices[whole.faces] - whole.vertices[0]
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    x, y, z = normals[np.abs(normals).sum(axis=1).argmax()].tolist()
    directions = frame((0, 0, 0), Z, (x, y, z) if x or y or z else Z)[:3, :3]
    own = (whole.vertices - whole.vertices[0]) @ directions
    low, high = own.min(axis=0) - tol.TOUCH, own.max(axis=0) + tol.TOUCH
    reaches = [(part.vertices - whole.vertices[0]) @ directions for part in parts]
    return [part for part, reach in zip(parts, reaches, strict=True) if ((reach < low) | (reach > high)).any()]


def _rank(shape: Entity) -> tuple[bool, int, bool, int]:
    context = attribute(shape, "ContextOfItems")
    return (
        text(context, "ContextType").lower() == "plan",
        _PREFERENCE.get(text(shape, "RepresentationIdentifier").lower(), len(_PREFERENCE)),
        text(context, "TargetView") not in ("", "MODEL_VIEW"),
        context.id() if context else 0,
    )
