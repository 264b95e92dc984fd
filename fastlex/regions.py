"""A piece of one language inside another: a script, a fence, front matter, a tagged template.

A host names its regions in `fastlex.PACKAGE.regions.find_regions(tree)`, and `fastlex.nest` parses
them. A region maps places and edits from its own text back to the host's.

If the linter should read other regions than the formatter, or know how the host's scripts relate,
that module also has `regions_to_lint(tree, regions)`.
"""

from bisect import bisect_left, bisect_right
from codecs import BOM_UTF8
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property

from fastlex.languages import DIALECTS
from fastlex.parsing import parse
from fastlex.problem import Problem
from fastlex.tree import Tree
from fastlex.view import SyntaxNode

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from fastlex.namespaces import Namespace
    from fastlex.snippets import Snippet

# What stands for a hole in a region's text, numbered from zero. Every language reads it as a word.
HOLE_START = b"tagsmith_hole_"
HOLE = HOLE_START + b"%d_"
HOLE_PATTERN = HOLE_START + rb"(\d+)_"
SCRIPT_END = rb"(?i)</script|<!--"  # the second makes a later `</script>` part of the script
STYLE_END = rb"(?i)</style"
NEIGHBOURHOOD = 16  # bytes on each side of an edit, which may join it to spell a `terminator`

Replacement = tuple[int, int, bytes]  # a start, an end, and the text to put between them


class Region:
    """The text of `node`, or of a `span` of the host's source, read as a dialect.

    `holes` are the ranges that the host owns, such as `${a}`.
    `edits` replace ranges that only the host needs, such as `> ` before a line or an escape.

    `dialect` is None for a text that is not read: it is not linted, and may not change at all.
    `options` override the style. A region that does not parse is printed as written, unless it is
    `required`: then it is an error.

    The attributes after `snippets` are for the linter. A host sets them on a region, or in a
    subclass.
    """

    snippets: "Sequence[Snippet]" = ()  # if it is many pieces, each with a layout of its own
    namespace: "Namespace | None" = None  # where a script declares its names and finds others'
    since = 3  # the release that first linted such a region
    elements_since = 3  # the one that first read its comments, and ran the rules about HTML on it
    is_example = False  # it is linted only where settings ask
    is_joined = False  # rules see its tree as a part of its host's
    stands_alone = False  # as a fence does: its comments say nothing about the rest of the file
    is_fragment = False  # it need not parse by itself, so its syntax errors are not reported
    terminator = b""  # a pattern for what would end the region in its host, such as `</style`

    def __init__(
        self,
        node: SyntaxNode,
        dialect: str | None,
        *,
        span: tuple[int, int] | None = None,
        holes: Iterable[tuple[int, int]] = (),
        edits: Iterable[Replacement] = (),
        options: Mapping[str, bool | int | str] | None = None,
        required: bool = False,
    ) -> None:
        self.node = node
        self.start, self.end = span or (node.start, node.end)
        self.holes = list(holes)
        self.options = options
        self.required = required
        placeholders = [(*hole, HOLE % number) for number, hole in enumerate(self.holes)]
        self._edits = sorted([*placeholders, *edits])
        self.text = self._edited()
        is_ambiguous = self.holes and self.text.count(HOLE_START) != len(self.holes)
        self.dialect = None if is_ambiguous or _would_gain_mark(self.text, dialect) else dialect

    def _edited(self) -> bytes:
        source, position = self.node.tree.source, self.start
        pieces: list[bytes] = []
        for start, end, replacement in self._edits:
            pieces += source[position:start], replacement
            position = end
        return b"".join([*pieces, source[position : self.end]])

    @cached_property
    def _copies(self) -> list[tuple[int, int, int]]:
        """Each copied stretch of `text`: its start and end there, and its start in the host."""
        copies, size, position = [], 0, self.start
        for start, end, replacement in [*self._edits, (self.end, self.end, b"")]:
            length = max(start - position, 0)
            copies.append((size, size + length, position))
            size += length + len(replacement)
            position = end
        return copies

    def parse(self, dialect: str) -> Tree:
        """Parse the text. The tree may have syntax errors."""
        return parse(self.text, dialect)

    def guests_among(self, regions: "list[Region]") -> "list[Region]":
        """The regions of this one's tree that belong in the nest."""
        return regions

    def has_text_of(self, other: "Region") -> bool:
        """Whether the other region is this one, printed as written."""
        return self.text == other.text

    def filled_spans(self, tree: Tree) -> list[tuple[int, int]]:
        """The ranges of `text`, in order, in whose place something else stands when it runs."""
        if HOLE_START not in self.text:
            return []

        import re

        return [hole.span() for hole in re.finditer(HOLE_PATTERN, self.text)]

    def excuses_errors(self, tree: Tree) -> bool:
        """Whether the tree's syntax errors may be none once the text is complete.

        A hole may stand for anything, so it excuses an error on its line or just after it.
        """
        if self.is_fragment or HOLE_START not in self.text:
            return self.is_fragment
        error = next(problem.start for problem in tree.problems if problem.blocking)
        line_start = self.text.rfind(b"\n", 0, len(self.text[:error].rstrip())) + 1
        line_end = self.text.find(b"\n", error)
        return HOLE_START in self.text[line_start : line_end if line_end >= 0 else None]

    def host_ranges(self) -> list[tuple[int, int]]:
        """The ranges between the region's start and its end that are the host's own."""
        return self.holes

    def host_offset(self, offset: int) -> int:
        """Where a place in `text` is in the host's source."""
        index = bisect_right(self._copies, offset, key=lambda copy: copy[0]) - 1
        start, _, in_host = self._copies[index]
        limit = self._copies[index + 1][2] if index + 1 < len(self._copies) else self.end
        return min(in_host + offset - start, limit)

    def host_span(self, start: int, end: int) -> tuple[int, int]:
        """Where a range of `text` is in the host's source, without a margin that follows it."""
        host_start, host_end = self.host_offset(start), self._exact_end(end)
        return host_start, max(host_start, self.host_offset(end) if host_end is None else host_end)

    def host_problem(self, problem: Problem) -> Problem:
        """A problem of the region's tree, at its place in the host."""
        start, end = self.host_span(problem.start, problem.end)
        return Problem(start, end, problem.message, problem.rule, too_deep=problem.too_deep)

    def host_replacement(self, start: int, end: int, text: bytes) -> Replacement | None:
        """The edit of the host that makes an edit of `text`, or None if the host cannot take it."""
        if self._exact_end(start) is None or self._exact_end(end) is None:
            return None  # it would cut a hole or an escape in two
        spelling = self._with_holes(text, start)
        if spelling is None or self._would_end(start, end, text):
            return None
        return self.host_offset(start), self.host_offset(end), spelling

    def spell(self, text: bytes, offset: int) -> bytes | None:
        """How the host writes new text at an offset of the region's, or None if it cannot."""
        return text

    def _exact_end(self, offset: int) -> int | None:
        """The first place in the host that stands for an offset. None inside a replacement."""
        index = bisect_left(self._copies, offset, key=lambda copy: copy[1])
        if index == len(self._copies) or self._copies[index][0] > offset:
            return None
        start, _, in_host = self._copies[index]
        return in_host + offset - start

    def _with_holes(self, text: bytes, offset: int) -> bytes | None:
        """Spell new text, and put back the host's own for each hole in it."""
        import re

        pieces = re.split(HOLE_PATTERN, text) if self.holes else [text]
        spelled = []
        for index, piece in enumerate(pieces):
            if index % 2 == 0:
                spelling = self.spell(piece, offset)
            elif int(piece) < len(self.holes):
                spelling = self.node.tree.source[slice(*self.holes[int(piece)])]
            else:
                spelling = None
            if spelling is None:
                return None
            spelled.append(spelling)
        return b"".join(spelled)

    def _would_end(self, start: int, end: int, text: bytes) -> bool:
        if not self.terminator:
            return False

        import re

        before = self.text[max(start - NEIGHBOURHOOD, 0) : start]
        after = self.text[end : end + NEIGHBOURHOOD]
        old, new = (
            len(re.findall(self.terminator, before + middle + after))
            for middle in (self.text[start:end], text)
        )
        return new > old


def _would_gain_mark(text: bytes, dialect: str | None) -> bool:
    """Whether trimming this Markdown would turn a U+FEFF in it into a byte order mark."""
    is_markdown = dialect in DIALECTS and DIALECTS[dialect].package == "markdown"
    return is_markdown and text.lstrip().startswith(BOM_UTF8)


def regions_of(tree: Tree) -> list[Region]:
    """The regions of a tree, in order. Most have none, which a glance at the bytes shows."""
    dialect = DIALECTS[tree.dialect]
    if not dialect.may_hold_regions(tree.source):
        return []
    return list(dialect.module("fastlex", "regions").find_regions(tree))


def regions_to_lint(tree: Tree, regions: list[Region]) -> list[Region]:
    """The regions as the host would have them linted, given those that it found."""
    adapt = getattr(DIALECTS[tree.dialect].module("fastlex", "regions"), "regions_to_lint", None)
    return adapt(tree, regions) if adapt else regions


def script_options(script: SyntaxNode) -> dict[str, bool] | None:
    """The `options` for the text of a `<script>`, which an unescaped `</script` would end."""
    has_escape = script.tree.source.find(b"<\\/", script.start, script.end) >= 0
    return {"escapesScriptEnd": True} if has_escape else None
