"""The schedule of proposed posts and rails."""

from collections.abc import Sequence
from dataclasses import dataclass

from ifc_checker.posts.restraints import Restraint
from ifc_checker.reports.spreadsheet import csv_bytes
from ifc_checker.wording.phrases import Phrase
from ifc_checker.wording.voice import Voice


@dataclass(frozen=True)
class Row:
    mark: str
    kind: str
    section: str
    length: int  # mm
    count: int
    mass: float  # kg, of all
    clip: str
    levels: str


def schedule(members: Sequence[Restraint], steel_density: float) -> list[Row]:
    by_mark: dict[str, list[Restraint]] = {}
    for member in members:
        by_mark.setdefault(member.mark, []).append(member)
    rows = []
    for mark, own in sorted(by_mark.items(), key=lambda entry: (entry[0][0], int(entry[0][1:]))):
        first = own[0]
        assert first.profile
        mass = sum(member.length for member in own) * first.profile.section.area * steel_density
        clip = f"{first.clip.width * 1000:g} x {first.clip.thickness * 1000:g}" if first.clip else ""
        kind = Phrase("rail") if first.is_rail else Phrase("post") if first.clip else Phrase("post, fixed at its base")
        levels = "; ".join(dict.fromkeys(member.wall.panel.level.name for member in own))
        rows.append(
            Row(mark, kind, first.profile.name, round(first.length * 100) * 10, len(own), round(mass, 1), clip, levels)
        )
    return rows


def schedule_csv(rows: Sequence[Row], voice: Voice) -> bytes:
    headings = [
        Phrase("mark"),
        Phrase("kind"),
        Phrase("section"),
        Phrase("length_mm"),
        Phrase("count"),
        Phrase("steel_kg"),
        Phrase("head_clip_mm"),
        Phrase("levels"),
    ]
    return csv_bytes([headings, *(list(vars(row).values()) for row in rows)], voice)
