"""Facts about the joints between blocks, between the towers of one podium, and at a property line."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ifc_checker.building.building import Building
from ifc_checker.building.lasting_names import renamed
from ifc_checker.engine.facts import Basis, Fact
from ifc_checker.facts.storeys import storey_subject
from ifc_checker.facts.subjects import Measure, Subject, assumed, measure
from ifc_checker.geometry import tolerances as tol
from ifc_checker.seismic.analysis import Analysis
from ifc_checker.seismic.pounding import Joint, at_property_line, find_joints, whole_blocks
from ifc_checker.wording.phrases import Phrase


def _is_staggered(joint: Joint) -> bool:
    return (
        joint.facing is not None
        and joint.facing.diaphragm.elevation - joint.floor.diaphragm.elevation > tol.SHORTEST_MEMBER
    )


JOINT: dict[str, Measure[Joint]] = {
    "joint.width": Measure(
        "length",
        "To the next block or tower, or as stated to the property line.",
        lambda joint: Fact(joint.width, Basis.MEASURED if joint.facing else Basis.DECLARED),
    ),
    "joint.needed": Measure(
        "length", "The code's share for each building that sways towards it.", lambda joint: assumed(joint.needed)
    ),
    "joint.closing": Measure(
        "length",
        "The root of the squares of both sides' inelastic displacements across it.",
        lambda joint: assumed(joint.closing),
    ),
    "joint.staggered": Measure("flag", "Whether a floor there faces the other side's columns.", _is_staggered),
}


def joint_subjects(analyses: Sequence[Analysis], building: Building, property_line: float | None) -> Iterator[Subject]:
    joints = list(find_joints(analyses))
    if property_line is not None:
        joints += [at_property_line(block, property_line) for block in whole_blocks(analyses)]
    for joint in joints:
        subject = storey_subject("joint", joint.floor, _place(joint, building), measure(JOINT, joint))
        yield replace(subject, related=joint.facing.diaphragm.slabs if joint.facing else (), needs=("joint",))


def _place(joint: Joint, building: Building) -> str:
    if not joint.facing:
        return Phrase("at the property line")
    if joint.towers[0].podium is None:
        one, other = (tower.analysis.structure.block.name for tower in joint.towers)
        return Phrase("between blocks {one} and {other}", one=one, other=other)
    floors = [tower.diaphragm(tower.floors[0]) for tower in joint.towers]
    one, other = (building.places.area(floor.gross_outline) for floor in floors)
    return renamed(
        Phrase("between the towers at {one} and {other}", one=one, other=other),
        f"between the towers that start with floors {floors[0].id} and {floors[1].id}",
    )
