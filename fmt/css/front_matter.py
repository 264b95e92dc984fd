# compiled
"""Front matter. What is not YAML, or does not parse, stays as it is unless it is blank."""

from fastlex.node import Node, byte_of
from fastlex.tree import Tree
from fmt.css.verbatim import as_written, trimmed
from fmt.layout.doc import Doc, hardline, is_empty
from fmt.source import find_byte, source_text

FENCE_SIZE = 3


def print_front_matter(tree: Tree, node: Node) -> Doc:
    if node.printed is None and not is_blank_front_matter(node):
        return as_written(tree, node)
    contents: Doc = "" if node.printed is None else node.printed
    opening_end = find_byte(tree, ord("\n"), node.start, node.end)
    return [
        source_text(tree, node.start, node.start + FENCE_SIZE),
        trimmed(tree, node.start + FENCE_SIZE, opening_end),
        hardline,
        "" if is_empty(contents) else [contents, hardline],
        source_text(tree, node.end - FENCE_SIZE, node.end),
    ]


def is_blank_front_matter(node: Node) -> bool:
    for index in range(FENCE_SIZE, node.length - FENCE_SIZE):
        if byte_of(node, index) not in (ord(" "), ord("\t"), ord("\n")):
            return False
    return True


def is_region(front_matter: Node) -> bool:
    """Whether `fastlex.css.regions` names its text, which `fmt.nesting` then checks."""
    return byte_of(front_matter, 0) == ord("-")
