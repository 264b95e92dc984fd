# compiled
"""The children of a node, and the way from each to the part that prints it."""

from fastlex.html.elements import name_of
from fastlex.html.kinds import Kind
from fastlex.html.lookup import element_traits, unprefixed_traits
from fastlex.html.traits import Trait
from fastlex.node import Node
from fmt.front_matter import print_front_matter
from fmt.html.borrowing import borrows_from_next, last_of_run, lends_end
from fmt.html.elements import print_element
from fmt.html.gaps import Gap, gap_before, print_gap
from fmt.html.interpolations import print_interpolation
from fmt.html.printer import Printer
from fmt.html.raw_text import print_raw_text
from fmt.html.shapes import flows_like_text, is_construct, is_revealing_comment
from fmt.html.tags import (
    print_borrowed_after,
    print_borrowed_before,
    print_doctype,
    print_end,
    print_start,
    written_end_start,
    written_start_end,
)
from fmt.html.text import print_text
from fmt.html.whitespace import Display, display_of
from fmt.html.words import trimmed
from fmt.layout.doc import Doc, group, if_group_breaks, marked_group, new_mark, softline
from fmt.source import source_lines


def lists_children(p: Printer, node: Node) -> bool:
    """Whether each child gets a line of its own, wherever a line can break."""
    if node.kind != Kind.HTMLElement:
        return False
    is_list = traits_by_local_name(p, node) & Trait.ListsChildren != 0
    return is_list or display_of(p, node) == Display.TablePart


def traits_by_local_name(p: Printer, element: Node) -> int:
    """An element's traits for layout. Like Prettier, HTML takes `<x:head>` for `<head>`."""
    name = name_of(element)
    return element_traits(name) if p.syntax.is_xml else unprefixed_traits(name)


def print_children(p: Printer, node: Node) -> Doc:
    if not lists_children(p, node):
        return _print_flow(p, node)
    parts: list[Doc] = []
    child = node.children[0]
    while child:
        parts += [print_gap(gap_before(p, child)), print_child(p, child)]
        child = last_of_run(p, child).next
    return parts


def _print_flow(p: Printer, node: Node) -> Doc:
    """Fill lines with children. A gap breaks with the element beside it, or if a line is full."""
    parts: list[Doc] = []
    gap: int = Gap.Nothing
    previous_mark: Doc = ""
    child = node.children[0]
    while child:
        following = last_of_run(p, child).next
        next_gap = gap_before(p, following)
        follows_tag = bool(child.previous) and not flows_like_text(p.tree, child.previous)
        is_text = flows_like_text(p.tree, child)
        leading: Doc = ""
        if gap >= Gap.Break or (is_text and not follows_tag):
            parts.append(print_gap(gap))
        elif gap != Gap.Nothing and not (follows_tag and gap == Gap.Unbroken):
            leading = (
                if_group_breaks(previous_mark, "", softline) if follows_tag else print_gap(gap)
            )
        if is_text:
            parts.append(print_child(p, child))
        else:
            previous_mark = new_mark()
            trailing = print_gap(next_gap) if next_gap < Gap.Break else ""
            own = marked_group(previous_mark, [print_child(p, child), trailing])
            parts.append(group([leading, own]))
        child, gap = following, next_gap
    return parts


def print_child(p: Printer, node: Node) -> Doc:
    kind = node.kind
    if node.ignored:
        return _print_as_written(p, node)
    if kind == Kind.HTMLText:
        return print_text(p, node)
    if kind in (Kind.HTMLElement, Kind.HTMLConditionalComment):
        return print_element(p, node)
    if kind == Kind.HTMLInterpolation:
        return print_interpolation(p, node)
    if is_construct(node):
        return p.layout.print_construct(p, node)
    if kind == Kind.HTMLRawText:
        return print_raw_text(p, node)
    if kind == Kind.HTMLDoctype:
        return print_doctype(p, node)
    if kind == Kind.HTMLFrontMatter:
        return print_front_matter(p.tree, node)
    if is_revealing_comment(p.tree, node):
        return [print_start(p, node), print_end(p, node)]
    return _print_as_written(p, node)


def _print_as_written(p: Printer, node: Node) -> Doc:
    """Print a node as it is written, apart from the ends that its neighbours borrow."""
    start = written_start_end(node) if borrows_from_next(p, node.previous) else node.start
    end = written_end_start(node) if lends_end(p, node) else node.end
    text = source_lines(p.tree, start, trimmed(p.tree, start, end).end)
    return [print_borrowed_before(p, node), text, print_borrowed_after(p, node)]
