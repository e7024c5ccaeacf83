"""Small buildings with known faults, made by script."""

from collections.abc import Callable

from samples.apartments import apartments
from samples.braced_frame import braced_frame
from samples.builder import Builder
from samples.jack_arch_school import jack_arch_school
from samples.masonry_school import masonry_school
from samples.school import school
from samples.tunnel_form import tunnel_form

SAMPLES: dict[str, Callable[[], Builder]] = {
    "school.ifc": lambda: school(faulty=True),
    "school-corrected.ifc": lambda: school(faulty=False),
    "masonry-school.ifc": masonry_school,
    "open-ground-storey.ifc": apartments,
    "tunnel-form.ifc": tunnel_form,
    "braced-frame.ifc": braced_frame,
    "jack-arch-school.ifc": jack_arch_school,
}
