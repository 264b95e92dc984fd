"""Formats any text that the command line, the language server or the API is given."""

from fmt.formatting import format_source
from fmt.options import Options
from tagsmith.dialects import PYTHON
from tagsmith.files.conflicts import has_conflict_marker, refuse_changed_conflicts, refuse_conflicts
from tagsmith.settings.values import Settings


def format_text(text: bytes, dialect: str, style: Options, verify: bool = True) -> bytes:
    """Every way in comes through here. Raises FormatError if the text must stay as it is."""
    has_markers = has_conflict_marker(text)
    if has_markers:
        refuse_conflicts(text, dialect)
    if dialect == PYTHON:
        from tagsmith.embedded.formatting import format_python

        return format_python(text, style)
    formatted = format_source(text, dialect, style, verify)
    if has_markers:
        refuse_changed_conflicts(text, formatted)
    return formatted


def format_file(text: bytes, dialect: str, settings: Settings, verify: bool = True) -> bytes | None:
    """`format_text`, for a file that has settings. None if a pragma, or its lack, says not to."""
    if settings.switches:
        from tagsmith.files.pragmas import opts_out

        if opts_out(text, dialect, settings.switches):
            return None
    formatted = format_text(text, dialect, settings.style, verify)
    if settings.switches.get("insertFinalNewline", True) or _ends_with_data(formatted, dialect):
        return formatted
    return formatted.removesuffix(b"\n").removesuffix(b"\r")


def _ends_with_data(text: bytes, dialect: str) -> bool:
    """The last line break may belong to a block scalar, and a Python file is not ours to trim."""
    return dialect == PYTHON or (dialect == "yaml" and (b"|" in text or b">" in text))
