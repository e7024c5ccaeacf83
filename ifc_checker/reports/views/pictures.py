"""The camera and snapshot of each view of each topic, made once for the BCF file and the page."""

import io
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from os import cpu_count

from PIL import Image

from ifc_checker.progress import Progress
from ifc_checker.reports.topics import Solid, Topic, View
from ifc_checker.reports.views.annotation import annotate
from ifc_checker.reports.views.canvas import Canvas
from ifc_checker.reports.views.key_plan import KeyPlan
from ifc_checker.reports.views.palette import palette
from ifc_checker.reports.views.sight import Shot, Sight
from ifc_checker.reports.views.snapshot import Scene
from ifc_checker.wording.phrases import Phrase

_MOST_THREADS = 4


class Pictures:
    def __init__(self, topics: Sequence[Topic], solids: Sequence[Solid], progress: Progress) -> None:
        self.solids, scene, sight, key_plans = solids, Scene(solids), Sight(solids), cache(KeyPlan)
        urgencies = {view: topic.issue.urgency for topic in topics for view in topic.views}
        # In order of height, so that those of one storey share its section.
        views = sorted(urgencies, key=lambda view: view.focus.heights or ())
        self._shots = {view: sight.shot(view) for view in views}
        self._snapshots: dict[View, bytes] = {}
        plans = {view: key_plans(view.notes.plan) for view in views if view.notes.plan}

        def take(view: View) -> bytes:
            shot, encoded = self._shots[view], io.BytesIO()
            image = Image.fromarray(scene.pixels(view, shot.camera, shot.hidden)).copy()
            plan = plans[view].marked(view.notes, shot.camera) if view in plans else None
            annotate(Canvas(image, shot.camera), view, plan)
            image.putpalette(palette(urgencies[view]))
            image.save(encoded, "PNG", compress_level=4)
            return encoded.getvalue()

        with ThreadPoolExecutor(min(cpu_count() or 1, _MOST_THREADS)) as pool:
            for number, (view, snapshot) in enumerate(zip(views, pool.map(take, views), strict=True), 1):
                progress(Phrase("Drawing picture {number} of {count}", number=number, count=len(views)))
                self._snapshots[view] = snapshot

    def shot(self, view: View) -> Shot:
        return self._shots[view]

    def snapshot(self, topic: Topic, number: int = 0) -> bytes:
        return self._snapshots[topic.views[number]]
