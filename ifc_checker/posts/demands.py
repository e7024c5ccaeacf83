"""What the rule set asks of posts and walls. A proposal takes its limits from the rules, and has none of its own."""

import math
from collections.abc import Mapping, Sequence

from ifc_checker.engine.evaluation import evaluate
from ifc_checker.engine.facts import Fact, Value
from ifc_checker.engine.rulesets import RuleSet
from ifc_checker.facts.panels import Wall
from ifc_checker.posts.stock import Clip, Profile, Stock
from ifc_checker.project.basis import Design
from ifc_checker.seismic.wall_loads import BedJoint

Load = tuple[float, float, bool, bool]  # for each unit of length; the length; whether a cantilever; whether sideways

_SHORTEST_SPACING = 0.6
_STEP = 0.05
# The checker measures a section from its mesh, to about this share.
_MARGIN = 1.005


class Demands:
    def __init__(self, rules: RuleSet, design: Design, stock: Stock) -> None:
        self._rules, self._design, self.stock = {rule.id: rule for rule in rules.rules}, design, stock
        self.longest = self._parameter("post.spacing", "longest", math.inf)
        self.highest = self._parameter("wall.free-height", "height", math.inf)
        self.longest_stub = self._parameter("wall.free-height", "stub", 0.0)
        self.hinge = self._parameter("post.hinge-zone", "distance", 0.0)
        self.wide_opening = self._parameter("post.at-opening", "width", math.inf)
        self.braced_above = self._parameter("wall.free-end", "height", math.inf)
        self.top_gap = self._parameter("wall.top-gap", "least_gap", 0.0)
        self.gap_ratio = self._parameter("wall.junction", "ratio", 0.0)
        self.half_width = max(each.width for each in stock.sections) / 2
        self.least_width = min(each.width for each in stock.sections)

    def _parameter(self, rule: str, name: str, otherwise: float) -> float:
        return float(self._rules[rule].parameters.get(name, otherwise)) if rule in self._rules else otherwise

    def steel_for(self, wall: Wall, length: float) -> BedJoint:
        """The lightest that meets the least ratio and lets the wall span that far; else the heaviest."""
        ratio = self._parameter("wall.bed-joint", "ratio", 0.0)
        choices = [BedJoint(each.wire, each.spacing) for each in self.stock.bed_joints]
        enough = (
            each for each in choices if math.pi * each.wire**2 / 2 >= ratio * wall.masonry.thickness * each.spacing
        )
        return next((each for each in enough if wall.utilisation(length, 2, each) <= 1), choices[-1])

    def spacing_for(self, wall: Wall, steel: BedJoint) -> float:
        """The longest that the rules, the wall's strength and the stock's sections allow."""
        spacing, head = min(self.longest, max(wall.panel.length, _SHORTEST_SPACING)), wall.panel.head
        while spacing > _SHORTEST_SPACING:
            load = (wall.pressure * spacing, head.height, head.above is None, False)
            needs_post = spacing < wall.panel.length
            if wall.utilisation(spacing, 2, steel) <= 1 and (not needs_post or self.profile_for([load])):
                break
            spacing -= _STEP
        return spacing

    def profile_for(self, loads: Sequence[Load], room: float = math.inf) -> Profile | None:
        """The lightest that is adequate, and no deeper than `room`."""
        fitting = (each for each in self.stock.sections if each.depth <= room + 1e-6)
        return next((each for each in fitting if all(self._carries(each, load) for load in loads)), None)

    def clip_for(self, loads: Sequence[Load]) -> Clip:
        def holds(clip: Clip) -> bool:
            sizes = {"clip.width": clip.width, "clip.thickness": clip.thickness, "clip.lever": clip.lever}
            return all(self._passes("post.connection", load, sizes) for load in loads)

        return next(filter(holds, self.stock.clips), self.stock.clips[-1])

    def _carries(self, profile: Profile, load: Load) -> bool:
        inertia, modulus = profile.stiffness(sideways=load[3])
        sizes = {"post.inertia": inertia, "post.modulus": modulus}
        return all(self._passes(rule, load, sizes) for rule in ("post.strength", "post.deflection"))

    def _passes(self, rule: str, load: Load, sizes: Mapping[str, Value]) -> bool:
        values = {
            "post.steel": True,
            "post.load": load[0] * _MARGIN,
            "post.height": load[1],
            "post.cantilever": load[2],
            "steel.strength": self._design["section_strength"],
            "steel.modulus": self._design["steel_modulus"],
            **sizes,
        }
        outcome = (
            evaluate(self._rules[rule], {name: Fact(value) for name, value in values.items()})
            if rule in self._rules
            else None
        )
        return outcome is None or outcome.status != "fail"
