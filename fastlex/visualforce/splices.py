# compiled
"""Tells a broken script from one that is JavaScript only once the server has filled its fields."""

from fastlex.js.tokens import Token
from fastlex.tree import Tree


def is_spliced_code(tree: Tree, error_start: int) -> bool:
    """Whether a merge field explains the error, as in `[1 {!IF(a, ', 2', '')}]`."""
    found = tree.leaf_at(error_start)
    if _is_merge_field(tree, found):
        return True
    field = _previous_token(tree, found)
    if not _is_merge_field(tree, field) or _ends_operand(tree, error_start):
        return False
    # `a: {!b} c: 1` only lacks a comma, unless the formula has text that could supply it.
    is_value = tree.leaf_kind(_previous_token(tree, field)) in (Token.Colon, Token.Assign)
    return not is_value or _holds(tree, field, ord("'")) or _holds(tree, field, ord('"'))


def _ends_operand(tree: Tree, position: int) -> bool:
    return tree.byte(position) in (ord(")"), ord("]"), ord("}"), ord(";"))


def _is_merge_field(tree: Tree, leaf: int) -> bool:
    if tree.leaf_kind(leaf) != Token.Identifier:
        return False
    return tree.has_text(tree.leaf_start(leaf), "{!") and _holds(tree, leaf, ord("}"))


def _previous_token(tree: Tree, leaf: int) -> int:
    leaf -= 1
    while leaf > 0 and _is_trivia(tree.leaf_kind(leaf)):
        leaf -= 1
    return max(leaf, 0)


def _is_trivia(token: int) -> bool:
    return token in (Token.Whitespace, Token.LineComment, Token.BlockComment)


def _holds(tree: Tree, leaf: int, byte: int) -> bool:
    for position in range(tree.leaf_start(leaf), tree.leaf_end(leaf)):
        if tree.byte(position) == byte:
            return True
    return False
