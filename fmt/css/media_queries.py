# compiled
"""The prelude of `@media`. Only the outermost parentheses of a query are laid out."""

from fastlex.css.kinds import Kind
from fastlex.css.tokens import Token
from fastlex.css.values import is_arithmetic
from fastlex.node import NO_NODE, Node
from fmt.css.letter_case import is_camel_case
from fmt.css.printer import Printer
from fmt.css.spelling import print_feature_name, print_string
from fmt.css.verbatim import (
    as_written,
    holds_line_comment,
    must_stay_as_written,
    trim_end,
    trim_start,
    with_literals_respelled,
)
from fmt.layout.doc import Doc, group, indent, join, line
from fmt.source import find_byte


def print_media_queries(p: Printer, prelude: Node) -> Doc:
    if must_stay_as_written(p.tree, prelude) or (p.is_preprocessed and _is_computed(p, prelude)):
        return as_written(p.tree, prelude)
    queries: list[Doc] = []
    for query in prelude.elements:
        queries.append(_print_query(p, query))
    return group(indent([join([",", line], queries), "," if prelude.trailing_comma else ""]))


def _is_computed(p: Printer, prelude: Node) -> bool:
    """Whether a prelude holds a `//` comment, or an interpolation of Sass."""
    has_brace = find_byte(p.tree, ord("{"), prelude.start, prelude.end) < prelude.end
    return (p.has_sass and has_brace) or holds_line_comment(p.tree, prelude)


def _print_query(p: Printer, query: Node) -> Doc:
    parts: list[Doc] = []
    for part in query.parts:
        before = part.previous
        follows_bracket = before.kind in (Kind.Parentheses, Kind.Function)
        is_apart = before.end < part.start or (follows_bracket and not is_arithmetic(part))
        if before and is_apart:
            parts.append(" ")
        if part.kind == Kind.Parentheses and is_apart:
            parts.append(_print_feature(p, part))
        else:
            parts.append(
                print_string(p.style, part)
                if part.kind == Kind.String
                else as_written(p.tree, part)
            )
    return parts


def _print_feature(p: Printer, feature: Node) -> Doc:
    start = trim_start(p.tree, feature.start + 1, feature.end)
    end = trim_end(p.tree, start, feature.end - 1)
    colon = _first_colon(feature)
    if is_camel_case(feature.first_child.first_child):
        return as_written(p.tree, feature)
    if not colon:
        return ["(", print_feature_name(p.tree, start, end), ")"]
    name = print_feature_name(p.tree, start, trim_end(p.tree, start, colon.start))
    return ["(", name, ": ", with_literals_respelled(p.tree, p.style, feature, colon.end), ")"]


def _first_colon(node: Node) -> Node:
    if node.operator == Token.Colon:
        return node
    for child in node.child_nodes:
        colon = _first_colon(child)
        if colon:
            return colon
    return NO_NODE
