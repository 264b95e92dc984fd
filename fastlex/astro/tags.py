# compiled
"""What Astro's tags have over JSX's: HTML's attributes, void elements and raw text."""

from fastlex.astro.children import find, take
from fastlex.astro.names import traits_of
from fastlex.astro.traits import Trait
from fastlex.js.jsx import parse_container, parse_element
from fastlex.js.kinds import Kind
from fastlex.js.primaries import parse_template
from fastlex.js.state import Parser
from fastlex.js.tag_names import skip_blanks
from fastlex.js.tokens import Goal, Token
from fastlex.node import NO_NODE, Node, spells
from fastlex.tree import Tree

SPREAD_VALUE = "An attribute's value cannot be a spread"
COMMENTED_NAME = "A comment cannot stand between `<` and `{text}`"
PREFIXED_NAME = "Astro ends the name of an element at a `:`, so nothing can close `<{text}>`"


def attribute_named(opening: Node, name: str) -> Node:
    attribute = opening.attributes[0]
    while attribute and not spells(attribute.name, name):
        attribute = attribute.next
    return attribute


def traits_of_tag(opening: Node) -> int:
    return traits_of(opening.name) if opening.name.kind == Kind.JSXIdentifier else 0


def end_opening_tag(p: Parser, opening: Node, goal_after: int) -> None:
    """Check the name in a tag, and close a void element, which needs no `/`."""
    if opening.name and skip_blanks(p.tree, opening.start + 1) < opening.name.start:
        p.refuse(opening.name, COMMENTED_NAME)
    if opening.self_closing:
        return
    if traits_of_tag(opening) & Trait.Void:
        opening.self_closing = True
        p.rescan(goal_after)
    elif opening.name.kind == Kind.JSXNamespacedName:
        p.refuse(opening.name, PREFIXED_NAME)


def try_raw_content(p: Parser, opening: Node) -> Node:
    """Parse the text of a `<script>`, a `<style>` or an element with `is:raw`."""
    is_code = traits_of_tag(opening) & Trait.Code != 0
    if p.at(Token.End) or not (is_code or attribute_named(opening, "is:raw")):
        return NO_NODE
    end = find(p.tree, p.token_start, "</")
    while end < p.tree.size and not _is_name_at(p.tree, end + 2, opening.name):
        end = find(p.tree, end + 2, "</")
    if end == p.token_start:
        return NO_NODE
    if is_code:
        return take(p, Kind.RawText, Token.RawText, end, Goal.Children)
    opening.parent.children.append(take(p, Kind.JSXText, Token.JsxText, end, Goal.Children))
    return NO_NODE


def _is_name_at(tree: Tree, position: int, name: Node) -> bool:
    """Whether a name is at a position. As in Astro's compiler, more letters may follow."""
    for index in range(name.end - name.start):
        if tree.byte(position + index) != tree.byte(name.start + index):
            return False
    return True


def parse_attribute(p: Parser) -> Node:
    """Parse an attribute, a spread, or a `shorthand`, which has a value and no name."""
    attribute = p.start(Kind.JSXAttribute)
    if p.at(Token.LeftBrace):
        braces = parse_container(p, Kind.JSXSpreadAttribute, Goal.Tag)
        if braces.kind == Kind.JSXSpreadAttribute:
            return braces
        attribute.shorthand = True
        attribute.value = braces
        return p.finish(attribute)
    end = p.token_start
    while not _ends_name(p.tree.byte(end)):
        end += 1
    if end == p.token_start:
        return p.expected("an attribute or `>`")
    attribute.name = take(p, Kind.JSXIdentifier, Token.Identifier, end, Goal.Tag)
    if p.at(Token.Assign):
        attribute.value = _parse_value(p)
    return p.finish(attribute)


def _ends_name(byte: int) -> bool:
    return byte <= ord(" ") or byte in (ord("="), ord("/"), ord("<"), ord(">"), ord("{"))


def _ends_bare_value(byte: int) -> bool:
    return byte <= ord(" ") or byte in (ord("<"), ord(">"), ord("{"), ord("}"))


def _parse_value(p: Parser) -> Node:
    """Parse what follows the current `=`. A value without quotes is a `JSXText`."""
    start = skip_blanks(p.tree, p.token_end)
    first = p.tree.byte(start)
    if not _ends_bare_value(first) and first not in (ord('"'), ord("'"), ord("`")):
        return _parse_bare_value(p, start)
    p.next_as(Goal.Tag)
    if p.at(Token.String):
        return take(p, Kind.StringLiteral, Token.String, p.token_end, Goal.Tag)
    if p.at(Token.Less):
        return parse_element(p, Goal.Tag)
    if p.token in (Token.Template, Token.TemplateHead):
        template = parse_template(p, Kind.TemplateLiteral)
        p.rescan(Goal.Tag)
        return template
    if not p.at(Token.LeftBrace):
        return p.expected("a value")
    braces = parse_container(p, Kind.JSXSpreadChild, Goal.Tag)
    if braces.kind == Kind.JSXSpreadChild:
        p.error(braces.start, braces.end, "jsx-spread-value", SPREAD_VALUE)
    return braces


def _parse_bare_value(p: Parser, start: int) -> Node:
    """The scanner is kept from it, as it would take the `//a.org` of an address for a comment."""
    end = start
    while not _ends_bare_value(p.tree.byte(end)):
        end += 1
    p.skip_to(Token.Assign, p.token_end)
    p.skip_to(Token.Whitespace, start)
    p.token_start = start
    return take(p, Kind.JSXText, Token.JsxText, end, Goal.Tag)
