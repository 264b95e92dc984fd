"""A marked string as a region of its Python file."""

import ast
import re
import warnings
from collections.abc import Callable, Iterable

from fastlex.problem import Problem
from fastlex.regions import Region, Replacement
from fastlex.tree import Tree
from fastlex.view import SyntaxNode, root_of
from fmt.formatting import FormatError
from tagsmith.dialects import PYTHON
from tagsmith.embedded.markers import has_marker

QUOTE_LENGTH = 3
ESCAPE = re.compile(
    rb"\\(?:\r\n|[\r\n\\'\"abfnrtv]|[0-7]{1,3}|x\w{2}|u\w{4}|U\w{8}|N\{[^}]*\})|\r\n?"
)
LINE_BREAK = re.compile(rb"\r\n?")
CONTINUATION = re.compile(rb"\\(?:\r\n|\r|\n)")


class Snippet(Region):
    """A Python string. `text` is its value, and `start` and `end` are inside its quotes."""

    since = elements_since = 1
    stands_alone = True

    def __init__(self, file: SyntaxNode, start: int, end: int, dialect: str) -> None:
        self._source = source = file.tree.source
        self._quotes = source[end - QUOTE_LENGTH : end]
        inside, end = source.index(self._quotes, start) + QUOTE_LENGTH, end - QUOTE_LENGTH
        self._prefix = source[start : inside - QUOTE_LENGTH]
        self._is_raw = b"r" in self._prefix.lower()
        if not self._is_raw and (continued := CONTINUATION.match(source, inside)):
            inside = continued.end()  # a backslash after the opening quotes stays
        self.starts_a_line = source[inside - 1] in b"\r\n"
        line_break = LINE_BREAK.search(source, inside, end)
        self._line_break = line_break[0] if line_break else b"\n"
        super().__init__(file, dialect, span=(inside, end), edits=self._escapes_in(inside, end))
        self.dialect: str = dialect

    def spell(self, text: bytes, offset: int) -> bytes:
        if not self._is_raw:
            text = text.replace(b"\\", b"\\\\").replace(b"\r", b"\\r").replace(b"\0", b"\\x00")
        return text.replace(b"\n", self._line_break)

    def host_replacement(self, start: int, end: int, text: bytes) -> Replacement | None:
        """Map a replacement to the host, with escapes for quotes that would close the string."""
        replacement = super().host_replacement(start, end, text)
        if not replacement:
            return None
        first, last, spelling = replacement
        before, after = self._source[self.start : first], self._source[last : self.end]
        quote, value = self._quotes[:1], self.text[:start] + text + self.text[end:]
        closing = quote + b"(?=" + quote * 2 + rb"|\Z)"
        escaped = (re.sub(each, rb"\\" + quote, spelling) for each in (closing, quote))
        for candidate in spelling, *escaped:
            if self._value_of(before + candidate + after) == value:
                return first, last, candidate
        return None

    def _escapes_in(self, start: int, end: int) -> list[Replacement]:
        edits = []
        for escape in (LINE_BREAK if self._is_raw else ESCAPE).finditer(self._source, start, end):
            value = self._value_of(escape[0])
            if value is None:
                problem = Problem(*escape.span(), "This escape does not stand for a character")
                raise FormatError(self._source, [problem])
            edits.append((*escape.span(), value))
        return edits

    def _value_of(self, spelling: bytes) -> bytes | None:
        literal = self._prefix + self._quotes + spelling + self._quotes
        try:
            with warnings.catch_warnings(action="ignore"):
                return str(ast.literal_eval(literal.decode())).encode()
        except (SyntaxError, ValueError):
            return None


def python_tree(source: bytes) -> Tree:
    """A host for the snippets of a Python file. It has the source, but no nodes and no tokens."""
    return Tree(source, PYTHON, PYTHON)


def snippets_in(file: Tree) -> list[Snippet]:
    source = file.source
    if not has_marker(source):
        return []
    try:
        from tagsmith.embedded.finding import marked_strings
    except ImportError:
        message = "Markup inside Python needs LibCST. Install tagsmith with its `python` extra"
        place = source.index(b"language")
        raise FormatError(source, [Problem(place, place, message)]) from None
    return [Snippet(root_of(file), *found) for found in marked_strings(source)]


def rewrite(
    source: bytes, snippets: Iterable[Snippet], change: Callable[[Snippet], bytes]
) -> bytes:
    """Give each snippet a new text, and keep every other byte."""
    pieces, position = [], 0
    for snippet in snippets:
        text = change(snippet)
        if text == snippet.text:
            continue
        replacement = snippet.host_replacement(0, len(snippet.text), text)
        if not replacement:
            message = "The new text does not fit between the quotes of this raw string"
            raise FormatError(source, [Problem(snippet.start, snippet.start, message)])
        pieces += [source[position : replacement[0]], replacement[2]]
        position = replacement[1]
    return b"".join([*pieces, source[position:]])
