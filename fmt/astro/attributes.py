# compiled
"""Attributes, and what may change in the spelling of their values."""

from typing import NamedTuple

from fastlex.js.kinds import Kind
from fastlex.node import Node, byte_of, spells
from fmt.astro.shapes import holds_byte, is_native
from fmt.js.comments.printing import with_comments
from fmt.js.dispatch import print_node, print_without_comments
from fmt.js.jsx_children import is_whitespace
from fmt.js.printer import PLAIN, Printer
from fmt.layout.doc import Doc, literalline, text_of
from fmt.quoting import print_attribute_string, same_string
from fmt.source import find_byte, source_lines, source_text


class Span(NamedTuple):
    """A range in the text of a node."""

    start: int
    end: int


def print_attribute(p: Printer, attribute: Node) -> Doc:
    """Print an attribute with all comments outside it, as one after the `=` would be the value."""
    name, value = attribute.name, attribute.value
    if not value or value.in_markup:
        return [print_node(p, name), "=" if value else "", print_node(p, value)]
    printed = _print_text(p, value) if is_text(value) else print_without_comments(p, value, PLAIN)
    if name or _is_written_out(p, attribute):
        printed = [text_of(name or value.expression), "=", printed]
    return with_comments(p, name, with_comments(p, value, printed))


def _is_written_out(p: Printer, shorthand: Node) -> bool:
    """Whether a shorthand is printed as `name={name}`."""
    if shorthand.value.expression.kind != Kind.Identifier or p.style.astro_wants_shorthand:
        return False
    return p.style.astro_refuses_shorthand or shorthand.start < shorthand.value.start


def is_text(value: Node) -> bool:
    """Whether the value of an attribute is fixed text, in quotes or not."""
    return value.kind in (Kind.StringLiteral, Kind.JSXText)


def same_value(old: Node, new: Node) -> bool:
    """Whether two values that are fixed text are the same to whoever reads them."""
    if _is_decoded(old) and new.kind == Kind.StringLiteral:
        return same_string(old, new, True)
    left: Span = _content_of(old)
    right: Span = _content_of(new)
    one, other = left.start, right.start
    while one < left.end and other < right.end:
        if _is_class(old) and _is_space_at(old, one) and _is_space_at(new, other):
            one, other = _skip_spaces(old, one), _skip_spaces(new, other)
        elif byte_of(old, one) == byte_of(new, other):
            one, other = one + 1, other + 1
        else:
            return False
    return one == left.end and other == right.end


def _is_decoded(value: Node) -> bool:
    """Whether `&quot;` is a quote in a value. A component or a directive gets it as written."""
    attribute = value.parent
    is_plain = not _is_class(value) and not holds_byte(attribute.name, ord(":"))
    return value.kind == Kind.StringLiteral and is_plain and is_native(attribute.parent.parent)


def _is_class(value: Node) -> bool:
    return spells(value.parent.name, "class")


def _content_of(value: Node) -> Span:
    """What is between the quotes, without the whitespace around a list of classes."""
    quote_size = int(value.kind == Kind.StringLiteral)
    start, end = quote_size, value.length - quote_size
    if _is_class(value):
        start = _skip_spaces(value, start)
        while end > start and _is_space_at(value, end - 1):
            end -= 1
    return Span(start, end)


def _is_space_at(value: Node, index: int) -> bool:
    return is_whitespace(byte_of(value, index))


def _skip_spaces(value: Node, index: int) -> int:
    while _is_space_at(value, index):
        index += 1
    return index


def _print_text(p: Printer, value: Node) -> Doc:
    if _is_decoded(value):
        return print_attribute_string(value, p.style.jsx_single_quote)
    content: Span = _content_of(value)
    start, end = value.start + content.start, value.start + content.end
    has_double = find_byte(p.tree, ord('"'), start, end) < end
    has_single = find_byte(p.tree, ord("'"), start, end) < end
    if has_double and has_single:
        return text_of(value)
    quote = "'" if has_double or (p.style.jsx_single_quote and not has_single) else '"'
    text = _print_classes(p, start, end) if _is_class(value) else source_lines(p.tree, start, end)
    return [quote, text, quote]


def _print_classes(p: Printer, start: int, end: int) -> Doc:
    """Print classes with single spaces between them. Line breaks and indentation stay."""
    parts: list[Doc] = []
    position = start
    while position < end:
        gap = position
        while is_whitespace(p.tree.byte(position)):
            position += 1
        line_break = find_byte(p.tree, ord("\n"), gap, position)
        if line_break < position:
            parts += [source_text(p.tree, start, gap), literalline]
            parts.append(source_lines(p.tree, line_break + 1, position))
            start = position
        elif position > gap + 1 or p.tree.byte(gap) == ord("\t"):
            parts += [source_text(p.tree, start, gap), " "]
            start = position
        position += 1
    return [parts, source_text(p.tree, start, end)]
