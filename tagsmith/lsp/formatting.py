"""The edits that format a buffer, or some of its lines."""

from collections.abc import Iterator

from lsprotocol.types import Range

from fastlex.parsing import parse
from fastlex.stack import with_stack_for
from fastlex.view import SyntaxNode, root_of
from fmt.formatting import FormatError, check_output, sort_source, with_line_feeds
from tagsmith.dialects import PYTHON
from tagsmith.formatting import format_file, format_text
from tagsmith.lsp.buffers import Buffer
from tagsmith.lsp.edits import Edit, apply_edits, edits_between

MOST_ATTEMPTS = 12  # each parses the whole text twice


def document_edits(buffer: Buffer, fixed: bytes | None = None) -> list[Edit]:
    """The edits that format a buffer. `fixed` is its text after fixes, if those are wanted too."""
    text = buffer.text if fixed is None else fixed
    formatted = format_file(text, buffer.dialect, buffer.settings, path=buffer.path or "")
    wanted = text if formatted is None else formatted
    return [] if wanted == buffer.text else edits_between(buffer.text, wanted)


def sorting_edits(buffer: Buffer) -> list[Edit]:
    """The edits that sort the imports as the settings ask, and format nothing."""
    settings = buffer.settings
    if buffer.dialect == PYTHON or not settings.sort_options:
        return []
    wanted = sort_source(buffer.text, buffer.dialect, settings.style, settings.sorting.sorters)
    return [] if wanted == buffer.text else edits_between(buffer.text, wanted)


def range_edits(buffer: Buffer, selection: Range) -> list[Edit]:
    """The document's edits on the selected lines.

    Some edits come in pairs, as new parentheses do. If the selection holds only half of a pair,
    it grows to the enclosing nodes until the program is the same again.
    """
    edits = document_edits(buffer)
    last_line = selection.end.line - (selection.end.character == 0)
    first = selection.start.line
    for lines in _growing(buffer, first, max(first, last_line)):
        chosen = [edit for edit in edits if _lies_on(buffer, edit, *lines)]
        if len(chosen) in (0, len(edits)) or _is_safe(buffer, apply_edits(buffer.text, chosen)):
            return chosen
    return []


def _lies_on(buffer: Buffer, edit: Edit, first: int, last: int) -> bool:
    start, end = buffer.positions.lines_of(edit.start, edit.end)
    return start <= last and end >= first


def _growing(buffer: Buffer, first: int, last: int) -> Iterator[tuple[int, int]]:
    yield first, last
    if buffer.dialect == PYTHON:
        return
    spans: dict[tuple[int, int], None] = {}  # ordered, the outermost first
    node: SyntaxNode | None = root_of(parse(buffer.text, buffer.dialect))
    while node:
        start, end = buffer.positions.lines_of(node.start, node.end)
        spans[min(start, first), max(end, last)] = None
        node = _child_across(buffer, node, first, last)
    yield from list(reversed(spans))[:MOST_ATTEMPTS]


def _child_across(buffer: Buffer, node: SyntaxNode, first: int, last: int) -> SyntaxNode | None:
    start, end = map(buffer.positions.offset_of_line, (first, last + 1))
    touching = [child for child in node.child_nodes if child.start < end and child.end > start]
    return max(touching, key=lambda child: child.end - child.start, default=None)


def _is_safe(buffer: Buffer, edited: bytes) -> bool:
    try:
        if buffer.dialect == PYTHON:
            style = buffer.settings.style
            return format_text(edited, PYTHON, style) == format_text(buffer.text, PYTHON, style)
        tree = parse(with_line_feeds(buffer.text), buffer.dialect)
        with_stack_for(tree, lambda: check_output(tree, with_line_feeds(edited)))
    except FormatError:
        return False
    return True
