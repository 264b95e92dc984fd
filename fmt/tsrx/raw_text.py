# compiled
"""Elements whose text is not filled: `<style>`, `<script>`, `<pre>` and `<textarea>`."""

from fastlex.js.kinds import Kind
from fastlex.node import Node, spells
from fmt.js.dispatch import print_node
from fmt.js.jsx_children import is_rendered_text
from fmt.js.printer import Printer
from fmt.layout.doc import Doc, hardline, indent, is_empty
from fmt.source import source_lines


def print_raw_text(p: Printer, node: Node) -> Doc:
    """Print the text of a `<style>` or a `<script>`, as `fmt.nesting` laid it out or as written."""
    if node.printed is None:
        return source_lines(p.tree, node.start, node.end)
    printed: Doc = node.printed
    return "" if is_empty(printed) else [indent([hardline, printed]), hardline]


def is_preformatted(element: Node) -> bool:
    """Whether an element is a `<pre>` or a `<textarea>` whose line breaks a template renders."""
    name = element.opening_element.name
    if not (spells(name, "pre") or spells(name, "textarea")):
        return False
    for child in element.children:
        if is_rendered_text(child):
            return _is_in_code_block(element)
    return False


def _is_in_code_block(node: Node) -> bool:
    while node and not node.directive:
        node = node.parent
    return bool(node)


def print_children_as_written(p: Printer, element: Node) -> Doc:
    parts: list[Doc] = []
    for child in element.children:
        is_text = child.kind == Kind.JSXText
        parts.append(
            source_lines(p.tree, child.start, child.end) if is_text else print_node(p, child)
        )
    return parts
