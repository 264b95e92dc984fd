"""Formats any text that the command line, the language server or the API is given."""

import os
from collections.abc import Sequence

from fastlex.languages import DIALECTS
from fmt.formatting import format_source, format_until_change
from fmt.options import Options
from tagsmith.dialects import PYTHON
from tagsmith.files.conflicts import has_conflict_marker, refuse_changed_conflicts, refuse_conflicts
from tagsmith.settings.values import Settings

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from fmt.sorting.step import Sorter


def format_text(
    text: bytes, dialect: str, style: Options, verify: bool = True, sorters: "Sequence[Sorter]" = ()
) -> bytes:
    """Format a text, for every way in. Raises FormatError if it must stay as it is."""
    has_markers = has_conflict_marker(text)
    if has_markers:
        refuse_conflicts(text, dialect)
    if dialect == PYTHON:
        from tagsmith.embedded.formatting import format_python

        return format_python(text, style)
    formatted = format_source(text, dialect, style, verify, sorters=() if has_markers else sorters)
    if has_markers:
        refuse_changed_conflicts(text, formatted)
    return formatted


def format_file(
    text: bytes, dialect: str, settings: Settings, until_change: bool = False, path: str = ""
) -> bytes | None:
    """Format a file's text by its settings. None if a pragma, or its lack, says not to.

    With `until_change` the result is unverified, and may end soon after its first change.
    """
    if settings.switches:
        from tagsmith.files.pragmas import opts_out

        if opts_out(text, dialect, settings.switches):
            return None
    sorters: Sequence[Sorter] = settings.sorting.sorters if settings.sort_options else ()
    if settings.manifest_order and dialect == "json-stringify":
        sorters = _manifest_sorters(path, settings.manifest_order)
    if until_change and dialect != PYTHON and not has_conflict_marker(text):
        formatted = format_until_change(text, dialect, settings.style, sorters)
    else:
        formatted = format_text(text, dialect, settings.style, not until_change, sorters)
    if settings.switches.get("insertFinalNewline", True) or _ends_with_data(formatted, dialect):
        return formatted
    return formatted.removesuffix(b"\n").removesuffix(b"\r")


def _manifest_sorters(path: str, order: str) -> "list[Sorter]":
    if order == "off" or os.path.basename(path) != "package.json":
        return []

    from fmt.sorting.manifests import ManifestSorter

    return [ManifestSorter(sorts_scripts=order == "scripts")]


def _ends_with_data(text: bytes, dialect: str) -> bool:
    """Whether the last line break of a text must stay, whatever `insertFinalNewline` says.

    The last line break may belong to a block scalar, and a Python file is not ours to trim.
    """
    if dialect == PYTHON:
        return True
    return DIALECTS[dialect].package == "yaml" and (b"|" in text or b">" in text)
