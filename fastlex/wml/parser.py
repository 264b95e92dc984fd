# compiled
"""Parses a whole module."""

from fastlex.entry import entry_point
from fastlex.node import NO_NODE, Node
from fastlex.tree import Tree
from fastlex.wml.controls import parse_unknown_control
from fastlex.wml.declarations import (
    parse_context,
    parse_fun,
    parse_import,
    parse_let,
    parse_part,
    parse_type_alias,
    parse_view,
)
from fastlex.wml.elements import parse_child
from fastlex.wml.kinds import Kind
from fastlex.wml.recovery import skip_stray
from fastlex.wml.state import Parser
from fastlex.wml.tokens import Goal, Token

DECLARATION_KEYWORDS = "`import`, `view`, `part`, `fun`, `context`, `type` or `let`"
LATE_IMPORT = "Imports come first: move this one above the declarations"
SECOND_ROOT = "A view has one root: wrap this element and the one before it in another"
OUTSIDE = "{found} cannot stand outside an element, a part or a fun"


@entry_point
def parse_tree(source: bytes, dialect: str) -> Tree:
    """Parse a module.

    As in the compiler, any closing tag ends an element. If that leaves one open, the file is read
    again with its tags paired by name, so that the error of `<p>a<br>b</p>` falls on the `<br>`
    alone.
    """
    tree = Tree(source, "wml", dialect)
    if not _parse_module(Parser(tree), False):
        tree = Tree(source, "wml", dialect)
        _parse_module(Parser(tree), True)
    return tree


def _parse_module(p: Parser, pairs_tags_by_name: bool) -> bool:
    """Give the tree its root, and return whether every element was closed."""
    p.pairs_tags_by_name = pairs_tags_by_name
    p.rescan(Goal.Statements)
    module = p.start(Kind.Module)
    last_declaration = NO_NODE
    while not p.at(Token.End):
        node = _parse_statement(p)
        module.children.append(node)
        _check_place(p, node, last_declaration)
        if node.kind not in (Kind.Comment, Kind.Import, Kind.Error):
            last_declaration = node
        p.rescan(Goal.Statements)
    p.complete(module)
    return not p.saw_unclosed_tag


def _parse_statement(p: Parser) -> Node:
    if p.at(Token.ControlOpen):
        return _parse_declaration(p, p.keyword())
    if p.token in (Token.Less, Token.BlockComment, Token.ClosingTagOpen, Token.InterpolationOpen):
        return parse_child(p)
    return skip_stray(p, OUTSIDE)


def _parse_declaration(p: Parser, keyword: int) -> Node:
    if keyword == Token.Import:
        return parse_import(p)
    if keyword == Token.View:
        return parse_view(p)
    if keyword == Token.Part:
        return parse_part(p)
    if keyword == Token.Fun:
        return parse_fun(p)
    if keyword in (Token.Context, Token.Contract):
        return parse_context(p)
    if keyword in (Token.Type, Token.Alias):
        return parse_type_alias(p)
    if keyword == Token.Let:
        return parse_let(p)
    if keyword in (Token.If, Token.For, Token.Use) or Token.Else <= keyword <= Token.EndPart:
        return parse_child(p)
    return parse_unknown_control(p, DECLARATION_KEYWORDS)


def _check_place(p: Parser, node: Node, last_declaration: Node) -> None:
    if node.kind == Kind.Import and last_declaration:
        p.complain(node, "wml-late-import", LATE_IMPORT)
    elif node.kind in (Kind.Element, Kind.Widget) and last_declaration.kind == Kind.View:
        p.complain(node.opening_element, "wml-view-root", SECOND_ROOT)
    elif node.kind in (Kind.If, Kind.For, Kind.Use, Kind.Interpolation):
        tag = node.cases[0].opening_element or node
        p.error(tag.start, tag.end, "wml-outside-element", OUTSIDE)
