"""The text that a YAML scalar stands for, after its quotes, escapes and folded lines."""

import re

from fastlex.view import SyntaxNode as Node

LINE_BREAK = r"\r\n?|\n"
FOLD = r"(?:(?<![ \t])|(?<=\\[ \t]))[ \t]*((?:\n[ \t]*)+)"
ESCAPE = r"\\(?:x(\w{2})|u(\w{4})|U(\w{8})|\n[ \t]*((?:\n[ \t]*)*)|(.))"
ESCAPES = dict(zip("0abtnvfreN_LP", "\0\a\b\t\n\v\f\r\x1b\x85\xa0\u2028\u2029", strict=True))
LAST_CODE_POINT = 0x10FFFF


def text_of(scalar: Node) -> str:
    if scalar.kind == "BlockScalar":
        return _block_text(scalar)
    text = re.sub(LINE_BREAK, "\n", scalar.text) if "\r" in scalar.text else scalar.text
    text = text if scalar.kind == "Plain" else text[1:-1]
    if scalar.kind == "DoubleQuoted" and "\\" in text:
        text = re.sub(f"{ESCAPE}|{FOLD}", _unescaped, text)
        return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")  # joins pairs
    if "\n" in text:
        text = re.sub(FOLD, lambda fold: _folded(fold[1].count("\n")), text)
    return text.replace("''", "'") if scalar.kind == "SingleQuoted" else text


def _folded(breaks: int) -> str:
    """What some line breaks read as: one as a space, and several as one fewer."""
    return "\n" * (breaks - 1) or " "


def _unescaped(found: re.Match[str]) -> str:
    *digits, empty_lines, letter, breaks = found.groups()
    if breaks:
        return _folded(breaks.count("\n"))
    if letter:
        return ESCAPES.get(letter, letter)
    if empty_lines is not None:
        return "\n" * empty_lines.count("\n")
    return chr(min(int("".join(filter(None, digits)), 16), LAST_CODE_POINT))


def _block_text(scalar: Node) -> str:
    """The text of a `|` or `>` scalar.

    The parser gives the lines that are not empty, without their indentation.
    """
    header, source = scalar.text.split(maxsplit=1)[0], scalar.tree.source
    parts, position, previous = [], scalar.start, ""
    for line in scalar.parts:
        breaks = _breaks_in(source[position : line.start])
        if not previous:
            parts.append("\n" * (breaks - 1))
        elif header[0] == ">" and previous[0] not in " \t" and line.text[0] not in " \t":
            parts.append(_folded(breaks))
        else:
            parts.append("\n" * breaks)
        parts.append(previous := line.text)
        position = line.end
    rest = source[position:]
    last_breaks = _breaks_in(rest[: len(rest) - len(rest.lstrip())]) if previous else 0
    kept = last_breaks if "+" in header else 0 if "-" in header else min(last_breaks, 1)
    return "".join(parts) + "\n" * kept


def _breaks_in(text: bytes) -> int:
    return len(re.findall(LINE_BREAK.encode(), text))
