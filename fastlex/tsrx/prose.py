# compiled
"""Tells prose from code by its bytes alone, since prose does not scan as JavaScript."""

from fastlex.js.tag_names import is_name_byte, skip_blanks, skip_name
from fastlex.tree import Tree


def prose_end(tree: Tree, start: int) -> int:
    """Where the lines of prose from a position end, before any trailing space.

    They stop at a tag, a brace, a comment or a line of code. With no prose, the result is `start`.
    """
    end = position = start
    while not _ends_text(tree, position) and not _starts_code(tree, position):
        line_end = position
        while not _ends_text(tree, line_end) and tree.byte(line_end) != ord("\n"):
            line_end += 1
        if _has_code_marks(tree, position, line_end) and not _starts_sentence(tree, position):
            break
        end = line_end
        position = skip_blanks(tree, line_end)
    while end > start and tree.byte(end - 1) <= ord(" "):
        end -= 1
    return end


def _ends_text(tree: Tree, position: int) -> bool:
    byte, following = tree.byte(position), tree.byte(position + 1)
    if byte == ord("/"):  # but not in `https://`
        return following == ord("*") or (following == byte and tree.byte(position - 1) != ord(":"))
    return byte in (0, ord("{"), ord("}")) or (byte == ord("<") and following != ord(" "))


def _starts_code(tree: Tree, position: int) -> bool:
    """Whether a line starts with quoted text, a tag, or the head of a statement that has braces."""
    if tree.byte(position) in (ord('"'), ord("<")):
        return True
    position += tree.byte(position) == ord("@")
    following = tree.byte(skip_blanks(tree, skip_name(tree, position)))
    if tree.has_text(position, "for") or tree.has_text(position, "if"):
        return following == ord("(") or tree.has_text(position, "for await")
    if tree.has_text(position, "switch") or tree.has_text(position, "while"):
        return following == ord("(")
    if tree.has_text(position, "const") or tree.has_text(position, "let"):
        return following in (ord("{"), ord("["), ord("&"))
    if tree.has_text(position, "try") or tree.has_text(position, "else"):
        return following == ord("{")
    return tree.has_text(position, "&{")


def _has_code_marks(tree: Tree, start: int, end: int) -> bool:
    """Whether a line has a `=`, a call, or a `;` that ends no character reference."""
    reference_end = 0
    for position in range(start, end):
        byte = tree.byte(position)
        if byte == ord("&"):
            reference_end = skip_name(tree, position + 1 + (tree.byte(position + 1) == ord("#")))
        is_call = byte == ord("(") and position > start and is_name_byte(tree.byte(position - 1))
        if is_call or byte == ord("=") or (byte == ord(";") and position != reference_end):
            return True
    return False


def _starts_sentence(tree: Tree, position: int) -> bool:
    """Whether a line starts with a capitalised word and another word, as no statement does."""
    word_end = skip_name(tree, position)
    is_capital = ord("A") <= tree.byte(position) <= ord("Z")
    is_divided = tree.byte(word_end) in (ord(" "), ord("'"))
    return is_capital and is_divided and is_name_byte(tree.byte(word_end + 1))
