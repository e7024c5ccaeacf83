"""The real worker, with the real kernels made to crash or hang on one element."""

import sys

import pytest

from ifc_checker.reading import meshing
from tests.buildings import element, floors, frame

FAULTY_WORKER = """
import os, runpy, time
import ifclite_geom, ifcopenshell.geom

real = ifcopenshell.geom.create_shape

def faulty(*arguments, **options):
    if len(arguments) < 2 or arguments[1].Name == "C 1 6,5":
        {fault}
    return real(*arguments)

ifclite_geom.geometry_data_buffers = ifcopenshell.geom.create_shape = faulty
runpy.run_path({worker!r}, run_name="__main__")
"""


@pytest.mark.parametrize(("fault", "cause"), [("os._exit(139)", "crashed"), ("time.sleep(600)", "over the limit")])
def test_a_kernel_fault_costs_one_element_and_the_verdict(review, monkeypatch, fault, cause):
    monkeypatch.setattr(
        meshing, "WORKER", [sys.executable, "-c", FAULTY_WORKER.format(fault=fault, worker=meshing.WORKER[-1])]
    )
    monkeypatch.setenv("IFC_CHECKER_MAX_ELEMENT_SECONDS", "6")
    report = review(frame())
    unreadable = [row for row in report["building"]["elements"] if row["role"] == "unreadable"]
    assert unreadable == [element(report, "C 1 6,5")]
    assert cause in unreadable[0]["reason"]
    assert (floors(report), report["verdict"]) == ([(3.2, 126.9)], "incomplete")


def test_past_the_meshing_time_the_rest_is_unreadable(review, monkeypatch):
    monkeypatch.setenv("IFC_CHECKER_MAX_MESH_SECONDS", "0.001")
    report = review(frame())
    assert {row["role"] for row in report["building"]["elements"]} == {"unreadable"}
    assert "IFC_CHECKER_MAX_MESH_SECONDS" in element(report, "Slab 1")["reason"]
    assert report["verdict"] == "incomplete"


def test_both_kernels_give_the_same_results(review, saved, monkeypatch):
    model = frame()
    model.wall("Wall", (0.212, 0), (5.76, 0), 0, 2.69, openings=[(1, 0, 1, 2)])
    path = saved(model)
    first = review(path)
    monkeypatch.setenv(meshing.KERNEL_VARIABLE, "ifcopenshell")
    for ours, theirs in zip(first["results"], review(path)["results"], strict=True):
        assert (ours["rule"], ours["status"], ours["value"]) == (
            theirs["rule"],
            theirs["status"],
            theirs["value"] and pytest.approx(theirs["value"], rel=1e-3),
        )
