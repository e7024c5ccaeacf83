"""The project file: what the model does not say, stated by type, name or GlobalId."""

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, StringConstraints, model_validator

from ifc_checker.engine.rule_file import Names
from ifc_checker.inputs.fields import Quantity
from ifc_checker.inputs.grades import without_grade
from ifc_checker.inputs.models import StrictModel, VersionedModel
from ifc_checker.inputs.suggestions import quoted
from ifc_checker.inputs.yaml_file import Document, load_document
from ifc_checker.project.terms import FloorType, MasonryUnit, Material, Role, WallType
from ifc_checker.wording.phrases import Phrase


def _stateable(role: Role) -> Role:
    if role == Role.UNREADABLE:
        raise ValueError(Phrase("'unreadable' cannot be stated; to leave an element out, use 'ignored'"))
    return role


StatedRole = Annotated[Role, AfterValidator(_stateable)]
# The upper bounds catch a slip of the unit, which would otherwise pass a whole type.
Gap = Annotated[float, Quantity("length", most=1)]
Spacing = Annotated[float, Quantity("length", least=0.1)]
Topping = Annotated[float, Quantity("length", most=1)]
Load = Annotated[float, Quantity("stress", most=1e5)]
ConcreteStrength = Annotated[
    float,
    Quantity("stress", least=1e6, most=2e8),
    BeforeValidator(lambda text: without_grade("concrete_strength", text)),
]
Shear = Annotated[float, Quantity("force", positive=True)]
Steel = Annotated[float, Quantity("area", most=0.1)]


class Statement(StrictModel):
    role: StatedRole | None = None
    material: Material | None = None


class WallStatement(Statement):
    construction: WallType | None = None
    separated: bool | None = None
    side_gap: Gap | None = None
    top_gap: Gap | None = None
    post_spacing: Spacing | None = None
    rail_spacing: Spacing | None = None
    designed_height: Spacing | None = None
    density: Annotated[float, Quantity("density", least=10, most=8000)] | None = None
    unit: MasonryUnit | None = None
    exterior: bool | None = None
    stack_bond: bool | None = None
    floor_sag: Gap | None = None
    end_posts: bool | None = None
    storey_break: bool | None = None
    opening_frames: bool | None = None
    bed_joint_wire: Annotated[float, Quantity("length", most=0.03)] | None = None
    bed_joint_spacing: Annotated[float, Quantity("length", least=0.03)] | None = None
    bed_joint_width: Gap | None = None
    bed_joint_at_openings: bool | None = None
    joint: Annotated[float, Quantity("length", most=0.1)] | None = None
    course: Gap | None = None
    vertical_bars: bool | None = None
    bending_capacity: Annotated[float, Quantity("force")] | None = None
    clip_spacing: Spacing | None = None
    clip_leg: Gap | None = None
    reinforced_top: bool | None = None
    diagonal_bars: bool | None = None
    tie_column_spacing: Spacing | None = None
    ring_beams: bool | None = None
    anchor_spacing: Spacing | None = None
    anchor_capacity: Annotated[float, Quantity("force")] | None = None


class FloorStatement(Statement):
    construction: FloorType | None = None
    topping: Topping | None = None
    shares_shear: bool | None = None
    chords: bool | None = None
    collectors: bool | None = None
    analysed: bool | None = None
    self_weight: Load | None = None
    seismic_weight: Load | None = None
    live_load: Load | None = None
    finishes: Load | None = None
    concrete_strength: ConcreteStrength | None = None
    shear_stiffness: Annotated[float, Quantity("line_load", least=1e4)] | None = None
    shear_capacity: Annotated[float, Quantity("line_load", positive=True)] | None = None
    steel_ratio: Annotated[float, Quantity("number", most=0.08)] | None = None
    bar_spacing: Annotated[float, Quantity("length", positive=True)] | None = None
    mesh: bool | None = None
    chord_steel: Steel | None = None
    collector_steel: Steel | None = None
    collector_width: Spacing | None = None
    collector_bar: Topping | None = None
    collector_bar_spacing: Topping | None = None
    collector_cover: Topping | None = None
    collectors_confined: bool | None = None
    collectors_capacity_designed: bool | None = None
    coupling_designed: bool | None = None
    connector_capacity: Annotated[float, Quantity("line_load")] | None = None
    beam_spacing: Spacing | None = None
    tie_spacing: Spacing | None = None
    opening_edges: bool | None = None
    corner_bars: bool | None = None


class StairStatement(Statement):
    separated: bool | None = None
    analysed: bool | None = None


class PostStatement(Statement):
    """Also of columns."""

    column_shear: Annotated[float, Quantity("force")] | None = None
    sliding_head: bool | None = None
    clip_width: Gap | None = None
    clip_thickness: Annotated[float, Quantity("length", most=0.1)] | None = None
    clip_lever: Annotated[float, Quantity("length", least=0.005, most=1)] | None = None


class Selector(StrictModel):
    type: Names = []
    name: Names = []
    guid: Names = []

    @property
    def selects(self) -> bool:
        return bool(self.type or self.name or self.guid)


class Waiver(Selector):
    rule: str
    reason: Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
    block: Names = []
    level: Names = []
    place: Names = []


class Entry(Selector):
    @model_validator(mode="after")
    def _selects_something(self) -> Self:
        if not self.selects:
            raise ValueError(Phrase("an entry needs 'type', 'name' or 'guid' to say which elements it is about"))
        return self


class ElementEntry(Entry, Statement):
    pass


class WallEntry(Entry, WallStatement):
    pass


class FloorEntry(Entry, FloorStatement):
    pass


class PostEntry(Entry, PostStatement):
    pass


class StairEntry(Entry, StairStatement):
    pass


class DamageState(StrictModel):
    displacement: Annotated[float, Quantity("length", positive=True)] | None = None
    elastic_shear: Shear | None = None
    yield_shear: Shear | None = None


class Pushover(StrictModel):
    block: str = "A"
    direction: Literal["X", "Y"]
    curve: str = ""
    design_shear: Shear | None = None
    first_yield_shear: Shear | None = None
    states: Annotated[dict[str, DamageState], Field(min_length=1)]

    @model_validator(mode="after")
    def _has_enough(self) -> Self:
        for name, state in self.states.items():
            if not (
                (self.curve and state.displacement)
                or (state.elastic_shear and state.yield_shear and self.first_yield_shear)
            ):
                raise ValueError(
                    Phrase(
                        "the state {name} needs a 'displacement' on a 'curve', or 'elastic_shear', 'yield_shear' and "
                        "'first_yield_shear'",
                        name=quoted(name),
                    )
                )
        return self


class ProjectFile(VersionedModel):
    rules: Names = []
    mappings: Names = []
    seismic: dict[str, Any] = {}
    settings: dict[str, Any] = {}
    property_line: Annotated[float, Quantity("length")] | None = None
    tunnel_form: bool | None = None
    pushover: list[Pushover] = []
    walls: list[WallEntry] = []
    floors: list[FloorEntry] = []
    posts: list[PostEntry] = []
    columns: list[PostEntry] = []
    stairs: list[StairEntry] = []
    elements: list[ElementEntry] = []
    waivers: list[Waiver] = []


@dataclass(frozen=True)
class Project:
    file: ProjectFile
    document: Document | None = None

    def beside(self, name: str) -> Path:
        """Files that a project names are looked for from its own folder."""
        return (self.document.path.parent if self.document else Path()) / name.replace("\\", "/")

    def file_named(self, name: str, *location: str | int, advice: str = "") -> Path:
        """As `beside`, but a file that is not there is reported at the line that names it."""
        path = self.beside(name)
        if self.document and not os.path.isfile(path):  # noqa: PTH113, since Path raises for a name that is too long
            raise self.document.error(
                location, Phrase("there is no file {name} beside this one{advice}", name=quoted(name), advice=advice)
            )
        return path


def load_project(path: Path | None) -> Project:
    if path is None:
        return Project(ProjectFile())
    document = load_document(path)
    return Project(document.validate(ProjectFile), document)
