import csv
from pathlib import Path


def index(out="out"):
    with Path(out, "index.csv").open(encoding="utf-8-sig") as file:
        return {row["submission"]: row for row in csv.DictReader(file)}
