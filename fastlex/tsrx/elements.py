# compiled
"""The draft edition's elements, whose children are statements, and its islands."""

from fastlex.js.jsx import parse_element, parse_opening_tag, parse_rest_of_element
from fastlex.js.kinds import Kind
from fastlex.js.state import ANGLE, ISLAND, TEMPLATE, Parser
from fastlex.js.tokens import Goal, Token
from fastlex.node import Node, spells
from fastlex.tsrx.unquoted_text import note_text_like_children

OUTSIDE_COMPONENT = "An element statement needs a component: move it into one, or into `<tsrx>`"
AS_EXPRESSION = "An element is not a value: wrap it in `<tsx>` or `<tsrx>`"
FRAGMENT = "A fragment is not allowed in a template: let its elements follow one another"
SELF_CLOSING = "An island cannot close itself: write `<{detail}></{detail}>`"
ISLAND_ATTRIBUTE = "`<{detail}>` takes no attributes: move them to an element inside it"
SPLIT_DELIMITER = "The tag's delimiter is split: remove the space"
SPLIT_NAME = "The tag's name is split: remove the space or comment"


def at_island(p: Parser) -> bool:
    here = p.checkpoint()
    p.next_as(Goal.Tag)
    found = p.at(Token.Greater) or p.at_text("tsx") or p.at_text("tsrx")
    p.rewind(here)
    return found


def island_kind(name: Node) -> int:
    """The kind of island that a tag's name opens, or Absent for none. A fragment has no name."""
    if not name or (name.kind == Kind.JSXIdentifier and spells(name, "tsx")):
        return Kind.Tsx
    if name.kind == Kind.JSXNamespacedName and spells(name.left, "tsx"):
        return Kind.TsxCompat
    return Kind.Tsrx if name.kind == Kind.JSXIdentifier and spells(name, "tsrx") else Kind.Absent


def check_island(p: Parser, opening: Node) -> None:
    """If a tag that was read as plain JSX opens an island, note and check it as one."""
    if not island_kind(opening.name):
        return
    p.saw_draft_syntax = True
    if p.draft:
        _check_island_tag(p, opening)


def _check_island_tag(p: Parser, tag: Node) -> None:
    if tag.self_closing:
        p.early_error(tag.start, tag.end, "tsrx-self-closing-island", SELF_CLOSING, tag.name)
    if tag.attributes:
        start, end = tag.attributes[0].start, tag.attributes[-1].end
        p.early_error(start, end, "tsrx-island-attribute", ISLAND_ATTRIBUTE, tag.name)


def check_element_value(p: Parser, element: Node) -> None:
    if not p.within(ISLAND) and not island_kind(element.opening_element.name):
        p.complain(element, "tsrx-element-as-expression", AS_EXPRESSION)


def parse_element_statement(p: Parser) -> Node:
    node = _parse_element_or_island(p, Kind.Element)
    if node.opening_element.kind == Kind.JSXOpeningFragment:
        p.complain(node.opening_element, "tsrx-fragment-in-template", FRAGMENT)
    elif not p.within(TEMPLATE):
        p.complain(node.opening_element, "tsrx-element-outside-component", OUTSIDE_COMPONENT)
    return node


def parse_draft_value(p: Parser) -> Node:
    """Parse an element where an expression is due. Only inside a TSX island may it be plain JSX."""
    if at_island(p) and not (p.within(ISLAND) and p.tree.byte(p.token_end) == ord(">")):
        return _parse_element_or_island(p, Kind.JSXElement)
    outer = p.change_context(ISLAND, 0)
    node = parse_element(p, Goal.Code)
    p.context = outer
    if not p.within(ISLAND):
        p.complain(node, "tsrx-element-as-expression", AS_EXPRESSION)
    return node


def _parse_element_or_island(p: Parser, kind: int) -> Node:
    node = p.start(kind)
    p.enter(ANGLE)
    outer = p.change_context(0, ISLAND)
    opening = parse_opening_tag(p, Goal.Code)
    node.opening_element = opening
    node.kind = island_kind(opening.name) or kind
    if node.kind in (Kind.Element, Kind.Tsrx):
        p.change_context(TEMPLATE, 0)
    else:
        p.change_context(ISLAND, TEMPLATE)
    if node.kind != kind:
        _check_island_tag(p, opening)
    if not opening.self_closing:
        parse_rest_of_element(p, node, Goal.Code)
    p.context = outer
    p.leave(ANGLE)
    _check_braced_children(p, node)
    note_text_like_children(node)
    _check_delimiters(p, opening)
    _check_delimiters(p, node.closing_element)
    return p.finish(node)


def _check_braced_children(p: Parser, element: Node) -> None:
    """Report a child such as `{<b />}`, which is read as a block but was meant as a value."""
    for child in element.statements:
        first = child.statements[0]
        if child.kind == Kind.BlockStatement and first.kind == Kind.Element and not first.next:
            p.complain(first, "tsrx-element-as-expression", AS_EXPRESSION)


def _check_delimiters(p: Parser, tag: Node) -> None:
    """Report any space or comment between a tag's `<` and the end of its name, or of a `<>`."""
    name = tag.name
    if not tag or name.kind == Kind.JSXExpressionContainer:
        return
    index = p.tree.leaf_at(tag.start)
    while p.tree.leaf_end(index) < (name.end if name else tag.end):
        if Token.Whitespace <= p.tree.leaf_kind(index) <= Token.BlockComment:
            start = p.tree.leaf_start(index)
            if name and start > name.start:
                p.early_error(start, p.tree.leaf_end(index), "tsrx-split-tag-name", SPLIT_NAME)
            else:
                p.early_error(
                    start, p.tree.leaf_end(index), "tsrx-split-delimiter", SPLIT_DELIMITER
                )
        index += 1
