"""Whatever is wrong with a file's geometry, units or map costs elements or draws a message, and never ends the run."""

import random
import re

import numpy as np
import pytest

from ifc_checker.reading.model import read_model
from samples.builder import Builder
from samples.ifc_file import Style
from tests.buildings import frame
from tests.reading.catalogue import cuts, placements, profiles, solids  # noqa: F401  (they fill CASES)
from tests.reading.catalogue.maker import CASES, Maker
from tests.reading.maps import converted, with_origin

VALUE = re.compile(r"(?<=[(,])(?:#\d+|-?\d+\.\d*(?:E[-+]?\d+)?|\$|\.[A-Z]+\.)(?=[,)])")
SLIPS = ("$", "0.", "-1.", "1.E300", "1.E-300", "()", "'text'", ".T.", "#999999")


def damaged(content, chance, share, where=""):
    """That share of the values, in the lines that hold the pattern."""
    ids = re.findall(r"#\d+(?==)", content)

    def slip(value):
        return value[0] if chance.random() > share else chance.choice([*SLIPS, *chance.sample(ids, 4)])

    return "\n".join(VALUE.sub(slip, line) if re.search(where, line) else line for line in content.splitlines())


@pytest.fixture(scope="module")
def catalogue():
    maker = Maker("IFC4X3")
    for name, (draw, schemas) in CASES.items():
        if "IFC4X3" in schemas and "facets" not in name:
            maker.add(name, draw(maker))
    return maker.content().decode()


def assert_accounted_for(model):
    assert all(record.mesh or record.problem or record.left_out for record in model.records)
    assert all(np.isfinite(record.mesh.vertices).all() for record in model.records if record.mesh)
    assert np.isfinite([storey.elevation or 0 for storey in model.storeys]).all()
    assert all(np.isfinite(axis.points).all() for axis in model.grid)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("seed", range(4))
def test_damaged_shapes(saved, catalogue, seed):
    model = read_model([saved(damaged(catalogue, random.Random(seed), 0.02).encode())])
    assert_accounted_for(model)
    assert any(record.mesh for record in model.records)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("seed", range(20))
def test_damaged_units_and_maps(saved, seed):
    chance, paths = random.Random(seed), []
    for schema in ("IFC4", chance.choice(["IFC2X3", "IFC4X3"])):
        model = frame((0, 6), (0, 5), model=Builder(style=Style(schema, "ft")))
        model.storey("Ground", 0)
        model.grid({"1": 0}, {"A": 0})
        content = saved(converted(with_origin(model, 1.0, 2.0), degrees=30, scale=0.3048, map_unit="")).read_text()
        content = damaged(content, chance, 0.1, "UNIT|MAP|CRS|CONTEXT|PROPERTY")
        paths.append(saved(damaged(content, chance, 0.005).encode()))
    assert_accounted_for(read_model(paths))
