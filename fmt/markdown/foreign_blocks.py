# compiled
"""Finds the blocks that another reader of Markdown parses otherwise, and keeps them as written.

    !!! note            To CommonMark the second line goes on with a paragraph, and its indentation
        Save often.     means nothing. To MkDocs it is the note's content.

Only the document's own blocks are kept, since their columns then stay as they are.
"""

from fastlex.markdown.characters import is_indentation, is_one_of
from fastlex.markdown.kinds import Kind
from fastlex.markdown.markers import CODE_INDENT, TAB_STOP
from fastlex.node import Node
from fmt.markdown.extensions import FENCE_SIZE, Marker, marker_at, skip_name
from fmt.markdown.printer import Printer
from fmt.source import ends_line, find_byte, skip_spaces


def keep_foreign_blocks(p: Printer) -> None:
    settings_end = 0
    for block in p.tree.root.children:
        if block.start < settings_end or _is_foreign(p, block) or _is_metadata(p, block):
            block.ignored = True
        rule = block if block.kind == Kind.ThematicBreak else block.qualifier
        if rule and rule.start >= settings_end:
            settings_end = _slide_settings_end(p, rule.start)
            block.ignored = block.ignored or settings_end > 0


def _is_foreign(p: Printer, block: Node) -> bool:
    kind = block.kind
    if kind == Kind.IndentedCode:
        return _holds_admonition(p, block.previous)
    if kind == Kind.Blockquote and _is_whole_line(p, block.start, ">>>"):  # GitLab's fenced quote
        return True
    if kind == Kind.Paragraph and _is_grid_border(p, block.start):
        return True
    if kind in (Kind.Paragraph, Kind.Table) or block.qualifier:
        return _has_placed_marker(p, block)
    if kind in (Kind.Blockquote, Kind.List, Kind.ListItem, Kind.FootnoteDefinition):
        for child in block.children:
            if _is_foreign(p, child):
                return True
    return False


def _has_placed_marker(p: Printer, block: Node) -> bool:
    """Whether printing a block could move a marker, or its content, to another column."""
    in_container = block.parent.kind != Kind.Document
    in_item = in_container and block.parent.kind != Kind.Blockquote
    start = block.start
    first_column = -1
    while start < block.end:
        following = _next_line_text(p, start)
        marker = marker_at(p, start)
        if marker != Marker.Absent:
            if block.kind == Kind.Table or (in_item and marker == Marker.Admonition):
                return True
            column = _column_of(p, start)
            first_column = _column_of(p, block.start) if first_column < 0 else first_column
            if in_container and column < first_column:  # as the `:::` after a list's last item
                return True
            if following < block.end and _column_of(p, following) >= column + CODE_INDENT:
                return True
        start = following
    return False


def _holds_admonition(p: Printer, block: Node) -> bool:
    start = block.start
    while block.kind == Kind.Paragraph and start < block.end:
        if marker_at(p, start) == Marker.Admonition:
            return True
        start = _next_line_text(p, start)
    return False


def _is_grid_border(p: Printer, start: int) -> bool:
    """Whether the text opens one of Pandoc's grid tables, as `+---+` does."""
    is_rule = is_one_of(p.byte(start + 1), "-=:") and is_one_of(p.byte(start + 2), "-=")
    return p.byte(start) == ord("+") and is_rule


def _slide_settings_end(p: Printer, rule: int) -> int:
    """The end of the YAML between a `---` and the next, as Slidev has it. Zero if there is none."""
    has_key = False
    start = _next_line(p, rule)
    if not _is_whole_line(p, rule, "---") or ends_line(p.tree, start):
        return 0
    while start < p.tree.size and not _is_whole_line(p, start, "---"):
        if _is_key(p, start):
            has_key = True
        elif not is_one_of(p.tree.byte(start), " -#\n" if has_key else "#"):
            return 0
        start = _next_line(p, start)
    return start + FENCE_SIZE if has_key and start < p.tree.size else 0


def _is_metadata(p: Printer, block: Node) -> bool:
    """Whether lines such as `Title: Home` open the document, and would be joined or wrapped."""
    if block.previous or block.kind != Kind.Paragraph or p.style.preserve_prose_wrap:
        return False
    start = block.start
    while start < block.end and _is_key(p, start):
        start = _next_line(p, start)
    return start >= block.end and _next_line(p, block.start) < block.end


def _is_key(p: Printer, start: int) -> bool:
    end = skip_name(p, start)
    return end > start and p.byte(end) == ord(":") and is_one_of(p.byte(end + 1), " \n")


def _is_whole_line(p: Printer, start: int, text: str) -> bool:
    """Whether a text of three bytes has nothing after it on its line."""
    end = skip_spaces(p.tree, start + FENCE_SIZE)
    return p.tree.has_text(start, text) and p.tree.byte(end) in (ord("\n"), 0)


def _next_line(p: Printer, position: int) -> int:
    return find_byte(p.tree, ord("\n"), position, p.tree.size) + 1


def _next_line_text(p: Printer, position: int) -> int:
    """Where the next line's text starts, past its indentation and the prefixes of containers."""
    position = _next_line(p, position)
    while is_indentation(p.byte(position)):
        position += 1
    return position


def _column_of(p: Printer, position: int) -> int:
    start = position
    while start > 0 and p.tree.byte(start - 1) != ord("\n"):
        start -= 1
    column = 0
    for index in range(start, position):
        column += TAB_STOP - column % TAB_STOP if p.tree.byte(index) == ord("\t") else 1
    return column
