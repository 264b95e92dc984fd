# compiled
"""Chooses a scalar's quotes, and respells the quotes inside it to suit them."""

from fastlex.node import Node
from fastlex.tree import Tree
from fastlex.yaml.kinds import Kind
from fmt.layout.doc import Doc
from fmt.source import find_byte, source_text

BACKSLASH = 0x5C
DOUBLE = 0x22
SINGLE = 0x27


def choose_quote(tree: Tree, node: Node, prefers_single: bool) -> int:
    """The quote that needs no escapes. Only `"` has backslash escapes, so those pin it."""
    start = node.start + 1
    end = node.end - 1
    backslash = find_byte(tree, BACKSLASH, start, end)
    while backslash < end:
        if node.kind == Kind.SingleQuoted or tree.byte(backslash + 1) != DOUBLE:
            return tree.byte(node.start)
        backslash = find_byte(tree, BACKSLASH, backslash + 1, end)
    if find_byte(tree, DOUBLE, start, end) < end:
        return SINGLE
    if find_byte(tree, SINGLE, start, end) < end:
        return DOUBLE
    return SINGLE if prefers_single else DOUBLE


def print_requoted(tree: Tree, node: Node, start: int, end: int, quote: int) -> Doc:
    """Print a part of one line of a scalar, escaped for a quote. Zero stands for no quotes."""
    if not quote or quote == tree.byte(node.start):
        return source_text(tree, start, end)
    parts: list[Doc] = []
    position = start
    while position < end:
        byte = tree.byte(position)
        if byte in (BACKSLASH, SINGLE):
            is_doubled = byte == SINGLE and quote == SINGLE
            parts += [source_text(tree, start, position), "''" if is_doubled else ""]
            start = position + 1
            position += not is_doubled
        position += 1
    parts.append(source_text(tree, start, end))
    return parts


def ends_in_escape(tree: Tree, node: Node, end: int) -> bool:
    """Whether a backslash escapes the character at this position."""
    if node.kind != Kind.DoubleQuoted:
        return False
    is_escaped = False
    while tree.byte(end - 1) == BACKSLASH:
        is_escaped = not is_escaped
        end -= 1
    return is_escaped
