# compiled
"""Markup that must stay byte for byte, because its whitespace shows or because it is data."""

from fastlex.characters import is_space
from fastlex.html.elements import name_of, traits_of
from fastlex.html.kinds import Kind
from fastlex.html.lookup import same_name
from fastlex.html.traits import Trait
from fastlex.node import NO_NODE, Node, detach
from fastlex.tree import Tree
from fmt.html.shapes import (
    attribute_named,
    is_element,
    is_left_open,
    is_preformatted,
    is_single_tag,
    stays_open,
)
from fmt.html.whitespace import Rendering
from fmt.html.words import holds, trimmed
from fmt.source import find_byte

CLOSING_OPENER_SIZE = 2


def is_literal(r: Rendering, node: Node) -> bool:
    """Whether all between the tags of an element must stay as it is written."""
    if node.kind != Kind.HTMLElement or is_single_tag(node):
        return False
    if r.layout.keeps_content(r, node):
        return True
    if is_element(node, "script"):
        script_type = attribute_named(node, "type").value
        return _holds_data(r.tree, script_type) and not r.layout.is_section(node)
    is_styled = _shows_whitespace(r.tree, node) and not is_preformatted(r.syntax, node)
    return is_styled and r.layout.may_render_new_whitespace(node)


def _holds_data(tree: Tree, script_type: Node) -> bool:
    """Whether a script's type is neither code nor a template of markup, which may be indented."""
    if script_type.start == script_type.end or _names_code(tree, script_type):
        return False
    if _has(tree, script_type, "html") or _has(tree, script_type, "template"):
        return False
    return not _has(tree, script_type, "handlebars") and not _has(tree, script_type, "tmpl")


def _names_code(tree: Tree, named: Node) -> bool:
    if _has(tree, named, "javascript") or _has(tree, named, "module") or _has(tree, named, "json"):
        return True
    if _has(tree, named, "typescript") or _has(tree, named, "babel") or _has(tree, named, "jsx"):
        return True
    if _has(tree, named, "ecmascript") or _has(tree, named, "markdown"):
        return True
    return _has(tree, named, "importmap") or _has(tree, named, "speculationrules")


def _shows_whitespace(tree: Tree, element: Node) -> bool:
    """Whether an element's own style, a class of Tailwind or SVG's `xml:space` says so."""
    style, classes = (
        attribute_named(element, "style").value,
        attribute_named(element, "class").value,
    )
    end = 0
    for position in range(style.start, style.end):
        if position >= end and tree.has_text_in_any_case(position, "white-space"):
            end = find_byte(tree, ord(";"), position, style.end)
            is_computed = holds(tree, position, end, "{") or holds(tree, position, end, "_hole_")
            if (
                is_computed
                or holds(tree, position, end, "pre")
                or holds(tree, position, end, "break")
            ):
                return True
    if _has(tree, classes, "whitespace-pre") or _has(tree, classes, "whitespace-break-spaces"):
        return True
    return element.is_svg and is_element(element, "text") and _preserves_space(tree, element)


def _preserves_space(tree: Tree, element: Node) -> bool:
    while element and not attribute_named(element, "xml:space"):
        element = element.parent
    return _has(tree, attribute_named(element, "xml:space").value, "preserve")


def _has(tree: Tree, value: Node, lowercase: str) -> bool:
    return holds(tree, value.start, value.end, lowercase)


def extend_literals(r: Rendering, parent: Node) -> None:
    """Let each element whose literal text has no closing tag take in the nodes that it covers.

    A browser ignores the slash of `<script src="a.js" />`, and reads all up to the next `</script>`
    as its text. Other readers do not, so the tree has those nodes, but none of them may change.
    """
    child = parent.children[0]
    while child:
        end = 0 if child.is_extended else _covered_end(r, child)
        if end and not _is_enclosed(r, child):
            _extend(r.tree, child, end)
        elif not child.is_extended:
            extend_literals(r, child)
        child = child.next


def _is_enclosed(r: Rendering, node: Node) -> bool:
    """Whether a node is in a comment, or in content that stays as written anyway."""
    outer = node.parent
    while outer and outer.kind != Kind.HTMLConditionalComment and not is_literal(r, outer):
        outer = outer.parent
    return bool(outer)


def _covered_end(r: Rendering, element: Node) -> int:
    """How far an element's literal text may reach past its end, or else zero."""
    if is_left_open(element):
        is_open_text = stays_open(element) and is_preformatted(r.syntax, element)
        return element.end + 1 if is_open_text or is_literal(r, element) else 0
    if not element.opening_element.self_closing or element.is_svg or not r.is_for_browsers:
        return 0
    if not traits_of(element) & (Trait.RawText | Trait.PlainText):
        return 0
    return _closing_name_start(r.tree, name_of(element), element.end)


def _closing_name_start(tree: Tree, name: Node, after: int) -> int:
    """Where the next closing tag of a name spells it, or else the end of the file."""
    for position in range(after, tree.size - name.length - CLOSING_OPENER_SIZE):
        if tree.has_text(position, "</"):
            start = position + CLOSING_OPENER_SIZE
            if same_name(name, tree.new_node(Kind.HTMLName, start, start + name.length)):
                return start
    return tree.size


def _extend(tree: Tree, element: Node, end: int) -> None:
    """Take in siblings up to a gap after `end`, or else the rest of the file."""
    last = element
    while last and (last.end < end or is_left_open(last) or not is_space(tree.byte(last.end))):
        last = last.next
    _drop_siblings(element, last.next)
    element.is_extended = True
    element.end = last.end if last else trimmed(tree, element.start, tree.size).end
    outer = NO_NODE if last else element.parent
    while outer:
        _drop_siblings(outer, NO_NODE)
        if outer.closing_element:
            detach(outer.closing_element)
        outer.overrun = bool(outer.parent)
        outer.end = element.end if outer.parent else outer.end
        outer = outer.parent


def _drop_siblings(node: Node, first_kept: Node) -> None:
    while node.next and node.next is not first_kept:
        detach(node.next)
