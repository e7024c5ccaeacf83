"""IFC files to one model of plain records."""

import hashlib
import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import ifcopenshell
import numpy as np

from ifc_checker.errors import InputError, lack_of_memory
from ifc_checker.inputs.spelling import printable
from ifc_checker.progress import Progress, silent
from ifc_checker.reading.attributes import attribute, text
from ifc_checker.reading.descriptions import Descriptions
from ifc_checker.reading.elements import Elements
from ifc_checker.reading.federation import federate
from ifc_checker.reading.georeference import read_georeference
from ifc_checker.reading.meshing.products import mesh_products
from ifc_checker.reading.placements import Placements
from ifc_checker.reading.records import Model, SourceFile
from ifc_checker.reading.site import read_grid, read_storeys
from ifc_checker.reading.sources import Source, sources_in
from ifc_checker.reading.step_text import clean_step_text
from ifc_checker.reading.units import Units
from ifc_checker.wording.phrases import Phrase

_PARSER_ERROR = re.compile(r"^\[error\](?: \[[^\]]*\])* (.*?)(?: at offset \d+)?$", re.MULTILINE)


@np.errstate(all="ignore")  # absurd coordinates overflow on their way to being refused
def read_model(paths: Sequence[Path], progress: Progress = silent) -> Model:
    if not paths:
        raise InputError(Phrase("no model was given"))
    parts: dict[str, Model] = {}
    for path in paths:
        for source in sources_in(path):
            digest = hashlib.sha256(source.content).hexdigest()
            if digest not in parts:
                parts[digest] = _read_part(source, digest, len(parts), progress)
    return federate(list(parts.values()))


def with_overlay(model: Model, name: str, content: bytes) -> Model:
    """With a file that we made ourselves, in the model's own coordinates."""
    overlay = _read_part(Source(name, name, content), hashlib.sha256(content).hexdigest(), len(model.files), silent)
    return replace(
        model,
        files=model.files + overlay.files,
        records=model.records + overlay.records,
        storeys=model.storeys + overlay.storeys,
    )


def _read_part(source: Source, digest: str, index: int, progress: Progress) -> Model:
    progress(Phrase("Reading {name}", name=source.name))
    step = clean_step_text(source.content, source.label)
    file, warnings = _open(step.text, source)
    elements = Elements(file)
    if not elements and file.by_type("IfcStructuralMember"):
        raise InputError(
            Phrase(
                "{label}: this is an analysis model: it has analytical members, but no walls, slabs, columns or "
                "beams. Export the physical model (Coordination View or Reference View)",
                label=source.label,
            )
        )
    units = Units(file)
    if not units.has_length:
        warnings.append(
            Phrase("{file} states no length unit, so metres are assumed. Export it again with units.", file=source.name)
        )
    progress(Phrase("Building the shapes of {count} elements in {name}", count=len(elements), name=source.name))
    placements = Placements(units)
    meshed = mesh_products(elements.to_mesh(), file, step, units, placements)
    progress(Phrase("Reading materials and properties in {name}", name=source.name))
    descriptions = Descriptions(file, units)
    project = next(iter(file.by_type("IfcProject")), None)
    timestamp = text(attribute(attribute(file, "header"), "file_name"), "time_stamp")
    identity = text(project, "GlobalId"), text(project, "Name"), timestamp
    return Model(
        files=(SourceFile(source.name, digest, step.schema, *identity, read_georeference(file, units)),),
        records=tuple(elements.records(index, descriptions, meshed)),
        storeys=tuple(read_storeys(file, placements)),
        grid=tuple(read_grid(file, units, placements)),
        warnings=tuple(warnings),
    )


def _open(step: str, source: Source) -> tuple[Any, list[str]]:
    ifcopenshell.get_log()  # reading the log empties it
    try:
        file = ifcopenshell.file.from_string(step)
        parsed = bool(file.good())
    except (RuntimeError, ifcopenshell.Error) as error:
        if lack_of_memory(error):
            raise
        parsed = False
    errors = _PARSER_ERROR.findall(ifcopenshell.get_log())
    first = printable(errors[0])[:160] if errors else Phrase("its header or syntax is broken")
    if not parsed:
        raise InputError(
            Phrase("{label}: the IFC file is damaged and cannot be parsed: {first}", label=source.label, first=first)
        )
    if not errors:
        return file, []
    return file, [
        Phrase(
            "{file} is damaged, so parts may be missing ({count} errors; the first: {first}).",
            file=source.name,
            count=len(errors),
            first=first,
        )
    ]
