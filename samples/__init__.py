"""Small buildings with known faults, made by script."""

from collections.abc import Callable

from samples.builder import Builder
from samples.masonry_school import masonry_school
from samples.school import school

SAMPLES: dict[str, Callable[[], Builder]] = {
    "school.ifc": lambda: school(faulty=True),
    "school-corrected.ifc": lambda: school(faulty=False),
    "masonry-school.ifc": masonry_school,
}
