"""What an export has lost since an earlier round, as against what a designer removed or replaced."""

from collections.abc import Sequence

from ifc_checker.review.presence import Presence
from ifc_checker.review.survey import FLOOR, PARTITION, Sample, Survey, Witness, family_key
from ifc_checker.wording.phrases import Phrase

# One or two elements are removed to mend something. From this many on, a person has to say that it was meant.
TOO_MANY = 3
# A wall's gaps rest on each of its few neighbours; a storey's drift on no single one of its many columns.
_FEW = 4
_KIND_NAMES = {
    FLOOR: Phrase("floor slabs"),
    "column": Phrase("columns"),
    "beam": Phrase("beams"),
    "brace": Phrase("braces"),
    "structural-wall": Phrase("structural walls"),
    PARTITION: Phrase("non-structural walls"),
    "stair": Phrase("stairs"),
}


def lost_samples(then: Survey, now: Survey, presence: Presence) -> list[Sample]:
    """Those with nothing in the place of most of their elements, where the model also has fewer of their like."""
    before, after = dict(then.counts), dict(now.counts)
    lost = []
    for sample in then.samples:
        if not (absent := [each for each in sample.witnesses if not presence.has(each)]):
            continue
        kind = absent[0].kind
        enough = TOO_MANY if kind in (PARTITION, "stair") else min(TOO_MANY, len(sample.witnesses))
        fewer = max(before.get(key, 0) - after.get(key, 0) for key in (kind, family_key(absent[0].family)))
        if min(len(absent), fewer) >= enough:
            lost.append(sample)
    return lost


def loss_in_words(sample: Sample) -> str:
    return Phrase("{kind} of {level} are missing from this model", kind=_named(sample.witnesses[0]), level=sample.level)


def lost_counterpart(against: Sequence[Witness], presence: Presence) -> str:
    """In words; empty where what a finding was measured against is still there."""
    absent = [each for each in against if not presence.has(each)]
    if not absent or (len(against) > _FEW and len(absent) < TOO_MANY and all(each.kind != FLOOR for each in absent)):
        return ""
    return Phrase("{kind} that it was measured against are missing from this model", kind=_named(absent[0]))


def _named(witness: Witness) -> str:
    return _KIND_NAMES.get(witness.kind, witness.kind)
