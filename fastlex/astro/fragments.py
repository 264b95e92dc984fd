# compiled
"""Markup in an expression. Siblings there need no `<>` around them, and get one with empty tags."""

from fastlex.astro.children import parse_child, parse_markup, starts_markup
from fastlex.js.jsx import parse_container, parse_element
from fastlex.js.kinds import Kind
from fastlex.js.state import CURLY, Parser
from fastlex.js.tag_names import skip_blanks
from fastlex.js.tokens import Goal, Token
from fastlex.node import NO_NODE, Node, detach


def parse_siblings(p: Parser) -> Node:
    """Parse an element where an expression is due, with the elements and comments after it."""
    first = parse_element(p, Goal.Code)
    if not _at_sibling(p):
        return first
    fragment = _open_fragment(p, first.start)
    fragment.children.append(first)
    while _at_sibling(p):
        end = p.previous_end
        if end < p.token_start == skip_blanks(p.tree, end):
            fragment.children.append(p.tree.new_node(Kind.JSXText, end, p.token_start))
        fragment.children.append(parse_markup(p, Goal.Code))
    return _close_fragment(p, fragment)


def parse_braces(p: Parser) -> Node:
    """Parse braces among children. If they start with markup, they hold children too."""
    start = skip_blanks(p.tree, p.token_end)
    if not starts_markup(p.tree, start):
        return parse_container(p, Kind.JSXSpreadChild, Goal.Children)
    braces = p.start(Kind.JSXExpressionContainer)
    around = p.open_element  # a closing tag cannot reach out of the braces
    p.open_element = NO_NODE
    p.enter(CURLY)
    p.next()
    braces.expression = _parse_children_in_braces(p, start)
    p.leave(CURLY)
    p.open_element = around
    p.rescan(Goal.Code)
    p.take(Token.RightBrace, Goal.Children)
    return p.finish(braces)


def _parse_children_in_braces(p: Parser, start: int) -> Node:
    fragment = _open_fragment(p, start)
    while not p.at(Token.End) and not p.tree.has_text(p.token_start, "</"):
        following = skip_blanks(p.tree, p.token_start)
        if p.tree.byte(following) == ord("}"):
            break
        follows_braces = fragment.last_child.kind == Kind.JSXExpressionContainer
        if follows_braces and p.tree.byte(following) in (ord("<"), ord("{")):
            p.skip_to(Token.Whitespace, following)  # Astro drops it
            p.rescan(Goal.Children)
        fragment.children.append(parse_child(p, fragment))
    only = fragment.children[0]
    is_lone_element = not only.next and only.kind != Kind.JSXComment
    return detach(only) if is_lone_element else _close_fragment(p, fragment)


def _at_sibling(p: Parser) -> bool:
    return p.at(Token.Less) and starts_markup(p.tree, p.token_start)


def _open_fragment(p: Parser, start: int) -> Node:
    fragment = p.start_at(Kind.JSXFragment, start)
    fragment.in_markup = True
    fragment.opening_element = p.start_at(Kind.JSXOpeningFragment, start)
    return fragment


def _close_fragment(p: Parser, fragment: Node) -> Node:
    fragment.closing_element = p.start_at(Kind.JSXClosingFragment, p.previous_end)
    return p.finish(fragment)
