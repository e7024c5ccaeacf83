"""What a topic remembers for the next round. It is the topic's BimSnippet, which BCF has for a program's own data."""

import json
from collections.abc import Mapping

from pydantic import BaseModel, ConfigDict, ValidationError

from ifc_checker.errors import InputError
from ifc_checker.review.findings import Finding
from ifc_checker.review.issues import Issue, Key
from ifc_checker.review.survey import Survey
from ifc_checker.wording.phrases import Phrase

RECORD_FILE = "ifc-checker.json"
RECORD_SCHEMA = "urn:ifc-checker:findings:1"
_FORMAT = 1


class TopicRecord(BaseModel):
    model_config = ConfigDict(defer_build=True)

    format: int
    key: Key
    findings: tuple[Finding, ...]
    accepted: bool
    # As we wrote them, to tell what a person has changed since.
    title: str
    description: str
    viewpoint: str
    # Earlier releases wrote none of these.
    labels: tuple[str, ...] = ()
    survey: Survey | None = None
    obstacle: str = ""
    viewpoints: tuple[str, ...] = ()  # after the first
    kind: str = ""
    priority: str = ""


def new_record(issue: Issue, earlier: TopicRecord | None, written: Mapping[str, object]) -> TopicRecord:
    """What is not written anew stays as it was."""
    blank = dict.fromkeys(("title", "description", "viewpoint"), "")
    now = {"key": issue.key, "findings": issue.findings, "survey": issue.survey, "obstacle": issue.obstacle}
    values = {**blank, **dict(earlier or ()), **written, **now, "accepted": issue.state == "accepted"}
    return TopicRecord.model_construct(None, **values | {"format": _FORMAT})


def record_bytes(record: TopicRecord) -> bytes:
    return json.dumps(dict(record), separators=(",", ":"), default=vars).encode()


def read_record(content: bytes, label: str) -> TopicRecord | None:
    """None where it is damaged: the topic is then read as one whose viewer dropped it."""
    try:
        newer = json.loads(content)["format"] > _FORMAT
        record = None if newer else TopicRecord.model_validate_json(content)
    except (ValueError, ValidationError, LookupError, TypeError, RecursionError):
        return None
    if record is None:
        raise InputError(Phrase("{file}: this was written by a newer ifc-checker; upgrade to read it", file=label))
    return record if len(record.key) > 1 else None
