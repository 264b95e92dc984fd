# compiled
"""Stretches of source that are printed as their author wrote them."""

from fastlex.css.kinds import Kind
from fastlex.css.names import has_prefix
from fastlex.css.tokens import Token
from fastlex.node import Node
from fastlex.tree import Tree
from fmt.css.spelling import print_number, print_string
from fmt.layout.doc import Doc
from fmt.source import find_byte, source_text, spans_lines
from fmt.style import Style


def as_written(tree: Tree, node: Node) -> Doc:
    """Print a node as written. Its line breaks break no group, and no line is indented anew."""
    return source_text(tree, node.start, node.end)


def trimmed(tree: Tree, start: int, end: int) -> Doc:
    start = trim_start(tree, start, end)
    return source_text(tree, start, trim_end(tree, start, end))


def with_literals_respelled(tree: Tree, style: Style, brackets: Node, start: int) -> Doc:
    """Print the source up to a closing bracket as written, but for its numbers and strings."""
    parts: list[Doc] = []
    start = trim_start(tree, start, brackets.end - 1)
    rest = _respell_literals(tree, style, brackets, start, parts)
    parts.append(source_text(tree, rest, trim_end(tree, rest, brackets.end - 1)))
    return parts


def respelled(tree: Tree, style: Style, node: Node) -> Doc:
    """Print a whole node as written, but for its numbers and strings."""
    parts: list[Doc] = []
    rest = _respell_literals(tree, style, node, node.start, parts)
    parts.append(source_text(tree, rest, node.end))
    return parts


def _respell_literals(tree: Tree, style: Style, node: Node, start: int, parts: list[Doc]) -> int:
    """Copy from `start` through the node's last number or string, and return where that ends."""
    if node.start >= start and node.kind in (Kind.Number, Kind.String):
        if tree.byte(node.start) == ord(".") and _ends_name(node.previous, node.start):
            return start  # a zero in front would join the name
        literal = print_number(node) if node.kind == Kind.Number else print_string(style, node)
        parts += [source_text(tree, start, node.start), literal]
        return node.end
    for child in node.child_nodes:
        start = _respell_literals(tree, style, child, start, parts)
    return start


def _ends_name(part: Node, position: int) -> bool:
    return part.end == position and part.kind in (Kind.Word, Kind.Number)


def trim_start(tree: Tree, start: int, end: int) -> int:
    while start < end and _is_space(tree.byte(start)):
        start += 1
    return start


def trim_end(tree: Tree, start: int, end: int) -> int:
    while end > start and _is_space(tree.byte(end - 1)) and tree.byte(end - 2) != ord("\\"):
        end -= 1
    return end


def _is_space(byte: int) -> bool:
    return byte in (ord(" "), ord("\n"), ord("\t"), ord("\f"))


def must_stay_as_written(tree: Tree, node: Node) -> bool:
    """Whether a value must stay as written.

    It must if it is in braces, or holds a `//` word or a padded URL with escaped parentheses.
    """
    if node.kind == Kind.Operator:
        return node.operator == Token.LeftBrace and node.start == node.parent.parent.start
    if node.kind in (Kind.Word, Kind.Name):
        return has_prefix(node, "//")
    if node.kind == Kind.Url:
        return has_prefix(node, "url( ") and _has_escaped_parenthesis(tree, node)
    for child in node.child_nodes:
        if must_stay_as_written(tree, child):
            return True
    return False


def _has_escaped_parenthesis(tree: Tree, url: Node) -> bool:
    for position in range(url.start, url.end):
        if tree.has_text(position, "\\(") or tree.has_text(position, "\\)"):
            return True
    return False


def holds_comment(tree: Tree, node: Node) -> bool:
    """Whether a node holds a comment. `//` counts, being one to its author if not to a browser."""
    if find_byte(tree, ord("/"), node.start, node.end) == node.end:
        return False
    for leaf in range(tree.leaf_at(node.start), tree.leaf_at(node.end - 1) + 1):
        if tree.leaf_kind(leaf) == Token.BlockComment or _is_slash_comment(tree, leaf):
            return True
    return False


def holds_line_comment(tree: Tree, node: Node) -> bool:
    for leaf in range(tree.leaf_at(node.start), tree.leaf_at(node.end - 1) + 1):
        if tree.leaf_kind(leaf) == Token.LineComment:
            return True
    return False


def ends_in_slash_comment(tree: Tree, start: int, end: int) -> bool:
    if find_byte(tree, ord("/"), start, end) == end:
        return False
    leaf = tree.leaf_at(end - 1)
    while leaf >= 0 and tree.leaf_start(leaf) >= start:
        if spans_lines(tree, tree.leaf_start(leaf), tree.leaf_end(leaf)):
            return False
        if _is_slash_comment(tree, leaf):
            return True
        leaf -= 1
    return False


def _is_slash_comment(tree: Tree, leaf: int) -> bool:
    is_word = tree.leaf_kind(leaf) in (Token.Word, Token.LineComment)
    return is_word and tree.has_text(tree.leaf_start(leaf), "//")
