# compiled
"""Comments that tell the formatter how to treat the node after them."""

from fastlex.html.kinds import Kind
from fastlex.node import Node, byte_of
from fastlex.tree import Tree
from fmt.html.words import Span, skip_blanks, skip_word, trimmed
from fmt.ignore_comments import spells_directive

OPENER_SIZE = 4
CLOSER_SIZE = 3
LONGEST_DIRECTIVE = 1000  # since each child and attribute of the next node has it read again
DISPLAY = "display:"
DISPLAY_SIZE = 8


def is_ignored(tree: Tree, node: Node) -> bool:
    """Whether a node follows `<!-- prettier-ignore -->`."""
    words = _comment_before(tree, node)
    return _is_directive(node.previous, words, "")


def is_ignored_attribute(tree: Tree, element: Node, name: Node) -> bool:
    """Whether `<!-- prettier-ignore-attribute -->` before an element covers an attribute."""
    words = _comment_before(tree, element)
    position = skip_word(tree, words.start, words.end)
    if not _is_directive(element.previous, Span(words.start, position), "-attribute"):
        return False
    is_listed = position == words.end
    while position < words.end and not is_listed:
        start = skip_blanks(tree, position, words.end)
        position = skip_word(tree, start, words.end)
        is_listed = position - start == name.length and _is_spelled_at(tree, start, name)
    return is_listed


def declared_display(tree: Tree, node: Node) -> Span:
    """The `block` of `<!-- display: block -->`, or else an empty span. It has no hyphen."""
    words = _comment_before(tree, node)
    if words.start == words.end or not tree.has_text(words.start, DISPLAY):
        return Span(0, 0)
    value = trimmed(tree, words.start + DISPLAY_SIZE, words.end)
    for position in range(value.start, value.end):
        if not ord("a") <= tree.byte(position) <= ord("z"):
            return Span(0, 0)
    return value


def _is_directive(comment: Node, word: Span, suffix: str) -> bool:
    return spells_directive(comment, word.start - comment.start, word.end - comment.start, suffix)


def _comment_before(tree: Tree, node: Node) -> Span:
    comment = node.previous
    if comment.kind != Kind.HTMLComment or comment.length > LONGEST_DIRECTIVE:
        return Span(0, 0)
    if not tree.has_text(comment.start, "<!--"):
        return Span(0, 0)
    return trimmed(tree, comment.start + OPENER_SIZE, comment.end - CLOSER_SIZE)


def _is_spelled_at(tree: Tree, start: int, name: Node) -> bool:
    for index in range(name.length):
        if tree.byte(start + index) != byte_of(name, index):
            return False
    return True
