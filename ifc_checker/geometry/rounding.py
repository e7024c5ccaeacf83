"""Rounding for what is sorted or named, which must come out alike however a model is turned or moved."""

from ifc_checker.geometry.tolerances import NOISE


def settled(value: float, digits: int = 2) -> float:
    """Rounded so that noise does not pick the side of a round figure."""
    return round(value + 4 * NOISE, digits)
