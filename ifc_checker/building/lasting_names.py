"""Our axes and marks are counted afresh in each round, so a place keeps a second name that lasts."""

from ifc_checker.wording.phrases import Phrase, filled


class _Renamed(Phrase):
    __slots__ = ("lasting",)
    lasting: str


def renamed(name: str, lasting: str) -> str:
    """It reads as `name`, and so does any phrase that it is put in."""
    place = _Renamed("{name}", name=name)
    place.lasting = lasting_name(lasting)
    return place


def lasting_name(text: str) -> str:
    """What stored topics know the place by."""
    if isinstance(text, _Renamed):
        return text.lasting
    if not (isinstance(text, Phrase) and text.values):
        return str(text)
    values = text.values
    return filled(
        text.template, lambda name: lasting_name(part) if isinstance(part := values[name], str) else str(part)
    )
