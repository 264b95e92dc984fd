# compiled
"""The prelude of `@media`. Only the outermost parentheses of a query are laid out."""

from fastlex.css.kinds import Kind
from fastlex.css.tokens import Token
from fastlex.node import NO_NODE, Node
from fastlex.tree import Tree
from fmt.css.spelling import print_feature_name, print_string
from fmt.css.verbatim import (
    as_written,
    defies_layout,
    trim_end,
    trim_start,
    with_literals_respelled,
)
from fmt.doc import Doc, group, indent, join, line
from fmt.style import Style


def print_media_queries(tree: Tree, style: Style, prelude: Node) -> Doc:
    if defies_layout(tree, prelude):
        return as_written(tree, prelude)
    queries: list[Doc] = []
    for query in prelude.elements:
        queries.append(_print_query(tree, style, query))
    return group(indent([join([",", line], queries), "," if prelude.trailing_comma else ""]))


def _print_query(tree: Tree, style: Style, query: Node) -> Doc:
    parts: list[Doc] = []
    for part in query.parts:
        before = part.previous
        is_apart = before.end < part.start or before.kind in (Kind.Parentheses, Kind.Function)
        if before and is_apart:
            parts.append(" ")
        if part.kind == Kind.Parentheses and is_apart:
            parts.append(_print_feature(tree, style, part))
        else:
            parts.append(
                print_string(style, part) if part.kind == Kind.String else as_written(tree, part)
            )
    return parts


def _print_feature(tree: Tree, style: Style, feature: Node) -> Doc:
    start = trim_start(tree, feature.start + 1, feature.end)
    end = trim_end(tree, start, feature.end - 1)
    colon = _first_colon(feature)
    if not colon:
        return ["(", print_feature_name(tree, start, end), ")"]
    name = print_feature_name(tree, start, trim_end(tree, start, colon.start))
    return ["(", name, ": ", with_literals_respelled(tree, style, feature, colon.end), ")"]


def _first_colon(node: Node) -> Node:
    if node.operator == Token.Colon:
        return node
    for child in node.child_nodes:
        colon = _first_colon(child)
        if colon:
            return colon
    return NO_NODE
