# compiled
"""Attributes whose value is a list: `class`, an image's `srcset` and a frame's `allow`."""

from enum import IntEnum, auto
from typing import NamedTuple

from fastlex.characters import is_space
from fastlex.html.lookup import is_named
from fastlex.node import Node
from fastlex.tree import Tree
from fmt.html.escaping import count_quotes
from fmt.html.shapes import is_element
from fmt.html.words import Span, holds, is_blank, print_words, skip_word, trimmed
from fmt.layout.doc import Doc, flat_width, if_break, join, line
from fmt.source import find_byte, source_text


class ValueList(IntEnum):
    NoList = 0
    Classes = auto()
    Sources = auto()
    Permissions = auto()


class Source(NamedTuple):
    """One image of a `srcset`: `a.png 1.5x`."""

    start: int
    url_end: int
    number_start: int  # after any leading zeros
    point: int  # or else the end of the number
    number_end: int  # before any zeros that end its fraction
    unit: int  # a letter, or NO_UNIT, or INVALID
    following: int  # where the next one starts


NO_UNIT = 0
INVALID = -1


def list_in(tree: Tree, attribute: Node) -> int:
    """Which `ValueList` an attribute holds. With `{{` in it, a value is a template's to read."""
    name, value, element = attribute.name, attribute.value, attribute.parent.parent
    if is_named(name, "class"):
        sort = ValueList.Classes
    elif value.parts:
        return ValueList.NoList
    elif is_named(name, "allow") and is_element(element, "iframe"):
        sort = ValueList.Permissions
    elif is_named(name, "srcset") and (is_element(element, "img") or is_element(element, "source")):
        sort = ValueList.Sources if _are_valid_sources(tree, value) else ValueList.NoList
    else:
        return ValueList.NoList
    if holds(tree, value.start, value.end, "{{"):
        return ValueList.NoList
    has_quotes = count_quotes(value, ord('"')) or holds(tree, value.start, value.end, "&apos;")
    has_entity = sort == ValueList.Permissions and holds(tree, value.start, value.end, "&")
    return ValueList.NoList if sort != ValueList.Classes and (has_quotes or has_entity) else sort


def print_permissions(tree: Tree, value: Node) -> Doc:
    permissions: list[Doc] = []
    start = value.start
    while start < value.end:
        end = find_byte(tree, ord(";"), start, value.end)
        if not is_blank(tree, start, end):
            permissions.append(print_words(tree, start, end))
        start = end + 1
    return [join([";", line], permissions), if_break(";")] if permissions else ""


def print_sources(tree: Tree, value: Node) -> Doc:
    """Print the images of a `srcset`. If they take a line each, their numbers are aligned."""
    widest_url, widest_number = 0, 0
    position = first_source(tree, value)
    while position < value.end:
        source = source_at(tree, position, value.end)
        widest_url = max(widest_url, flat_width(_print_span(tree, url_of(source))))
        widest_number = max(widest_number, flat_width(_print_whole(tree, source)))
        position = source.following
    sources: list[Doc] = []
    position = first_source(tree, value)
    while position < value.end:
        source = source_at(tree, position, value.end)
        sources.append(_print_source(tree, source, widest_url + widest_number))
        position = source.following
    return join([",", line], sources)


def _print_source(tree: Tree, source: Source, width: int) -> Doc:
    url = _print_span(tree, url_of(source))
    if source.unit == NO_UNIT:
        return url
    whole = _print_whole(tree, source)
    padding: list[Doc] = [" "]
    for _ in range(width - flat_width(url) - flat_width(whole)):
        padding.append(" ")
    point = "." if source.point + 1 < source.number_end else ""
    unit = "x" if source.unit == ord("x") else "w" if source.unit == ord("w") else "h"
    return [url, if_break(padding, " "), whole, point, _print_span(tree, fraction_of(source)), unit]


def _print_whole(tree: Tree, source: Source) -> Doc:
    return _print_span(tree, whole_of(source)) if source.number_start < source.point else "0"


def _print_span(tree: Tree, span: Span) -> Doc:
    return source_text(tree, span.start, span.end)


def _are_valid_sources(tree: Tree, value: Node) -> bool:
    """Whether a `srcset` has images, and no two of them have different units."""
    unit = NO_UNIT
    position = first_source(tree, value)
    is_valid = position < value.end
    while is_valid and position < value.end:
        source = source_at(tree, position, value.end)
        unit = unit or source.unit
        is_valid = source.unit != INVALID and source.unit in (NO_UNIT, unit)
        position = source.following
    return is_valid


def first_source(tree: Tree, value: Node) -> int:
    return _skip_separators(tree, value.start, value.end)


def source_at(tree: Tree, start: int, limit: int) -> Source:
    """Read the image at a position of a `srcset`. A URL may hold commas, but not end in one."""
    word_end = skip_word(tree, start, limit)
    url_end = word_end
    while tree.byte(url_end - 1) == ord(","):
        url_end -= 1
    end = url_end if url_end < word_end else find_byte(tree, ord(","), url_end, limit)
    descriptor = trimmed(tree, url_end, end)
    number_end = max(descriptor.start, descriptor.end - 1)
    point = find_byte(tree, ord("."), descriptor.start, number_end)
    whole_start, fraction_end = descriptor.start, number_end
    while whole_start < point and tree.byte(whole_start) == ord("0"):
        whole_start += 1
    while fraction_end > point + 1 and tree.byte(fraction_end - 1) == ord("0"):
        fraction_end -= 1
    unit, following = _unit_of(tree, descriptor, point), _skip_separators(tree, end, limit)
    return Source(start, url_end, whole_start, point, fraction_end, unit, following)


def url_of(source: Source) -> Span:
    return Span(source.start, source.url_end)


def whole_of(source: Source) -> Span:
    """The digits before the point."""
    return Span(source.number_start, source.point)


def fraction_of(source: Source) -> Span:
    """The digits after the point."""
    return Span(min(source.point + 1, source.number_end), source.number_end)


def _unit_of(tree: Tree, descriptor: Span, point: int) -> int:
    """The unit of an image's descriptor. Only a density, such as `1.5x`, may have a fraction."""
    if descriptor.start == descriptor.end:
        return NO_UNIT
    number_end = descriptor.end - 1
    for position in range(descriptor.start, number_end):
        if position != point and not ord("0") <= tree.byte(position) <= ord("9"):
            return INVALID
    unit = tree.byte(number_end)
    if descriptor.start == number_end or point == number_end - 1:
        return INVALID
    is_size = unit in (ord("w"), ord("h")) and point == number_end
    return unit if is_size or unit == ord("x") else INVALID


def _skip_separators(tree: Tree, position: int, end: int) -> int:
    while position < end and (is_space(tree.byte(position)) or tree.byte(position) == ord(",")):
        position += 1
    return position
