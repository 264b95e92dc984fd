# compiled
"""Code in braces."""

from fastlex.html.script_extent import skip_piece
from fastlex.node import Node, spells
from fastlex.svelte.interpolations import find_outside_brackets
from fmt.html.printer import Printer
from fmt.layout.doc import Doc, hardline, line_suffix_boundary, remove_lines, text_of
from fmt.source import find_byte, source_lines


def print_interpolation(p: Printer, node: Node) -> Doc:
    name, snippet = node.name, node.expression
    if not node.prefix:
        return ["{", text_of(name) if name else "", print_snippet(p, snippet), "}"]
    if not name:
        return ["{@", _print_constant(p, snippet), "}"]
    if not snippet:
        return ["{@", text_of(name), "}"]
    code = print_on_one_line(p, snippet) if spells(name, "debug") else print_snippet(p, snippet)
    return ["{@", text_of(name), " ", code, "}"]


def print_snippet(p: Printer, snippet: Node) -> Doc:
    """Print some code. A line comment at its end breaks the line before the closing brace."""
    if snippet.printed is None:
        return print_as_written(p, snippet)
    printed: Doc = snippet.printed
    return [printed, line_suffix_boundary] if _may_hold_comment(p, snippet) else printed


def print_on_one_line(p: Printer, snippet: Node) -> Doc:
    """Print code that breaks only where it must, as between statements."""
    if _has_line_comment(p, snippet):  # which would take in what is joined to its line
        return print_as_written(p, snippet)
    return remove_lines(print_snippet(p, snippet))


def print_as_written(p: Printer, snippet: Node) -> Doc:
    last = position = snippet.start
    while position < snippet.end:
        last, position = position, skip_piece(p.tree, position, snippet.end)
    ends_in_comment = p.tree.has_text(last, "//")
    return [source_lines(p.tree, snippet.start, snippet.end), hardline if ends_in_comment else ""]


def _may_hold_comment(p: Printer, snippet: Node) -> bool:
    return find_byte(p.tree, ord("/"), snippet.start, snippet.end) < snippet.end


def _has_line_comment(p: Printer, snippet: Node) -> bool:
    position = snippet.start if _may_hold_comment(p, snippet) else snippet.end
    while position < snippet.end and not p.tree.has_text(position, "//"):
        is_bracket = p.tree.byte(position) in (ord("("), ord("["), ord("{"))
        position = position + 1 if is_bracket else skip_piece(p.tree, position, snippet.end)
    return position < snippet.end


def _print_constant(p: Printer, snippet: Node) -> Doc:
    """Like Prettier, leave a `{@const}` with a type annotation as it is."""
    colon = find_outside_brackets(p.tree, snippet, ord(":"))
    if colon < find_outside_brackets(p.tree, snippet, ord("=")):
        return print_as_written(p, snippet)
    return print_snippet(p, snippet)
