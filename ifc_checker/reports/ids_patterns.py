"""An XSD pattern for a quantity written as text, which lets through only what the checker accepts."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from decimal import Decimal
from itertools import groupby

_POWERS = range(-4, 9)  # of ten: from 0.0001 to 900,000,000
_FIRST_DIGITS = range(1, 10)
# Each script's digits and decimal mark. The slash is one only between Persian digits.
_SCRIPTS = (("0123456789", r"\."), ("۰۱۲۳۴۵۶۷۸۹", "[.٫/]"))
_UNIT_SPELLINGS = str.maketrans({"2": "[2²]", "3": "[3³]", ".": "[.·]"})

Accepts = Callable[[str], bool]


def usable_units(units: Iterable[str], accepts: Accepts) -> list[str]:
    """Every range spans over two powers of ten, so it is enough to try every other one."""
    return [unit for unit in units if any(accepts(_written(1, power, unit)) for power in _POWERS[::2])]


def quantity_pattern(units: Sequence[str], accepts: Accepts) -> str:
    """A pattern cannot compare numbers, so each unit's range is spelt out, narrowed to one significant digit."""
    units_by_numbers = defaultdict(list)
    for unit in units:
        numbers = "|".join(each for digits, mark in _SCRIPTS for each in _numbers(unit, accepts, digits, mark))
        units_by_numbers[numbers].append(unit)
    choices = [f"({numbers}){_any_of(alike)}" for numbers, alike in units_by_numbers.items()]
    if accepts("0"):
        choices.append(f"({'|'.join(f'{d[0]}({mark}{d[0]}+)?' for d, mark in _SCRIPTS)})({_any_of(units)})?")
    return "|".join(choices)


def _any_of(units: Sequence[str]) -> str:
    spelt = "|".join(unit.translate(_UNIT_SPELLINGS) for unit in units if unit)
    return f"( ?({spelt})){'?' if '' in units else ''}" if spelt else ""


def _written(first: int, power: int, unit: str) -> str:
    return f"{Decimal(first).scaleb(power):f} {unit}"


def _numbers(unit: str, accepts: Accepts, digits: str, mark: str) -> Iterator[str]:
    """What is accepted is one interval, so all between two accepted numbers is accepted."""
    steps = [(power, first) for power in _POWERS for first in _FIRST_DIGITS if accepts(_written(first, power, unit))]
    *starts, (top_power, top_first) = steps
    firsts = {power: [first for _, first in own] for power, own in groupby(starts, key=lambda step: step[0])}
    any_digit = f"[{digits[0]}-{digits[9]}]"
    for (low, high, whole), alike in groupby(
        firsts, key=lambda power: (firsts[power][0], firsts[power][-1], power >= 0)
    ):
        powers, first = list(alike), f"[{digits[low]}-{digits[high]}]"
        if whole:
            yield f"{first}{any_digit}{{{powers[0]},{powers[-1]}}}({mark}{any_digit}+)?"
        else:
            yield f"{digits[0]}{mark}{digits[0]}{{{-1 - powers[-1]},{-1 - powers[0]}}}{first}{any_digit}*"
    top = _written(top_first, top_power, "").strip().translate(str.maketrans("0123456789", digits))
    yield top.replace(".", mark) + (f"({mark}{digits[0]}+)?" if top_power >= 0 else f"{digits[0]}*")
