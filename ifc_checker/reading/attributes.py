"""Reading attributes of entities that may not hold what the schema promises."""

from typing import Any

import ifcopenshell

from ifc_checker.errors import lack_of_memory

Entity = Any  # ifcopenshell.entity_instance, which has no static attributes
# What following a broken or circular definition raises.
MALFORMED = (ArithmeticError, AttributeError, LookupError, RuntimeError, TypeError, ValueError)
_STORED = (1, 2)  # the categories of forward and inverse attributes


def attribute(entity: Entity, name: str) -> Any:
    try:
        # Asked for an attribute that it lacks, an entity would load and search all of its schema's rules.
        if isinstance(entity, ifcopenshell.entity_instance) and entity.get_attribute_category(name) not in _STORED:
            return None
        return getattr(entity, name, None)
    except (RuntimeError, IndexError) as error:
        if lack_of_memory(error):
            raise
        return None


def text(entity: Entity, name: str) -> str:
    value = attribute(entity, name)
    return value.strip() if isinstance(value, str) else ""


def number(entity: Entity, name: str) -> float | None:
    value = attribute(entity, name)
    return float(value) if isinstance(value, int | float) else None


def entities(entity: Entity, name: str) -> list[Entity]:
    """Whether the attribute holds one, several or none."""
    value = attribute(entity, name)
    members = value if isinstance(value, tuple | list) else (value,)
    return [member for member in members if isinstance(member, ifcopenshell.entity_instance)]


def follow(entity: Entity, *names: str) -> list[Entity]:
    """Everything reached through these attributes, one after the other."""
    reached = [entity]
    for name in names:
        reached = [following for current in reached for following in entities(current, name)]
    return reached


class Unreadable(Exception):
    """Geometry that cannot be built, with the reason as its argument."""
