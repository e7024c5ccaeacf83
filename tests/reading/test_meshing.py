"""The real worker, with the real kernels made to crash, hang or run out of memory on one solid."""

import sys

import pytest

from ifc_checker.reading.meshing import kernels
from samples.builder import Builder
from samples.ifc_file import Style
from tests.buildings import element, floors, frame

FAULTY_WORKER = """
import os, runpy, time
import ifclite_geom, ifcopenshell.geom

real = ifcopenshell.geom.create_shape

def faulty(*arguments, **options):
    if len(arguments) < 2 or any(0.333 in point[0] for point in points_of(arguments[1])):
        {fault}
    return real(*arguments)

def points_of(product):
    return [each for each in product.file.traverse(product) if each.is_a("IfcCartesianPoint")]

ifclite_geom.geometry_data_buffers = ifcopenshell.geom.create_shape = faulty
runpy.run_path({worker!r}, run_name="__main__")
"""


def with_a_fault(monkeypatch, fault):
    script = FAULTY_WORKER.format(fault=fault, worker=kernels.WORKER[-1])
    monkeypatch.setattr(kernels, "WORKER", [sys.executable, "-c", script])
    model = frame(model=Builder(style=Style(unit="m", geometry="brep")), omit=["C 1 6,5"])
    model.column("C 1 6,5", (6, 5), 0, 3.2, 0.666)
    return model


@pytest.mark.parametrize(("fault", "cause"), [("os._exit(139)", "crashed"), ("time.sleep(600)", "over the limit")])
def test_a_kernel_fault_costs_one_element_and_the_verdict(review, monkeypatch, fault, cause):
    monkeypatch.setenv("IFC_CHECKER_MAX_ELEMENT_SECONDS", "6")
    report = review(with_a_fault(monkeypatch, fault))
    unreadable = [row for row in report["building"]["elements"] if row["role"] == "unreadable"]
    assert unreadable == [element(report, "C 1 6,5")]
    assert cause in unreadable[0]["reason"]
    assert (floors(report), report["verdict"]) == ([(3.2, 126.9)], "incomplete")


@pytest.mark.parametrize("fault", ["raise MemoryError", "raise RuntimeError('std::bad_alloc')"])
def test_a_kernel_out_of_memory_is_no_fault_of_the_model(cli, saved, monkeypatch, fault):
    status, _, errors = cli("check", saved(with_a_fault(monkeypatch, fault)))
    assert (status, "ran out of memory" in errors) == (3, True)


def test_past_the_meshing_time_the_rest_is_unreadable(review, monkeypatch):
    monkeypatch.setenv("IFC_CHECKER_MAX_MESH_SECONDS", "0.000001")
    report = review(frame())
    assert {row["role"] for row in report["building"]["elements"]} == {"unreadable"}
    assert "IFC_CHECKER_MAX_MESH_SECONDS" in element(report, "Slab 1")["reason"]
    assert report["verdict"] == "incomplete"


def test_both_kernels_give_the_same_results(review, saved, monkeypatch):
    model = frame(model=Builder(style=Style(geometry="brep")))
    model.wall("Wall", (0.212, 0), (5.76, 0), 0, 2.69, openings=[(1, 0, 1, 2)])
    path = saved(model)
    first = review(path)
    monkeypatch.setenv(kernels.KERNEL_VARIABLE, "ifcopenshell")
    for ours, theirs in zip(first["results"], review(path)["results"], strict=True):
        assert (ours["rule"], ours["status"], ours["value"]) == (
            theirs["rule"],
            theirs["status"],
            theirs["value"] and pytest.approx(theirs["value"], rel=1e-3),
        )
