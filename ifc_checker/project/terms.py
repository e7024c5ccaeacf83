"""The closed lists that project files, mappings and reports share."""

from enum import StrEnum


class Role(StrEnum):
    FLOOR = "floor"
    GROUND_SLAB = "ground-slab"
    LANDING = "landing"
    STAIR = "stair"
    ROOF_COVERING = "roof-covering"
    FINISH = "finish"
    FOUNDATION = "foundation"
    COLUMN = "column"
    TIE = "tie"
    BEAM = "beam"
    BRACE = "brace"
    FLOOR_BRACE = "floor-brace"
    SHEAR_WALL = "shear-wall"
    BEARING_WALL = "bearing-wall"
    PARTITION = "partition"
    INFILL = "infill"
    PARAPET = "parapet"
    POST = "post"
    RAIL = "rail"
    IGNORED = "ignored"
    UNREADABLE = "unreadable"


STRUCTURAL_WALLS = (Role.SHEAR_WALL, Role.BEARING_WALL)
OTHER_WALLS = (Role.PARTITION, Role.INFILL, Role.PARAPET)


class Material(StrEnum):
    """Where one name holds words of several, the earliest here wins: brick in mortar is masonry."""

    MASONRY = "masonry"
    SCREED = "screed"
    CONCRETE = "concrete"
    STUD = "stud"
    GLASS = "glass"
    STEEL = "steel"
    TIMBER = "timber"
    INSULATION = "insulation"
    FINISH = "finish"


COVERINGS = (Material.SCREED, Material.INSULATION, Material.FINISH)


class FloorType(StrEnum):
    """In order of precedence, as for materials."""

    JACK_ARCH_TOPPED = "jack-arch-topped"
    JACK_ARCH_BRACED = "jack-arch-braced"
    JACK_ARCH = "jack-arch"
    OPEN_WEB_JOIST = "open-web-joist"
    JOIST_AND_BLOCK = "joist-and-block"
    COMPOSITE = "composite"
    STEEL_DECK = "steel-deck"
    PRECAST_TOPPED = "precast-topped"
    PRECAST = "precast"
    TIMBER = "timber"
    SOLID_CONCRETE = "solid-concrete"


RIBBED = (
    FloorType.JOIST_AND_BLOCK,
    FloorType.OPEN_WEB_JOIST,
    FloorType.COMPOSITE,
    FloorType.PRECAST_TOPPED,
    FloorType.JACK_ARCH_TOPPED,
)
CONCRETE_FLOORS = (*RIBBED, FloorType.SOLID_CONCRETE, FloorType.PRECAST)


class WallType(StrEnum):
    FIBRE_MESH = "fibre-mesh"
    STUD = "stud"
    PANEL = "panel"
    CONCRETE = "concrete"
    BLOCK = "block"


class MasonryUnit(StrEnum):
    AAC = "aac"
    HOLLOW_CLAY = "hollow-clay"
    CONCRETE_BLOCK = "concrete-block"
    SOLID_BRICK = "solid-brick"


class Hint(StrEnum):
    """What a name suggests. Geometry has the last word."""

    WALL = "wall"
    SLAB = "slab"
    COLUMN = "column"
    BEAM = "beam"
    BRACE = "brace"
    RAFTER = "rafter"
    SHEAR_WALL = "shear-wall"
    BEARING_WALL = "bearing-wall"
    PARTITION = "partition"
    PARAPET = "parapet"
    FOOTING = "footing"
    GROUND = "ground"
    LANDING = "landing"
    TRIM = "trim"
    DEMOLISHED = "demolished"
    EXISTING = "existing"
