"""What a `needs-info` result lacks: the facts that are still unknown, and the keys that would state them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from ifc_checker.engine.evaluation import Outcome
from ifc_checker.engine.facts import UNKNOWN, Fact, FactSpec, Key
from ifc_checker.engine.rules import Rule
from ifc_checker.facts.catalogue import catalogue
from ifc_checker.facts.keys import KEYS
from ifc_checker.wording.phrases import Phrase, joined

# Facts whose own names would not read as a noun.
_IN_WORDS = {"bay.crossed": "floor bracing"}
# Until it is known, nobody can tell which other facts of a floor are needed.
_CONSTRUCTION = ("floors", "construction")


@dataclass(frozen=True)
class Missing:
    """Results with the same `key` share one issue."""

    key: str
    title: str
    supply: str
    about: str = ""  # a type that has a question of its own
    keys: tuple[Key, ...] = ()  # those that the project file still lacks
    facts: tuple[str, ...] = ()  # in words: one for each key, and then those that no key states
    advice: tuple[str, ...] = ()  # the part of `supply` that is not about those keys


def facts_asked_by(rule: Rule) -> tuple[str, ...]:
    """All on which its result depends: those that it reads, and those whose questions they share."""
    specs = catalogue().subjects[rule.entry.subject].facts
    shared = (specs[name].asked_with for name in rule.reads if name in specs)
    return tuple(dict.fromkeys((*rule.reads, *filter(None, shared))))


def missing_of(outcome: Outcome, facts: Mapping[str, Fact]) -> Missing:
    if not outcome.missing:
        title = Phrase("{rule} cannot be worked out", rule=outcome.rule.id)
        return Missing(outcome.rule.id, title, Phrase("Its formula divides by zero or has no real value."))
    specs = catalogue().subjects[outcome.rule.entry.subject].facts
    lacking = {name: facts.get(name, UNKNOWN).lacks or specs[name].keys for name in specs if name in outcome.missing}
    lacking = {name: keys for name, keys in lacking.items() if _CONSTRUCTION in keys} or lacking
    keys = tuple(key for key in KEYS if any(key in own for own in lacking.values()))
    nouns = (*(KEYS[key].noun for key in keys), *(Phrase(fact_in_words(name)) for name in lacking if not lacking[name]))
    advice = [_stating(name, own, specs) for name, own in lacking.items()]
    others = tuple(dict.fromkeys(Phrase(specs[name].supply) for name in advice))
    supply = joined(" ", (give(keys), *others))
    return Missing(
        _identity(next(iter(lacking)), advice[0], specs, facts), not_known(nouns), supply, "", keys, nouns, others
    )


def supply_of(lacking: Sequence[Missing]) -> list[str]:
    """What answers them all, naming each key once."""
    keys = [key for key in KEYS if any(key in each.keys for each in lacking)]
    advice = {text: each.keys for each in reversed(lacking) for text in (each.advice if each.keys else (each.supply,))}
    told = (
        Phrase("{advice} ({key})", key=f"'{own[0][1]}'", advice=text) if own and text and lacking[1:] else text
        for text, own in reversed(advice.items())
    )
    return list(filter(None, (give(keys), *told)))


def _stating(name: str, keys: Sequence[Key], specs: Mapping[str, FactSpec]) -> str:
    """For a fact that is worked out, the fact that the first of its missing keys states."""
    if len(specs[name].keys) < 2:
        return name
    return next((other for other, spec in specs.items() if spec.keys == (keys[0],)), name)


def _identity(name: str, stating: str, specs: Mapping[str, FactSpec], facts: Mapping[str, Fact]) -> str:
    """Topics take their GUIDs from it, so facts that were once asked for together stay so."""
    spec = specs[name]
    if spec.asked_with:
        return spec.asked_with if facts[spec.asked_with].value is None else stating
    if spec.keys or not spec.supply:
        return name
    return next(other for other in specs if specs[other].supply == spec.supply)


def not_known(nouns: Sequence[str]) -> str:
    if len(nouns) == 1:
        return Phrase("The {fact} is not known", fact=nouns[0])
    if len(nouns) == 2:
        return Phrase("The {one} and the {other} are not known", one=nouns[0], other=nouns[1])
    return Phrase("The {fact} and {count} more facts are not known", fact=nouns[0], count=len(nouns) - 1)


def give(keys: Iterable[Key]) -> str:
    """A sentence for each section."""
    by_section: dict[str, list[str]] = {}
    for section, name in keys:
        by_section.setdefault(section, []).append(f"'{name}'")
    return joined(" ", (_give(section, _listed(names)) for section, names in by_section.items()))


def _give(section: str, keys: str) -> str:
    if section == "walls":
        return Phrase("Give {keys} for the wall type in the project file.", keys=keys)
    if section == "floors":
        return Phrase("Give {keys} for the floor type in the project file.", keys=keys)
    if section == "settings":
        return Phrase("Give {keys} under {section} in the project file.", keys=keys, section=f"'{section}'")
    return Phrase("Give {keys} for the type under {section} in the project file.", keys=keys, section=f"'{section}'")


def _listed(names: Sequence[str]) -> str:
    *most, last = names
    return Phrase("{most} and {last}", most=joined(", ", most), last=last) if most else last


def fact_in_words(name: str) -> str:
    return _IN_WORDS.get(name) or name.replace(".", " ").replace("_", " ")
