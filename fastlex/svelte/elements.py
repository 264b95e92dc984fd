# compiled
"""Opens and closes elements as Svelte's compiler does, which is not always as a browser does."""

from fastlex.html.elements import (
    CLOSED_VOID,
    UNOPENED,
    enter_container,
    leave_container,
    name_of,
    refuse_unclosed,
)
from fastlex.html.kinds import Kind
from fastlex.html.script_extent import word_end
from fastlex.html.state import Parser
from fastlex.html.tags import parse_closing_tag, parse_opening_tag
from fastlex.html.tokens import Token
from fastlex.node import Node, same_text, spells
from fastlex.svelte.braces import take_up_to
from fastlex.svelte.checks import check_element
from fastlex.svelte.content import read_plain_text
from fastlex.svelte.directives import attribute_named
from fastlex.svelte.names import has_name, is_ended_by, is_plain_element, is_void_name
from fastlex.svelte.word_lists import is_listed


def open_element(p: Parser) -> None:
    p.has_interpolations = not _at_top_level_code(p)
    tag = parse_opening_tag(p)
    p.has_interpolations = True
    while p.container.kind == Kind.HTMLElement and is_ended_by(p.container, tag.name):
        _end_before(p, tag)
    element = p.start_at(Kind.HTMLElement, tag.start)
    element.opening_element = tag
    enter_container(p, element)
    check_element(p, element)
    if tag.self_closing or is_void_name(tag.name):
        leave_container(p)
    elif holds_raw_text(element):
        end = p.raw_text_end(tag.name)
        if end > p.previous_end:
            element.children.append(take_up_to(p, Kind.HTMLRawText, Token.RawText, end))
    elif spells(tag.name, "textarea"):
        read_plain_text(p, p.raw_text_end(tag.name))


def close_element(p: Parser) -> None:
    """Close an element. Any plain one that is still open in it ends too."""
    tag = parse_closing_tag(p)
    element = p.container
    while element.kind == Kind.HTMLElement and not same_text(tag.name, name_of(element)):
        element = element.parent
    if element.kind != Kind.HTMLElement:
        if tag.name:
            p.refuse(tag, CLOSED_VOID if is_void_name(tag.name) else UNOPENED, tag.name)
        p.container.children.append(tag)
        return
    while p.container is not element:
        if not is_plain_element(p.container):
            refuse_unclosed(p)
        _end_before(p, tag)
    element.closing_element = tag
    leave_container(p)


def holds_raw_text(element: Node) -> bool:
    """Whether an element holds a script, a style, or markup for a preprocessor such as Pug."""
    if not has_name(element, "template"):
        return is_listed(name_of(element), "script style")
    language = attribute_named(element, "lang").value
    return bool(language) and not language.parts and not spells(language, "html")


def _at_top_level_code(p: Parser) -> bool:
    """Whether the component's own script or style starts here. Braces in its tag are text."""
    if p.container.kind != Kind.HTMLDocument:
        return False
    end = word_end(p.tree, p.token_end, p.tree.size)
    name = p.tree.new_node(Kind.HTMLName, p.token_end, end)
    return is_listed(name, "script style") and p.tree.byte(end) not in (
        ord("-"),
        ord("."),
        ord(":"),
    )


def _end_before(p: Parser, tag: Node) -> None:
    """End the open element, which has no closing tag. The whitespace before the tag is in it."""
    element = p.container
    leave_container(p)
    element.end = tag.start
