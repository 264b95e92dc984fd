# compiled
"""Mapped types: `{ [K in T]: V }`."""

from fastlex.node import Node
from fmt.js.comments.printing import print_dangling
from fmt.js.comments.queries import has_dangling, has_multiline_comment, last_dangling_ends_line
from fmt.js.dispatch import print_node
from fmt.js.printer import Printer
from fmt.layout.doc import Doc, group, hardline, if_break, indent, line, softline
from fmt.source import next_token_start, spans_lines


def print_mapped_type(p: Printer, node: Node) -> Doc:
    edge = line if p.style.bracket_spacing else softline
    key: Doc = [
        print_node(p, node.key),
        " in ",
        print_node(p, node.constraint),
        [" as ", print_node(p, node.name_type)] if node.name_type else "",
    ]
    member: Doc = [
        _print_comments(p, node),
        _print_sign(node.plus_readonly, node.minus_readonly),
        "readonly " if node.readonly else "",
        group(["[", indent([softline, key]), softline, "]"]),
        _print_sign(node.plus_optional, node.minus_optional),
        "?" if node.optional else "",
        [": ", print_node(p, node.type_annotation)] if node.type_annotation else "",
        if_break(p.semicolon()),
    ]
    first_token = next_token_start(p.tree, node.start + 1)
    is_open = p.style.preserve_object_wrap and spans_lines(p.tree, node.start, first_token)
    return group(["{", indent([edge, member]), edge, "}"], is_open)


def _print_comments(p: Printer, node: Node) -> Doc:
    if not has_dangling(node):
        return ""
    gap = hardline if last_dangling_ends_line(p, node) else line
    return [print_dangling(p, node), hardline if has_multiline_comment(p, node) else group(gap)]


def _print_sign(plus: bool, minus: bool) -> Doc:
    return "+" if plus else "-" if minus else ""
