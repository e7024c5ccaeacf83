"""What the YAML parser complains of, in a user's words and with the likely cure."""

import re
from pathlib import Path

import yaml

from ifc_checker.errors import InputError
from ifc_checker.inputs.limits import YAML_DEPTH
from ifc_checker.inputs.spelling import printable
from ifc_checker.phrase import Phrase

# By the words of PyYAML's two parsers, one in C and one in Python.
_PROBLEMS = {
    "mapping values|expected ':'": Phrase("a ':' is missing, or stands where none can"),
    "expected ',' or": Phrase("a comma or a closing bracket is missing"),
    "end of stream|document indicator|document separator": Phrase("a quotation mark is not closed"),
    "expected key|expected '-'|block end|entries are not allowed|document start": Phrase(
        "this line does not fit under the lines above it"
    ),
    "cannot start any token|tab character|alphabetic or numeric": Phrase(
        "a value starts with a sign that YAML reserves"
    ),
    "escape|hexdecimal": Phrase("a backslash starts an unknown escape"),
    "node content": Phrase("a value is missing"),
}
_COLON_WITHOUT_SPACE = re.compile(r"[ -]*\w+:\S")


def syntax_error(error: yaml.MarkedYAMLError, text: str, path: Path) -> InputError:
    lines = text.rstrip("\n").split("\n")
    mark = error.problem_mark or error.context_mark
    line = min(mark.line + 1, len(lines)) if mark else 1
    problem = printable(error.problem or "")
    if "nesting depth" in problem:  # the parser reads ahead, and can meet its own bound before ours
        return YAML_DEPTH.exceeded(Phrase("{path}:{line}: the nesting", path=path, line=line))
    cause = next((said for words, said in _PROBLEMS.items() if re.search(words, problem)), problem)
    if error.context_mark and (start := error.context_mark.line + 1) < line:
        cause = Phrase("{cause}, in what starts on line {line}", cause=cause, line=start)
    advice = _advice(problem, lines[line - 1])
    return InputError(
        Phrase("{path}:{line}: not valid YAML: {cause}{advice}", path=path, line=line, cause=cause, advice=advice)
    )


def _advice(problem: str, line: str) -> str:
    if line.lstrip(" ").startswith("\t"):
        return Phrase("; indent with spaces, not tabs")
    if "،" in line and "{" in line:
        return Phrase("; part the keys with a Latin comma")
    if "mapping values" in problem or _COLON_WITHOUT_SPACE.match(line):
        return Phrase("; check the indentation, put a space after each key's ':', and quote text that holds ': '")
    if "escape" in problem or "hexdecimal" in problem:
        return Phrase("; put text that holds a backslash in single quotes")
    if ": {" in line:
        return Phrase("; quote text that starts with {sign}", sign="'{'")
    return ""
