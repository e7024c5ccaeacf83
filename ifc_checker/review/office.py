"""What a permit office fixes for every submission, and how that overrules the applicant's project file."""

from dataclasses import replace
from pathlib import Path

from ifc_checker.inputs.suggestions import quoted
from ifc_checker.project.basis import Design
from ifc_checker.project.project_file import Project, load_project
from ifc_checker.wording.phrases import Phrase

_KEYS = {"format", "rules", "seismic", "settings"}


def load_office(path: Path | None) -> Project:
    office = load_project(path)
    for key, value in office.file:
        if office.document and key not in _KEYS and value not in (None, []):
            message = Phrase(
                "a file for a whole queue can hold 'seismic', 'settings' and 'rules'; "
                "{key} belongs in a submission's own project file",
                key=quoted(key),
            )
            raise office.document.error([key], message)
    return office


def overruling(office: Design, direction: str, name: str) -> str | None:
    """The name that the office fixed, where that is this one, or one that this one is worked out from."""
    fixed = office.stated[direction]
    return name if name in fixed else next((each for each in fixed if each in office.code.sources(name)), None)


def under_office(own: Design, office: Design) -> Design:
    stated = {
        direction: {
            **{name: value for name, value in values.items() if not overruling(office, direction, name)},
            **office.stated[direction],
        }
        for direction, values in own.stated.items()
    }
    return replace(
        own,
        settings={**own.settings, **{name: office.settings[name] for name in office.stated_settings}},
        stated=stated,
        stated_settings=own.stated_settings | office.stated_settings,
    )
