# compiled
"""Scripts, styles, and templates for a preprocessor."""

from fastlex.html.elements import name_of
from fastlex.node import Node
from fastlex.svelte.names import has_name
from fmt.html.literal import is_literal
from fmt.html.printer import Printer
from fmt.html.words import is_blank
from fmt.layout.doc import Doc, group, hardline, indent, is_empty, literalline, softline, text_of
from fmt.source import find_byte, skip_spaces_back, source_lines
from fmt.svelte.attributes import print_attributes
from fmt.svelte.ignoring import is_ignore_comment


def print_raw_element(p: Printer, element: Node) -> Doc:
    name = text_of(name_of(element))
    attributes = print_attributes(p, element, "" if p.style.bracket_same_line else softline)
    content = _print_content(p, element) if element.children else ""
    return group([group(["<", name, attributes, ">"]), content, "</", name, ">"])


def _print_content(p: Printer, element: Node) -> Doc:
    text = element.children[0]
    if text.printed is None and has_name(element, "script") and is_literal(p, element):
        return source_lines(p.tree, text.start, text.end)
    if is_blank(p.tree, text.start, text.end):
        return hardline
    if text.printed is None or is_ignore_comment(element.previous, ""):
        return _print_as_written(p, text)
    code: Doc = [hardline, text.printed]
    if is_empty(text.printed):
        return hardline
    return [indent(code) if p.style.svelte_indent_script_and_style else code, hardline]


def _print_as_written(p: Printer, text: Node) -> Doc:
    """Print raw text as written, with a line break after the opening tag and before the closing."""
    start, end = text.start, skip_spaces_back(p.tree, text.end)
    first_line_end = find_byte(p.tree, ord("\n"), start, end)
    if is_blank(p.tree, start, first_line_end):
        start = first_line_end + 1
    end -= int(p.tree.byte(end - 1) == ord("\n"))
    return [literalline, source_lines(p.tree, start, end), hardline]
