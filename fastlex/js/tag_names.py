# compiled
"""Looks ahead at tags by their bytes, where it is not yet known whether they are tags."""

from fastlex.tree import Tree


def is_name_byte(byte: int) -> bool:
    is_letter = ord("a") <= byte | ord(" ") <= ord("z") or byte > ord("~")
    return is_letter or ord("0") <= byte <= ord("9") or byte in (ord("_"), ord("$"))


def skip_name(tree: Tree, position: int) -> int:
    while is_name_byte(tree.byte(position)):
        position += 1
    return position


def skip_blanks(tree: Tree, position: int) -> int:
    while 0 < tree.byte(position) <= ord(" "):
        position += 1
    return position


def may_close(tree: Tree, position: int, opening: int) -> bool:
    """Whether a closing tag starts at a position, with the first word of the tag at `opening`.

    One that has a comment before its name may close anything.
    """
    if tree.byte(position) != ord("<"):
        return False
    slash = skip_blanks(tree, position + 1)
    if tree.byte(slash) != ord("/"):
        return False
    name = skip_blanks(tree, slash + 1)
    if tree.byte(name) in (ord("/"), ord("*")):
        return True
    wanted = skip_blanks(tree, opening + 1)
    while is_name_byte(tree.byte(wanted)) and tree.byte(wanted) == tree.byte(name):
        wanted += 1
        name += 1
    return not is_name_byte(tree.byte(wanted)) and not is_name_byte(tree.byte(name))


def is_closed_later(tree: Tree, opening: int) -> bool:
    """Whether any closing tag in the rest of the file may close the tag at a position."""
    position = opening + 1
    while position < tree.size and not may_close(tree, position, opening):
        position += 1
    return position < tree.size
