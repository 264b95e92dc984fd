"""Finds the marked strings of a Python file, with LibCST."""

from collections.abc import Iterator

import libcst
from libcst.metadata import ByteSpanPositionProvider, MetadataWrapper

from fastlex.problem import Problem
from fmt.formatting import FormatError
from tagsmith.embedded.markers import dialect_marked_by


def marked_strings(source: bytes) -> Iterator[tuple[int, int, str]]:
    """The start, end and dialect of each, with its prefix and its quotes."""
    wrapper = MetadataWrapper(_parse(source), unsafe_skip_copy=True)
    finder = _Finder()
    wrapper.module.visit(finder)
    spans = wrapper.resolve(ByteSpanPositionProvider)
    for string, dialect in finder.found:
        start, end = spans[string].start, spans[string].start + spans[string].length
        if source[start:end] != string.value.encode():
            problem = Problem(start, start, "Cannot tell where this file's marked strings lie")
            raise FormatError(source, [problem])
        yield start, end, dialect


def _parse(source: bytes) -> libcst.Module:
    try:
        return libcst.parse_module(source.decode())
    except libcst.ParserSyntaxError as error:
        lines = source.splitlines(keepends=True)
        place = min(sum(map(len, lines[: error.raw_line - 1])) + error.raw_column, len(source))
        raise FormatError(source, [Problem(place, place, "This is not valid Python")]) from None


class _Finder(libcst.CSTVisitor):
    """Pairs each marker with the next triple-quoted string of its statement."""

    def __init__(self) -> None:
        super().__init__()
        self.found: list[tuple[libcst.SimpleString, str]] = []
        self._dialect: str | None = None
        self._incomplete: set[libcst.CSTNode] = set()

    def on_visit(self, node: libcst.CSTNode) -> bool:
        self._incomplete.update(_parts_to_leave(node))
        if isinstance(node, libcst.Comment):
            self._dialect = dialect_marked_by(node.value) or self._dialect
        elif isinstance(node, libcst.IndentedBlock):
            self._dialect = None
        elif isinstance(node, libcst.FormattedString | libcst.SimpleString):
            self._take(node)
            return False
        return True

    def on_leave(self, original_node: libcst.CSTNode) -> None:
        if isinstance(original_node, libcst.SimpleStatementLine | libcst.BaseSuite):
            self._dialect = None

    def _take(self, string: libcst.FormattedString | libcst.SimpleString) -> None:
        if not self._dialect or len(string.quote) == 1:
            return
        is_text = "b" not in string.prefix and string not in self._incomplete
        if is_text and isinstance(string, libcst.SimpleString):
            self.found.append((string, self._dialect))
        self._dialect = None


def _parts_to_leave(node: libcst.CSTNode) -> list[libcst.CSTNode]:
    """The strings to skip in a node: docstrings, and those that are joined or filled in."""
    if isinstance(node, libcst.ConcatenatedString | libcst.BinaryOperation):
        return [node.left, node.right]
    if isinstance(node, libcst.Expr):
        return [node.value]
    if isinstance(node, libcst.Attribute) and node.attr.value in ("format", "format_map"):
        return [node.value]
    return []
