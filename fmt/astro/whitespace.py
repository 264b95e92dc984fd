# compiled
"""Where whitespace shows, which follows from each element's CSS `display`."""

from fastlex.astro.traits import Trait
from fastlex.js.kinds import Kind
from fastlex.node import NO_NODE, Node, detach
from fastlex.tree import Tree
from fmt.astro.shapes import (
    has_blank_content,
    is_element,
    is_native,
    traits_of_element,
)
from fmt.js.jsx_children import has_words, is_whitespace
from fmt.source import spans_lines
from fmt.style import Style


def annotate(style: Style, tree: Tree) -> None:
    """Note on the markup of a normalized tree what the settings mean for it."""
    root = tree.root
    root.hides_edge_spaces = True
    _annotate_children(style, tree, root, False)


def space_shows(parent: Node, left: Node, right: Node) -> bool:
    """Whether whitespace shows between two children. At an edge, one of them is absent."""
    if left.kind == Kind.JSXText and right.kind == Kind.JSXText:
        return True
    if left.hides_spaces_beside or right.hides_spaces_beside:
        return False
    return (bool(left) and bool(right)) or not parent.hides_edge_spaces


def _annotate_within(style: Style, tree: Tree, node: Node) -> None:
    for child in node.child_nodes:
        if child.in_markup:
            _annotate_element(style, tree, child, False)
        else:
            _annotate_within(style, tree, child)


def _annotate_element(style: Style, tree: Tree, element: Node, in_svg: bool) -> None:
    _annotate_within(style, tree, element.opening_element)
    if element.is_verbatim:
        return
    element.hides_edge_spaces = _hides_edge_spaces(style, element, in_svg)
    ends_svg = traits_of_element(element) & Trait.SvgContent != 0
    in_svg = (in_svg or is_element(element, "svg")) and not ends_svg
    _annotate_children(style, tree, element, in_svg)


def _hides_edge_spaces(style: Style, element: Node, in_svg: bool) -> bool:
    if has_blank_content(element):
        if is_element(element, "slot"):
            return False
        if style.astro_drops_lone_spaces and is_native(element):
            return True
    if style.strict_html_whitespace or style.ignore_html_whitespace:
        return style.ignore_html_whitespace
    is_box = traits_of_element(element) & (Trait.Block | Trait.InlineBlock | Trait.Hidden) != 0
    return is_box or (in_svg and _is_shape(element))


def _annotate_children(style: Style, tree: Tree, parent: Node, in_svg: bool) -> None:
    parent.renders_line_breaks = style.astro_keeps_line_breaks
    is_list = traits_of_element(parent) & Trait.List != 0 and not _holds_words(parent)
    for child in parent.children:
        if child.kind == Kind.JSXText:
            continue
        is_block = is_list or _is_block(child) or (in_svg and _is_shape(child))
        is_block = is_block and not style.strict_html_whitespace
        child.hides_spaces_beside = is_block or style.ignore_html_whitespace
        if child.in_markup:
            _annotate_element(style, tree, child, in_svg)
        else:
            _annotate_within(style, tree, child)
    if not style.astro_keeps_line_breaks:
        _remove_hidden_spaces(tree, parent)


def _holds_words(parent: Node) -> bool:
    for child in parent.children:
        if has_words(child):
            return True
    return False


def _is_shape(element: Node) -> bool:
    """Whether an element in an `<svg>` is drawn, and so is no part of a line of text."""
    return is_native(element) and not traits_of_element(element) & Trait.SvgContent


def _is_block(child: Node) -> bool:
    traits = traits_of_element(child)
    if traits & Trait.Hidden:  # in `a <script></script> b`, one of the two spaces shows
        return not (has_words(child.previous) and has_words(child.next))
    return traits & Trait.Block != 0 or child.kind == Kind.Doctype


def _remove_hidden_spaces(tree: Tree, parent: Node) -> None:
    """Take from each text the spaces that JSX's printer would keep, though they never show."""
    kept = tree.new_node(Kind.JSXFragment, 0, 0)
    left: Node = NO_NODE
    for child in parent.children:
        is_text = child.kind == Kind.JSXText
        shown = _shown_part(tree, child, left) if is_text else child
        detach(child)
        kept.children.append(shown)
        left = child
    closing = detach(parent.closing_element)
    for child in kept.children:
        parent.children.append(detach(child))
    parent.closing_element = closing


def _shown_part(tree: Tree, text: Node, left: Node) -> Node:
    """A text without the hidden spaces at its ends. No node if nothing else is left."""
    parent = text.parent
    start, end = text.start, text.end
    while start < end and is_whitespace(tree.byte(start)):
        start += 1
    if start == end:
        is_kept = spans_lines(tree, text.start, end) or space_shows(parent, left, text.next)
        return text if is_kept else NO_NODE
    while is_whitespace(tree.byte(end - 1)):
        end -= 1
    if spans_lines(tree, text.start, start) or space_shows(parent, left, text):
        start = text.start
    if spans_lines(tree, end, text.end) or space_shows(parent, text, text.next):
        end = text.end
    return text if end - start == text.length else tree.new_node(Kind.JSXText, start, end)
