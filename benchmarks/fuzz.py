"""Fuzz a parser of ours with atheris: python -m benchmarks.fuzz expression|quantity|step -max_total_time=300"""

import math
import re
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["ifc_checker.engine", "ifc_checker.inputs", "ifc_checker.reading"]):
    from ifc_checker.engine.compiler import compile_expression, variable
    from ifc_checker.engine.expressions import FLAG, TEXT, describe_kind, show
    from ifc_checker.engine.syntax import ExpressionError
    from ifc_checker.engine.working import Working
    from ifc_checker.errors import InputError
    from ifc_checker.inputs.quantities import describe_dimension, format_quantity, read_quantity
    from ifc_checker.inputs.units import LENGTH, NUMBER
    from ifc_checker.reading.step_text import clean_step_text

KINDS = {"h": LENGTH, "gap": LENGTH, "n": NUMBER, "tall": FLAG, "kind": TEXT}
SCOPE = {name: variable(name, kind) for name, kind in KINDS.items()}
CASES = [{}, {"h": 3.0, "n": -2.5, "tall": True, "kind": "a"}, {"h": 0.0, "gap": 1e300, "n": 0.0, "tall": False}]
HEAD, TAIL = b"ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;", b"ENDSEC;END-ISO-10303-21;"


def expression(data):
    with suppress(ExpressionError):
        compiled = compile_expression(data.decode(errors="ignore"), SCOPE)
        describe_kind(compiled.kind)
        for values in CASES:
            value = compiled.evaluate(values)
            assert value is None or isinstance(value, str) or math.isfinite(value)
            show(value, compiled.kind), list(compiled.unknowns(values))
            working = Working(values)
            list(working.reasons(compiled)) if compiled.kind == FLAG else working.steps(compiled, str)


def quantity(data):
    try:
        value, unit = read_quantity(data.decode(errors="ignore"))
    except ValueError:
        return
    assert math.isfinite(value)
    describe_dimension(unit.dimension), format_quantity(value, unit.dimension)


def step(data):
    for content in (data, HEAD + data + TAIL):
        try:
            text = clean_step_text(content, "model").text
        except InputError:
            continue
        assert re.fullmatch(r"ISO-10303-21;[\0-\x7f]*END-ISO-10303-21;\n", text)


SEEDS = {
    expression: [
        "0.01 * h + 5 mm <= max(gap, 2 m) and not tall",
        "sqrt(h^2 + 16 m2) / min(h, gap) ^ n if known(gap) else abs(-n) ^ 0.5",
        "kind in ('a', 'b') or 1 < n <= 15%",
        "interpolate(h, 1 m, 2 kN, 4 m, 3 tf)",
    ],
    quantity: ["1,250.5 kN/m2", "۲٫۵ متر", "1/200", "٪۱۵", "3e2 kgf/cm^2", "45°", "2 kN.m", "3' 4\""],
    step: ["#1=IFCWALL('a''b\\X2\\0627\\X0\\ \\S\\x\\X\\E9 دیوار');/* c */", (HEAD + TAIL).decode()],
}

if __name__ == "__main__":
    target = {each.__name__: each for each in SEEDS}[sys.argv[1]]
    with tempfile.TemporaryDirectory() as corpus:
        for number, seed in enumerate(SEEDS[target]):
            Path(corpus, str(number)).write_bytes(seed.encode())
        atheris.Setup([sys.argv[0], corpus, "-max_len=300", "-timeout=5", *sys.argv[2:]], target)
        atheris.Fuzz()
