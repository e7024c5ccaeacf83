"""Fails unless the folder holds a review of a building with floors, made by a copy installed in this environment."""

import json
import sys
import zipfile
from pathlib import Path

import ifc_checker

review = Path(sys.argv[1])
if not Path(ifc_checker.__file__).resolve().is_relative_to(Path(sys.prefix).resolve()):
    sys.exit(f"ifc_checker came from {ifc_checker.__file__}, not from the environment {sys.prefix}.")

diaphragms = json.loads((review / "report.json").read_text(encoding="utf-8"))["building"]["diaphragms"]
if not diaphragms:
    sys.exit("report.json has no diaphragms.")

with zipfile.ZipFile(review / "issues.bcf") as archive:
    snapshots = [name for name in archive.namelist() if name.endswith("/snapshot.png")]
if not snapshots:
    sys.exit("issues.bcf has no topic with a snapshot.")

print(f"The installed copy found {len(diaphragms)} diaphragms and wrote {len(snapshots)} topics.")
