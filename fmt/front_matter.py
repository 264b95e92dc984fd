# compiled
"""Prints the front matter of any host."""

from fastlex.front_matter import FENCE_SIZE
from fastlex.node import Node
from fastlex.tree import Tree
from fmt.layout.doc import Doc, hardline, is_empty, mark_root
from fmt.source import find_byte, skip_spaces, skip_spaces_back, source_lines, source_text


def print_front_matter(tree: Tree, node: Node) -> Doc:
    """The formatted region between its own fences. One that has no layout stays as written."""
    if node.printed is None:
        return source_lines(tree, node.start, node.end)
    contents: Doc = node.printed
    language = skip_spaces(tree, node.start + FENCE_SIZE)
    language_end = skip_spaces_back(tree, find_byte(tree, ord("\n"), language, node.end))
    return [
        source_text(tree, node.start, node.start + FENCE_SIZE),
        source_text(tree, language, max(language, language_end)),
        hardline,
        "" if is_empty(contents) else [mark_root(contents), hardline],
        source_text(tree, node.end - FENCE_SIZE, node.end),
    ]
