"""The Blender extension as an installable zip."""

import io
import zipfile
from pathlib import Path

from ifc_checker.version import __version__

_SOURCE = Path(__file__).parents[1] / "blender"


def extension_zip() -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        manifest = (_SOURCE / "blender_manifest.toml").read_text(encoding="utf-8")
        archive.writestr("blender_manifest.toml", f'version = "{__version__}"\n{manifest}')
        for path in sorted(_SOURCE.glob("*.py")):
            archive.writestr(path.name, path.read_bytes())
    return content.getvalue()
