# compiled
"""Which node prints each end of a tag.

Where whitespace would show, a line can only break inside a tag. So a node that touches a tag
borrows the near end of it, and the break comes before or after that:

    <span
      >text</span
    >
"""

from fastlex.html.kinds import Kind
from fastlex.node import Node
from fmt.html.printer import Printer
from fmt.html.shapes import content_end, content_start, flows_like_text, is_preformatted
from fmt.html.whitespace import has_space_after, has_space_before
from fmt.html.words import skip_word


def touches_before(p: Printer, node: Node) -> bool:
    return node.space_before_matters and not has_space_before(p.tree, node)


def touches_after(p: Printer, node: Node) -> bool:
    return node.space_after_matters and not has_space_after(p.tree, node)


def borrows_parent_opening(p: Printer, node: Node) -> bool:
    """Whether a first child prints the `>` of its parent's opening tag."""
    return not node.previous and touches_before(p, node)


def borrows_parent_closing(p: Printer, node: Node) -> bool:
    """Whether a last child prints the `</a` of its parent's closing tag."""
    return not node.next and touches_after(p, node) and _ends_in_text(p, node)


def borrows_from_previous(p: Printer, node: Node) -> bool:
    """Whether a node prints the last `>` of the sibling before it."""
    previous = node.previous
    if not previous or previous.kind == Kind.HTMLDoctype:
        return False
    return touches_before(p, node) and not flows_like_text(p.tree, previous)


def borrows_from_next(p: Printer, node: Node) -> bool:
    """Whether a node prints the `<a` of the sibling after it."""
    if not node.next or not touches_after(p, node):
        return False
    return flows_like_text(p.tree, node) and not flows_like_text(p.tree, node.next)


def borrows_from_last_child(p: Printer, node: Node) -> bool:
    """Whether an element prints the last `>` of its last child, before its own closing tag."""
    last = node.children[-1]
    if not touches_after(p, last) or is_preformatted(p.syntax, node):
        return False
    return not _ends_in_text(p, last)


def lends_end(p: Printer, node: Node) -> bool:
    """Whether another node prints this one's last `>`."""
    if node.next:
        return borrows_from_previous(p, node.next)
    return borrows_from_last_child(p, node.parent)


def is_part_of_word(p: Printer, node: Node) -> bool:
    """Whether an element stands inside a word, as in `"<b>a</b>".`, and so never breaks."""
    if node.previous.kind != Kind.HTMLText or node.next.kind != Kind.HTMLText:
        return False
    if node.kind != Kind.HTMLElement or node.opening_element.attributes or node.previous.ignored:
        return False
    text = node.children[0]
    if text.kind != Kind.HTMLText or text.next or not node.closing_element:
        return False
    end = content_end(node)
    is_one_word = skip_word(p.tree, content_start(node), end) == end
    return is_one_word and touches_before(p, node) and touches_after(p, node)


def first_of_run(p: Printer, node: Node) -> Node:
    """The first of the texts that elements inside words join. Any other node is its own run."""
    while is_part_of_word(p, node.previous):
        node = node.previous.previous
    return node


def last_of_run(p: Printer, node: Node) -> Node:
    while is_part_of_word(p, node.next):
        node = node.next.next
    return node


def _ends_in_text(p: Printer, node: Node) -> bool:
    while node.children and not flows_like_text(p.tree, node):
        node = node.children[-1]
    is_code = node.kind in (Kind.HTMLInterpolation, Kind.HTMLDeclaration, Kind.HTMLMessage)
    return is_code or flows_like_text(p.tree, node)
