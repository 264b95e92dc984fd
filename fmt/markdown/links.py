# compiled
"""Links, images and their definitions. A label keeps its spelling, since it is looked up by it."""

from fastlex.markdown.kinds import Kind
from fastlex.node import Node
from fmt.layout.doc import Doc, group, hardline, indent, is_empty, line
from fmt.markdown.inlines import add_children
from fmt.markdown.printer import Printer
from fmt.markdown.targets import print_destination, print_title
from fmt.markdown.words import add_label_words


def add_link(p: Printer, node: Node) -> None:
    could_wrap = p.can_wrap
    p.can_wrap = False
    p.add("[")
    add_children(p, node)
    p.add("]")
    p.can_wrap = could_wrap
    _add_target(p, node)


def add_link_reference(p: Printer, node: Node) -> None:
    p.add("[")
    if _has_own_label(node):
        add_children(p, node)
    else:
        add_label_words(p, node.children[0].start, node.children[-1].end, True)
    p.add("]")
    _add_label(p, node.label)


def add_image(p: Printer, node: Node) -> None:
    """Add an image, whose description stays as written."""
    start, end = node.children[0].start, node.children[-1].end
    p.add("![")
    if node.kind == Kind.Image or _has_own_label(node):
        p.add(p.lines(start, end, hardline))
    else:
        add_label_words(p, start, end, False)
    p.add("]")
    if node.kind == Kind.Image:
        _add_target(p, node)
    else:
        _add_label(p, node.label)


def _has_own_label(reference: Node) -> bool:
    return reference.label.end > reference.label.start


def _add_label(p: Printer, label: Node) -> None:
    if label:
        p.add("[")
        add_label_words(p, label.start, label.end, False)
        p.add("]")


def _add_target(p: Printer, node: Node) -> None:
    title = print_title(p, node.value)
    p.add(["(", print_destination(p, node.source), "" if is_empty(title) else " ", title, ")"])


def print_label(p: Printer, label: Node) -> Doc:
    p.begin_prose(False)
    _add_label(p, label)
    return p.end_prose()


def print_definition(p: Printer, node: Node) -> Doc:
    p.in_cell = False
    space: Doc = line if p.style.wrap_prose else " "
    title = print_title(p, node.value)
    target = [space, print_destination(p, node.source), "" if is_empty(title) else space, title]
    return group([print_label(p, node.label), ":", indent(target)])
