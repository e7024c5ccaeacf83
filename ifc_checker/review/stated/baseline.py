"""What the code would give, if nobody had overridden any of its factors."""

from collections.abc import Iterator, Sequence
from functools import cache

from ifc_checker.engine.code import Code, CodeValues
from ifc_checker.engine.expressions import FLAG, same
from ifc_checker.engine.facts import Value
from ifc_checker.engine.rulesets import DEFAULT_SET, RuleSet, load_rules
from ifc_checker.facts.catalogue import catalogue
from ifc_checker.inputs.shipped import shipped_folder
from ifc_checker.inputs.yaml_file import Document
from ifc_checker.review.review import Review
from ifc_checker.review.stated.statement import in_words
from ifc_checker.structure.lines import DIRECTIONS
from ifc_checker.wording.phrases import Phrase, joined


class Baseline:
    def __init__(self, review: Review) -> None:
        rules, shipped = review.understanding.rules, shipped_folder("rules").resolve()
        paths = [document.path.resolve() for document in rules.documents]
        sets = tuple(path.stem for path in paths if path.parent == shipped)
        self.own_files: list[Document] = [
            document for document, path in zip(rules.documents, paths, strict=True) if not path.is_relative_to(shipped)
        ]
        self._review = review
        self.rules = rules
        if self.own_files and (sets or _lends_its_code(rules)):
            self.rules = _shipped(sets or (DEFAULT_SET,))

    def values(self, name: str, directions: Sequence[str] = DIRECTIONS) -> Iterator[tuple[Value | None, Value | None]]:
        """As used, and as the code would give it, for each block and direction."""
        code, design = self._review.understanding.rules.code, self._review.understanding.design
        for direction in directions:
            analysed = [analysis.code(direction) for analysis in self._review.analyses if analysis.floors]
            for used in analysed or [design.code_for(direction)]:
                kept = {
                    key: value
                    for key, value in used.given.items()
                    if key != name and (key not in code.expressions or is_input(code, key))
                }
                yield used.get(name), CodeValues(self.rules.code, kept).get(name)

    def instead_of(self, name: str, directions: Sequence[str] = DIRECTIONS) -> str:
        """Empty where it is what was used."""
        pairs = list(self.values(name, directions))
        # A formula over one floor or one wall has no value for the building.
        if all(own is None for _, own in pairs) and not is_input(self._review.understanding.rules.code, name):
            return Phrase("the code's formula")
        others = [
            in_words(own, self.rules.code.expressions[name].kind)
            for used, own in pairs
            if own is not None and (used is None or type(used) is not type(own) or not same(used, own))
        ]
        return joined(", ", dict.fromkeys(others))


def is_input(code: Code, name: str) -> bool:
    """Whether the code leaves it to the project to say, as it does the site, the system and a plain yes or no."""
    expression = code.expressions[name]
    is_question = expression.kind == FLAG and expression.constant is not None
    return name in code.defaults or name in code.asked or name == "system" or is_question


def _lends_its_code(rules: RuleSet) -> bool:
    """Whether the default set gave the base shear to files that extend no set. Otherwise they are a code themselves."""
    ours = _shipped((DEFAULT_SET,)).code.expressions["base_shear"]
    return rules.code.expressions["base_shear"].written() == ours.written()


@cache
def _shipped(names: tuple[str, ...]) -> RuleSet:
    return load_rules(names, catalogue())
