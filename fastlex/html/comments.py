# compiled
"""Recognises Internet Explorer's conditional comments.

`<!--[if IE]> markup <![endif]-->` hides its markup from other browsers, and
`<!--[if !IE]><!--> markup <!--<![endif]-->` reveals it to them.
"""

from fastlex.characters import is_space
from fastlex.html.kinds import Kind
from fastlex.node import Node
from fastlex.tree import Tree

COMMENT_OPENER_SIZE = 4
ENDIF = "[endif]-->"
ENDIF_SIZE = 10
REVEALER_SIZE = 5  # `<!-->`


def condition_end(tree: Tree, start: int, end: int) -> int:
    """The end of the `<!--[if IE]>` that opens a comment, or else zero."""
    if not tree.has_text(start, "<!--[if"):
        return 0
    while start < end and tree.byte(start) != ord("]"):
        start += 1
    return start + 2 if start < end and tree.has_text(start, "]>") else 0


def endif_start(tree: Tree, end: int) -> int:
    """Where the `<![endif]-->` that ends a comment starts, or else zero."""
    position = end - ENDIF_SIZE
    if not tree.has_text(position, ENDIF):
        return 0
    while is_space(tree.byte(position - 1)):
        position -= 1
    return position - 2 if tree.has_text(position - 2, "<!") else 0


def is_revealed_start(tree: Tree, node: Node) -> bool:
    if node.kind != Kind.HTMLComment:
        return False
    end = condition_end(tree, node.start, node.end)
    return end > 0 and end + REVEALER_SIZE == node.end and tree.has_text(end, "<!-->")


def is_revealed_end(tree: Tree, comment_start: int) -> bool:
    if not tree.has_text(comment_start, "<!--<!"):
        return False
    position = comment_start + COMMENT_OPENER_SIZE + 2
    while is_space(tree.byte(position)):
        position += 1
    return tree.has_text(position, ENDIF)
