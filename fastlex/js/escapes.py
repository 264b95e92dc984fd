"""Reads the escapes in the text of a template."""

import re

from fastlex.view import SyntaxNode

ESCAPE = re.compile(
    rb"(?s)\\(?:x([0-9a-fA-F]{2})|u([0-9a-fA-F]{4})|u\{([0-9a-fA-F]{1,6})\}|(\$\{)|(.))"
)
LETTERS = {b"n": b"\n", b"t": b"\t", b"\n": b""}
UNPRINTABLE = b"bfrv0123456789xu"  # control characters, and escapes that are not valid
INVALID_ESCAPE = re.compile(
    rb"(?s)\\(?:([1-9]|0[0-9]|x(?![0-9a-fA-F]{2})|u(?![0-9a-fA-F]{4}|\{[0-9a-fA-F]+\}))|.)"
)
ESCAPED_BACKTICK = re.compile(rb"(?<!\\)((?:\\\\)*)\\`")
INDENTATION = re.compile(rb"(?m)^([ \t]*)\S")
PRINTED_AGAIN = (b"\\", b"`", b"${")


def cooking_edits(template: SyntaxNode) -> list[tuple[int, int, bytes]] | None:
    """Replace each escape with what it stands for. None if printing that could change the program.

    A tag may be `String.raw` under another name, to which `\\d` and `d` are not the same.
    """
    source = template.tree.source
    edits = []
    for text in template.parts[::2]:
        for escape in ESCAPE.finditer(source, text.start, text.end):
            meaning = _meaning_of(escape)
            if meaning is None:
                return None
            edits.append((*escape.span(), meaning))
    loses_escape = any(source[start + 1 : end] not in PRINTED_AGAIN for start, end, _ in edits)
    return None if loses_escape and template.field == "quasi" and b".raw" in source else edits


def _meaning_of(escape: re.Match[bytes]) -> bytes | None:
    if digits := escape[1] or escape[2] or escape[3]:
        code = int(digits, 16)
        is_character = ord(" ") <= code <= 0x10FFFF and not 0xD800 <= code <= 0xDFFF
        return chr(code).encode() if is_character else None
    plain = escape[4] or escape[5]
    return None if plain in UNPRINTABLE else LETTERS.get(plain, plain)


def has_invalid_escape(template: SyntaxNode) -> bool:
    """Whether a template has a malformed escape. Its tag then gets no cooked text."""
    source = template.tree.source
    return any(
        escape[1]
        for text in template.parts[::2]
        for escape in INVALID_ESCAPE.finditer(source, text.start, text.end)
    )


def markdown_edits(template: SyntaxNode) -> list[tuple[int, int, bytes]]:
    """The edits that unescape a template's backticks, and remove its first line's indentation."""
    start = template.start + 1
    text = template.tree.source[start : template.end - 1]
    edits = [
        (start + escape.start(), start + escape.end(), escape[1][::2] + b"`")
        for escape in ESCAPED_BACKTICK.finditer(text)
    ]
    first_line = INDENTATION.search(text)
    if first_line and first_line[1]:
        margins = re.finditer(b"(?m)^" + first_line[1], text)
        edits += [(start + margin.start(), start + margin.end(), b"") for margin in margins]
    return edits
