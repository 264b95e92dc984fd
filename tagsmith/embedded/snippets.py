"""A piece of markup, and the Python string that spells it."""

import ast
import re
import warnings
from bisect import bisect_right
from collections.abc import Callable, Iterable

from fastlex.problem import Problem
from fmt.formatting import FormatError
from tagsmith.embedded.markers import has_marker

QUOTE_LENGTH = 3
ESCAPE = re.compile(
    rb"\\(?:\r\n|[\r\n\\'\"abfnrtv]|[0-7]{1,3}|x\w{2}|u\w{4}|U\w{8}|N\{[^}]*\})|\r\n?"
)
LINE_BREAK = re.compile(rb"\r\n?")
CONTINUATION = re.compile(rb"\\(?:\r\n|\r|\n)")


class Snippet:
    """`text` is the string's value. `start` and `end` enclose its spelling, less the quotes."""

    def __init__(self, source: bytes, start: int, end: int, dialect: str) -> None:
        self.dialect = dialect
        self._source = source
        self._quotes = source[end - QUOTE_LENGTH : end]
        self.start = source.index(self._quotes, start) + QUOTE_LENGTH
        self.end = end - QUOTE_LENGTH
        self._prefix = source[start : self.start - QUOTE_LENGTH]
        self._is_raw = b"r" in self._prefix.lower()
        if not self._is_raw and (continued := CONTINUATION.match(source, self.start)):
            self.start = continued.end()  # a backslash after the opening quotes stays
        self.starts_a_line = source[self.start - 1] in b"\r\n"
        self._resumptions = [(0, self.start)]  # after each escape: offset in text, in source
        self.text = self._decode()

    def offset_in_source(self, offset: int) -> int:
        index = bisect_right(self._resumptions, offset, key=lambda pair: pair[0]) - 1
        in_text, in_source = self._resumptions[index]
        return in_source + offset - in_text

    def spelling_of(self, text: bytes) -> bytes:
        """What must stand between the quotes for the string to have a new value."""
        spelling = text
        if not self._is_raw:
            spelling = text.replace(b"\\", b"\\\\").replace(b"\r", b"\\r").replace(b"\0", b"\\x00")
            quote = self._quotes[:1]
            spelling = re.sub(quote + rb"(?=" + quote * 2 + rb"|\Z)", rb"\\" + quote, spelling)
        if self._value_of(spelling) != text:
            message = "The new text does not fit between the quotes of this raw string"
            raise FormatError(self._source, [Problem(self.start, self.start, message)])
        line_break = LINE_BREAK.search(self._source, self.start, self.end)
        return spelling.replace(b"\n", line_break[0]) if line_break else spelling

    def _decode(self) -> bytes:
        text = bytearray()
        for escape in (LINE_BREAK if self._is_raw else ESCAPE).finditer(
            self._source, self.start, self.end
        ):
            value = self._value_of(escape[0])
            if value is None:
                problem = Problem(*escape.span(), "This escape does not stand for a character")
                raise FormatError(self._source, [problem])
            text += self._source[self._resumptions[-1][1] : escape.start()] + value
            self._resumptions.append((len(text), escape.end()))
        return bytes(text) + self._source[self._resumptions[-1][1] : self.end]

    def _value_of(self, spelling: bytes) -> bytes | None:
        literal = self._prefix + self._quotes + spelling + self._quotes
        try:
            with warnings.catch_warnings(action="ignore"):
                return str(ast.literal_eval(literal.decode())).encode()
        except (SyntaxError, ValueError):
            return None


def snippets_in(source: bytes) -> list[Snippet]:
    if not has_marker(source):
        return []
    try:
        from tagsmith.embedded.finding import marked_strings
    except ImportError:
        message = "Markup inside Python needs LibCST. Install tagsmith with its `python` extra"
        place = source.index(b"language")
        raise FormatError(source, [Problem(place, place, message)]) from None
    return [Snippet(source, *found) for found in marked_strings(source)]


def rewrite(
    source: bytes, snippets: Iterable[Snippet], change: Callable[[Snippet], bytes]
) -> bytes:
    """Give each snippet a new text, and keep every other byte."""
    pieces, position = [], 0
    for snippet in snippets:
        text = change(snippet)
        if text != snippet.text:
            pieces += [source[position : snippet.start], snippet.spelling_of(text)]
            position = snippet.end
    return b"".join([*pieces, source[position:]])
