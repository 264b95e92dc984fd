# compiled
"""The top level of a component: its options, scripts, markup and style, in the order asked for.

A section takes with it the comments above it, and an `<!-- #endregion -->` below it.
"""

from fastlex.html.kinds import Kind
from fastlex.node import Node
from fastlex.svelte.sections import Section, find_section, section_of
from fmt.html.printer import Printer
from fmt.html.words import holds
from fmt.layout.doc import Doc, group, hardline, join
from fmt.svelte.children import print_child, print_children, print_gap, staying_from
from fmt.svelte.elements import print_element
from fmt.svelte.ignoring import is_ignore_comment
from fmt.svelte.whitespace import Gap, Mode, gap_in, mode_of_document

RADIX = 10  # of `Style.svelte_sort_order`, whose digits are these:
OPTIONS = 1
SCRIPTS = 2
MARKUP = 3


def print_component(p: Printer) -> Doc:
    root, order = p.tree.root, p.style.svelte_sort_order
    if order:
        _mark_moved(p, root)
    if not order or _would_join_texts(root):
        for child in root.children:
            child.is_moved = False
        return _print_markup(p)
    parts: list[Doc] = []
    while order:
        if order % RADIX == OPTIONS:
            _add_section(p, parts, Section.Options)
        elif order % RADIX == SCRIPTS:
            _add_section(p, parts, Section.ModuleScript)
            _add_section(p, parts, Section.InstanceScript)
        elif order % RADIX != MARKUP:
            _add_section(p, parts, Section.Style)
        elif staying_from(root.children[0]):
            parts.append(_print_markup(p))
        order = order // RADIX
    return join([hardline, hardline], parts)


def _print_markup(p: Printer) -> Doc:
    return group(print_children(p, p.tree.root, mode_of_document(p.tree.root)), True)


def _mark_moved(p: Printer, root: Node) -> None:
    """Note the sections, and their comments as `leading` or `trailing`."""
    for child in root.children:
        section = section_of(child)
        child.is_moved = child.is_moved or section != Section.Markup
        comment = child.previous
        while section and _may_move(comment):
            comment.is_moved = comment.leading = True
            comment.trailing = False
            section = Section.Markup if section == Section.Options else section  # which takes one
            comment = comment.previous
        if section_of(child) and _may_move(child.next) and _ends_region(p, child.next):
            child.next.is_moved = child.next.trailing = True


def _may_move(node: Node) -> bool:
    is_bound = is_ignore_comment(node, "-start") or is_ignore_comment(node, "-end")
    return node.kind == Kind.HTMLComment and not is_bound


def _ends_region(p: Printer, comment: Node) -> bool:
    return holds(p.tree, comment.start, comment.end, "#endregion")


def _would_join_texts(root: Node) -> bool:
    """Whether a section stands between two texts, which would become one without it."""
    for child in root.children:
        if child.kind == Kind.HTMLText and staying_from(child.next).kind == Kind.HTMLText:
            return True
    return False


def _add_section(p: Printer, sections: list[Doc], section: int) -> None:
    element = first = find_section(p.tree.root, section)
    if not element:
        return
    while first.previous.leading:
        first = first.previous
    parts: list[Doc] = []
    while first is not element:
        gap = (
            Gap.Line if section == Section.Options else gap_in(p.tree, first.end, first.next.start)
        )
        parts += [print_child(p, first, Mode.Usual), print_gap(max(gap, Gap.Line))]
        first = first.next
    parts.append(print_element(p, element, Mode.Usual))
    if element.next.trailing:
        gap = max(gap_in(p.tree, element.end, element.next.start), Gap.Line)
        parts += [print_gap(gap), print_child(p, element.next, Mode.Usual)]
    sections.append(parts)
