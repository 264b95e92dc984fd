# compiled
"""The content of a `<script>` or a `<style>`."""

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
    if is_style and not _continues_a_line(p.tree, code):
        code.printed = reindented(code.printed, _common_indentation(p.tree, code))
    return print_raw_text(p, code)


def _continues_a_line(tree: Tree, code: Node) -> bool:
    """Whether a line ends in a backslash, after which indentation would be part of a string."""
    position = find_byte(tree, ord("\\"), code.start, code.end)
    while position < code.end and tree.byte(position + 1) != ord("\n"):
        position = find_byte(tree, ord("\\"), position + 1, code.end)
    return position < code.end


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
