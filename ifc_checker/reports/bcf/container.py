"""The zip that a BCF file is: its members by their paths, with forward slashes."""

import io
import zipfile
from collections.abc import Mapping
from pathlib import Path, PurePosixPath

from ifc_checker.errors import InputError, message_of
from ifc_checker.inputs.limits import BCF_SIZE, MEGABYTE
from ifc_checker.inputs.suggestions import quoted
from ifc_checker.inputs.text_file import read_bytes
from ifc_checker.reading.sources import ZIP_DAMAGE, unpack
from ifc_checker.wording.phrases import Phrase

Files = dict[str, bytes]

VERSION_FILE = "bcf.version"
PROJECT_FILE = "project.bcfp"
MARKUP_FILE = "markup.bcf"
VIEWPOINT_FILE = "viewpoint.bcfv"
SNAPSHOT_FILE = "snapshot.png"
XML_ENDINGS = (".bcfv", ".bcfp", ".version")


def unzipped(path: Path) -> Files:
    content = read_bytes(path, BCF_SIZE)
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(member.file_size for member in archive.infolist()) > BCF_SIZE.value * MEGABYTE:
                raise BCF_SIZE.exceeded(Phrase("{path}: the unzipped size", path=path))
            members = {_inside(member.filename, path): member for member in archive.infolist()}
            files = {
                name: unpack(archive, member, content)
                for name, member in members.items()
                if not member.filename.endswith(("/", "\\")) and not name.startswith("__MACOSX/")
            }
    except (*ZIP_DAMAGE, RuntimeError) as error:
        raise InputError(
            Phrase("{path}: this is not a BCF file, or it is damaged: {cause}", path=path, cause=message_of(error))
        ) from None
    # Someone who unzips and zips it again often takes the folder along.
    top = min((name.removesuffix(VERSION_FILE) for name in files if name.endswith(VERSION_FILE)), key=len, default="")
    return {name.removeprefix(top): content for name, content in files.items()}


def _inside(written: str, path: Path) -> str:
    name = PurePosixPath(written.replace("\\", "/"))
    if name.is_absolute() or ".." in name.parts or ":" in written.partition("/")[0]:
        raise InputError(
            Phrase("{path}: its member {written} has a path outside the file", path=path, written=quoted(written))
        )
    return str(name.with_name(name.name.lower()) if name.name.lower() in (MARKUP_FILE, VERSION_FILE) else name)


def markup_paths(files: Mapping[str, bytes]) -> dict[str, str]:
    """By the topic's folder."""
    return {path.rpartition("/")[0]: path for path in files if path.rpartition("/")[2] == MARKUP_FILE}


def zipped(files: Mapping[str, bytes]) -> bytes:
    folders: dict[str, list[str]] = {"": []}
    for path in files:
        folders.setdefault(path.rpartition("/")[0], []).append(path)
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as archive:
        for folder, paths in folders.items():
            if folder:
                archive.writestr(f"{folder}/", b"")
            for path in sorted(paths, key=lambda each: not each.endswith((VERSION_FILE, MARKUP_FILE))):
                archive.writestr(path, files[path], zipfile.ZIP_STORED if path.endswith(".png") else None)
    return content.getvalue()
