"""How far the analysis is from OpenSees shell models: python -m benchmarks.opensees [--finer] [--coarse] [NAME...]"""

import argparse

import numpy as np

from ifc_checker.structure.modelling import wall_shells
from tests.validation import comparison
from tests.validation.cases import CASES
from tests.validation.comparison import analyse, greatest
from tests.validation.opensees_reference import reference


def table(headings, rows):
    """Prints each row as it comes, with numbers as signed percentages."""
    for number, row in enumerate(rows):
        if number == 0:
            print(f"\n| {' | '.join(headings)} |\n{'|---' * len(headings)}|")
        print(f"| {' | '.join(each if isinstance(each, str) else f'{each:+.1%}' for each in row)} |", flush=True)


def compare(references):
    """Prints the greatest differences from references, which are given by their cases' names."""
    runs = [(name, analyse(CASES[name]), theirs) for name, theirs in references.items()]
    for name in (name for name, ours, _ in runs if not ours):
        print(f"Not analysed: {name}")
    runs = [(name, ours, theirs) for name, ours, theirs in runs if ours]
    table(("Building", "Displacement", "Period"), _motions(runs))
    table(("Floor shear", "Cut", "ifc-checker", "OpenSees", "Difference"), _floor_shears(runs))
    table(("Spectrum", "Along", "Base shear", "Storey shears", "Displacements"), _spectra(runs))


def _motions(runs):
    for name, ours, theirs in runs:
        displacements = comparison.displacement_differences(ours, theirs)
        yield name, greatest(displacements), greatest(comparison.period_differences(ours, theirs))


def _floor_shears(runs):
    for name, analysis, theirs in runs:
        for cut in theirs.cut_shears:
            shears = comparison.floor_shears(analysis, theirs, CASES[name], cut)
            place = "along {}, floor {}, at {} m".format(*cut)
            yield name, place, *(f"{shear / 1000:.0f} kN" for shear in shears), shears[0] / shears[1] - 1


def _spectra(runs):
    for name, ours, theirs in runs:
        for direction in theirs.spectrum:
            yield name, direction, *map(greatest, comparison.spectrum_differences(ours, theirs, direction).values())


def _refinements(references, finer):
    for name, coarse in references.items():
        fine = finer[name] = reference(CASES[name], fineness=2)
        forces = coarse.weights * CASES[name].numbers
        motions = [fine.flexibility[each] @ forces / (matrix @ forces) for each, matrix in coarse.flexibility.items()]
        cuts = [fine.cut_shears[cut] @ forces / (shears @ forces) for cut, shears in coarse.cut_shears.items()]
        spectra = [
            getattr(fine.spectrum[each], part) / getattr(spectrum, part)
            for each, spectrum in coarse.spectrum.items()
            for part in ("shears", "displacements")
        ]
        ratios = motions, [fine.periods[:3] / coarse.periods[:3]], cuts, spectra
        yield (
            name,
            f"{coarse.nodes} to {fine.nodes}",
            *(greatest(np.array(each) - 1) if each else "" for each in ratios),
        )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--finer", action="store_true", help="halve the meshes, show the change and compare with those")
    parser.add_argument("--coarse", action="store_true", help="mesh our walls as those of the largest blocks are")
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(CASES))
    arguments = parser.parse_args()
    if unknown := set(arguments.names) - set(CASES):
        parser.error(f"no such building: {', '.join(sorted(unknown))}")
    if arguments.coarse:
        wall_shells._FINEST = wall_shells._COARSEST
    references, finer = {name: reference(CASES[name]) for name in arguments.names or CASES}, {}
    if arguments.finer:
        headings = "Mesh halved", "Nodes", "Displacement", "Period", "Floor shear", "Spectrum"
        table(headings, _refinements(references, finer))
    compare(finer or references)


if __name__ == "__main__":
    main()
