"""The strengths that the grades of concrete and steel stand for."""

import re

from ifc_checker.inputs.spelling import fold
from ifc_checker.inputs.suggestions import name_key, quoted
from ifc_checker.phrase import Phrase

# C25/30 gives the strength of a cylinder, then that of a cube.
_CONCRETE = re.compile(r"c(\d{2,3})(?:/(\d{2,3}))?")
# Yield strengths in MPa, by the key that takes them. AII is left out: it is taken for 300 MPa, and also for S340.
_STEELS = {
    "bar_strength": {f"S{each}": each for each in (240, 340, 350, 400, 420, 500, 520)}
    | {"AI": 240, "A1": 240, "AIII": 400, "A3": 400},
    "section_strength": {"S235": 235, "S275": 275, "S355": 355, "ST37": 235, "ST44": 275, "ST52": 355},
}
_STEEL_GRADE = re.compile(r"st?\d+|a(\d|[iv]+)")


def without_grade(key: str, written: object) -> object:
    """A grade as the strength that it stands for, where the key takes one. Anything else is left as it is."""
    if not isinstance(written, str):
        return written
    grade = re.sub("[ -]", "", fold(written))
    concrete = _CONCRETE.fullmatch(grade) if name_key(key) == "concrete_strength" else None
    if concrete and (not concrete[2] or int(concrete[2]) > int(concrete[1])):
        return f"{concrete[1]} MPa"
    if not (steels := _STEELS.get(name_key(key))) or not _STEEL_GRADE.fullmatch(grade):
        return written
    if grade.upper() not in steels:
        raise ValueError(
            Phrase(
                "the yield strength of {grade} is not certain; write it, as in '300 MPa', or choose from {grades}",
                grade=quoted(written),
                grades=", ".join(steels),
            )
        )
    return f"{steels[grade.upper()]} MPa"
