# compiled
"""MDX has no indented code, no HTML and no `<autolinks>`. Its `<` opens a tag, and its `{` code.

Each tag is a node of its own, and what stands between two is Markdown. A line of nothing but tags
and expressions makes blocks of them. Anywhere else they are spans.
"""

from fastlex.markdown.containers import count_continued
from fastlex.markdown.hooks import Syntax as MarkdownSyntax
from fastlex.markdown.html import inline_html_end
from fastlex.markdown.kinds import Kind
from fastlex.markdown.raw_blocks import open_html
from fastlex.markdown.raw_spans import RawSpan
from fastlex.markdown.state import Parser, add_block
from fastlex.mdx.pairing import SYNTAX_ERROR, check_pairs
from fastlex.mdx.scripts import ModuleExtent, module_extent, scripts_in
from fastlex.mdx.tags import Reader, at_code, read_code
from fastlex.mdx1.hooks import at_module
from fastlex.node import Node
from fastlex.tree import Tree

COMMENT_OPENER = "<!--"
COMMENT_OPENER_SIZE = 4


class Syntax(MarkdownSyntax):
    reader: Reader
    block_barrier: int  # how far the last line that proved to be text was read as blocks

    def __init__(self, tree: Tree) -> None:
        self.lacks_indented_code = True
        self.reader = Reader(scripts_in(tree.source))

    def start_raw_block(self, p: Parser) -> bool:
        if at_module(p):
            _take_module(p, self.reader)
            return True
        if p.tree.has_text(p.first(), COMMENT_OPENER):
            _refuse_comment(p, p.first())
            return open_html(p)
        if p.first() < self.block_barrier or self.reader.expected or not at_code(p, p.first()):
            return False
        if _has_only_code(p, self.reader):
            _take_code(p, self.reader)
            return True
        self.block_barrier = self.reader.position
        return False

    def raw_span_at(self, p: Parser, start: int) -> RawSpan:
        if self.reader.expected or not at_code(p, start):
            return RawSpan(Kind.Text, 0)
        if p.tree.has_text(start, COMMENT_OPENER):
            _refuse_comment(p, start)
            return RawSpan(Kind.InlineHtml, inline_html_end(p, start))
        self.reader.takes_lines = False
        return read_code(p, self.reader, start)

    def finish(self, p: Parser, root: Node) -> None:
        if not self.reader.expected:
            check_pairs(p, root)


def _refuse_comment(p: Parser, start: int) -> None:
    """Some tools allow HTML's comments, so the rest of the file is still read and checked."""
    message = "MDX has no HTML comments. Write `{/* a comment */}`"
    p.early_error(start, start + COMMENT_OPENER_SIZE, SYNTAX_ERROR, message)


def _take_module(p: Parser, r: Reader) -> None:
    extent: ModuleExtent = module_extent(r.scripts, p.first())
    node = add_block(p, Kind.Module, p.first(), p.trimmed_end(p.first(), extent.end))
    while p.line_end() < node.end:
        p.next_line()
    if extent.stray_start:
        message = "Only imports and exports may stand here. Text needs a blank line before it"
        p.error(extent.stray_start, extent.stray_start + 1, SYNTAX_ERROR, message)


def _has_only_code(p: Parser, r: Reader) -> bool:
    """Whether tags and expressions follow each other up to the end of a line."""
    p.save_line()
    r.takes_lines = True
    position = p.first()
    follows_expression = False
    while at_code(p, position) and not (follows_expression and p.byte(position) == ord("{")):
        span: RawSpan = read_code(p, r, position)
        if not span.end:
            break
        follows_expression = span.kind == Kind.Expression
        position = p.skip_spaces(span.end)
    is_whole = not r.expected and position == p.line_end()
    p.restore_line()
    return is_whole


def _take_code(p: Parser, r: Reader) -> None:
    """Add the blocks that `_has_only_code` has found, and move to their last line."""
    position = p.first()
    while position < p.line_end():
        p.save_line()
        r.takes_lines = True
        span: RawSpan = read_code(p, r, position)
        p.restore_line()
        end = span.end if span.end else p.line_end()
        add_block(p, span.kind, position, end)
        while p.line_end() < end:
            p.next_line()
            count_continued(p, p.open_count)
            p.mask_prefix()
        position = p.skip_spaces(end)
