"""The submissions in a folder, and whether each has changed."""

import hashlib
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from ifc_checker.errors import InputError
from ifc_checker.inputs.packs import installed_packs
from ifc_checker.project.project_file import load_project
from ifc_checker.reading.sources import ZIP_DAMAGE
from ifc_checker.review.understanding import rules_for
from ifc_checker.version import __version__
from ifc_checker.wording.phrases import Phrase, joined

_MODELS = (".ifc", ".ifczip")
_OTHER_MODELS = (
    *(".rvt", ".pln", ".pla", ".skp", ".3dm", ".dgn", ".vwx", ".nwd", ".nwc", ".ifcxml"),
    *(".edb", ".e2k", ".sdb", ".s2k", ".fdb", ".dwg", ".dxf"),
)
_OTHER_ARCHIVES = (".rar", ".7z", ".tar", ".gz", ".tgz")
_YAML = (".yaml", ".yml")


@dataclass(frozen=True)
class Submission:
    name: str
    models: tuple[Path, ...] = ()
    project: Path | None = None
    fault: str = ""  # why it cannot be reviewed at all


def find_submissions(folder: Path, out: Path, office: Path | None = None) -> tuple[list[Submission], list[str]]:
    """Also the names of the files that belong to none."""
    try:
        entries = sorted(each for each in folder.absolute().iterdir() if not _is_clutter(each))
    except OSError as error:
        message = Phrase("{path}: this is not a folder that can be read: {cause}", path=folder, cause=error.strerror)
        raise InputError(message) from None
    if out.resolve() == folder.resolve():
        raise InputError(Phrase("{path}: the output needs a folder of its own", path=out))
    entries = [
        entry
        for entry in entries
        if not out.resolve().is_relative_to(entry.resolve()) and entry.resolve() != (office and office.resolve())
    ]
    models = {
        each for each in entries if not each.is_dir() and (each.suffix.lower() in _MODELS or _is_zipped_model(each))
    }
    # Beside a model of its name, a drawing or the file that it was exported from is no submission of its own.
    stems = {each.stem for each in models}
    found = []
    for entry in entries:
        if entry.is_dir():
            found.append(_from_folder(entry))
        elif entry in models:
            found.append(_from_file(entry, entries))
        elif entry.stem not in stems and (fault := _unreadable(entry)):
            found.append(replace(_from_file(entry, entries), fault=fault))
    if not found:
        raise InputError(Phrase("{path}: it holds no .ifc or .ifczip file, and no folder", path=folder))
    used = {path for each in found for path in (*each.models, each.project)}
    return found, [entry.name for entry in entries if entry not in used and not entry.is_dir()]


def _is_clutter(path: Path) -> bool:
    return path.name.startswith((".", "__MACOSX")) or path.name.lower() in ("thumbs.db", "desktop.ini")


def _unreadable(path: Path) -> str:
    """Why a file that an applicant may well send as a submission is none. Empty for any other file."""
    suffix = path.suffix.lower()
    if suffix in _OTHER_MODELS:
        return Phrase("a {suffix} file cannot be read; ask for the model exported as IFC", suffix=suffix)
    if suffix in _OTHER_ARCHIVES:
        return Phrase("a {suffix} archive cannot be opened; unpack it into a folder, or ask for a .zip", suffix=suffix)
    return Phrase("this archive holds no .ifc file") if suffix == ".zip" else ""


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
    files = sorted(each for each in folder.rglob("*") if not _is_clutter(each))
    models = tuple(each for each in files if each.suffix.lower() in _MODELS and not each.is_dir())
    # Beside other models, a zip is likely to be a copy or an earlier version of them.
    models = models or tuple(filter(_is_zipped_model, files))
    yaml = [each for each in files if each.suffix.lower() in _YAML and each.parent == folder]
    projects = [each for each in yaml if each.stem.lower() == "project"] or yaml
    if not models:
        others = dict.fromkeys(_unreadable(each) for each in files if not each.is_dir())
        return Submission(
            folder.name, fault=joined(": ", (Phrase("it holds no .ifc or .ifczip file"), joined(". ", others)))
        )
    if len(projects) > 1:
        return Submission(folder.name, fault=Phrase("it has several YAML files; name the project file project.yaml"))
    return Submission(folder.name, models, next(iter(projects), None))


def fingerprint(submission: Submission, rules: Sequence[str], options: Sequence[str]) -> str:
    """Of everything that its review depends on. Empty where that cannot be told; the review will then say why."""
    if submission.fault:
        return ""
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
