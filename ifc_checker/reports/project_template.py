"""A project file to start from. As written it changes nothing: every guess is a comment, to confirm or correct."""

import json
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from ifc_checker.building.building import Building
from ifc_checker.building.members import Member, having
from ifc_checker.engine.code import Code
from ifc_checker.engine.expressions import show
from ifc_checker.inputs.quantities import format_quantity
from ifc_checker.inputs.spelling import printable
from ifc_checker.project.terms import CONCRETE_FLOORS, OTHER_WALLS, RIBBED, STRUCTURAL_WALLS, FloorType, Role, WallType
from ifc_checker.seismic.analysis import Analysis
from ifc_checker.wording.voice import Voice

_HEADER = f"""\
# What the model does not say. To confirm or correct a line, remove its '#' and edit it; then run
#   ifc-checker check MODEL --project THIS_FILE
# An entry selects by 'type', by 'name' (* stands for any text) or by 'guid'. Lengths need a unit.
#
# Walls   role: {", ".join((*STRUCTURAL_WALLS, *OTHER_WALLS, Role.FINISH, Role.IGNORED))}
#         construction: {", ".join(reversed(WallType))}
#         side_gap, top_gap, post_spacing, rail_spacing: as your details show them, where they are not drawn
# Floors  role: {", ".join((Role.FLOOR, Role.GROUND_SLAB, Role.LANDING, Role.FINISH, Role.IGNORED))}
#         construction: {", ".join(list(reversed(FloorType))[:6])},
#           {", ".join(list(reversed(FloorType))[6:])}
#         topping: its thickness; chords, collectors: true where steel in the slab is designed as such
format: 1
"""


def project_template(
    building: Building, analyses: Sequence[Analysis], code: Code, rules: Sequence[str], voice: Voice
) -> str:
    responses = next((analysis.responses for analysis in analyses if analysis.responses), {})
    systems = {direction: response.code.get("system") for direction, response in responses.items()}
    walls = _by_type(
        [
            each
            for each in having(building.members, *STRUCTURAL_WALLS, *OTHER_WALLS)
            if each.record.family in ("wall", "proxy")
        ]
    )
    floors = _by_type(having(building.members, Role.FLOOR))
    lines = [f"rules: {json.dumps(rules, ensure_ascii=False)}"] if rules else []
    lines += ["", "seismic:"]
    for name, hint in code.asked.items():
        lines.append(printable(f"  # {name}: {show(code.defaults[name], code.expressions[name].kind)}  # {hint}"))
    lines += [f"  # {direction.lower()}: {system}  # as its geometry suggests" for direction, system in systems.items()]
    lines += ["", "settings:", "  # concrete_strength: 25 MPa", "  # bar_strength: 400 MPa"]
    lines += ["", "walls:", *(line for own in walls for line in _wall_entry(own))]
    lines += ["", "floors:", *(line for own in floors for line in _floor_entry(own))]
    lines += ["", "waivers:", "  # - {rule: wall.free-end, level: Roof, reason: Why this failure is accepted}"]
    return _HEADER + "\n".join(lines) + "\n"


def _by_type(elements: Sequence[Member]) -> list[list[Member]]:
    groups = defaultdict(list)
    for element in elements:
        groups[element.type_label].append(element)
    return sorted(groups.values(), key=lambda own: (-len(own), own[0].type_label))


def _opening(own: Sequence[Member], thickness: float) -> Iterator[str]:
    counts = Counter(member.role for member in own)
    commonest = counts.most_common(1)[0][0]
    telling = next((each for each in own if each.doubt), next(each for each in own if each.role == commonest))
    tally = ", ".join(f"{count} {role}" for role, count in counts.most_common())
    yield f"  - type: {json.dumps(printable(own[0].type_label), ensure_ascii=False)}"
    doubt = "UNSURE. " if telling.doubt else ""
    yield f"    # {doubt}{format_quantity(thickness, 'length')}; {tally}: {printable(telling.reason)}"
    yield f"    # role: {commonest}"


def _wall_entry(own: Sequence[Member]) -> Iterator[str]:
    yield from _opening(own, own[0].shape.wall_thickness)
    if having(own, Role.PARTITION):
        construction = own[0].construction.value
        yield f"    # construction: {construction}"
        yield from ("    # side_gap: 40 mm", "    # top_gap: 25 mm")
        if construction == WallType.BLOCK:
            yield from ("    # post_spacing: 4 m", "    # bed_joint_wire: 4 mm", "    # bed_joint_spacing: 400 mm")
    if having(own, Role.BEARING_WALL):
        yield from ("    # anchor_spacing: 1.2 m", "    # anchor_capacity: 20 kN")
        yield from ("    # tie_column_spacing: 5 m  # only where details show ties", "    # ring_beams: true")


def _floor_entry(own: Sequence[Member]) -> Iterator[str]:
    yield from _opening(own, own[0].shape.slab_thickness)
    construction = own[0].construction.value
    yield f"    # construction: {construction or FloorType.SOLID_CONCRETE}" + (
        "" if construction else "  # UNSURE: it has no known material"
    )
    if construction in RIBBED:
        yield "    # topping: 50 mm"
    if construction in CONCRETE_FLOORS:
        yield from ("    # steel_ratio: 0.2%", "    # bar_spacing: 250 mm")
    yield from ("    # chord_steel: 4 cm2", "    # collector_steel: 8 cm2")
