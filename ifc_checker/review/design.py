"""The rule set's settings and code, with what the project states in their place."""

import re
from typing import Any

from ifc_checker.engine.facts import Value
from ifc_checker.engine.rules import errors_at
from ifc_checker.engine.rulesets import RuleSet, read_settings
from ifc_checker.facts.catalogue import catalogue
from ifc_checker.inputs.choices import importance_group
from ifc_checker.inputs.suggestions import name_key, quoted
from ifc_checker.inputs.yaml_file import Document
from ifc_checker.project.basis import Design
from ifc_checker.project.project_file import Project
from ifc_checker.structure.lines import DIRECTIONS
from ifc_checker.wording.phrases import Phrase

_ACCELERATIONS = ("a", "ss", "s1", "sds", "sd1")
_IN_G = re.compile(r"(?<=\d) ?g$")


def design_for(project: Project, rules: RuleSet) -> Design:
    stated: dict[str, dict[str, Value]] = {direction: {} for direction in DIRECTIONS}
    if project.document is None:
        return Design(rules.settings, rules.code, stated, frozenset())
    settings = read_settings(project.file.settings, catalogue(), project.document)
    seismic = project.file.seismic
    common = _read(
        {name: value for name, value in seismic.items() if name.upper() not in stated}, rules, project.document
    )
    for name, own in seismic.items():
        if name.upper() in stated:
            # A direction's system can be given by itself, as in "x: concrete-frame-special".
            stated[name.upper()] = _read(
                own if isinstance(own, dict) else {"system": own}, rules, project.document, name
            )
    by_direction = {direction: common | own for direction, own in stated.items()}
    return Design({**rules.settings, **settings}, rules.code, by_direction, frozenset(settings))


def _read(written: dict[str, Any], rules: RuleSet, document: Document, *at: str) -> dict[str, Value]:
    values = {}
    for name, text in written.items():
        with errors_at(document, "seismic", *at, name):
            key, value = rules.code.read(name, _as_number(name, text))
            if key in values:
                raise ValueError(Phrase("{key} is given twice, in different spellings", key=quoted(name)))
            values[key] = value
    return values


def _as_number(name: str, written: Any) -> Any:
    """A group may be given by its name, and an acceleration with its `g`."""
    if not isinstance(written, str):
        return written
    if name_key(name) == "group":
        return importance_group(written) or written
    return _IN_G.sub("", written) if name_key(name) in _ACCELERATIONS else written
