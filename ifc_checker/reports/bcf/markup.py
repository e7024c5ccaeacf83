"""A topic's markup in the flat form: made new, or brought up to date."""

import uuid
from collections.abc import Collection, Sequence
from datetime import UTC, datetime

from lxml import etree

from ifc_checker.reading.records import SourceFile
from ifc_checker.reports.bcf.record import RECORD_FILE, RECORD_SCHEMA
from ifc_checker.reports.bcf.xml import Node, add, is_ifc_guid, legal, text_of
from ifc_checker.review.earlier import AUTHOR

# Tells a status that follows from the project file from one that a person chose.
WAIVED_LABEL = "waived-in-project"
# Tells a topic that was closed after we said that it could not be checked from one that was closed before.
UNCHECKED_LABEL = "not-checked-again"
STATUSES = {"new": "Open", "open": "Open", "resolved": "Resolved", "accepted": "Accepted"}


class Markup:
    def __init__(self, root: Node, now: datetime) -> None:
        topic = root.find("Topic")
        assert topic is not None
        self.root, self.topic, self._now = root, topic, now.isoformat(timespec="seconds")

    @classmethod
    def new(cls, guid: str, now: datetime) -> "Markup":
        root = etree.Element("Markup")
        add(root, "Topic", Guid=guid, TopicStatus=STATUSES["new"])
        markup = cls(root, now)
        for tag, text in (("CreationDate", markup._now), ("CreationAuthor", AUTHOR)):
            markup.set(tag, text)
        return markup

    def set(self, tag: str, text: str) -> None:
        node = self.topic.find(tag)
        (add(self.topic, tag) if node is None else node).text = legal(text)

    def relabel(self, ours: Sequence[str], earlier: Collection[str]) -> None:
        """Ours come first, in their order. Other people's stay."""
        nodes = self.topic.findall("Labels")
        found = [text_of(each) for each in nodes]
        wanted = [*ours, *(label for label in found if label not in ours and label not in earlier)]
        if wanted != found:
            etree.strip_elements(self.topic, "Labels")
            for label in wanted:
                add(self.topic, "Labels", label)

    def label(self, text: str, wanted: bool = True) -> None:
        found = [label for label in self.topic.findall("Labels") if label.text == legal(text)]
        if wanted and not found:
            add(self.topic, "Labels", text)
        for label in () if wanted else found:
            self.topic.remove(label)

    def comment(self, text: str) -> None:
        comment = add(self.topic, "Comment", Guid=str(uuid.uuid4()))
        for tag, value in (("Date", self._now), ("Author", AUTHOR), ("Comment", text)):
            add(comment, tag, value)
        self.touch()

    def touch(self) -> None:
        """Viewers merge an imported topic only if it is newer than theirs."""
        self.set("ModifiedDate", self._now)
        self.set("ModifiedAuthor", AUTHOR)

    def refer_to_record(self) -> None:
        """Unless the topic has someone else's snippet, since it can have only one."""
        if self.topic.findtext("BimSnippet/ReferenceSchema", "").strip() == RECORD_SCHEMA:
            for reference in self.topic.findall("BimSnippet/Reference"):
                reference.text = RECORD_FILE
        elif self.topic.find("BimSnippet") is None:
            snippet = add(self.topic, "BimSnippet", SnippetType="JSON")
            add(snippet, "Reference", RECORD_FILE)
            add(snippet, "ReferenceSchema", RECORD_SCHEMA)

    def show(self, number: int, guid: str, viewpoint: str, snapshot: str) -> None:
        view = etree.Element("Viewpoints", Guid=guid)
        add(view, "Viewpoint", viewpoint)
        add(view, "Snapshot", snapshot)
        self.topic.insert(number, view)

    def name_files(self, files: Sequence[SourceFile]) -> None:
        attached = [each for each in self.root.findall("Header/File") if each.find("Reference") is not None]
        etree.strip_elements(self.root, "Header")
        self.root.insert(0, header := etree.Element("Header"))
        for file in files:
            if file.name not in (each.findtext("Filename") for each in attached):
                _add_file(header, file)
        header.extend(attached)


def _add_file(header: Node, file: SourceFile) -> None:
    node = add(header, "File")
    if is_ifc_guid(file.project_guid):
        node.set("IfcProject", file.project_guid)
    node.set("isExternal", "true")
    add(node, "Filename", file.name)
    try:
        saved = datetime.fromisoformat(file.timestamp)
    except ValueError:
        return
    add(node, "Date", (saved if saved.tzinfo else saved.replace(tzinfo=UTC)).isoformat(timespec="seconds"))
