"""The ranges of lines that an editor can fold. A closing bracket or tag stays in view."""

from collections.abc import Iterator

from lsprotocol.types import FoldingRange, FoldingRangeKind

from fastlex.tree import Tree
from fastlex.view import SyntaxNode, root_of, tokens_of
from tagsmith.lsp.buffers import Buffer
from tagsmith.lsp.structure.outline import sections_of

OPENERS = {"LeftBrace", "LeftBracket", "LeftParen", "MergeOpen", "ControlOpen", "InterpolationOpen"}
CLOSERS = {"RightBrace", "RightBracket", "RightParen", "ControlClose", "InterpolationClose"}
# Nodes that fold up to and with their last line, and those whose last line closes them.
OPEN_ENDED = {"SwitchCase", "Branch", "Pair", "Item", "ListItem", "Blockquote", "Table"}
CLOSED = {"TemplateLiteral", "FencedCode", "FrontMatter", "HTMLFrontMatter"}
IMPORTS = {"ImportDeclaration", "Import"}

# A start, an end, whether the line of the end is hidden too, and a kind
Fold = tuple[int, int, bool, FoldingRangeKind | None]


def folding_ranges(buffer: Buffer) -> list[FoldingRange]:
    """The ranges that an editor may fold: the longest of those that start on each line."""
    ranges: dict[int, FoldingRange] = {}
    for layer in buffer.layers:
        for start, end, hides_end, kind in (*_of_nodes(layer.tree), *_of_tokens(layer.tree)):
            first, last = buffer.positions.lines_of(*layer.span_in_document(start, end))
            last -= not hides_end
            if last > (ranges[first].end_line if first in ranges else first):
                ranges[first] = FoldingRange(first, last, kind=kind)
    return [ranges[line] for line in sorted(ranges)]


def _of_nodes(tree: Tree) -> Iterator[Fold]:
    for node in root_of(tree).descendants():
        kind = node.kind
        if closing := node.closing_element:
            if not node.cases:  # each branch folds by itself
                yield node.start, closing.start + 1, False, None
        elif kind in OPEN_ENDED or node.opening_element:
            yield node.start, _visible_end(node), not node.opening_element.self_closing, None
        elif kind in CLOSED:
            yield node.start, node.end, False, None
        elif kind == "HTMLComment":
            yield node.start, node.end, True, FoldingRangeKind.Comment
        elif kind in IMPORTS and node.previous.kind not in IMPORTS:
            last = node
            while last.next.kind in IMPORTS:
                last = last.next
            if last != node:
                yield node.start, last.end, True, FoldingRangeKind.Imports
    for heading, end in sections_of(tree):
        yield heading.start, end, True, None


def _visible_end(node: SyntaxNode) -> int:
    source, end = node.tree.source, node.end
    while end > node.start and source[end - 1 : end].isspace():
        end -= 1
    return end


def _of_tokens(tree: Tree) -> Iterator[Fold]:
    """Brackets and comments, which fold in a broken text too. Comment lines in a row are one."""
    opened: list[int] = []
    comment_start = comment_end = None
    for token in tokens_of(tree):
        kind = token.kind
        if kind in OPENERS:
            opened.append(token.start)
        elif kind in CLOSERS and opened:
            yield opened.pop(), token.end, False, None
        elif kind == "BlockComment":
            yield token.start, token.end, True, FoldingRangeKind.Comment
        elif kind == "LineComment" and _starts_line(tree.source, token.start):
            gap = tree.source[comment_end : token.start]
            if comment_start is None or not gap.isspace() or gap.count(b"\n") > 1:
                comment_start = token.start
            comment_end = token.end
            yield comment_start, comment_end, True, FoldingRangeKind.Comment


def _starts_line(source: bytes, offset: int) -> bool:
    return not source[source.rfind(b"\n", 0, offset) + 1 : offset].strip()
