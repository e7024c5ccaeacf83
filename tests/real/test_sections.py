"""Steel members that are cut and drilled keep the section that the tables give."""

import pytest

from ifc_checker.progress import silent
from ifc_checker.review.understanding import read_building


# In cm²: EN 10365 for the IPE sections, and GOST 30245-2003 for the tube.
@pytest.mark.parametrize(
    ("model", "areas"),
    [("tekla_carwash", {"IPE300": 53.8, "IPE240": 39.1}), ("ru_tekla_steel", {"PK140X5.0": 26.4})],
)
def test_no_section_is_read_as_solid(shared, model, areas):
    building = read_building(list((shared / "models").glob(f"{model}.*")), None, [], silent).building
    for name, area in areas.items():
        bars = [
            each for each in building.members if each.type_label.startswith(name) and each.role in ("beam", "column")
        ]
        assert bars
        assert max(bar.section.area * 1e4 for bar in bars) == pytest.approx(area, rel=0.03)
