"""What the statuses that people give their topics mean to a review."""

from collections.abc import Collection

from ifc_checker.inputs.spelling import fold
from ifc_checker.reports.bcf.markup import WAIVED_LABEL
from ifc_checker.review.earlier import Standing

_CLOSED = ("closed", "resolved", "done", "fixed", "solved", "completed", "بسته", "بسته شده", "حل شده", "رفع شده")
_ACCEPTED = ("accepted", "waived", "won't fix", "wontfix", "پذیرفته", "پذیرفته شده")


def standing(status: str, labels: Collection[str] = ()) -> Standing:
    if fold(status) in _ACCEPTED:
        return "waived" if WAIVED_LABEL in labels else "accepted"
    return "closed" if fold(status) in _CLOSED else "open"
