# compiled
"""The attributes of an opening tag."""

from fastlex.html.elements import name_of
from fastlex.html.kinds import Kind
from fastlex.html.lookup import is_named, is_standard_attribute
from fastlex.node import Node, byte_of
from fmt.html.borrowing import borrows_from_last_child, borrows_parent_opening
from fmt.html.directives import is_ignored_attribute
from fmt.html.escaping import count_quotes, lowercase_of, quoted_with
from fmt.html.printer import Printer
from fmt.html.shapes import is_attached, is_element, is_single_tag
from fmt.html.text import print_around_parts, print_on_one_line
from fmt.html.value_lists import ValueList, list_in, print_permissions, print_sources
from fmt.html.words import is_blank
from fmt.layout.doc import Doc, break_parent, group, hardline, indent, is_empty, line, softline
from fmt.source import source_lines, source_text

DOUBLE_QUOTE = 34
SINGLE_QUOTE = 39


def print_attributes(p: Printer, element: Node) -> Doc:
    """Print the attributes of an element, and the gap before the `>` of its tag."""
    is_single = is_single_tag(element)
    tight_end = " " if is_single else ""
    if not element.opening_element.attributes:
        return tight_end
    if _only_loads_script(element):
        return [" ", indent(_print_attribute(p, element, element.opening_element.attributes[0]))]
    listed = indent(_print_list(p, element))
    is_borrowed = borrows_parent_opening(p, element.children[0])
    if _is_line_comment(element.opening_element.attributes[-1]):
        return [listed, "" if is_borrowed else hardline]
    if p.style.bracket_same_line or is_borrowed:
        return [listed, tight_end]
    if is_single:
        return [listed, " " if borrows_from_last_child(p, element.parent) else line]
    return [listed, softline]


def _print_list(p: Printer, element: Node) -> Doc:
    """Each attribute of an element, after the gap before it."""
    parts: list[Doc] = []
    has_own_lines = p.style.single_attribute_per_line and not p.layout.is_section(element)
    for attribute in element.opening_element.attributes:
        if not is_attached(p.syntax, attribute):
            parts.append(hardline if has_own_lines and attribute.previous else line)
        parts.append(_print_attribute(p, element, attribute))
        if _is_line_comment(attribute):
            parts.append(break_parent)
    return parts


def _is_line_comment(attribute: Node) -> bool:
    """Whether an attribute is a `// comment`, which some dialects allow in a tag."""
    return attribute.name.kind == Kind.HTMLComment and byte_of(attribute.name, 1) == ord("/")


def _only_loads_script(element: Node) -> bool:
    first = element.opening_element.attributes[0]
    is_bare = not first.next and not element.children and not is_single_tag(element)
    return is_bare and is_element(element, "script") and is_named(first.name, "src")


def _print_attribute(p: Printer, element: Node, attribute: Node) -> Doc:
    if is_ignored_attribute(p.tree, element, attribute.name):
        return source_lines(p.tree, attribute.start, attribute.end)
    name = source_lines(p.tree, attribute.name.start, attribute.name.end)
    may_lower = not p.syntax.keeps_case and not element.is_svg
    if may_lower and is_standard_attribute(name_of(element), attribute.name):
        name = lowercase_of(attribute.name)
    return [name, "=", p.layout.print_value(p, attribute)] if attribute.value else name


def print_value(p: Printer, attribute: Node) -> Doc:
    value = attribute.value
    if value.printed is not None and not p.is_nested:
        return _print_expandable(quoted_with(value.printed, DOUBLE_QUOTE))
    sort = list_in(p.tree, attribute) if p.style.formats_embedded else ValueList.NoList
    if sort == ValueList.Sources:
        return _print_expandable(quoted_with(print_sources(p.tree, value), DOUBLE_QUOTE))
    if p.is_nested:
        sort = ValueList.NoList
    if sort == ValueList.Permissions:
        return _print_expandable(quoted_with(print_permissions(p.tree, value), DOUBLE_QUOTE))
    has_classes = sort == ValueList.Classes and not is_blank(p.tree, value.start, value.end)
    text: Doc = print_on_one_line(p, value) if has_classes else print_around_parts(p, value)
    if p.layout.keeps_quotes(attribute):
        return _print_in_own_quotes(p, attribute, text)
    double_quotes, single_quotes = count_quotes(value, DOUBLE_QUOTE), count_quotes(
        value, SINGLE_QUOTE
    )
    if not double_quotes and not single_quotes:
        return ['"', text, '"']
    if has_classes or single_quotes >= double_quotes:
        return ['"', quoted_with(text, DOUBLE_QUOTE), '"']
    return ["'", quoted_with(text, SINGLE_QUOTE), "'"]


def _print_expandable(content: Doc) -> Doc:
    if is_empty(content):
        return '""'
    return ['"', group([indent([softline, content]), softline]), '"']


def _print_in_own_quotes(p: Printer, attribute: Node, text: Doc) -> Doc:
    """Escape nothing anew: an interpolation, or what replaces it, may hold quotes."""
    value = attribute.value
    may_hold_double = bool(value.parts) or count_quotes(value, DOUBLE_QUOTE) > 0
    quote = source_text(p.tree, value.end, attribute.end) if may_hold_double else '"'
    return [quote, text, quote]
