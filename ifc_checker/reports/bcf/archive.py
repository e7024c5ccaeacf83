"""Topics as one BCF file."""

import io
import zipfile
from collections.abc import Sequence
from datetime import datetime

from ifc_checker.progress import Progress
from ifc_checker.reading.records import SourceFile
from ifc_checker.reports.bcf.markup import SNAPSHOT_FILE, VIEWPOINT_FILE, extensions_xml, markup_xml, version_xml
from ifc_checker.reports.bcf.viewpoint import viewpoint_xml
from ifc_checker.reports.topics import Solid, Topic
from ifc_checker.reports.views.camera import frame
from ifc_checker.reports.views.snapshot import Scene


def bcf_bytes(
    topics: Sequence[Topic], solids: Sequence[Solid], files: Sequence[SourceFile], version: str, progress: Progress
) -> bytes:
    scene, created, content = Scene(solids), datetime.now().astimezone(), io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("bcf.version", version_xml(version))
        if version != "2.1":
            archive.writestr("extensions.xml", extensions_xml(topics))
        for number, topic in enumerate(topics, 1):
            progress(f"Drawing issue {number} of {len(topics)}")
            camera = frame(topic.focus, solids)
            viewpoint_guid, viewpoint = viewpoint_xml(topic, camera, solids, version)
            archive.writestr(f"{topic.guid}/", b"")
            archive.writestr(
                f"{topic.guid}/markup.bcf", markup_xml(topic, number, viewpoint_guid, files, version, created)
            )
            archive.writestr(f"{topic.guid}/{VIEWPOINT_FILE}", viewpoint)
            archive.writestr(f"{topic.guid}/{SNAPSHOT_FILE}", scene.snapshot(topic.focus, camera, topic.severity))
    return content.getvalue()
