"""How far a report agrees with what was labelled for its model."""

from pathlib import Path

import yaml

EXPECTED = yaml.safe_load(Path(__file__).with_name("expectations.yaml").read_text(encoding="utf-8"))


def area_errors(report, expected_floors):
    """For each labelled floor, by what share the area found at its elevation differs."""
    found = report["building"]["diaphragms"]
    return [
        sum(each["area"] for each in found if abs(each["elevation"] - z) <= 0.1) / area - 1
        for z, area in expected_floors
    ]


def unlabelled_floors(report, expected_floors):
    return [
        each["id"]
        for each in report["building"]["diaphragms"]
        if all(abs(each["elevation"] - z) > 0.1 for z, _ in expected_floors)
    ]


def line_counts(report):
    return [sum(line["direction"] == direction for line in report["building"]["lines"]) for direction in "XY"]


def misread_elements(report, expected_roles):
    def is_right(row):
        if row["class"].startswith("IfcStair"):
            return row["role"] in ("stair", "ignored")
        labels = (roles for text, roles in expected_roles.items() if text in f"{row['class']} {row['type']}")
        return row["role"] in next(labels, "").split()

    return [(row["type"], row["role"]) for row in report["building"]["elements"] if not is_right(row)]
