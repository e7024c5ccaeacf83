"""Pages from templates, in which every phrase is said in one voice and every name stays text."""

import jinja2
from markupsafe import Markup

from ifc_checker.inputs.spelling import printable
from ifc_checker.wording.phrases import Phrase
from ifc_checker.wording.voice import Voice


def render(template: str, voice: Voice, **values: object) -> bytes:
    def said(value: object) -> object:
        if isinstance(value, Markup) or not isinstance(value, str):
            return value
        return printable(value if type(value) is str else voice.say(value))

    templates = jinja2.Environment(
        loader=jinja2.PackageLoader(__package__),
        autoescape=True,
        finalize=said,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    return templates.get_template(template).render(voice=voice, _=Phrase, **values).encode()
