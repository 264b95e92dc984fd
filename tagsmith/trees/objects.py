"""Makes a JSON object of a node of any language, under the names that the tree itself has."""

import re
from bisect import bisect_right
from functools import cache, cached_property, partial
from itertools import accumulate
from typing import Any

from fastlex.fields import Notes
from fastlex.tree import Tree
from fastlex.view import SyntaxNode as Node
from lint.findings import Place
from lint.lines import line_starts

Json = dict[str, Any]

# The UTF-16 units that a byte of UTF-8 adds: none if it continues a character, two if it starts
# one of four bytes.
UNITS = bytes([1] * 0x80 + [0] * 0x40 + [1] * 0x30 + [2] * 0x10)


@cache
def camel_case(name: str) -> str:
    return re.sub(r"_(.)", lambda letter: letter[1].upper(), name)


class Objects:
    """Converts one level at a time: a child is left as a callable that converts it.

    The tree of a stylesheet in a `<style>` has the `host` that it stands in, at an `offset`.
    """

    def __init__(self, tree: Tree, host: "Objects | None" = None, offset: int = 0) -> None:
        self.tree = tree
        self._host = host or self
        self._offset = offset

    def convert(self, node: Node) -> Json:
        result = self.make(node.kind, node)
        if node.operator:
            result["operator"] = node.operator
        result |= {camel_case(flag): True for flag in node.flags if flag not in _layout_flags()}
        result |= self.fields_of(node)
        if not node.first_child:
            result["text"] = node.text
        return result

    def fields_of(self, node: Node) -> Json:
        names = dict.fromkeys(child.field for child in node.child_nodes)
        return {camel_case(name): self.later(getattr(node, name)) for name in names}

    def later(self, field: Node | list[Node]) -> Any:
        """What stands for a child or a list of them until it is written. None for no child."""
        if isinstance(field, list):
            return [self.later(node) for node in field]
        return partial(self.convert, field) if field else None

    def make(self, kind: str, place: Place, /, **properties: object) -> Json:
        return {"type": kind, **self.place(place.start, place.end), **properties}

    def place(self, start: int, end: int) -> Json:
        start, end = start + self._offset, end + self._offset
        positions = {"start": self._host._position(start), "end": self._host._position(end)}
        return {"start": start, "end": end, "loc": positions}

    def _position(self, offset: int) -> Json:
        line = bisect_right(self._line_starts, offset)
        line_start = self._line_starts[line - 1]
        return {"line": line, "column": self._units[offset] - self._units[line_start]}

    @cached_property
    def _line_starts(self) -> list[int]:
        return list(line_starts(self.tree.source))

    @cached_property
    def _units(self) -> list[int] | range:
        """For each offset, the UTF-16 units before it."""
        source = self.tree.source
        if source.isascii():
            return range(len(source) + 1)
        return list(accumulate(source.translate(UNITS), initial=0))


@cache
def _layout_flags() -> set[str]:
    return {name for base in Notes.__mro__ for name in getattr(base, "__annotations__", ())}
