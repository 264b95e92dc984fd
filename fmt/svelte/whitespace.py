# compiled
"""Where whitespace stands in a component, and where it shows. The printer and the check both ask.

Svelte drops the whitespace at both ends of an element's content, and of a block's. Between two
nodes it stays, but a browser does not show it beside a block element.
"""

from enum import IntEnum, auto

from fastlex.html.elements import name_of
from fastlex.html.kinds import Kind
from fastlex.node import Node, spells
from fastlex.svelte.directives import attribute_named
from fastlex.svelte.names import is_plain_element
from fastlex.svelte.sections import Section, find_section
from fastlex.svelte.word_lists import is_listed
from fastlex.tree import Tree
from fmt.html.literal import is_literal
from fmt.html.shapes import content_end, content_start
from fmt.html.whitespace import Rendering

BLOCK_ELEMENTS = (
    "div p li ul h1 h2 h3 h4 h5 h6 address article aside blockquote dd details dialog dl dt "
    "fieldset figcaption figure footer form header hgroup hr main menu nav ol pre section table"
)


class Gap(IntEnum):
    """The whitespace between two nodes."""

    Nothing = 0
    Space = auto()
    Line = auto()
    BlankLine = auto()


class Mode(IntEnum):
    """Bits for the whitespace that shows in some content, and in all that is nested in it."""

    Usual = 0
    Edges = 1  # also at the ends of content, by `preserveWhitespace`
    Texts = 2  # all that is in a text or beside an expression, by a style of `white-space: pre`
    Everything = 4  # in `<pre>` and `<textarea>`


def mode_of_document(document: Node) -> int:
    option = attribute_named(find_section(document, Section.Options), "preserveWhitespace")
    is_off = spells(option.value.parts[0].expression, "false")
    return Mode.Edges if option and not is_off else Mode.Usual


def mode_within(r: Rendering, element: Node, outer: int) -> int:
    if is_listed(name_of(element), "pre textarea"):
        return outer | Mode.Everything
    return outer | Mode.Texts if element.children and is_literal(r, element) else outer


def is_block_element(node: Node) -> bool:
    return node.kind == Kind.HTMLElement and is_listed(name_of(node), BLOCK_ELEMENTS)


def is_inline(node: Node) -> bool:
    """Whether a node is an inline element. The printer has noted which are blocks."""
    return not node.is_block and is_plain_element(node)


def is_text_or_expression(node: Node) -> bool:
    """Whether a node becomes part of a text node on the page."""
    if node.kind == Kind.HTMLInterpolation:
        return not node.prefix
    return node.kind == Kind.HTMLText


def gap_in(tree: Tree, start: int, end: int) -> int:
    """The sort of a range that holds only whitespace."""
    gap: int = Gap.Space if start < end else Gap.Nothing
    for position in range(start, end):
        if tree.byte(position) == ord("\n") and gap < Gap.BlankLine:
            gap += 1
    return gap


def inner_end(node: Node) -> int:
    """Where the content of an element or a branch ends, with the whitespace after it."""
    is_continued = node.kind == Kind.HTMLBlock and not node.closing_element
    return node.next.start if is_continued else content_end(node)


def gap_at_start(tree: Tree, node: Node) -> int:
    first = node.children[0]
    return gap_in(tree, content_start(node), first.start if first else inner_end(node))


def gap_at_end(tree: Tree, node: Node) -> int:
    last = node.children[-1]
    return gap_in(tree, last.end if last else content_start(node), inner_end(node))


def has_space_between(left: Node, right: Node) -> bool:
    """Whether any whitespace stands between two siblings, outside the nodes between them."""
    while left is not right and left.end == left.next.start:
        left = left.next
    return left is not right
