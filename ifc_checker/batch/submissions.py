"""The submissions in a folder, and whether each has changed."""

import hashlib
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from ifc_checker.errors import InputError
from ifc_checker.inputs.packs import installed_packs
from ifc_checker.project.project_file import load_project
from ifc_checker.reading.sources import ZIP_DAMAGE
from ifc_checker.review.understanding import rules_for
from ifc_checker.version import __version__

_MODELS = (".ifc", ".ifczip")
_YAML = (".yaml", ".yml")


@dataclass(frozen=True)
class Submission:
    name: str
    models: tuple[Path, ...] = ()
    project: Path | None = None
    fault: str = ""  # why it cannot be reviewed at all


def find_submissions(folder: Path, out: Path) -> tuple[list[Submission], list[str]]:
    """Also the names of the files that belong to none."""
    try:
        entries = sorted(each for each in folder.absolute().iterdir() if not each.name.startswith((".", "__MACOSX")))
    except OSError as error:
        raise InputError(f"{folder}: this is not a folder that can be read: {error.strerror}") from None
    if out.resolve() == folder.resolve():
        raise InputError(f"{out}: the output needs a folder of its own")
    found = [
        _from_folder(entry) if entry.is_dir() else _from_file(entry, entries)
        for entry in entries
        if not out.resolve().is_relative_to(entry.resolve())
        and (entry.is_dir() or entry.suffix.lower() in _MODELS or _is_zipped_model(entry))
    ]
    if not found:
        raise InputError(f"{folder}: it holds no .ifc or .ifczip file, and no folder")
    used = {path for each in found for path in (*each.models, each.project)}
    return found, [entry.name for entry in entries if entry not in used and not entry.is_dir()]


def _is_zipped_model(path: Path) -> bool:
    if path.suffix.lower() != ".zip" or not path.is_file():
        return False
    try:
        with zipfile.ZipFile(path) as archive:
            return any(name.lower().endswith(".ifc") for name in archive.namelist())
    except ZIP_DAMAGE:
        return True  # its review will say what is wrong with it


def _from_file(model: Path, beside: Sequence[Path]) -> Submission:
    projects = (each for each in beside if each.stem == model.stem and each.suffix.lower() in _YAML)
    return Submission(model.name, (model,), next(projects, None))


def _from_folder(folder: Path) -> Submission:
    files = sorted(each for each in folder.rglob("*") if not each.name.startswith("."))
    models = tuple(each for each in files if each.suffix.lower() in _MODELS and not each.is_dir())
    # Beside other models, a zip is likely to be a copy or an earlier version of them.
    models = models or tuple(filter(_is_zipped_model, files))
    yaml = [each for each in files if each.suffix.lower() in _YAML and each.parent == folder]
    projects = [each for each in yaml if each.stem.lower() == "project"] or yaml
    if not models:
        return Submission(folder.name, fault="it holds no .ifc or .ifczip file")
    if len(projects) > 1:
        return Submission(folder.name, fault="it has several YAML files; name the project file project.yaml")
    return Submission(folder.name, models, next(iter(projects), None))


def fingerprint(submission: Submission, rules: Sequence[str], options: Sequence[str]) -> str:
    """Of everything that its review depends on. Empty where that cannot be told; the review will then say why."""
    with suppress(InputError, OSError):
        return hashlib.sha256(ascii([*options, *_ingredients(submission, rules)]).encode()).hexdigest()
    return ""


def _ingredients(submission: Submission, rules: Sequence[str]) -> Iterator[str]:
    project = load_project(submission.project)
    yield from (__version__, *(f"{pack.name} {pack.version}" for pack in installed_packs()))
    yield from (rules_for(project, rules).sha256, project.document.sha256 if project.document else "")
    named = (*project.file.mappings, *(each.curve for each in project.file.pushover if each.curve))
    for path in (*submission.models, *map(project.beside, named)):
        if not path.is_file():
            raise FileNotFoundError(path)
        with path.open("rb") as file:
            yield path.name + hashlib.file_digest(file, "sha256").hexdigest()
