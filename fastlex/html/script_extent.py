# compiled
"""Finds where a piece of JavaScript ends in markup, without parsing it. It knows no JSX."""

from fastlex.characters import is_space
from fastlex.html.kinds import Kind
from fastlex.node import spells
from fastlex.tree import Tree

DEEPEST_TEMPLATE = 500  # the parser of the script refuses more
FIRST_NON_ASCII = 0x80
LOWERCASE = 0x20  # the bit that makes an ASCII letter so


def script_end(tree: Tree, start: int, limit: int) -> int:
    """The first closing bracket that has no partner after `start`, or else the limit."""
    return _unmatched_bracket(tree, start, limit, 0)


def skip_piece(tree: Tree, position: int, limit: int) -> int:
    """The position after one word, literal, comment, pair of brackets or other byte."""
    if _is_opening_bracket(tree.byte(position)):
        return min(script_end(tree, position + 1, limit) + 1, limit)
    return max(word_end(tree, position, limit), _skip_literal(tree, position, limit, 0))


def is_word_byte(byte: int) -> bool:
    if ord("a") <= byte | LOWERCASE <= ord("z") or ord("0") <= byte <= ord("9"):
        return True
    return byte in (ord("_"), ord("$")) or byte >= FIRST_NON_ASCII


def word_end(tree: Tree, position: int, limit: int) -> int:
    while position < limit and is_word_byte(tree.byte(position)):
        position += 1
    return position


def _is_opening_bracket(byte: int) -> bool:
    return byte in (ord("{"), ord("("), ord("["))


def _unmatched_bracket(tree: Tree, position: int, limit: int, templates: int) -> int:
    depth = 0
    while position < limit:
        byte = tree.byte(position)
        if byte in (ord("}"), ord(")"), ord("]")):
            if depth == 0:
                return position
            depth -= 1
        elif _is_opening_bracket(byte):
            depth += 1
        position = _skip_literal(tree, position, limit, templates)
    return limit


def _skip_literal(tree: Tree, start: int, limit: int, templates: int) -> int:
    """The end of the string, template, regular expression or comment here, or else of one byte."""
    byte = tree.byte(start)
    if byte in (ord('"'), ord("'")):
        return _skip_to_partner(tree, start, limit)
    if byte == ord("`"):
        return _skip_template(tree, start + 1, limit, templates + 1)
    if byte != ord("/"):
        return start + 1
    if tree.byte(start + 1) in (ord("/"), ord("*")):
        return comment_end(tree, start, limit)
    return start + 1 if _follows_operand(tree, start) else _skip_to_partner(tree, start, limit)


def comment_end(tree: Tree, start: int, limit: int) -> int:
    """The end of the comment that starts with `//` or `/*`, or else the limit."""
    is_block = tree.byte(start + 1) == ord("*")
    for position in range(start + 2, limit):
        if is_block and tree.has_text(position, "*/"):
            return min(position + 2, limit)
        if not is_block and tree.byte(position) in (ord("\n"), ord("\r")):
            return position
    return limit


def _skip_to_partner(tree: Tree, start: int, limit: int) -> int:
    """Skip a string or a regular expression. One that is never closed ends with its line."""
    closer, in_class = tree.byte(start), False
    position = start + 1
    while position < limit and tree.byte(position) != ord("\n"):
        byte = tree.byte(position)
        if byte == closer and not in_class:
            return position + 1
        if closer == ord("/") and byte in (ord("["), ord("]")):
            in_class = byte == ord("[")
        elif byte == ord("\\"):
            position += 2 if tree.has_text(position + 1, "\r\n") else 1
        position += 1
    return min(position, limit)


def _skip_template(tree: Tree, position: int, limit: int, templates: int) -> int:
    if templates > DEEPEST_TEMPLATE:
        return limit
    while position < limit and tree.byte(position) != ord("`"):
        if tree.byte(position) == ord("\\"):
            position += 1
        elif tree.has_text(position, "${"):
            position = _unmatched_bracket(tree, position + 2, limit, templates)
        position += 1
    return min(position + 1, limit)


def _follows_operand(tree: Tree, position: int) -> bool:
    """Whether a slash divides, judging by what stands before it."""
    while is_space(tree.byte(position - 1)):
        position -= 1
    while tree.byte(position - 1) == ord("!"):  # which follows an operand in TypeScript
        position -= 1
    byte = tree.byte(position - 1)
    if is_word_byte(byte):
        return not _ends_keyword(tree, position)
    if byte in (ord("+"), ord("-")):
        return tree.byte(position - 2) == byte
    return byte in (ord(")"), ord("]"), ord("}"), ord('"'), ord("'"), ord("`"), ord("/"))


def _ends_keyword(tree: Tree, end: int) -> bool:
    """Whether an operand must follow a word, as it must `return` and the `#if` of a block."""
    start = end
    while is_word_byte(tree.byte(start - 1)):
        start -= 1
    if tree.byte(start - 1) == ord("."):
        return False
    word = tree.new_node(Kind.HTMLName, start, end)
    if spells(word, "return") or spells(word, "typeof") or spells(word, "case"):
        return True
    return spells(word, "if") or spells(word, "else") or spells(word, "await")
