"""Formats any text that the command line, the language server or the API is given."""

from fmt.formatting import format_source
from fmt.options import Options
from tagsmith.dialects import PYTHON


def format_text(text: bytes, dialect: str, style: Options, verify: bool = True) -> bytes:
    if dialect != PYTHON:
        return format_source(text, dialect, style, verify)

    from tagsmith.embedded.formatting import format_python

    return format_python(text, style)
