"""What a batch's index says of one review, already in the batch's language and units."""

import json

from ifc_checker.reports.summary import building_lines, stated_lines
from ifc_checker.review.review import Review
from ifc_checker.wording.voice import Voice

_GRAVEST = 3


def digest_bytes(review: Review, voice: Voice) -> bytes:
    """Lines by topic: `building`, `gravest`, and those of what was stated."""
    standing = (issue for issue in review.issues if issue.state in ("new", "open") and issue.urgency != "info")
    lines = {"building": building_lines(review), "gravest": [issue.title for issue in standing][:_GRAVEST]}
    for line in stated_lines(review):
        lines.setdefault(line.topic, []).append(line.text)
    return json.dumps({topic: list(map(voice.say, own)) for topic, own in lines.items()}).encode()
