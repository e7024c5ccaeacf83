"""A drawing as a plain list of parts, in metres and in the building's own axes."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import Enum, auto

import shapely
from shapely import Polygon

# Plans are snapped to this, so that faces meant to meet do meet.
GRID = 1e-4
FAR = 1e3


class Kind(Enum):
    """What a part really is. It is never written to the file."""

    COLUMN = auto()
    BEAM = auto()
    SLAB = auto()
    SHEAR_WALL = auto()
    BEARING_WALL = auto()
    PARTITION = auto()
    PARAPET = auto()
    EXTRA = auto()


MASONRY = (Kind.BEARING_WALL, Kind.PARTITION, Kind.PARAPET)
WALLS = (Kind.SHEAR_WALL, *MASONRY)
FRAME = (Kind.COLUMN, Kind.BEAM)
STRUCTURE = (*FRAME, Kind.SLAB, Kind.SHEAR_WALL, Kind.BEARING_WALL)


@dataclass(frozen=True)
class Prism:
    outline: Polygon
    bottom: float
    top: float

    def within(self, region: "Prism") -> list["Prism"]:
        bottom, top = max(self.bottom, region.bottom), min(self.top, region.top)
        if top - bottom < GRID:
            return []
        return [
            Prism(each, bottom, top) for each in polygons(self.outline.intersection(region.outline, grid_size=GRID))
        ]


@dataclass(frozen=True)
class Part:
    """One IFC element."""

    name: str
    kind: Kind
    ifc_class: str
    material: str | None
    solids: tuple[Prism, ...]
    type_name: str = ""
    load_bearing: bool | None = None
    openings: tuple[Prism, ...] = ()
    storey: int = 0
    outer: bool = False

    @property
    def bottom(self) -> float:
        return min(solid.bottom for solid in self.solids)

    @property
    def top(self) -> float:
        return max(solid.top for solid in self.solids)

    @property
    def bounds(self) -> tuple[float, ...]:
        return plan([self]).bounds

    @property
    def axis(self) -> int:
        """0 if it is longer along x, and 1 if along y."""
        x0, y0, x1, y1 = self.bounds
        return int(y1 - y0 > x1 - x0 + GRID)

    def middle(self, axis: int) -> float:
        return round((self.bounds[axis] + self.bounds[axis + 2]) / 2, 4)

    def reshaped(self, solids: Iterable[Prism], **changes) -> "Part":
        """It keeps only the openings that still cut it."""
        part = replace(self, solids=tuple(solids), **changes)
        cutting = (hole for hole in part.openings if any(solid.within(hole) for solid in part.solids))
        return replace(part, openings=tuple(cutting))


def box(x0, y0, x1, y1, bottom=-FAR, top=FAR) -> Prism:
    return Prism(shapely.box(*(round(each, 4) for each in (x0, y0, x1, y1))), round(bottom, 4), round(top, 4))


def strip(axis, start, end, across=0.0, width=2 * FAR, bottom=-FAR, top=FAR) -> Prism:
    """A box from `start` to `end` along an axis, centred on the line `across`."""
    near, far = across - width / 2, across + width / 2
    return box(near, start, far, end, bottom, top) if axis else box(start, near, end, far, bottom, top)


def around(x, y, width, bottom, top) -> Prism:
    return strip(0, x - width / 2, x + width / 2, y, width, bottom, top)


def polygons(geometry) -> list[Polygon]:
    return [each.simplify(0) for each in shapely.get_parts(geometry) if each.area > 0]


def plan(parts: Iterable[Part]):
    return shapely.union_all([solid.outline for part in parts for solid in part.solids], grid_size=GRID)


def of_kind(parts: Iterable[Part], *kinds: Kind) -> list[Part]:
    return [part for part in parts if part.kind in kinds]


def section(parts: Iterable[Part], height: float):
    """The plan of all that is solid at a height."""

    def cut(prisms):
        return shapely.union_all([each.outline for each in prisms if each.bottom < height < each.top])

    return shapely.union_all([cut(part.solids).difference(cut(part.openings)) for part in parts])
