"""The calculation sheet and the table of demands, against hand calculations."""

import csv

import pytest
from lxml import html

from tests.buildings import box_of_walls, frame, results

# Four storeys of 3.2 m, far from the origin. Each slab is 12.3 m by 10.3 m, and so weighs 1266.9 kN.
WEIGHED = "floors: [{type: '*', seismic_weight: 10 kPa}]\n"


@pytest.fixture
def tables(review, tmp_path):
    def read(seismic, **options):
        review(
            frame(xs=(100, 106, 112), tops=(3.2, 6.4, 9.6, 12.8)), project=WEIGHED + seismic, out=tmp_path, **options
        )
        return [
            [[" ".join(cell.text_content().split()) for cell in row] for row in table.xpath("tr")]
            for table in html.parse(tmp_path / "report.html").xpath("//section[@class='sheet']//table")
        ]

    return read


def numbers(rows, column):
    return [float(row[column]) for row in rows]


def test_standard_2800(tables):
    calculation, masses, forces, _ = tables("seismic: {hazard: high, soil: II, group: 2}")
    rows = {row[0]: row for row in calculation}
    # Ta = 0.05 × 12.8^0.9; T = 1.25 Ta; B1 = 2.5 × 0.5 / T; N = 1 + 0.7 (T − 0.5) / 3.5; C = 0.3 B × 1.2 / 5
    expected = {"A": 0.3, "I": 1.2, "Ru": 5, "Ta": 0.496, "T": 0.62, "B1": 2.016, "N": 1.024, "B": 2.065}
    expected |= {"C": 0.1486, "W": 5068, "V": 753.3, "k": 1.06, "Cd": 4.5}
    for column in (2, 3):
        assert {key: float(rows[key][column].split()[0]) for key in expected} == pytest.approx(expected, rel=1e-3)
    assert rows["B1"][4].startswith("(S + 1) × Ts ÷ T = (1.5 + 1) × 0.5 s ÷ 0.62 s; given T = 0.62 s ≥ T0 = 0.1 s")
    assert rows["A"][4:] == ["from the table, for hazard high", "declared"]
    assert (rows["Ru"][5], rows["H"][5]) == ("assumed", "measured")
    assert [row[1:6] for row in masses] == [
        ["3.20", height, "1266.9", "106.00", "5.00"] for height in ("12.80", "9.60", "6.40", "3.20")
    ]
    assert numbers(masses, 6) + numbers(masses, 7) == pytest.approx([106] * 4 + [5] * 4, abs=0.02)
    # In proportion to 4^1.06, 3^1.06, 2^1.06 and 1, whose sum is 10.636.
    assert numbers(forces, 1) == pytest.approx([307.9, 226.9, 147.7, 70.8], abs=0.2)
    assert numbers(forces, 6) == pytest.approx([307.9, 534.8, 682.5, 753.3], abs=0.3)


def test_asce_7_has_its_own_symbols(tables):
    rows = {
        row[0]: row
        for row in tables("seismic: {sds: 0.4, sd1: 0.5, s1: 0.3}", units="us", rules="{extends: asce7-16}")[0]
    }
    assert not rows.keys() & {"A", "B", "Ru"}
    # On the plateau, Cs = 0.4 / 5, and 5067.6 kN is 1139.2 kip.
    assert (rows["Cs"][2], rows["V"][2], rows["V"][4]) == ("0.08", "91.14 kip", "Cs × W = 0.08 × 1139 kip")


def test_demands_in_tonnes_and_persian(review, tmp_path):
    report = review(
        box_of_walls(), project="walls: [{type: '*', density: 100 kg/m3}]", out=tmp_path, units="tf", lang="fa"
    )
    with (tmp_path / "demands.csv").open(encoding="utf-8-sig") as file:
        headings, *rows = csv.reader(file)
    assert headings[5:8] == ["نیرو (tf)", "فولاد لازم (cm²)", "جریان برش (tf/m)"]
    # Walls this light take the least force: 600 kgf/m × 0.35 × 2.75.
    assert [row[9] for row in rows if row[9]] == ["0.58"] * 4
    newtons = sorted(each["value"] for each in results(report, "chord.capacity"))
    chords = sorted((float(row[6]), float(row[5])) for row in rows if row[7])
    assert len(chords) == 2
    assert [force for _, force in chords] == pytest.approx([each / 9806.65 for each in newtons], abs=0.0051)
    assert [steel for steel, _ in chords] == pytest.approx([each / 400e6 * 1e4 for each in newtons], abs=0.0051)
    shown = html.parse(tmp_path / "report.html").xpath("//*[@id='demands']/following-sibling::div[1]//table/tr")
    assert len(shown) == len(rows)
