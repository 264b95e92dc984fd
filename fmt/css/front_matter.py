# compiled
"""Front matter is in another language, and stays as it is unless it is blank."""

from fastlex.node import Node, byte_of
from fastlex.tree import Tree
from fmt.css.verbatim import as_written
from fmt.doc import Doc, hardline
from fmt.source import source_text

FENCE_SIZE = 3


def print_front_matter(tree: Tree, node: Node) -> Doc:
    if not is_blank_front_matter(node):
        return as_written(tree, node)
    opening = source_text(tree, node.start, node.start + FENCE_SIZE)
    return [opening, hardline, source_text(tree, node.end - FENCE_SIZE, node.end)]


def is_blank_front_matter(node: Node) -> bool:
    for index in range(FENCE_SIZE, node.length - FENCE_SIZE):
        if byte_of(node, index) > ord(" "):
            return False
    return True
