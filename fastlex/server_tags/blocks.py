# compiled
"""Pairs of server tags whose content is not markup to lay out, such as `{% raw %}`."""

from fastlex.html.kinds import Kind
from fastlex.node import Node, same_text, spells
from fastlex.server_tags.delimiters import (
    DELIMITER_SIZE,
    after_blanks,
    content_start,
    is_quote,
    is_word_part,
    search_closer,
    word_end,
)
from fastlex.tree import Tree

END_SIZE = 3  # the `end` of `endraw`


def end_of_block(tree: Tree, start: int, end: int, limit: int) -> int:
    """The end of the partner of the tag from `start` to `end`, if all up to there must stay.

    Otherwise `end`. No search passes a second tag of the same name, so they take linear time.
    """
    if tree.has_text(start, "{{{{"):
        return _end_of_handlebars_block(tree, end, limit)
    if not tree.has_text(start, "{%"):
        return end
    name = _word_at(tree, content_start(tree, start))
    may_hold_markup = _holds_exact_text(tree, name, end)
    if not may_hold_markup and not spells(name, "block"):
        return end
    for position in range(end, limit):
        if tree.byte(position) == ord("<") and not may_hold_markup:
            if is_word_part(tree.byte(position + 1)):
                break
        elif tree.has_text(position, "{%"):
            word = content_start(tree, position)
            if _is_partner(tree, name, word):
                return max(search_closer(tree, position, limit, False), end)
            if same_text(name, _word_at(tree, word)):
                break
    return end


def _holds_exact_text(tree: Tree, name: Node, end: int) -> bool:
    """Whether a tag starts text that is not parsed, a message to translate, a string, or code.

    A `{% block %}` with no element in it counts too, for it may fill a script or a title.
    """
    if spells(name, "raw") or spells(name, "verbatim") or spells(name, "comment"):
        return True
    if spells(name, "blocktrans") or spells(name, "blocktranslate"):
        return True
    if spells(name, "trans"):
        return not is_quote(tree.byte(after_blanks(tree, name.end)))
    if spells(name, "set"):
        return not _has_equals_sign(tree, name.end, end)
    if spells(name, "capture") or spells(name, "filter") or spells(name, "apply"):
        return True
    if spells(name, "highlight") or spells(name, "markdown") or spells(name, "schema"):
        return True
    return spells(name, "javascript") or spells(name, "stylesheet") or spells(name, "style")


def _is_partner(tree: Tree, name: Node, position: int) -> bool:
    """Whether a word ends a block. Only `{% endverbatim a %}` ends `{% verbatim a %}`."""
    if not tree.has_text(position, "end"):
        return False
    ended = _word_at(tree, position + END_SIZE)
    if not same_text(name, ended) or not spells(name, "verbatim"):
        return same_text(name, ended)
    label = _word_at(tree, after_blanks(tree, name.end))
    return same_text(label, _word_at(tree, after_blanks(tree, ended.end)))


def _end_of_handlebars_block(tree: Tree, end: int, limit: int) -> int:
    """The end of the `{{{{/raw}}}}` that closes a `{{{{raw}}}}`, or else `end`."""
    for position in range(end, limit):
        if tree.has_text(position, "{{{{"):
            is_partner = tree.has_text(position, "{{{{/")
            return max(search_closer(tree, position, limit, False), end) if is_partner else end
    return end


def _has_equals_sign(tree: Tree, start: int, end: int) -> bool:
    for position in range(start, end - DELIMITER_SIZE):
        if tree.byte(position) == ord("="):
            return True
    return False


def _word_at(tree: Tree, position: int) -> Node:
    return tree.new_node(Kind.HTMLName, position, word_end(tree, position))
