# compiled
"""Children under HTML's rules for whitespace, by which a line break is a space.

Where no whitespace may be added, a line can only break inside a tag:

    <span
      >text</span
    >
"""

from fastlex.astro.traits import Trait
from fastlex.js.kinds import Kind
from fastlex.node import NO_NODE, Node, byte_of
from fmt.astro.shapes import has_blank_content, is_blank_text, is_element, traits_of_element
from fmt.astro.whitespace import space_shows
from fmt.js.dispatch import print_node
from fmt.js.jsx_children import is_whitespace
from fmt.js.jsx_tags import print_tag_start
from fmt.js.printer import Printer
from fmt.layout.doc import Doc, break_parent, fill, group, hardline, indent, line, softline
from fmt.source import find_byte, source_text, spans_lines


def print_flowing_element(p: Printer, element: Node, opening: Doc, closing: Doc) -> Doc:
    if has_blank_content(element):
        return [opening, "" if element.hides_edge_spaces else " ", closing]
    if not _touches_both_tags(element):
        before = _print_edge(element, NO_NODE, _first_of(element))
        after = _print_edge(element, _last_of(element), NO_NODE)
        children = indent([before, print_flow(p, element)])
        return group([opening, children, after, closing, _forced_break(p, element)])
    return _print_hugging(p, element, [softline, ">"])


def _print_hugging(p: Printer, element: Node, end: Doc) -> Doc:
    """Print an element whose content touches both tags. `end` follows the closing tag's name."""
    start = group(print_tag_start(p, element.opening_element))
    children: Doc = [softline, ">", print_flow(p, element)]
    closing: Doc = ["</", print_node(p, element.closing_element.name)]
    forced = _forced_break(p, element)
    if _lends_end(_last_of(element)):
        return group([start, indent(children), line, "/>", closing, ">", forced])
    return group([start, indent([children, closing]), end, forced])


def _lends_end(child: Node) -> bool:
    """Whether a last child leaves its `/>` to its parent, to print beside its own closing tag."""
    is_plain = child.opening_element.self_closing and not child.ignored
    return is_plain and not child.next and _touches_both_tags(child.parent)


def _may_break_before_end(child: Node) -> bool:
    """Whether a line may break before the last `>` of a child, which its sibling then follows."""
    is_flowing = child.renders_line_breaks and not child.ignored and not has_blank_content(child)
    return is_flowing and _touches_both_tags(child) and not _lends_end(_last_of(child))


def _touches_both_tags(element: Node) -> bool:
    if element.kind != Kind.JSXElement or element.hides_edge_spaces:
        return False
    return not _starts_with_space(element.children[0]) and not _ends_with_space(
        element.children[-1]
    )


def _print_edge(element: Node, left: Node, right: Node) -> Doc:
    if element.hides_edge_spaces:
        return softline
    return line if _has_space_between(left, right) else ""


def _forced_break(p: Printer, element: Node) -> Doc:
    only = _first_of(element)
    is_apart = only is _last_of(element) and _has_own_line(p, only)
    is_list = traits_of_element(element) & Trait.List != 0 or is_element(element, "body")
    return break_parent if is_apart or is_list or _has_grandchild_element(element) else ""


def _has_grandchild_element(element: Node) -> bool:
    for child in element.children:
        for grandchild in child.children:
            if grandchild.in_markup or grandchild.kind == Kind.JSXComment:
                return True
    return False


def print_flow(p: Printer, parent: Node) -> Doc:
    """Fill lines with the children of a node, which are more than whitespace."""
    parts: list[Doc] = []
    item: Doc = ""
    child = _first_of(parent)
    while child:
        following = child.next.next if is_blank_text(child.next) else child.next
        is_touching = bool(following) and _touch(parent, child, following)
        if child.kind == Kind.JSXText:
            item = _add_words(p, child, parts, item)
        elif _lends_end(child):
            item = [item, group(print_tag_start(p, child.opening_element))]
        elif is_touching and _may_break_before_end(child):
            parts += [[item, _print_hugging(p, child, "")], softline]
            item = ">"
        else:
            item = [item, print_node(p, child)]
        if following and not is_touching:
            parts += [item, _print_gap(p, child, following)]
            item = ""
        child = following
    parts.append(item)
    return fill(parts)


def _add_words(p: Printer, text: Node, parts: list[Doc], item: Doc) -> Doc:
    """Continue an item, add each word that ends and a line after it, and return the last."""
    start = _skip_spaces(p, text.start, text.end)
    while True:
        end = start
        while end < text.end and not is_whitespace(p.tree.byte(end)):
            end += 1
        item = [item, source_text(p.tree, start, end)]
        start = _skip_spaces(p, end, text.end)
        if start == text.end:
            return item
        parts += [item, line]
        item = ""


def _touch(parent: Node, left: Node, right: Node) -> bool:
    return space_shows(parent, left, right) and not _has_space_between(left, right)


def _print_gap(p: Printer, left: Node, right: Node) -> Doc:
    start, end = _content_end(p, left), _skip_spaces(p, right.start, right.end)
    if spans_lines(p.tree, min(find_byte(p.tree, ord("\n"), start, end) + 1, end), end):
        return [hardline, hardline]
    if not space_shows(left.parent, left, right):
        return hardline
    return hardline if _wants_own_line(p, left) or _wants_own_line(p, right) else line


def _wants_own_line(p: Printer, child: Node) -> bool:
    return child.kind == Kind.JSXComment or _has_own_line(p, child)


def _has_own_line(p: Printer, child: Node) -> bool:
    """Whether a child other than text was written with line breaks on both sides."""
    before, after = child.previous, child.next
    if child.kind == Kind.JSXText or before.kind != Kind.JSXText or after.kind != Kind.JSXText:
        return False
    starts_line = spans_lines(p.tree, _content_end(p, before), child.start)
    return starts_line and spans_lines(p.tree, child.end, _skip_spaces(p, after.start, after.end))


def _first_of(parent: Node) -> Node:
    first = parent.children[0]
    return first.next if is_blank_text(first) else first


def _last_of(parent: Node) -> Node:
    last = parent.children[-1]
    return last.previous if is_blank_text(last) else last


def _has_space_between(left: Node, right: Node) -> bool:
    """Whether whitespace divides two children, or one child from a tag."""
    if _ends_with_space(left) or _starts_with_space(right):
        return True
    return is_blank_text(left.next if left else right.previous)


def _starts_with_space(child: Node) -> bool:
    return child.kind == Kind.JSXText and is_whitespace(byte_of(child, 0))


def _ends_with_space(child: Node) -> bool:
    return child.kind == Kind.JSXText and is_whitespace(byte_of(child, child.length - 1))


def _skip_spaces(p: Printer, position: int, end: int) -> int:
    while position < end and is_whitespace(p.tree.byte(position)):
        position += 1
    return position


def _content_end(p: Printer, child: Node) -> int:
    end = child.end
    while end > child.start and is_whitespace(p.tree.byte(end - 1)):
        end -= 1
    return end
