"""One element can be several things: an array of columns, two slabs across a joint, a ring of beams."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ifc_checker.building.interpretation.drafts import Draft
from ifc_checker.building.interpretation.evidence import Evidence
from ifc_checker.building.interpretation.forms import form_of, is_bent_bar, may_be_structure
from ifc_checker.building.members import Form, Piece
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.groups import linked_labels
from ifc_checker.geometry.shapes import Shape, find_originals
from ifc_checker.geometry.solids import fused, prism, solids_of
from ifc_checker.project.terms import Role
from ifc_checker.wording.phrases import Phrase


def find_pieces(shapes: Mapping[Evidence, Shape]) -> list[Draft]:
    find_originals(shapes.values())
    solids = solids_of([shape for evidence, shape in shapes.items() if may_be_structure(evidence)])
    pieces = [
        (evidence, straight)
        for evidence, whole in shapes.items()
        for shape in (_apart(whole, solids[whole], evidence) if whole in solids else [whole])
        for straight in _straightened(shape, evidence)
    ]
    find_originals(shape for evidence, shape in pieces if shape is not shapes[evidence])
    drafts: list[Draft] = []
    for evidence, shape in pieces:
        draft = Draft(
            len(drafts), evidence, [Piece(evidence.index, evidence.record.guid, shape)], shape, form_of(shape, evidence)
        )
        if draft.form is Form.SLAB and shape is shapes[evidence] and len(evidence.makeup.layers) > 1:
            draft.drawn_layers = _stacked(shape, solids.get(shape, ()))
        if evidence.decision:
            draft.decide(evidence.decision.role, evidence.decision.reason)
        elif draft.form is Form.OTHER:
            draft.decide(Role.IGNORED, Phrase("a proxy that neither name, material nor shape marks as structure"))
        drafts.append(draft)
    return drafts


def _stacked(whole: Shape, solids: Sequence[Shape]) -> tuple[float, ...]:
    layers = [solid for solid in solids if solid.hull.area >= tol.DUPLICATE_SHARE * whole.hull.area]
    return tuple(layer.slab_thickness for layer in sorted(layers, key=lambda layer: layer.bottom))


def _apart(whole: Shape, solids: Sequence[Shape], evidence: Evidence) -> list[Shape]:
    """Solids stay together as the layers of a plate or the plates of a bar, and part otherwise."""
    family, strip = evidence.record.family, whole.strip
    is_straight_wall = family == "wall" and strip.width <= tol.THICKEST_PLATE
    # Along it, across it and upwards. Layers may have air between them.
    reach = np.array(
        [
            tol.TOUCH,
            tol.WIDEST_GAP if is_straight_wall else tol.TOUCH,
            tol.WIDEST_GAP if family in ("slab", "roof") else tol.TOUCH,
        ]
    )
    if family in ("column", "beam", "member"):
        reach[:] = tol.BEARING_GAP
    corners = [np.column_stack([strip.locate_all(solid.vertices), solid.vertices[:, 2]]) for solid in solids]
    lows, highs = np.array([each.min(axis=0) for each in corners]), np.array([each.max(axis=0) for each in corners])
    meets = (lows[:, None] <= highs + reach).all(axis=2)
    labels = linked_labels(len(solids), *np.nonzero(meets & meets.T))
    found: list[Shape] = []
    for label in np.unique(labels):
        own = [solids[index] for index in np.flatnonzero(labels == label).tolist()]
        together = whole if len(own) == len(solids) else fused(own)
        found += [together] if _is_one_thing(together, own, family) else own
    return found


def _is_one_thing(together: Shape, solids: Sequence[Shape], family: str) -> bool:
    if family in ("slab", "roof", "footing"):
        return together.height <= tol.DEEPEST_BEAM or (
            max(solid.height for solid in solids) >= 0.8 * together.height > 0
            and not any(solid.is_prism and solid.height >= tol.HEADROOM for solid in solids)
        )
    if family == "wall":
        largest = max(solid.hull.area for solid in solids)
        return together.strip.width <= tol.THICKEST_PLATE or largest >= 0.8 * together.hull.area
    return together.strip.width <= tol.THICKEST_PLATE and together.slope.depth <= tol.DEEPEST_BEAM


def _straightened(shape: Shape, evidence: Evidence) -> Iterator[Shape]:
    if may_be_structure(evidence) and is_bent_bar(shape, evidence):
        yield from (prism(strip.polygon, shape.bottom, shape.top) for strip in shape.wall_strips)
    else:
        yield shape
