"""Levels come from the geometry. Storeys, whose elevations are often wrong, only lend their names."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ifc_checker.building.building import Level
from ifc_checker.building.interpretation.decks import Deck, plate_elevation
from ifc_checker.building.interpretation.drafts import Draft, with_role
from ifc_checker.geometry import tolerances as tol
from ifc_checker.project.terms import OTHER_WALLS, STRUCTURAL_WALLS, Role
from ifc_checker.reading.records import Storey

_UPRIGHTS = (Role.COLUMN, *STRUCTURAL_WALLS, *OTHER_WALLS)


def find_levels(
    drafts: Sequence[Draft],
    decks: Sequence[Deck],
    storeys: Sequence[Storey],
    step: float,
) -> tuple[Level, ...]:
    uprights = with_role(drafts, *_UPRIGHTS)
    floors = [(deck.elevation, deck.plan.area) for deck in decks]
    ground = _ground(drafts, uprights, min((z for z, _ in floors), default=np.inf))
    heights = floors or _standing_heights(uprights, ground)
    clusters: list[list[tuple[float, float]]] = [[(ground, 0.0)]]
    for z, weight in sorted(heights):
        if z - clusters[-1][0][0] <= step + tol.NOISE:
            clusters[-1].append((z, weight))
        else:
            clusters.append([(z, weight)])
    levels: list[Level] = []
    for cluster in clusters:
        elevation = max(cluster, key=lambda floor: round(floor[1], 2))[0]
        name = _storey_name(elevation, drafts, storeys)
        if not name or any(level.name == name for level in levels):
            name = f"{name} ({elevation:+z.2f})" if name else f"{elevation:+z.2f}"
        levels.append(Level(name, elevation, min(z for z, _ in cluster)))
    return tuple(levels)


def _ground(drafts: Sequence[Draft], uprights: Sequence[Draft], first_floor: float) -> float:
    ceiling = first_floor - tol.HEADROOM
    if slabs := [slab for slab in with_role(drafts, Role.GROUND_SLAB) if slab.shape.slab_top <= ceiling]:
        # Paving and site slabs can be the larger; the building's own is the one that its walls stand on.
        standing = {
            slab: sum(abs(each.shape.bottom - slab.shape.slab_top) <= tol.JOINT for each in uprights) for slab in slabs
        }
        return plate_elevation([slab for slab in slabs if standing[slab] >= max(standing.values()) / 2])
    if not uprights:
        return round(min(draft.shape.bottom for draft in drafts) - (tol.HEADROOM if first_floor < np.inf else 0), 2)
    lowest = min(upright.shape.bottom for upright in uprights)
    feet = Counter(round(z, 3) for upright in uprights if (z := upright.shape.bottom) < lowest + tol.HEADROOM)
    return min(feet, key=lambda z: (-feet[z], z))


def _standing_heights(uprights: Sequence[Draft], ground: float) -> list[tuple[float, float]]:
    """With no floors drawn, a level is wherever storey-high walls and columns start."""
    feet = Counter(round(each.shape.bottom, 2) for each in uprights if each.shape.height >= tol.HEADROOM)
    chosen = [(ground, 0.0)]
    for z, count in sorted(feet.items(), key=lambda foot: (-foot[1], foot[0])):
        if z > ground and all(abs(z - other) >= tol.HEADROOM for other, _ in chosen):
            chosen.append((z, count))
    return chosen[1:]


def _storey_name(elevation: float, drafts: Sequence[Draft], storeys: Sequence[Storey]) -> str:
    votes: Counter[str] = Counter()
    for draft in drafts:
        shape, role = draft.shape, draft.role
        stands = role in _UPRIGHTS and abs(shape.bottom - elevation) <= tol.SHORTEST_MEMBER
        forms = role in (Role.FLOOR, Role.GROUND_SLAB) and abs(shape.slab_top - elevation) <= tol.SHORTEST_MEMBER
        if draft.evidence.record.storey and (stands or forms):
            votes[draft.evidence.record.storey] += 1
    distances = {
        storey.name: distance
        for storey in storeys
        if storey.name
        and storey.elevation is not None
        and (distance := abs(storey.elevation - elevation)) <= tol.WIDEST_JOINT
    }
    if distances:
        return min(distances, key=lambda name: (-votes[name], round(distances[name], 2)))
    return votes.most_common(1)[0][0] if votes else ""
