# compiled
"""Finds where one tag of a server's template ends, whichever engine it is for."""

from fastlex.characters import is_space
from fastlex.tree import Tree

DELIMITER_SIZE = 2  # `{{`, `%}`, `<?` and all the others
HANDLEBARS_CLOSER_SIZE = 4  # `--}}`
MOST_EXTRA_BRACES = 2  # `{{{ unescaped }}}` has one, and `{{{{raw}}}}` two


def opens_tag(tree: Tree, position: int) -> bool:
    """Whether `{{`, `{%`, `{#`, `<%` or PHP's `<?` stands at a position."""
    first, sign = tree.byte(position), tree.byte(position + 1)
    if first == ord("{"):
        return sign in (ord("{"), ord("%"), ord("#"))
    if first != ord("<") or sign != ord("?"):
        return first == ord("<") and sign == ord("%")
    following = tree.byte(position + DELIMITER_SIZE)
    is_short = following == ord("=") or is_space(following)
    return is_short or tree.has_text_in_any_case(position, "<?php")


def has_strings(tree: Tree, start: int) -> bool:
    """Whether a tag's closer may stand in its strings. ERB and comments end at the first one."""
    if tree.has_text(start, "{{"):
        return not tree.has_text(start, "{{!") and not tree.has_text(start, "{{/*")
    return tree.has_text(start, "{%") or tree.has_text(start, "<?")


def search_closer(tree: Tree, start: int, limit: int, skips_strings: bool) -> int:
    """The end of the tag that opens at `start`. If it is not closed, minus where the search ended.

    No search passes the next opener of its sort, so together they take linear time.
    """
    if tree.has_text(start, "{{!--"):
        return _search_handlebars_comment(tree, start, limit)
    first, sign = tree.byte(start), tree.byte(start + 1)
    closer = ord("}") if sign == ord("{") else sign
    last = ord("}") if first == ord("{") else ord(">")
    position, braces = start + DELIMITER_SIZE, 0
    while sign == ord("{") and tree.byte(position) == ord("{") and braces < MOST_EXTRA_BRACES:
        position, braces = position + 1, braces + 1
    while position + 1 < limit:
        byte, following = tree.byte(position), tree.byte(position + 1)
        if byte == closer and following == last and not braces:
            return position + DELIMITER_SIZE
        if (byte == first and following == sign) or _is_markup(tree, start, position):
            break
        if sign == ord("{") and byte in (ord("{"), ord("}")):
            braces = braces + 1 if byte == ord("{") else max(braces - 1, 0)
        position = _after_item(tree, position, limit) if skips_strings else position + 1
    return -position


def _is_markup(tree: Tree, start: int, position: int) -> bool:
    """Whether a closing tag shows that `{{` was only text, as in `<kbd>{{</kbd>`."""
    if tree.byte(position) != ord("<") or tree.byte(position + 1) != ord("/"):
        return False
    return tree.has_text(start, "{{") and has_strings(tree, start)


def _search_handlebars_comment(tree: Tree, start: int, limit: int) -> int:
    for position in range(start + DELIMITER_SIZE, limit - HANDLEBARS_CLOSER_SIZE + 1):
        if tree.has_text(position, "--}}"):
            return position + HANDLEBARS_CLOSER_SIZE
        if tree.has_text(position, "{{!--"):
            return -position
    return -limit


def _after_item(tree: Tree, position: int, limit: int) -> int:
    """The position after a byte, an escape, or a whole string."""
    quote = tree.byte(position)
    if quote == ord("\\"):
        return position + 2
    if not is_quote(quote) or is_word_part(tree.byte(position - 1)):  # as in "it's"
        return position + 1
    end = position + 1
    while end < limit and tree.byte(end) != quote:
        end += 2 if tree.byte(end) == ord("\\") else 1
    return end + 1 if end < limit else position + 1


def is_quote(byte: int) -> bool:
    return byte in (ord('"'), ord("'"), ord("`"))


def is_word_part(byte: int) -> bool:
    if ord("a") <= byte <= ord("z") or ord("A") <= byte <= ord("Z"):
        return True
    return ord("0") <= byte <= ord("9") or byte == ord("_")


def word_end(tree: Tree, position: int) -> int:
    while is_word_part(tree.byte(position)):
        position += 1
    return position


def content_start(tree: Tree, position: int) -> int:
    """Where the first word of a tag is, after its opener and any `-` that trims whitespace."""
    position += DELIMITER_SIZE
    if tree.byte(position) in (ord("-"), ord("+"), ord("~")):
        position += 1
    return after_blanks(tree, position)


def after_blanks(tree: Tree, position: int) -> int:
    while is_space(tree.byte(position)):
        position += 1
    return position
