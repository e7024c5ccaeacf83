"""A project file to start from. As written it changes nothing: every line that states something is a comment.

No space follows the '#' of such a line, since one that was left behind would shift the line out of its entry.
"""

import json
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from ifc_checker.engine.expressions import show
from ifc_checker.inputs.spelling import printable
from ifc_checker.inputs.yaml_file import Document
from ifc_checker.inputs.yaml_tree import parse_tree
from ifc_checker.progress import Progress, silent
from ifc_checker.project.project_file import Project, ProjectFile
from ifc_checker.project.terms import OTHER_WALLS, STRUCTURAL_WALLS, FloorType, Role, WallType
from ifc_checker.reports.starter_entries import Entry, Line, entries_of
from ifc_checker.review.review import Review, review_building
from ifc_checker.review.understanding import Understanding, interpret
from ifc_checker.review.wanted import Wanted, find_wanted
from ifc_checker.wording.phrases import Amount, Phrase, joined
from ifc_checker.wording.voice import Voice, without_marks

_HEADER = (
    Phrase("What the model does not say. As written, this file changes nothing."),
    Phrase("To use a line that starts with a single hash sign, delete that sign and edit the value."),
    Phrase("Lines that start with two, like this one, only explain."),
    Phrase("EXAMPLES ARE NOT TAKEN FROM YOUR BUILDING. Replace each by what your drawings and calculations show."),
    Phrase("Leave a line as it is where they do not show it. The report lists all that you state."),
    Phrase("Then check again with {command}", command="ifc-checker check MODEL --project THIS_FILE"),
    Phrase("To accept a failure, list its 'rule' and your 'reason' under 'waivers'."),
)
_EXAMPLES = Phrase("Examples, to be replaced by what the drawings show.")
_CHOICES: dict[str, tuple[Iterable[str], Iterable[str]]] = {
    "walls": ((*STRUCTURAL_WALLS, *OTHER_WALLS, Role.FINISH, Role.IGNORED), list(reversed(WallType))),
    "floors": ((Role.FLOOR, Role.GROUND_SLAB, Role.LANDING, Role.FINISH, Role.IGNORED), list(reversed(FloorType))),
}
_STATING = re.compile(r"(?m)^( *)#(?=\w)")
_AS_INFILL = re.compile(r"(?m)^ *#separated: false.*$")
# Later demands must not rest on a made-up weight, and the floor's construction answers the same question.
_WEIGHT = re.compile(r"(?m)^ *#self_weight:.*$")
_REMARK_COLUMN, _WIDTH = 36, 120
_MOST_ROUNDS = 4


def project_template(understanding: Understanding, rules: Sequence[str], voice: Voice, progress: Progress) -> str:
    """An answer can raise the next question, so the model is reviewed again with the examples, until none is new."""
    review = review_building(understanding, "building", progress)
    wanted = find_wanted(review.results, understanding.building.members)
    tried: list[object] = []
    while len(tried) < _MOST_ROUNDS:
        text = _WEIGHT.sub("", _written(review, wanted, (), Voice()))
        # Walls that are declared as infill are asked nothing more, so they are first tried as separated.
        project = _with_every_line(text if tried else _AS_INFILL.sub("", text))
        if project.file in tried:
            break
        tried.append(project.file)
        progress(Phrase("Finding the questions that would follow"))
        supposed = interpret(understanding.building.model, project, understanding.rules, understanding.mappings, silent)
        wanted.add_next(find_wanted(review_building(supposed, "building", silent).results, supposed.building.members))
    return _written(review, wanted, rules, voice)


def _with_every_line(text: str) -> Project:
    path = Path("project.yaml")
    document = Document(path, parse_tree(_STATING.sub(r"\1", text), path), "")
    return Project(document.validate(ProjectFile), document)


def _written(review: Review, wanted: Wanted, rules: Sequence[str], voice: Voice) -> str:
    lines = [*(_explanation(each, 0, voice) for each in _HEADER), "format: 1"]
    lines += [f"rules: {json.dumps(rules, ensure_ascii=False)}"] if rules else []
    lines += ["", "seismic:", _explanation(Phrase("Defaults, to be replaced by your site's and system's."), 2, voice)]
    lines += [_stating(line, 2, voice) for line in _seismic(review, wanted)]
    lines += ["", "settings:", _explanation(_EXAMPLES, 2, voice)]
    lines += [_stating(line, 2, voice) for line in _strengths(review, wanted)]
    for section, entries in entries_of(review.understanding.building, wanted).items():
        if entries:
            lines += ["", f"{section}:", *(_explanation(each, 2, voice) for each in _choices(section))]
            lines += [line for entry in entries for line in _entry(entry, voice)]
    return "\n".join(lines) + "\n"


def _seismic(review: Review, wanted: Wanted) -> Iterator[Line]:
    code = review.understanding.rules.code
    for name, hint in code.asked.items():
        yield Line(name, show(code.defaults[name], code.expressions[name].kind), Phrase(hint))
    analysed = [analysis for analysis in review.analyses if analysis.responses]
    for direction, response in analysed[0].responses.items() if analysed else ():
        systems = dict.fromkeys(str(each.responses[direction].code.get("system")) for each in analysed)
        if system := response.code.get("system"):
            differ = Phrase("Its blocks suggest {systems}; this holds for all.", systems=", ".join(systems))
            yield Line(
                direction.lower(), str(system), differ if len(systems) > 1 else Phrase("as its geometry suggests")
            )
    for name, value in wanted.named.items():
        if name in code.expressions and name not in code.asked and analysed:
            now = analysed[0].code("X")[name]
            if value or now is not None:
                remark = Phrase("only if the calculations show it")
                yield Line(name, value or show(now, code.expressions[name].kind), remark)


def _strengths(review: Review, wanted: Wanted) -> Iterator[Line]:
    design = review.understanding.design
    demands = [demand for (key, _), (_, demand) in wanted.of_types.items() if key == ("settings", "concrete_strength")]
    concrete, bars = (Amount(design[name], "stress", "MPa") for name in ("concrete_strength", "bar_strength"))
    yield Line("concrete_strength", concrete, Phrase("concrete strength"), max(demands).text if demands else "")
    yield Line("bar_strength", bars, Phrase("yield strength of bars"))


def _choices(section: str) -> Iterator[str]:
    if section in _CHOICES:
        roles, constructions = map(", ".join, _CHOICES[section])
        yield Phrase("A role is one of {choices}.", choices=roles)
        yield Phrase("A construction is one of {choices}.", choices=constructions)


def _entry(entry: Entry, voice: Voice) -> Iterator[str]:
    names = [json.dumps(without_marks(printable(label)), ensure_ascii=False) for label in entry.selected]
    yield ""
    if len(names) == 1:
        yield f"  - {entry.selector}: {names[0]}"
    elif entry.selector == "guid":
        yield f"  - guid: [{', '.join(names)}]"
    else:
        yield from ("  - type:", *(f"      - {name}" for name in names))
    if entry.remark:
        yield _explanation(entry.remark, 4, voice)
    yield from (_stating(line, 4, voice) for line in entry.guesses)
    if entry.examples:
        yield _explanation(_EXAMPLES, 4, voice)
    yield from (_stating(line, 4, voice) for line in entry.examples)


def _explanation(text: str, indent: int, voice: Voice) -> str:
    return f"{' ' * indent}## {printable(voice.say(text))}"


def _stating(line: Line, indent: int, voice: Voice) -> str:
    stated = printable(f"{' ' * indent}#{line.key}: {line.value}")
    if not line.remark:
        return stated
    padded = f"{stated}  ".ljust(_REMARK_COLUMN)
    whole = joined(". ", (line.remark, line.demand))
    if len(padded) + len(whole) < _WIDTH or not line.demand:
        return padded + _explanation(whole, 0, voice)
    return f"{padded}{_explanation(line.remark, 0, voice)}\n{_explanation(line.demand, _REMARK_COLUMN, voice)}"
