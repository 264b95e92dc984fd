# compiled
"""Plain and quoted scalars. Their lines are kept, joined or filled, as `proseWrap` says."""

from fastlex.node import Node, spells
from fastlex.tree import Tree
from fastlex.yaml.kinds import Kind
from fmt.layout.doc import (
    Doc,
    can_break,
    fill,
    hardline,
    line,
    line_suffix_boundary,
    text_of,
    untrimmed_line,
)
from fmt.source import find_byte, skip_spaces, skip_spaces_back, spans_lines
from fmt.yaml.comments import Place, comment_at
from fmt.yaml.printer import Printer
from fmt.yaml.quotes import choose_quote, ends_in_escape
from fmt.yaml.shapes import (
    content_of,
    is_block_key,
    is_flow_collection,
    is_flow_scalar,
    is_in_first_column,
)
from fmt.yaml.wrapping import add_words, is_marker_at


def print_flow_scalar(p: Printer, node: Node) -> Doc:
    text = _print_plain(p, node) if node.kind == Kind.Plain else _print_quoted(p, node)
    return [line_suffix_boundary, text] if can_break(text) and _is_in_brackets(node) else text


def _print_plain(p: Printer, node: Node) -> Doc:
    may_wrap = p.style.wrap_prose and not needs_its_colon(p.tree, node)
    is_whole = not may_wrap and not spans_lines(p.tree, node.start, node.end)
    text = text_of(node) if is_whole else _print_lines(p, node, node.start, node.end, 0)
    return [print_marker_guard(p.tree, node), text]


def _print_quoted(p: Printer, node: Node) -> Doc:
    quote = choose_quote(p.tree, node, p.style.single_quote)
    mark = '"' if quote == ord('"') else "'"
    return [mark, _print_lines(p, node, node.start + 1, node.end - 1, quote), mark]


def _print_lines(p: Printer, node: Node, start: int, end: int, quote: int) -> Doc:
    """Print the lines of a scalar.

    A line break and the blanks around it read as one space, unless an empty line follows.
    """
    parts: list[Doc] = []
    while True:
        line_end = find_byte(p.tree, ord("\n"), start, end)
        text_end = _trim(p.tree, node, start, line_end) if line_end < end else end
        add_words(p, parts, node, start, text_end, quote)
        if line_end == end:
            break
        following = skip_spaces(p.tree, line_end + 1)
        has_text = following < end and p.tree.byte(following) != ord("\n")
        separator = _print_separator(p, node, start, text_end, has_text)
        if is_in_first_column(node) and is_marker_at(p.tree, following):
            separator = " " if _joins(p, node, start, text_end) else [separator, " "]
        parts.append(separator)
        start = following
    return fill(parts) if p.style.wrap_prose else parts


def _trim(tree: Tree, node: Node, start: int, line_end: int) -> int:
    """Where a line's text ends. An escaped blank is text."""
    end = max(start, skip_spaces_back(tree, line_end))
    return end + 1 if end < line_end and ends_in_escape(tree, node, end) else end


def _joins(p: Printer, node: Node, start: int, end: int) -> bool:
    """Whether a line of text may run on into the next."""
    if start == end or p.style.preserve_prose_wrap:
        return False
    if node.kind == Kind.DoubleQuoted and p.tree.byte(end - 1) == ord("\\"):
        return False
    return skip_spaces_back(p.tree, end) == end


def _print_separator(p: Printer, node: Node, start: int, end: int, text_follows: bool) -> Doc:
    if text_follows and _joins(p, node, start, end):
        return line if p.style.wrap_prose else " "
    return untrimmed_line if start < end and skip_spaces_back(p.tree, end) < end else hardline


def _is_in_brackets(node: Node) -> bool:
    """Whether a scalar is in brackets, where an earlier comment may await the end of the line."""
    while node.parent.kind in (Kind.Annotated, Kind.Pair):
        node = node.parent
    return is_flow_collection(node.parent)


def starts_like_marker(tree: Tree, key: Node) -> bool:
    """Whether a key such as `--- a` would end the document by standing in the first column."""
    if not is_marker_at(tree, key.start) or not is_block_key(key):
        return False
    return is_in_first_column(key.parent.parent)


def print_marker_guard(tree: Tree, node: Node) -> Doc:
    """Print a space, if a scalar such as `--- a` would otherwise start in the first column."""
    if not is_in_first_column(node) or not is_marker_at(tree, node.start):
        return ""
    follows_properties = node.parent.kind == Kind.Annotated
    return "" if follows_properties and not comment_at(node.parent, Place.Middle) else " "


def needs_its_colon(tree: Tree, key: Node) -> bool:
    """Whether a key is text only while a colon comes right after it, as in `a:: 1` and `?: 1`."""
    text = content_of(key)
    if text.kind != Kind.Plain:
        return False
    return tree.byte(key.end - 1) == ord(":") or spells(text, "?") or spells(text, "-")


def is_unbreakable(p: Printer, node: Node) -> bool:
    """Whether a node is sure to take one line, whatever the width. An absent one is."""
    if node.ignored:
        return not spans_lines(p.tree, node.start, node.end)
    if not is_flow_scalar(node):
        return not node or node.kind == Kind.Alias
    if p.style.preserve_prose_wrap:
        return not spans_lines(p.tree, node.start, node.end)
    for position in range(node.start, node.end):
        if _may_break_at(p, node, position):
            return False
    return True


def _is_at_quote(tree: Tree, node: Node, line_break: int, following: int) -> bool:
    """Whether a line break has no text between it and one of the quotes, and so is never joined."""
    if node.kind == Kind.Plain:
        return False
    return following == node.end - 1 or skip_spaces_back(tree, line_break) == node.start + 1


def _may_break_at(p: Printer, node: Node, position: int) -> bool:
    """Whether a scalar may be printed with a line break at a position.

    As in Prettier, an escaped line break counts, though it never breaks the line.
    """
    byte = p.tree.byte(position)
    if byte in (ord(" "), ord("\n")) and p.style.wrap_prose:
        return True
    if byte == ord("\n"):
        following = skip_spaces(p.tree, position + 1)
        if _is_at_quote(p.tree, node, position, following):
            return True
        return p.tree.byte(following) == ord("\n") or p.tree.byte(position - 1) == ord("\\")
    if byte == ord("\\") and position == node.end - 1:
        return True
    return byte in (ord("n"), ord("r")) and ends_in_escape(p.tree, node, position)
