"""Recognizes the markers of a merge that was never finished."""

import re

from fastlex.parsing import LANGUAGES, parse
from tagsmith.errors import TagsmithError
from tagsmith.reports.frames import position_of

OPENING = b"<<<<<<< "


def refuse_conflicts(path: str, text: bytes, dialect: str) -> None:
    """Markup could take the markers for text and reflow them, so this comes before parsing."""
    if OPENING not in text:
        return
    opening = re.search(rb"(?<![^\r\n])" + OPENING, text)
    if not opening or not re.search(rb"[\r\n]>>>>>>> ", text[opening.end() :]):
        return
    if LANGUAGES.get(dialect) == "js" and not parse(text, dialect).has_syntax_errors:
        return  # they are quoted in a template or a comment
    message = "This is a merge-conflict marker. Resolve the conflict first"
    raise TagsmithError(message, path, *position_of(text, opening.start()))
