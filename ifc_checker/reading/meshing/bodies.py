"""Which of a product's representations is its body."""

from ifc_checker.reading.attributes import Entity, attribute, entities, text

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


def _rank(shape: Entity) -> tuple[bool, int, bool, int]:
    context = attribute(shape, "ContextOfItems")
    return (
        text(context, "ContextType").lower() == "plan",
        _PREFERENCE.get(text(shape, "RepresentationIdentifier").lower(), len(_PREFERENCE)),
        text(context, "TargetView") not in ("", "MODEL_VIEW"),
        context.id() if context else 0,
    )
