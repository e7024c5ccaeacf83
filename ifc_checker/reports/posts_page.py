"""`posts.html`: the proposal as one printable page."""

from collections.abc import Sequence

import jinja2

from ifc_checker.inputs.spelling import printable
from ifc_checker.posts.proposal import Proposal
from ifc_checker.reports.drawing.svg import to_svg
from ifc_checker.reports.post_drawings import elevation, plans, wall_kinds
from ifc_checker.reports.post_schedule import Row
from ifc_checker.reports.terminal import assumed_site, counted
from ifc_checker.review.review import DISCLAIMER


def summary(proposal: Proposal, rows: Sequence[Row]) -> str:
    rails = sum(member.is_rail for member in proposal.members)
    posts, mass = len(proposal.members) - rails, sum(row.mass for row in rows)
    steel = f"{counted(posts, 'post')} and {counted(rails, 'rail')}, {mass:.0f} kg of steel."
    return (
        f"{steel} {counted(len(proposal.unsolved), 'wall')} cannot be solved by posts alone."
        if proposal.unsolved
        else steel
    )


def posts_page(proposal: Proposal, rows: Sequence[Row]) -> bytes:
    understanding, kinds = proposal.before.understanding, wall_kinds(proposal)
    templates = jinja2.Environment(
        loader=jinja2.PackageLoader(__package__), autoescape=True, finalize=_legal, undefined=jinja2.StrictUndefined
    )
    page = templates.get_template("posts.html").render(
        files=", ".join(file.name for file in understanding.building.model.files),
        rule_sets=", ".join(understanding.rules.names),
        summary=summary(proposal, rows),
        notice=DISCLAIMER,
        assumed=assumed_site(proposal.before),
        proposes_steel=any(layout.steel for layout in proposal.layouts),
        unsolved=proposal.unsolved,
        rows=rows,
        plans=[to_svg(sheet).decode() for sheet in plans(proposal, kinds)],
        elevations=[to_svg(elevation(kind)).decode() for kind in kinds],
    )
    return page.encode()


def _legal(value: object) -> object:
    """Drawings are marked safe, and are a subclass of str."""
    return printable(value) if type(value) is str else value
