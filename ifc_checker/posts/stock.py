"""The sections, clips and bed-joint steel that a proposal chooses from."""

from functools import cached_property
from pathlib import Path
from typing import Annotated, Literal, Self

import shapely
from pydantic import Field, model_validator
from shapely.geometry.base import BaseGeometry

from ifc_checker.geometry.sections import Section, section_of
from ifc_checker.inputs.fields import Quantity
from ifc_checker.inputs.models import StrictModel, VersionedModel
from ifc_checker.inputs.shipped import shipped_folder
from ifc_checker.inputs.yaml_file import load_document
from ifc_checker.wording.phrases import Phrase

Size = Annotated[float, Quantity("length", least=0.001, most=0.5)]


class Profile(StrictModel):
    name: str
    shape: Literal["box", "angle", "channel"]
    depth: Size  # across the wall
    width: Annotated[float, Quantity("length", least=0.02, most=0.2)]
    thickness: Size
    flange: Size | None = None

    @model_validator(mode="after")
    def _is_hollow(self) -> Self:
        if 2 * max(self.thickness, self.flange or 0) >= min(self.depth, self.width):
            raise ValueError(Phrase("its walls are too thick for its size"))
        return self

    @cached_property
    def outline(self) -> BaseGeometry:
        """About the middle of its bounds, with x along the wall."""
        x, y, web, flange = self.width / 2, self.depth / 2, self.thickness, self.flange or self.thickness
        right, top = (x - web if self.shape == "box" else 2 * x), (2 * y if self.shape == "angle" else y - flange)
        return shapely.box(-x, -y, x, y).difference(shapely.box(web - x, flange - y, right, top))

    @cached_property
    def section(self) -> Section:
        return section_of(self.outline)

    def stiffness(self, sideways: bool) -> tuple[float, float]:
        """Its second moment and elastic modulus, across the wall or along it."""
        centre = self.outline.centroid
        inertia, reach = (
            (self.section.xx, self.width / 2 + abs(centre.x))
            if sideways
            else (self.section.yy, self.depth / 2 + abs(centre.y))
        )
        return inertia, inertia / reach


class Clip(StrictModel):
    width: Size
    thickness: Annotated[float, Quantity("length", least=0.001, most=0.1)]
    lever: Annotated[float, Quantity("length", least=0.005, most=0.5)]


class Wire(StrictModel):
    wire: Annotated[float, Quantity("length", least=0.001, most=0.03)]
    spacing: Annotated[float, Quantity("length", least=0.03, most=2)]


class Stock(VersionedModel):
    sections: Annotated[list[Profile], Field(min_length=1)]
    clips: Annotated[list[Clip], Field(min_length=1)]
    bed_joints: Annotated[list[Wire], Field(min_length=1)]


def load_stock(path: Path | None) -> Stock:
    """With the lightest of each first."""
    stock = load_document(path or shipped_folder("sections") / "posts.yaml").validate(Stock)
    stock.sections.sort(key=lambda profile: profile.section.area)
    stock.clips.sort(key=lambda clip: clip.width * clip.thickness)
    stock.bed_joints.sort(key=lambda each: each.wire**2 / each.spacing)
    return stock
