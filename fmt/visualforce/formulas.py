# compiled
"""Merge fields, always on one line: `{!a + F(b, c)}`."""

from fastlex.js.kinds import Kind
from fastlex.js.tokens import Token
from fastlex.node import Node, Nodes
from fmt.js.printer import Printer
from fmt.layout.doc import Doc, join, text_of
from fmt.source import next_token_start, source_lines, source_text


def print_merge_field(p: Printer, node: Node) -> Doc:
    """Print a merge field with its own opener, which in Aura may be `{#`."""
    opener = "{#" if p.tree.has_text(node.start, "{#") else "{!"
    return [opener, _print_formula(p, node.expression), "}"]


def print_holder(p: Printer, node: Node) -> Doc:
    """Print a name or a string with merge fields in it. A string keeps its quotes and text."""
    if not is_spliced_name(node):
        return source_lines(p.tree, node.start, node.end)
    parts: list[Doc] = []
    position = node.start
    for field in node.parts:
        parts += [source_lines(p.tree, position, field.start), print_merge_field(p, field)]
        position = field.end
    return [parts, source_lines(p.tree, position, node.end)]


def is_spliced_name(node: Node) -> bool:
    return node.kind == Kind.Identifier and bool(node.parts)


def may_be_any_items(item: Node) -> bool:
    """Whether an item is a lone field, which may be empty or end in a comma of its own."""
    if item.kind == Kind.Property and item.shorthand:
        item = item.value
    if is_spliced_name(item):
        return item.parts[0].start == item.start and item.parts[-1].end == item.end
    return item.kind == Kind.MergeField


def _print_formula(p: Printer, node: Node) -> Doc:
    """Print a part of a formula. Each comment is a block, and stays beside its neighbour."""
    printed = _print_kind(p, node)
    before: list[Doc] = []
    after: list[Doc] = []
    for comment in node.comments:
        text = source_lines(p.tree, comment.start, comment.end)
        if comment.leading:
            before += [text, " "]
        else:
            after += [" ", text]
    return [before, printed, after] if node.comments else printed


def _print_kind(p: Printer, node: Node) -> Doc:
    kind = node.kind
    if kind == Kind.VFELIdentifier:
        return _print_name(p, node)
    if kind == Kind.VFELLiteral:
        return source_lines(p.tree, node.start, node.end)
    if kind == Kind.VFELMapExpression:
        return ["[", _print_list(p, node.properties), "]"]
    first = _print_formula(p, node.first_child)
    if kind == Kind.VFELCallExpression:
        return [first, "(", _print_list(p, node.arguments), ")"]
    if kind == Kind.VFELParenthesizedExpression:
        return ["(", first, ")"]
    if kind == Kind.VFELUnaryExpression:
        return [text_of(node), " " if node.operator == Token.Identifier else "", first]
    second = _print_formula(p, node.last_child)
    if kind == Kind.VFELMemberExpression:
        if node.computed:
            return [first, "[", second, "]"]
        follows_bracket = p.tree.byte(node.object.end - 1) in (ord(")"), ord("]"))
        return [first, "." if follows_bracket else " . ", second]  # `null.b` would be one name
    return [first, " ", _print_operator(p, node), " ", second]


def _print_name(p: Printer, name: Node) -> Doc:
    """A name without the blanks around its dots."""
    parts: list[Doc] = []
    start = name.start
    while start < name.end:
        end = p.tree.leaf_end(p.tree.leaf_at(start))
        parts.append(source_text(p.tree, start, end))
        start = next_token_start(p.tree, end)
    return parts


def _print_operator(p: Printer, node: Node) -> Doc:
    """Print an operator as it is written, which in markup may be `&lt;`."""
    leaf = p.tree.leaf_at(next_token_start(p.tree, node.first_child.end))
    return source_text(p.tree, p.tree.leaf_start(leaf), p.tree.leaf_end(leaf))


def _print_list(p: Printer, items: Nodes) -> Doc:
    parts: list[Doc] = []
    for item in items:
        parts.append(_print_formula(p, item))
    return join(", ", parts)
