"""The models that a path holds: the file itself, or the IFC members of a zip."""

import io
import struct
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from ifc_checker.errors import InputError, message_of
from ifc_checker.inputs.limits import MEGABYTE, MODEL_SIZE, UNZIPPED_SIZE
from ifc_checker.inputs.text_file import read_bytes
from ifc_checker.wording.phrases import Phrase

_DEFLATE64 = 9
_ENCRYPTED_FLAG = 0x1
_LOCAL_HEADER = struct.Struct("<26xHH")  # ends with the lengths of the name and the extra field
# Deflate64 can expand 30,000-fold, so it is fed in small pieces.
_DEFLATE64_PIECE = 2048
ZIP_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, struct.error, NotImplementedError)


@dataclass(frozen=True)
class Source:
    name: str
    label: str  # how a message names it
    content: bytes


def sources_in(path: Path) -> Iterator[Source]:
    content = read_bytes(path, MODEL_SIZE)
    if not content.startswith(b"PK"):
        yield Source(path.name, str(path), content)
        return
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            for member in _models(archive, path):
                name = PurePosixPath(member.filename.replace("\\", "/")).name
                yield Source(name, f"{path} ({name})", unpack(archive, member, content))
    except ZIP_DAMAGE as error:
        raise InputError(
            Phrase("{path}: the zip is damaged or truncated: {cause}", path=path, cause=message_of(error))
        ) from None


def _models(archive: zipfile.ZipFile, path: Path) -> list[zipfile.ZipInfo]:
    members = sorted(
        (member for member in archive.infolist() if _is_model(member.filename)), key=lambda member: member.filename
    )
    if not members:
        raise InputError(Phrase("{path}: the zip holds no .ifc file", path=path))
    if any(member.flag_bits & _ENCRYPTED_FLAG for member in members):
        raise InputError(Phrase("{path}: the zip is protected by a password; unzip it first", path=path))
    if sum(member.file_size for member in members) > UNZIPPED_SIZE.value * MEGABYTE:
        raise UNZIPPED_SIZE.exceeded(Phrase("{path}: the unzipped size", path=path))
    return members


def _is_model(name: str) -> bool:
    # macOS stores a resource fork beside each file, under the same name with this prefix.
    return name.lower().endswith(".ifc") and not PurePosixPath(name).name.startswith("._")


def unpack(archive: zipfile.ZipFile, member: zipfile.ZipInfo, content: bytes) -> bytes:
    if member.compress_type == _DEFLATE64:
        return _inflate64(member, content)
    with archive.open(member) as file:
        # In pieces, so that a member larger than it claims to be is never unpacked whole.
        return b"".join(iter(lambda: file.read(MEGABYTE), b""))


def _inflate64(member: zipfile.ZipInfo, content: bytes) -> bytes:
    import inflate64

    start = member.header_offset + _LOCAL_HEADER.size + sum(_LOCAL_HEADER.unpack_from(content, member.header_offset))
    packed = content[start : start + member.compress_size]
    inflater, unpacked = inflate64.Inflater(), bytearray()
    for offset in range(0, len(packed), _DEFLATE64_PIECE):
        unpacked += inflater.inflate(packed[offset : offset + _DEFLATE64_PIECE])
        if len(unpacked) > member.file_size:
            break
    if len(unpacked) != member.file_size or zlib.crc32(unpacked) != member.CRC:
        raise zipfile.BadZipFile(f"{member.filename} fails its checksum")
    return bytes(unpacked)
