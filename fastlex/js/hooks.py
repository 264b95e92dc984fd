# compiled
"""The places where TSRX, Astro and Angular extend the grammar. No other module here imports them.

Each `try_` hook consumes nothing and returns no node unless the syntax here is the dialect's own.
What takes only a line to say asks a trait of the parser instead, such as `p.tsrx`. Visualforce
needs no hook: its merge fields are read by the scanner.
"""

from fastlex.angular_expressions.snippets import parse_template_snippet
from fastlex.astro.children import parse_children
from fastlex.astro.fragments import parse_siblings
from fastlex.astro.tags import end_opening_tag, parse_attribute, try_raw_content
from fastlex.js.kinds import Kind
from fastlex.js.state import Parser
from fastlex.js.tokens import Goal, Token
from fastlex.node import NO_NODE, Node
from fastlex.tsrx.components import (
    at_component,
    eat_component_modifier,
    parse_component,
    parse_component_signature_and_body,
)
from fastlex.tsrx.directives import (
    at_code_block,
    at_directive,
    parse_code_block,
    parse_directive,
    parse_index_and_key,
)
from fastlex.tsrx.elements import check_element_value, check_island, parse_draft_value
from fastlex.tsrx.raw_text import try_raw_text
from fastlex.tsrx.statements import try_tsrx_statement
from fastlex.tsrx.template_expressions import (
    parse_attribute_braces,
    refuse_draft_keyword,
    refuse_style_as_attribute,
    refuse_style_in_object,
)
from fastlex.tsrx.unquoted_text import parse_prose


def try_dialect_statement(p: Parser) -> Node:
    return try_tsrx_statement(p) if p.tsrx else NO_NODE


def parses_dialect_children(p: Parser, owner: Node) -> bool:
    """Whether the dialect has added what starts here to the statements of an element."""
    return owner.kind in (Kind.Element, Kind.Tsrx) and parse_prose(p, owner)


def try_dialect_declaration(p: Parser, needs_name: bool) -> Node:
    return parse_component(p) if p.tsrx and at_component(p, needs_name) else NO_NODE


def try_dialect_expression(p: Parser) -> Node:
    if not p.tsrx:
        return parse_siblings(p) if p.astro and p.at(Token.Less) else NO_NODE
    if p.draft and p.at(Token.Less):
        return parse_draft_value(p)
    if at_directive(p):
        return parse_directive(p, Goal.Code)
    return try_dialect_declaration(p, False)


def at_decorator(p: Parser) -> bool:
    """Whether a decorator starts here, and not a directive, which also starts with `@`."""
    return p.at(Token.At) and not at_directive(p)


def at_dialect_body(p: Parser) -> bool:
    """Whether a function's body starts here in a form that only the dialect has."""
    return at_code_block(p)


def try_dialect_body(p: Parser) -> Node:
    return parse_code_block(p, True) if at_code_block(p) else NO_NODE


def before_property(p: Parser) -> None:
    refuse_style_in_object(p)


def eat_dialect_modifier(p: Parser, member: Node) -> bool:
    """Take the dialect's modifier before the name of a method, and say whether there was one."""
    found = eat_component_modifier(p)
    if found:
        member.component = True
    return found


def try_dialect_method(p: Parser, member: Node) -> Node:
    """Parse the function that is a method's value, if it has a form of the dialect's own."""
    if not member.component:
        return NO_NODE
    return parse_component_signature_and_body(p, p.start(Kind.Component))


def after_iterable(p: Parser, loop: Node) -> None:
    """Parse what the dialect allows after the iterable in the head of a `for...of`."""
    if p.draft or loop.directive:
        parse_index_and_key(p, loop)


def after_opening_tag(p: Parser, element: Node, goal_after: int) -> None:
    opening = element.opening_element
    if p.astro:
        element.in_markup = True
        end_opening_tag(p, opening, goal_after)
    elif p.tsrx and opening.name:
        check_island(p, opening)


def parse_dialect_attribute(p: Parser) -> Node:
    return parse_attribute(p)


def try_dialect_content(p: Parser, opening: Node) -> Node:
    """Parse all that stands between two tags, if the dialect does not read it as children."""
    return try_raw_content(p, opening) if p.astro else try_raw_text(p, opening)


def parses_dialect_markup(p: Parser, element: Node) -> bool:
    """Whether the dialect has parsed the children of an element, by rules of its own."""
    if p.astro:
        parse_children(p, element)
    return p.astro


def parse_dialect_child(p: Parser) -> Node:
    """Parse a child that starts with `@`. Only a dialect's scanner finds one among children."""
    return parse_directive(p, Goal.TemplateChildren)


def try_dialect_braces(p: Parser, braces: Node) -> Node:
    """Parse the content of braces within a tag, if it is the dialect's. Their kind may change."""
    return parse_attribute_braces(p, braces) if p.draft else NO_NODE


def before_unclosed_braces(p: Parser, content: Node) -> None:
    """Let the dialect say why more than an expression stands in the braces of markup."""
    if p.tsrx and not p.draft:
        refuse_draft_keyword(p, content)


def refuses_as_attribute(p: Parser, braces: Node) -> bool:
    """Whether the dialect has reported braces that stand where an attribute is due."""
    return refuse_style_as_attribute(p, braces)


def after_element_value(p: Parser, element: Node) -> None:
    """Check an element that is an attribute's value, as in `<a b=<c /> />`."""
    if p.draft:
        check_element_value(p, element)


def parse_dialect_snippet(p: Parser, snippet: Node, end: int) -> None:
    """Parse a snippet whose form is not JavaScript."""
    parse_template_snippet(p, snippet, end)
