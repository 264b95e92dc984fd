# compiled
"""Names, and the rules on their case and on their dots."""

from fastlex.node import Node, byte_of, same_text, spells
from fastlex.wml.kinds import Kind
from fastlex.wml.state import Parser
from fastlex.wml.tokens import Token

QUALIFIED = "`{text}` cannot be qualified here: use a name without a `.`"
NEEDS_CAPITAL = "`{text}` must start with a capital letter"
NEEDS_SMALL_LETTER = "`{text}` must start with a small letter"


def parse_word(p: Parser) -> Node:
    return p.leaf(Kind.Name) if p.at_word() else p.expected("a name")


def parse_key(p: Parser) -> Node:
    return p.leaf(Kind.String) if p.at(Token.String) else parse_word(p)


def parse_name(p: Parser) -> Node:
    """Parse a name that may be qualified: `Panel` or `ui.Panel`."""
    word = parse_word(p)
    if not p.eat(Token.Dot):
        return word
    node = p.start_at(Kind.QualifiedName, word.start)
    node.object = word
    node.property = parse_word(p)
    return p.finish(node)


def parse_unqualified(p: Parser) -> Node:
    name = parse_name(p)
    check_unqualified(p, name)
    return name


def parse_identifier(p: Parser) -> Node:
    """Parse the name of a fun, a part, a variable or an attribute."""
    name = parse_unqualified(p)
    if name.kind == Kind.Name and is_constructor(name):
        p.complain(name, "wml-name-case", NEEDS_SMALL_LETTER)
    return name


def parse_constructor(p: Parser) -> Node:
    """Parse the name of a view, a context or a type."""
    name = parse_unqualified(p)
    check_constructor(p, name)
    return name


def check_unqualified(p: Parser, name: Node) -> None:
    if name.kind == Kind.QualifiedName:
        p.complain(name, "wml-qualified-name", QUALIFIED)


def check_constructor(p: Parser, name: Node) -> None:
    if not is_constructor(name):
        p.complain(name.property or name, "wml-name-case", NEEDS_CAPITAL)


def is_constructor(name: Node) -> bool:
    return ord("A") <= byte_of(name.property or name, 0) <= ord("Z")


def same_name(one: Node, other: Node) -> bool:
    if one.kind == Kind.Name and other.kind == Kind.Name:
        return same_text(one, other)
    return same_text(one.object, other.object) and same_text(one.property, other.property)


def keeps_its_whitespace(element: Node) -> bool:
    """Whether each space and line break inside an element has a meaning."""
    name = element.opening_element.name
    return spells(name, "pre") or spells(name, "textarea") or spells(name, "script")
