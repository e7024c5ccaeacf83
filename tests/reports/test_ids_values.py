"""Whatever the IDS lets through, the checker takes without a warning."""

import re
from functools import cache

import pytest
from elementpath.regex import translate_pattern
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from ifctester import ids

from ifc_checker.engine.rulesets import load_rules
from ifc_checker.facts.catalogue import catalogue
from ifc_checker.project.mappings import load_mappings
from ifc_checker.project.project_file import load_project
from ifc_checker.project.statements import declare
from ifc_checker.reading import model as reading
from ifc_checker.reports.ids import ids_bytes
from samples.builder import Builder

CLASSES = {"Walls": "IfcWall", "Floors": "IfcSlab", "Columns and wall posts": "IfcColumn", "Stairs": "IfcStair"}


@cache
def offered(rules="ir-2800-4"):
    document = ids.from_string(ids_bytes(load_rules([rules], catalogue())).decode())
    return {each.name: each.requirements for each in document.specifications if each.name in CLASSES}


def values_of(facet):
    options = facet.value.options if facet.value is not None else {}
    if facet.dataType == "IFCBOOLEAN":
        return st.booleans()
    if "enumeration" in options:
        return st.sampled_from(options["enumeration"])
    if "pattern" in options:
        pattern = translate_pattern(options["pattern"], back_references=False, lazy_quantifiers=False, anchors=False)
        return st.from_regex(re.compile(pattern), fullmatch=True).filter(lambda text: facet.value == text)
    low, high = options.get("minInclusive", options.get("minExclusive")), options.get("maxInclusive", 1000)
    return st.floats(float(low), float(high), exclude_min="minExclusive" in options, allow_subnormal=False)


@cache
def elements():
    """One of each class, with every property that any rule set offers for it."""
    facets = {
        name: {
            each.baseName: each for rules in ("ir-2800-4", "asce7-16", "ir-retrofit") for each in offered(rules)[name]
        }
        for name in CLASSES
    }
    return st.tuples(
        *(
            st.fixed_dictionaries({f"Seismic.{key}": values_of(each) for key, each in facets[name].items()})
            for name in CLASSES
        )
    )


def refusals(path, described):
    """Of the real reader, given elements as their class and properties."""
    building = Builder()
    for number, (ifc_class, properties) in enumerate(described):
        building.element(ifc_class, f"Element {number}", None, properties=properties)
    records = reading.read_model([building.write(path)]).records
    declared = declare(records, load_project(None), load_mappings())
    assert declared.problems or [len(each) for each in declared.by_record] == [len(each) for _, each in described]
    return declared.problems


@settings(max_examples=5, suppress_health_check=list(HealthCheck))
@given(st.data())
def test_values_drawn_from_it_are_read(tmp_path, data):
    described = [pair for _ in range(3) for pair in zip(CLASSES.values(), data.draw(elements()), strict=True)]
    assert refusals(tmp_path / "drawn.ifc", described) == ()


def test_every_choice_and_the_edges_of_every_range_are_read(tmp_path):
    numbers = [f"{digits * 10.0**power:.7f}" for power in range(-7, 7) for digits in (100, 101, 199, 200, 800, 999)]
    described = []
    for name, facets in offered().items():
        for facet in (each for each in facets if each.dataType == "IFCLABEL"):
            values = facet.value.options.get("enumeration", [])
            if pattern := facet.value.options.get("pattern"):
                for unit in facet.instructions.partition("Units: ")[2].removesuffix(".").split(", "):
                    texts = (f"{number} {unit}".removesuffix(" none") for number in numbers)
                    allowed = [text for text in texts if re.fullmatch(pattern, text)]
                    values = [*values, allowed[0], allowed[-1]]
            described += [(CLASSES[name], {f"Seismic.{facet.baseName}": value}) for value in values]
    assert refusals(tmp_path / "edges.ifc", described) == ()


def test_its_own_examples_are_let_through():
    examples = [
        (facet, match[1])
        for facets in offered().values()
        for facet in facets
        if (match := re.search(r"[Aa]s in (.*?)\. Units", facet.instructions))
    ]
    assert len(examples) > 10
    assert [text for facet, text in examples if facet.value != text] == []


@pytest.mark.parametrize(
    ("name", "good", "bad"),
    [
        (
            "ConcreteStrength",
            ["250 kgf/cm²", "۲۲/۵ مگاپاسکال", "200MPa", "C25"],
            ["25 kN", "25 kPa", "201 MPa", "25", "0"],
        ),
        ("LiveLoad", ["0", "200 kgf/m2", "200 kg/m2", "1.5 kPa"], ["0.5", "2 MPa", "1,500 Pa", "1/5 kPa", "2 tons"]),
        ("SteelRatio", ["0.002", "0.18 %", "۰٫۲ درصد"], ["0.2", "9%", "2 mm"]),
    ],
)
def test_quantities_as_engineers_write_them(name, good, bad):
    facet = next(each for each in offered()["Floors"] if each.baseName == name)
    assert [text for text in good + bad if facet.value == text] == good
