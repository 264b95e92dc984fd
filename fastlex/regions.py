"""A piece of one language inside another: a script, a fence, front matter, a tagged template.

A host names its regions in `fastlex.PACKAGE.regions.find_regions(tree)`. `fmt.nesting` does the
rest of the formatting, and the linter can parse a region and map its findings back.
"""

from bisect import bisect_right
from codecs import BOM_UTF8
from collections.abc import Iterable, Mapping

from fastlex.languages import DIALECTS
from fastlex.parsing import parse
from fastlex.tree import Tree
from fastlex.view import SyntaxNode

# What stands for a hole in a region's text, numbered from zero. Every language reads it as a word.
HOLE_START = b"tagsmith_hole_"
HOLE = HOLE_START + b"%d_"


class Region:
    """The text of `node`, or of a `span` of the host's source, read as a dialect.

    `dialect` is None for a language that is not ours: that text may not change at all.
    `holes` are the ranges that the host owns, such as `${a}`.
    `edits` replace ranges that only the host needs, such as `> ` before a line or an escape.
    `options` override the style.
    A region that does not parse stays as written, unless it is `required`: then it is an error.
    """

    def __init__(
        self,
        node: SyntaxNode,
        dialect: str | None,
        *,
        span: tuple[int, int] | None = None,
        holes: Iterable[tuple[int, int]] = (),
        edits: Iterable[tuple[int, int, bytes]] = (),
        options: Mapping[str, bool | int | str] | None = None,
        required: bool = False,
    ) -> None:
        self.node = node
        self.start, self.end = span or (node.start, node.end)
        self.holes = list(holes)
        self.options = options
        self.required = required
        placeholders = [(*hole, HOLE % number) for number, hole in enumerate(self.holes)]
        self._landmarks = [(0, self.start)]  # offsets in `text`, and the same places in the host
        self.text = self._edited(sorted([*placeholders, *edits]))
        is_ambiguous = self.holes and self.text.count(HOLE_START) != len(self.holes)
        self.dialect = None if is_ambiguous or _would_gain_mark(self.text, dialect) else dialect

    def _edited(self, edits: list[tuple[int, int, bytes]]) -> bytes:
        source, position = self.node.tree.source, self.start
        text = bytearray()
        for start, end, replacement in edits:
            text += source[position:start] + replacement
            position = end
            self._landmarks.append((len(text), end))
        return bytes(text + source[position : self.end])

    def parse(self) -> Tree | None:
        """Parse the region, unless it has no dialect. The tree may have syntax errors."""
        return parse(self.text, self.dialect) if self.dialect else None

    def has_text_of(self, other: "Region") -> bool:
        """Whether the other region is this one, printed as written."""
        return self.text == other.text

    def host_offset(self, offset: int) -> int:
        """Where a place in `text` is in the host's source."""
        index = bisect_right(self._landmarks, (offset, self.end))
        inner, outer = self._landmarks[index - 1]
        limit = self._landmarks[index][1] if index < len(self._landmarks) else self.end
        return min(outer + offset - inner, limit)


def _would_gain_mark(text: bytes, dialect: str | None) -> bool:
    """Whether trimming this Markdown would turn a U+FEFF in it into a byte order mark."""
    return dialect in ("markdown", "markdown-template") and text.lstrip().startswith(BOM_UTF8)


def regions_of(tree: Tree) -> list[Region]:
    """The regions of other languages in a tree, in the order of the source."""
    dialect = DIALECTS[tree.dialect]
    if not dialect.may_hold_regions(tree.source):
        return []
    return list(dialect.module("fastlex", "regions").find_regions(tree))


def script_options(script: SyntaxNode) -> dict[str, bool] | None:
    """The `options` for the text of a `<script>`, which an unescaped `</script` would end."""
    has_escape = script.tree.source.find(b"<\\/", script.start, script.end) >= 0
    return {"escapesScriptEnd": True} if has_escape else None
