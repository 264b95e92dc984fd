# compiled
"""Opens and closes elements, with the ends that HTML implies. Needs no recursion."""

from fastlex.characters import is_space
from fastlex.html.comments import is_revealed_end, is_revealed_start
from fastlex.html.kinds import Kind
from fastlex.html.lookup import element_traits, ending_between, is_named, same_name
from fastlex.html.state import (
    AS_BROWSERS,
    AS_NESTED,
    AS_PLAIN,
    AS_UNBALANCED,
    AS_WRITTEN,
    AS_XML,
    Parser,
)
from fastlex.html.tags import parse_closing_tag, parse_opening_tag
from fastlex.html.tokens import Goal, Token
from fastlex.html.traits import Ending, Trait
from fastlex.node import NO_NODE, Node, byte_of, detach, slice_spells

ELEMENTS = 0  # the one sort of nesting
SVG_PREFIX_SIZE = 4

UNCLOSED = "`<{detail}>` is never closed: add `</{detail}>`"
UNCLOSED_BLOCK = "This `{detail}` block is never closed"
UNOPENED = "{found} closes nothing: its element has already ended, or was never opened"
CLOSED_VOID = "`<{detail}>` takes no closing tag: remove {found}"


def name_of(element: Node) -> Node:
    return element.opening_element.name


def traits_of(element: Node) -> int:
    """The bits of `Trait` for an element. In SVG, only scripts and styles have any."""
    traits = element_traits(name_of(element))
    return traits & Trait.RawText if element.is_svg else traits


def drops_first_line_feed(element: Node) -> bool:
    name = name_of(element)
    is_dropping = is_named(name, "pre") or is_named(name, "textarea")
    return (is_dropping or is_named(name, "listing")) and not element.is_svg


def open_element(p: Parser) -> None:
    tag = parse_opening_tag(p)
    may_imply_ends = not p.syntax.is_xml and p.reading != AS_NESTED
    if may_imply_ends and element_traits(tag.name) & Trait.EndsOthers:
        _imply_ends(p, tag.name)
    element = _start_element(p, tag)
    element.is_svg = _is_svg(p.container, tag.name)
    enter_container(p, element)
    if not p.foreign_root and _is_foreign(tag.name):
        p.foreign_root = element
    traits = p.syntax.traits_of(element)
    if tag.self_closing or (traits & Trait.Void and _allows_voids(p)):
        leave_container(p)
    elif traits & Trait.RawText or (traits & Trait.PlainText and _has_plain_text(p, tag.name)):
        _parse_text_content(p, element, traits)


def close_element(p: Parser) -> None:
    tag = p.syntax.try_closing_tag(p) or parse_closing_tag(p)
    element = p.container
    while element.kind == Kind.HTMLElement and not _closes(p, tag, element):
        element = element.parent
    is_stray = element.kind != Kind.HTMLElement
    if is_stray and (_allows_imbalance(p) or p.syntax.ignores_closing_tag(tag)):
        p.container.children.append(p.tree.new_node(Kind.HTMLStrayTag, tag.start, tag.end))
        return
    if is_stray:
        p.refuse(tag, CLOSED_VOID if element_traits(tag.name) & Trait.Void else UNOPENED, tag.name)
        p.container.children.append(tag)
        return
    while p.container is not element:
        _end_within(p, element)
    element.closing_element = tag
    leave_container(p)


def close_remaining_elements(p: Parser) -> None:
    """End what is still open. That is an error for XML, raw text, `<pre>` and blocks."""
    while p.container.kind in (Kind.HTMLElement, Kind.HTMLBlock):
        holds_text = traits_of(p.container) & (Trait.RawText | Trait.PlainText)
        is_preformatted = traits_of(p.container.parent) & Trait.Preformatted
        if p.syntax.is_xml or holds_text or is_preformatted or p.container.kind == Kind.HTMLBlock:
            refuse_unclosed(p)
        _leave_unclosed(p)


def _closes(p: Parser, tag: Node, element: Node) -> bool:
    name = name_of(element)
    if same_name(tag.name, name) or not tag.name:
        return True
    computed = element.opening_element.attributes[0].name  # as in `<h{{ level }}>`
    if computed.start != name.end:
        return False
    return same_name(tag.name, p.tree.new_node(Kind.HTMLName, name.start, computed.end))


def _end_within(p: Parser, outer: Node) -> None:
    """End the innermost element, because the closing tag of an outer one has come.

    A browser ignores the `</span>` of `<span><p>a</span>`, and a `</p>` would change that.
    """
    traits = traits_of(p.container)
    may_stay_open = _allows_imbalance(p) and not traits & Trait.Preformatted
    if p.syntax.is_xml or not (traits & Trait.OptionalEnd or may_stay_open):
        refuse_unclosed(p)
    elif traits & Trait.Block and _is_inline(outer):
        p.container.overrun = True
    _leave_unclosed(p)


def refuse_unclosed(p: Parser) -> None:
    message = UNCLOSED_BLOCK if p.container.kind == Kind.HTMLBlock else UNCLOSED
    p.refuse(p.container.opening_element, message, name_of(p.container))


def _leave_unclosed(p: Parser) -> None:
    if p.syntax.may_be_unbalanced(p):
        p.container.overrun = True
    leave_container(p)


def enter_container(p: Parser, node: Node) -> None:
    """Add an element or a block to the open container, and make it the open one."""
    p.container.children.append(node)
    p.container = node
    p.enter(ELEMENTS)


def leave_container(p: Parser) -> None:
    element = p.container
    element.end = element.last_child.end
    p.container = element.parent
    p.container.depth = max(p.container.depth, element.depth + 1)
    p.leave(ELEMENTS)
    if p.foreign_root is element:
        p.foreign_root = NO_NODE


def _imply_ends(p: Parser, name: Node) -> None:
    """End the open elements that an opening tag ends, and mark those that only a browser would."""
    outermost = NO_NODE
    may_end = True
    element = p.container
    while element.kind == Kind.HTMLElement:
        traits = traits_of(element)
        ending = ending_between(name_of(element), name) if traits & Trait.OptionalEnd else 0
        if ending and may_end and (_reads_as_browsers(p) or ending >= Ending.Always):
            outermost = element
        elif ending:
            element.overrun = True
        if not traits & Trait.OptionalEnd and not _is_inline(element):
            break
        may_end = may_end and _reads_as_browsers(p) and traits & Trait.OptionalEnd != 0
        element = element.parent
    while outermost and p.container is not outermost.parent:
        _leave_unclosed(p)


def _reads_as_browsers(p: Parser) -> bool:
    return p.reading in (AS_BROWSERS, AS_PLAIN)


def _allows_imbalance(p: Parser) -> bool:
    return p.reading == AS_UNBALANCED and p.syntax.may_be_unbalanced(p)


def _is_inline(element: Node) -> bool:
    if element.is_svg or is_named(name_of(element), "template"):
        return False
    return not traits_of(element) & (Trait.Block | Trait.InlineBlock | Trait.Hidden)


def _start_element(p: Parser, tag: Node) -> Node:
    """Start an element, which takes in the comments of `<!--[if IE]><!--><a><!--<![endif]-->`."""
    before = p.container.last_child
    is_revealed = False
    if before.end == tag.start and is_revealed_start(p.tree, before) and not tag.self_closing:
        p.rescan(Goal.Preformatted)
        is_revealed = p.at(Token.BlockComment) and is_revealed_end(p.tree, p.token_start)
    element = p.start_at(Kind.HTMLElement, before.start if is_revealed else tag.start)
    if is_revealed:
        element.revealer = detach(before)
    element.opening_element = tag
    if is_revealed:
        element.revealer_end = p.take_node(Kind.HTMLComment)
    return element


def _is_svg(parent: Node, name: Node) -> bool:
    if is_named(name, "foreignobject"):
        return False
    return parent.is_svg or is_named(name, "svg") or slice_spells(name, 0, SVG_PREFIX_SIZE, "svg:")


def _is_foreign(name: Node) -> bool:
    for index in range(name.length):
        if byte_of(name, index) == ord(":"):
            return True
    return is_named(name, "svg") or is_named(name, "math")


def _allows_voids(p: Parser) -> bool:
    return p.reading != AS_XML and not (
        p.reading in (AS_WRITTEN, AS_UNBALANCED) and bool(p.foreign_root)
    )


def _has_plain_text(p: Parser, name: Node) -> bool:
    """Whether an element holds only text. In XML and in SVG, a `<title>` may hold elements."""
    return not is_named(name, "title") or not (p.syntax.is_xml or bool(p.foreign_root))


def _parse_text_content(p: Parser, element: Node, traits: int) -> None:
    end = p.raw_text_end(name_of(element))
    if not traits & (Trait.RawText | Trait.Preformatted):
        start = p.previous_end
        while start < end and is_space(p.tree.byte(start)):
            start += 1
        while end > start and is_space(p.tree.byte(end - 1)):
            end -= 1
        p.offer(Token.Whitespace, start)
        p.take()
    if end > p.previous_end and traits & Trait.RawText:
        p.offer(Token.RawText, end)
        element.children.append(p.take_characters(Kind.HTMLRawText))
    elif end > p.previous_end:
        p.offer(Token.Text, end)
        p.syntax.read_child(p)
