# compiled
"""Where whitespace stands, and where it shows, which follows from each element's CSS `display`."""

from enum import IntEnum, auto

from fastlex.characters import is_space
from fastlex.html.elements import drops_first_line_feed, traits_of
from fastlex.html.hooks import Syntax, syntax_of
from fastlex.html.kinds import Kind
from fastlex.html.traits import Trait
from fastlex.node import Node
from fastlex.tree import Tree
from fmt.html.directives import declared_display
from fmt.html.hooks import Layout, layout_of
from fmt.html.shapes import (
    holds_code,
    is_element,
    is_left_open,
    is_preformatted,
    is_text_or_interpolation,
    stays_open,
)
from fmt.html.words import Span


class Display(IntEnum):
    ByElement = 0
    Inline = auto()
    InlineBlock = auto()
    Hidden = auto()
    Block = auto()
    TablePart = auto()  # a block that holds rows or cells


class Rendering:
    """What is assumed of the way that a tree will be shown."""

    tree: Tree
    syntax: Syntax
    layout: Layout
    is_for_browsers: bool  # plain HTML, in which `<script />` does not end the script
    assumed_display: int  # of every node that no comment describes

    def __init__(self, tree: Tree) -> None:
        self.tree = tree
        self.syntax = syntax_of(tree.dialect)
        self.layout = layout_of(tree.dialect)
        self.is_for_browsers = tree.dialect == "html"


def display_of(r: Rendering, node: Node) -> int:
    display = _display_by_name(r, node)
    is_by_element = r.assumed_display == Display.ByElement and display == Display.Inline
    return Display.Block if is_by_element and r.layout.is_block(r, node) else display


def _display_by_name(r: Rendering, node: Node) -> int:
    if node.kind == Kind.HTMLBlock:
        return Display.Block
    declared = declared_display(r.tree, node)
    if declared.start < declared.end:
        return _display_named(r.tree, declared)
    if r.layout.is_section(node):
        return Display.Block
    if node.is_svg:
        return _display_in_svg(r.tree, node)
    if r.assumed_display != Display.ByElement:
        return r.assumed_display
    traits = r.syntax.traits_of(node)
    if traits & Trait.Block:
        return Display.TablePart if traits & Trait.TablePart else Display.Block
    if traits & Trait.InlineBlock:
        return Display.InlineBlock
    return Display.Hidden if traits & Trait.Hidden else Display.Inline


def _display_named(tree: Tree, name: Span) -> int:
    if tree.has_text(name.start, "table"):
        return Display.TablePart
    if tree.has_text(name.start, "block"):
        return Display.Block
    return Display.Hidden if tree.has_text(name.start, "none") else Display.Inline


def _display_in_svg(tree: Tree, element: Node) -> int:
    """Whitespace between shapes does not show, but it would in `<text>a<tspan>b</tspan></text>`."""
    if is_element(element, "svg") or is_element(element, "svg:svg"):
        return Display.InlineBlock
    if not is_element(element, "tspan"):
        return Display.Block
    follows_text = element.previous.kind == Kind.HTMLText and not has_space_before(tree, element)
    precedes_text = element.next.kind == Kind.HTMLText and not has_space_after(tree, element)
    return Display.Inline if follows_text or precedes_text else Display.Block


def space_matters_between(r: Rendering, left: Node, right: Node) -> bool:
    if is_text_or_interpolation(left) and is_text_or_interpolation(right):
        return True
    if left.kind == Kind.HTMLFrontMatter or _display_by_name(r, left.parent) == Display.Hidden:
        return False
    if is_preformatted(r.syntax, left.parent):
        return True
    return display_of(r, left) < Display.Block and display_of(r, right) < Display.Block


def space_matters_at_start(r: Rendering, first: Node) -> bool:
    """Whether whitespace shows between an opening tag and the first child."""
    may_add_line = first.kind != Kind.HTMLInterpolation and drops_first_line_feed(first.parent)
    return _space_matters_at_edge(r, first) and not may_add_line


def space_matters_at_end(r: Rendering, last: Node) -> bool:
    """Whether whitespace shows between a last child and the end of its parent."""
    parent = last.parent
    if not stays_open(parent):
        return _space_matters_at_edge(r, last)
    return display_of(r, last) < Display.Block and _space_matters_after_open(r, parent)


def _space_matters_after_open(r: Rendering, element: Node) -> bool:
    """Whether whitespace shows before whatever ends an element that has no closing tag."""
    if element.next:
        return display_of(r, element.next) < Display.Block
    if stays_open(element.parent):
        return _space_matters_after_open(r, element.parent)
    return _space_matters_at_edge(r, element)


def _space_matters_at_edge(r: Rendering, child: Node) -> bool:
    parent = child.parent
    if parent.kind == Kind.HTMLDocument:
        return False
    display = display_of(r, parent)
    if is_preformatted(r.syntax, parent):
        return display != Display.Hidden
    if holds_code(parent) or child.kind == Kind.HTMLBlock:
        return False
    if is_preformatted(r.syntax, child) and (_is_box(child) or _is_box(parent)):
        return False
    return display == Display.Inline


def _is_box(element: Node) -> bool:
    return traits_of(element) & (Trait.Block | Trait.InlineBlock) != 0


def space_matters_alone(r: Rendering, empty: Node) -> bool:
    """Whether whitespace shows in an element that holds nothing else: `<span> </span>`."""
    if stays_open(empty):
        return display_of(r, empty) < Display.Block and _space_matters_after_open(r, empty)
    return display_of(r, empty) in (Display.Inline, Display.Hidden) and not holds_code(empty)


def has_space_before(tree: Tree, node: Node) -> bool:
    is_outside = node.start > node.previous.end and not is_left_open(node.previous)
    if not is_outside or not is_space(tree.byte(node.start - 1)):
        return False
    return bool(node.previous) or not drops_first_line_feed(node.parent)


def has_space_after(tree: Tree, node: Node) -> bool:
    if is_left_open(node) or (node.next and node.next.start == node.end):
        return False
    return is_space(tree.byte(node.end))
