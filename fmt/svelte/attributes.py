# compiled
"""All that stands in an opening tag after its name."""

from fastlex.characters import is_space
from fastlex.html.kinds import Kind
from fastlex.node import Node, spells
from fastlex.svelte.directives import (
    Directive,
    directive_of,
    dynamic_tag_of,
    is_shorthand,
    lone_interpolation,
    target_of,
)
from fastlex.svelte.names import is_plain_element
from fmt.html.printer import Printer
from fmt.layout.doc import Doc, dedent, group, hardline, indent, line, softline, text_of
from fmt.source import (
    blank_line_after,
    blank_line_before,
    ends_line,
    find_byte,
    skip_spaces,
    source_lines,
    starts_line,
)
from fmt.svelte.interpolations import print_interpolation, print_snippet


def print_attributes(p: Printer, element: Node, end: Doc) -> Doc:
    """Print the attributes, and then `end`, which is any line before the bracket."""
    parts: list[Doc] = []
    separator = hardline if p.style.single_attribute_per_line and _has_several(element) else line
    this, last = dynamic_tag_of(element), _last_attribute(element)
    if this:
        parts += [separator, _print_attribute(p, this)]
    for node in element.opening_element.attributes:
        is_comment = node.kind == Kind.HTMLComment
        if is_comment or node is not this:
            parts.append(_print_gap_before(p, node, last, separator))
            parts.append(_print_comment(p, node) if is_comment else _print_attribute(p, node))
    closer = element.opening_element.attributes[-1]
    return indent(group([parts, dedent(hardline if _is_line_comment(closer) else end)]))


def _last_attribute(element: Node) -> Node:
    node = element.opening_element.attributes[-1]
    while node.kind == Kind.HTMLComment:
        node = node.previous
    return node


def _has_several(element: Node) -> bool:
    count = 0
    for node in element.opening_element.attributes:
        count += int(node.kind != Kind.HTMLComment)
    return count > 1


def _is_line_comment(node: Node) -> bool:
    return node.kind == Kind.HTMLComment and not node.is_block


def _print_comment(p: Printer, comment: Node) -> Doc:
    return source_lines(p.tree, comment.start, comment.end)


def _print_gap_before(p: Printer, node: Node, last: Node, separator: Doc) -> Doc:
    """A comment leads the attribute after it. Those after the `last` attribute trail it."""
    previous = node.previous
    if last and node.start > last.start:
        if not starts_line(p.tree, node.start):
            return " "
        return [hardline, hardline if blank_line_before(p.tree, node.start) else ""]
    if previous.kind != Kind.HTMLComment:
        return separator
    if not ends_line(p.tree, previous.end):
        return " "
    is_alone = _is_line_comment(previous) or starts_line(p.tree, previous.start)
    blank = hardline if blank_line_after(p.tree, previous.end) else ""
    return [hardline if is_alone else line, blank]


def _print_attribute(p: Printer, attribute: Node) -> Doc:
    if is_shorthand(p.tree, attribute):
        return _print_shorthand(p, attribute)
    if attribute.kind == Kind.HTMLInterpolation:
        return print_interpolation(p, attribute)
    name, lone = text_of(attribute.name), lone_interpolation(attribute)
    if not attribute.value:
        return name
    if not lone:
        return [name, "=", _print_quoted(p, attribute)]
    if directive_of(attribute) != Directive.Bind:
        return [name, "=", print_interpolation(p, lone)]
    code = group([indent([softline, print_snippet(p, lone.expression)]), softline])
    return [name, "={", code, "}"]


def _print_shorthand(p: Printer, attribute: Node) -> Doc:
    directive, variable = directive_of(attribute), text_of(target_of(p.tree, attribute))
    name = text_of(attribute.name) if directive else variable
    if not p.style.svelte_allow_shorthand and directive != Directive.Let:
        return [name, "={", variable, "}"]
    return name if directive else ["{", variable, "}"]


def _print_quoted(p: Printer, attribute: Node) -> Doc:
    """A value with a double quote in its text keeps the quotes that it has, or lacks."""
    parts: list[Doc] = []
    value, is_list = attribute.value, lists_classes(attribute)
    position, has_quote = value.start, False
    part = value.parts[0]
    while position < value.end:
        end = part.start if part else value.end
        has_quote = has_quote or find_byte(p.tree, ord('"'), position, end) < end
        if is_list:
            parts.append(_print_classes(p, position, end, not part))
        else:
            parts.append(source_lines(p.tree, position, end))
        if part:
            parts.append(print_interpolation(p, part))
        position = part.end if part else end
        part = part.next
    quote = '"' if not has_quote else "'" if value.end < attribute.end else ""
    return [quote, parts, quote]


def lists_classes(attribute: Node) -> bool:
    return spells(attribute.name, "class") and is_plain_element(attribute.parent.parent)


def _print_classes(p: Printer, start: int, end: int, is_last: bool) -> Doc:
    """After a class there is one space, or none at the end of a line or of the value."""
    parts: list[Doc] = []
    position = start + 1
    while position < end:
        after = min(skip_spaces(p.tree, position), end)
        if after > position and not is_space(p.tree.byte(position - 1)):
            is_dropped = is_last if after == end else p.tree.byte(after) == ord("\n")
            if is_dropped or after > position + 1 or p.tree.byte(position) != ord(" "):
                parts += [source_lines(p.tree, start, position), "" if is_dropped else " "]
                start = after
        position = max(after, position + 1)
    return [parts, source_lines(p.tree, start, end)]
