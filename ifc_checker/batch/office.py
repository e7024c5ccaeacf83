"""The office's project file, as a batch hands it to each review."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ifc_checker.engine.rulesets import DEFAULT_SET, named_sets
from ifc_checker.inputs.limits import YAML_SIZE
from ifc_checker.inputs.text_file import read_text
from ifc_checker.review.design import design_for
from ifc_checker.review.office import load_office
from ifc_checker.review.understanding import rules_for


@dataclass(frozen=True)
class OfficeFile:
    """It travels with each job, so a worker needs no copy, and an edit in mid-run reaches no review."""

    name: str
    text: str


def read_office(path: Path, rules: Sequence[str]) -> tuple[OfficeFile, list[str]]:
    """Also the rules for the queue. An applicant's own rule file could otherwise undo what the office fixed."""
    office = load_office(path)
    own = [name if name.lower() in named_sets() else str(office.beside(name)) for name in office.file.rules]
    sources = list(rules or own or [DEFAULT_SET])
    design_for(office, rules_for(office, sources))
    return OfficeFile(path.name, read_text(path, YAML_SIZE)), sources
