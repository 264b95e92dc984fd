# compiled
"""The content of a `<script>` or a `<style>`."""

from fastlex.astro.children import find
from fastlex.js.tag_names import skip_blanks
from fastlex.node import Node
from fastlex.tree import Tree
from fmt.astro.margins import reindented
from fmt.astro.shapes import is_element
from fmt.js.printer import Printer
from fmt.layout.doc import Doc
from fmt.source import find_byte, skip_spaces
from fmt.tsrx.raw_text import print_raw_text


def print_code(p: Printer, code: Node) -> Doc:
    if skip_blanks(p.tree, code.start) >= code.end:
        return ""
    is_style = code.printed is not None and is_element(code.parent, "style")
    if is_style and not _has_line_break_in_string(p.tree, code):
        code.printed = reindented(code.printed, _common_indentation(p.tree, code))
    return print_raw_text(p, code)


def _has_line_break_in_string(tree: Tree, code: Node) -> bool:
    """Whether a string of a stylesheet spans lines, so that indentation would be part of it."""
    quote = 0
    position = code.start
    while position < code.end:
        byte = tree.byte(position)
        if quote and byte == ord("\n"):
            return True
        if byte == ord("\\") and tree.byte(position + 1) != ord("\n"):
            position += 1
        elif byte == quote:
            quote = 0
        elif not quote and byte in (ord('"'), ord("'")):
            quote = byte
        elif not quote and tree.has_text(position, "/*"):
            position = find(tree, position + 2, "*/")
        position += 1
    return False


def _common_indentation(tree: Tree, code: Node) -> int:
    least = code.length
    start = code.start
    while start < code.end:
        end = find_byte(tree, ord("\n"), start, code.end)
        word = skip_spaces(tree, start)
        if word < end:
            least = min(least, word - start)
        start = end + 1
    return least
