"""Names for places, by axes and the marks of walls."""

from collections.abc import Mapping, Sequence

from ifc_checker.building.members import Member
from ifc_checker.building.model_grid import ModelGrid
from ifc_checker.geometry.strips import Strip


class Places:
    def __init__(self, model: ModelGrid, found: Sequence[tuple[str, Strip]], marks: Mapping[int, str]) -> None:
        self.grid = [*model.lines, *found]
        self.curved_grid = model.curves
        self.found_tags = frozenset(tag for tag, _ in found)  # of the axes that are ours, and not the model's
        self._marks = marks
        self.point, self.stretch, self.grid_line = model.point, model.stretch, model.grid_line

    def mark(self, member: Member) -> str:
        """Empty for what is no wall. A wall that is repeated on the floors above has the same mark on each."""
        return self._marks.get(member.index, "")
