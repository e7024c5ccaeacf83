"""Each topic's camera and snapshot, made once for the BCF file and the page."""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from os import cpu_count

from ifc_checker.progress import Progress
from ifc_checker.reports.topics import Solid, Topic
from ifc_checker.reports.views.camera import Camera, frame
from ifc_checker.reports.views.snapshot import Scene
from ifc_checker.wording.phrases import Phrase

_MOST_THREADS = 4


class Pictures:
    def __init__(self, topics: Sequence[Topic], solids: Sequence[Solid], progress: Progress) -> None:
        self.solids, scene = solids, Scene(solids)
        # In order of height, so that those of one storey share its section.
        shown = sorted((topic for topic in topics if topic.issue.results), key=lambda topic: topic.focus.heights or ())
        self._cameras = {topic: frame(topic.focus, solids) for topic in shown}
        self._snapshots: dict[Topic, bytes] = {}

        def take(topic: Topic) -> bytes:
            return scene.snapshot(topic.focus, self._cameras[topic], topic.issue.urgency)

        with ThreadPoolExecutor(min(cpu_count() or 1, _MOST_THREADS)) as pool:
            for number, (topic, snapshot) in enumerate(zip(shown, pool.map(take, shown), strict=True), 1):
                progress(Phrase("Drawing issue {number} of {count}", number=number, count=len(shown)))
                self._snapshots[topic] = snapshot

    def camera(self, topic: Topic) -> Camera:
        return self._cameras[topic]

    def snapshot(self, topic: Topic) -> bytes:
        return self._snapshots[topic]
