"""`posts.html`: the proposal as one printable page."""

from collections.abc import Sequence
from datetime import date

from ifc_checker.posts.proposal import Proposal
from ifc_checker.reports.drawing.svg import to_svg
from ifc_checker.reports.html import render
from ifc_checker.reports.post_drawings import elevation, plans, wall_kinds, wall_marks
from ifc_checker.reports.post_schedule import Row
from ifc_checker.review.review import DISCLAIMER
from ifc_checker.wording.phrases import Amount, Phrase, joined
from ifc_checker.wording.voice import Voice


def summary(proposal: Proposal, rows: Sequence[Row]) -> str:
    rails, mass = (
        sum(member.is_rail for member in proposal.members),
        Amount(sum(row.mass for row in rows), "mass", "kg"),
    )
    steel = Phrase(
        "Posts: {posts}. Rails: {rails}. Steel: {mass}.", posts=len(proposal.members) - rails, rails=rails, mass=mass
    )
    unsolved = Phrase("Walls that posts alone cannot solve: {count}.", count=len(proposal.unsolved))
    return joined(" ", (steel, unsolved if proposal.unsolved else ""))


def posts_page(proposal: Proposal, rows: Sequence[Row], voice: Voice) -> bytes:
    understanding, kinds = proposal.before.understanding, wall_kinds(proposal)
    return render(
        "posts.html",
        voice,
        files=", ".join(file.name for file in understanding.building.model.files),
        rule_sets=", ".join(understanding.rules.names),
        summary=summary(proposal, rows),
        notice=DISCLAIMER,
        today=voice.date(date.today()),
        assumed=proposal.before.assumed_site,
        proposes_steel=any(layout.steel for layout in proposal.layouts),
        unsolved=proposal.unsolved,
        rows=rows,
        walls={row.mark: wall_marks(each.wall for each in proposal.members if each.mark == row.mark) for row in rows},
        plans=[to_svg(sheet.said(voice.say)).decode() for sheet in plans(proposal, kinds)],
        elevations=[to_svg(elevation(kind).said(voice.say)).decode() for kind in kinds],
    )
