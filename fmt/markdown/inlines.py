# compiled
"""The text of a paragraph, a heading or a cell, with the spans in it."""

from fastlex.markdown.characters import is_alphanumeric, is_one_of
from fastlex.markdown.kinds import Kind
from fastlex.node import NO_NODE, Node, byte_of
from fmt.layout.doc import Doc, hardline, literalline, mark_root
from fmt.markdown.extensions import begin_line
from fmt.markdown.hooks import is_dialect_node, print_dialect_node
from fmt.markdown.inline_code import print_inline_code
from fmt.markdown.links import add_image, add_link, add_link_reference
from fmt.markdown.printer import Printer
from fmt.markdown.verbatim import is_directive, print_html
from fmt.markdown.words import add_words, touches_word


def print_text_of(p: Printer, block: Node, can_wrap: bool) -> Doc:
    if block.children and keeps_its_lines(p, block):
        return p.lines(block.children[0].start, block.children[-1].end, mark_root(literalline))
    p.in_cell = block.kind == Kind.TableCell
    p.keeps_spacing = block.kind == Kind.Paragraph and _could_form_wiki_link(p, block)
    is_reflowed = block.kind == Kind.Paragraph and not p.style.preserve_prose_wrap
    p.paragraph = block if is_reflowed else NO_NODE
    p.whole_line_end = 0
    if is_reflowed:
        begin_line(p, block.start)
    p.begin_prose(can_wrap and p.style.wrap_prose)
    add_children(p, block)
    return p.end_prose()


def keeps_its_lines(p: Printer, block: Node) -> bool:
    """Whether the lines of a block's text stay as written.

    So does their indentation within the container, so no margin may be added to them.
    """
    if block.kind not in (Kind.Paragraph, Kind.Heading, Kind.TableCell):
        return False
    return block.ignored or (p.in_template and _has_backslash_at_code(p, block))


def _has_backslash_at_code(p: Printer, block: Node) -> bool:
    """Whether a code span has a backslash before a backtick, which a template would double."""
    node = block.first_child
    while node:
        if node.kind == Kind.InlineCode and p.holds(max(node.start - 1, 0), node.end, "\\`"):
            return True
        node = _next_within(block, node)
    return False


def _could_form_wiki_link(p: Printer, paragraph: Node) -> bool:
    """Whether joining a paragraph's lines could make a link of `[[two` and `lines]]`."""
    is_open = False
    node = paragraph.first_child
    while node:
        if node.kind == Kind.Text:
            is_open = is_open or p.holds(node.start, node.end, "[[")
        if is_open and (
            node.kind == Kind.WikiLink
            or (node.kind == Kind.Text and p.holds(node.start, node.end, "]]"))
        ):
            return True
        node = _next_within(paragraph, node)
    return False


def _next_within(owner: Node, node: Node) -> Node:
    if node.first_child:
        return node.first_child
    while not node.next_sibling and node.parent != owner:
        node = node.parent
    return node.next_sibling


def add_children(p: Printer, owner: Node) -> None:
    for node in owner.children:
        if node.previous.kind != Kind.Text and is_directive(p, node.previous, ""):
            p.add(p.lines(node.start, node.end, mark_root(literalline)))
        else:
            _add_span(p, node)
        if owner.kind == Kind.Heading:  # each span of a heading wraps with no regard to the next
            p.add_line("")


def _add_span(p: Printer, node: Node) -> None:
    kind = node.kind
    if kind == Kind.Text and not p.keeps_spacing:
        add_words(p, node)
    elif kind == Kind.Emphasis:
        _add_emphasis(p, node, _emphasis_marker(p, node))
    elif kind == Kind.Strong:
        _add_emphasis(p, node, "**")
    elif kind == Kind.Delete:
        p.add("~~")
        add_children(p, node)
        p.add("~~")
    elif kind == Kind.Link:
        add_link(p, node)
    elif kind == Kind.LinkReference:
        add_link_reference(p, node)
    elif kind in (Kind.Image, Kind.ImageReference):
        add_image(p, node)
    elif kind == Kind.InlineCode:
        p.add(print_inline_code(p, node))
    elif kind == Kind.InlineHtml:
        p.add(print_html(p, node))
    elif is_dialect_node(node):
        p.add(print_dialect_node(p, node))
    elif kind == Kind.Break and p.byte(node.start) == ord("\\"):
        p.add(["\\", hardline])
    elif kind == Kind.Break:
        p.add(["  ", mark_root(literalline)])
    else:
        p.add(p.lines(node.start, node.end, hardline))


def _add_emphasis(p: Printer, node: Node, marker: Doc) -> None:
    was_in_emphasis, was_in_any = p.in_emphasis, p.in_any_emphasis
    p.in_emphasis = was_in_emphasis or node.kind == Kind.Emphasis
    p.in_any_emphasis = True
    p.add(marker)
    add_children(p, node)
    p.add(marker)
    p.in_emphasis = was_in_emphasis
    p.in_any_emphasis = was_in_any


def _emphasis_marker(p: Printer, node: Node) -> Doc:
    """The marker for an emphasis: `_` wherever that works, and otherwise `*`."""
    if _starts_with_bare_address(node.first_child):
        return "*" if byte_of(node, 0) == ord("*") else "_"
    if p.in_emphasis or touches_word(p, node):
        return "*"
    return "*" if node.parent.kind == Kind.Strong and touches_word(p, node.parent) else "_"


def _starts_with_bare_address(node: Node) -> bool:
    """Whether a span starts with a bare link or address.

    Renderers differ on whether a marker that touches one is part of it.
    """
    if node.kind != Kind.Text:
        return node.kind == Kind.Autolink and byte_of(node, 0) != ord("<")
    at_sign = _address_part_end(node, 0, "+-._")
    dot = _address_part_end(node, at_sign + 1, "-_")
    if at_sign == 0 or byte_of(node, at_sign) != ord("@"):
        return False
    return byte_of(node, dot) == ord(".") and is_alphanumeric(byte_of(node, dot + 1))


def _address_part_end(node: Node, index: int, punctuation: str) -> int:
    while is_alphanumeric(byte_of(node, index)) or is_one_of(byte_of(node, index), punctuation):
        index += 1
    return index
