"""How far a requirement with no single limit is from being met."""

from ifc_checker.engine.expressions import COMPARISONS, Expression, Values
from ifc_checker.inputs.units import Dimension


def shortfall(test: Expression, values: Values, wanted: bool = True) -> float:
    """The greatest miss of the comparisons that fail it, as a share of the limit. A plain flag misses by all."""
    if test.evaluate(values) in (wanted, None):
        return 0.0
    if test.operator in COMPARISONS and isinstance(test.parts[0].kind, Dimension):
        found, limit = (part.evaluate(values) for part in test.parts[:2])
        return float(abs(found - limit) / (abs(limit) or 1))
    if test.operator in ("and", "or") or test.layout in ("not {}", "({})"):
        return max(shortfall(part, values, wanted != (test.layout == "not {}")) for part in test.parts)
    return 1.0
