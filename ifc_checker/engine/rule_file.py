"""The shape of a rule file, as written."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from ifc_checker.inputs.models import StrictModel, VersionedModel
from ifc_checker.wording.phrases import Phrase

Severity = Literal["error", "warning", "info"]
Provenance = Literal["primary", "secondary", "screening", "unconfirmed"]
Consequence = Literal["collapse", "falling", "damage", "information"]
Owner = Literal["architect", "engineer"]
Aspect = Literal["height", "system", "sway", "strength", "support", "joint"]


class Translations(StrictModel):
    en: str
    fa: str = ""

    def phrase(self, /, **values: object) -> Phrase:
        return Phrase(self.en, {"fa": self.fa}, **values)


def _as_list(written: Any) -> Any:
    return written if isinstance(written, list) else [written]


Wording = Annotated[Translations, BeforeValidator(lambda text: {"en": text} if isinstance(text, str) else text)]
Names = Annotated[list[str], BeforeValidator(_as_list)]
FactLists = Annotated[list[dict[str, Any]], BeforeValidator(_as_list)]


class Source(StrictModel):
    document: str
    provenance: Provenance


class CaseEntry(StrictModel):
    when: str
    severity: Severity | None = None
    consequence: Consequence | None = None
    source: Source | None = None
    message: Wording | None = None
    fix: Wording | None = None
    cause: str = ""  # the id of a cause, where that is not the rule's usual one


class Examples(StrictModel):
    passing: FactLists = Field(default=[], alias="pass")
    fail: FactLists = []
    needs_info: FactLists = []
    not_applicable: FactLists = []


class RuleEntry(StrictModel):
    id: str
    title: Wording | None = None
    why: Wording | None = None
    subject: str
    when: str = "true"
    measure: str | None = None
    at_least: str | None = None
    at_most: str | None = None
    above: str | None = None
    below: str | None = None
    require: str | None = None
    passes_when: str | None = None
    unit: str | None = None
    parameters: dict[str, Any] = {}
    derived: dict[str, str] = {}
    severity: Severity = "error"
    consequence: Consequence = "damage"
    owner: Owner = "engineer"
    covers: Annotated[list[Aspect], BeforeValidator(_as_list)] = []
    cases: list[CaseEntry] = []
    source: Source
    message: Wording | None = None
    fix: Wording | None = None
    demand: Wording | None = None
    examples: Examples = Examples()


class BareRuleFile(RuleEntry, VersionedModel):
    """A file that is one rule and nothing else."""


class Override(StrictModel):
    parameters: dict[str, Any] = {}
    severity: Severity | None = None
    owner: Owner | None = None
    source: Source | None = None
    enabled: bool = True


class Explanation(StrictModel):
    """Findings that follow from a cause in the same block."""

    rules: Names
    by: Names = []  # the cause's own rules, one of which must fail; else any of them
    same_storey: bool = False
    up_to: Consequence = "collapse"  # a graver finding keeps its own issue
    where: dict[str, bool | str] = {}  # facts of the finding that follows


class Cause(StrictModel):
    id: str
    title: Wording | None = None  # for an issue in which several of its rules fail
    rules: Names
    per_type: bool = False
    explains: list[Explanation] = []


class Request(StrictModel):
    """Questions that one person answers at one sitting."""

    id: str
    title: Wording
    owner: Owner = "engineer"
    subjects: Names = []
    rules: Names = []
    note: Wording | None = None


class TableEntry(StrictModel):
    by: Names
    columns: Names
    rows: list[list[Any]]


class SheetEntry(StrictModel):
    symbol: str
    value: str
    meaning: Wording | None = None


class CodeEntry(StrictModel):
    inputs: dict[str, Any] = {}
    ask: dict[str, str] = {}
    ranges: dict[str, tuple[Any, Any]] = {}
    tables: list[TableEntry] = []
    formulas: dict[str, str] = {}
    sheet: list[SheetEntry] = []


class SetFile(VersionedModel):
    name: str = ""
    title: str = ""
    figures: list[Source] = []
    not_covered: list[Wording] = []
    extends: Names = []
    include: Names = []
    settings: dict[str, Any] = {}
    code: CodeEntry = CodeEntry()
    rules: list[RuleEntry] = []
    overrides: dict[str, Override] = {}
    causes: list[Cause] = []
    requests: list[Request] = []
