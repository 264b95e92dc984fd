"""Comments that hold settings, such as `/* eslint eqeqeq: ["error", "smart"] */`."""

from collections.abc import Iterator

from fastlex.tree import Tree
from fastlex.view import Token, comments_opening
from lint.options import SettingError

REASON = r"\s--+(?:\s|$)"
# A quoted string, one mark, or a bare word, which may hold spaces as in `{ message: not here }`.
PIECE = r""""(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[][{}:,]|[^][{}:,\s][^][{}:,\n]*"""
CLOSERS = {"[": "]", "{": "}"}
CONSTANTS = {"true": True, "false": False}
DEEPEST = 20


def comments_opening_with(tree: Tree, *words: str) -> Iterator[tuple[Token, int, str]]:
    """Each block comment that starts with one of some words, which all start with the first.

    With it come the offset and the text of what follows the word, up to any `-- reason`.
    """
    for comment, position in comments_opening(tree, words[0].encode()):
        text = tree.source[position : comment.end - len("*/")].decode("utf-8", "surrogateescape")
        word = text.split(maxsplit=1)[0]
        if word in words:
            yield comment, position + len(word), without_reason(text[len(word) :])


def without_reason(text: str) -> str:
    import re

    return re.split(REASON, text, maxsplit=1)[0]


def rule_settings_in(text: str) -> dict[str, object]:
    """Reads JSON whose quotes and outer braces may be left out. Raises SettingError."""
    import re

    pieces = ["}", *(each.strip() for each in reversed(re.findall(PIECE, text)))]
    settings = _read_table(pieces, depth=0)
    if pieces:
        raise _unexpected("}")
    return settings


def _read_value(pieces: list[str], depth: int) -> object:
    """Read one value from `pieces`, which is a stack with the next piece on top."""
    piece = _take(pieces)
    if piece in CLOSERS and depth < DEEPEST:
        return _read_list(pieces, depth + 1) if piece == "[" else _read_table(pieces, depth + 1)
    if piece in "[]{}:,":
        raise _unexpected(piece)
    if piece[0] in "\"'":
        from lint.js.literals import unescape

        return unescape(piece[1:-1])
    is_number = piece.isascii() and piece.isdecimal() and len(piece) < DEEPEST
    return int(piece) if is_number else CONSTANTS.get(piece, piece)


def _read_list(pieces: list[str], depth: int) -> list[object]:
    items = []
    while not _closes(pieces, "]"):
        items.append(_read_value(pieces, depth))
    return items


def _read_table(pieces: list[str], depth: int) -> dict[str, object]:
    table = {}
    while not _closes(pieces, "}"):
        key = str(_read_value(pieces, depth))
        if _take(pieces) != ":":
            raise SettingError(f"Expected `:` and a setting after `{key}`", "")
        _split_severity(pieces, depth)
        table[key] = _read_value(pieces, depth)
    return table


def _split_severity(pieces: list[str], depth: int) -> None:
    """Split a severity from the next rule's name, as `eqeqeq: 0 curly: 2` needs no comma."""
    if not depth and pieces[-2:-1] == [":"]:
        pieces += reversed(pieces.pop().split(maxsplit=1))


def _closes(pieces: list[str], closer: str) -> bool:
    while (piece := _take(pieces)) == ",":
        pass
    if piece != closer:
        pieces.append(piece)
    return piece == closer


def _take(pieces: list[str]) -> str:
    if not pieces:
        raise SettingError("A bracket is never closed", "")
    return pieces.pop()


def _unexpected(piece: str) -> SettingError:
    return SettingError(f"Expected `rule: setting`, but found `{piece}`", "")
