"""What is read from IFC, free of any IFC library. Lengths are metres in the first file's world coordinates."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

PropertyValue = str | float | bool


@dataclass(frozen=True, eq=False)
class Mesh:
    vertices: NDArray[np.float64]  # (n, 3)
    faces: NDArray[np.int32]  # (m, 3), with no promise of winding or of being closed


def merged(meshes: Sequence[Mesh]) -> Mesh:
    if len(meshes) == 1:
        return meshes[0]
    starts = np.cumsum([0, *(len(mesh.vertices) for mesh in meshes[:-1])])
    faces = np.vstack([mesh.faces + start for mesh, start in zip(meshes, starts, strict=True)])
    return Mesh(np.vstack([mesh.vertices for mesh in meshes]), faces.astype(np.int32))


@dataclass(frozen=True)
class Layer:
    material: str
    thickness: float | None  # None for a single material, a list or a profile
    category: str = ""  # IfcMaterial.Category


@dataclass(frozen=True)
class Parent:
    """The aggregate that an element is part of, such as a stair, a roof or a curtain wall."""

    ifc_class: str
    name: str


@dataclass(frozen=True, eq=False)
class Record:
    file: int  # index into Model.files
    guid: str  # as written: it may repeat or be malformed
    ifc_class: str  # as written, such as IfcWallStandardCase
    family: str  # wall, slab, roof, column, beam, member, stair, ramp, footing, pile or proxy
    predefined_type: str  # upper case, its own or its type's; empty where not defined
    name: str
    type_name: str  # its type's name, else its ObjectType, else empty
    object_type: str
    layers: tuple[Layer, ...]
    properties: Mapping[str, PropertyValue]  # "Set.Name", its own over its type's; a measure is text with its unit
    storey: str
    parent: Parent | None
    mesh: Mesh | None
    problem: str  # why there is no mesh; empty where there is one
    drawn: bool  # False where the file gives it no body at all
    left_out: str  # why it needs no judging, such as that its parts have records of their own


@dataclass(frozen=True)
class Storey:
    name: str
    elevation: float | None  # world z


@dataclass(frozen=True)
class GridAxis:
    tag: str
    points: tuple[tuple[float, float], ...]
    is_endless: bool = False  # its points give only its direction


@dataclass(frozen=True, eq=False)
class Georeference:
    """As the file states it, right or wrong."""

    origin: NDArray[np.float64]  # its world coordinate system, as a 4 by 4 matrix in metres
    file_unit: float  # in metres, as is the map's
    operation: str  # the class or the property set that puts it on the map; empty where none does
    figures: Mapping[str, float]  # by the names of that operation's attributes
    map_unit: float | None
    crs: Mapping[str, str]
    is_geographic: bool = False  # its coordinates are longitude and latitude, in radians


@dataclass(frozen=True)
class SourceFile:
    name: str  # no folders; a zip's member is named by its own file name
    sha256: str
    schema: str
    project_guid: str
    project_name: str
    timestamp: str  # the header's, as written
    georeference: Georeference = field(compare=False)
    is_astray: bool = False  # no reading fits it to the others, so its elements are left out


@dataclass(frozen=True)
class Model:
    files: tuple[SourceFile, ...]
    records: tuple[Record, ...]
    storeys: tuple[Storey, ...]
    grid: tuple[GridAxis, ...]
    warnings: tuple[str, ...]  # doubts about the files themselves; a review with any does not pass
    notes: tuple[str, ...] = ()  # how the files were made to fit
