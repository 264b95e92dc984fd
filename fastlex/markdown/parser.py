# compiled
"""Parses Markdown in two passes: the blocks, a line at a time, and then the text in them."""

from fastlex.entry import entry_point
from fastlex.front_matter import FENCE_SIZE, front_matter_end
from fastlex.markdown.blocks import parse_blocks
from fastlex.markdown.hooks import syntax_of
from fastlex.markdown.inlines import parse_inlines
from fastlex.markdown.kinds import Kind
from fastlex.markdown.leaves import complete_document
from fastlex.markdown.markers import CODE_INDENT
from fastlex.markdown.raw_blocks import add_info
from fastlex.markdown.state import Parser, add_block
from fastlex.tree import Tree

BYTE_ORDER_MARK = "\ufeff"
BYTE_ORDER_MARK_SIZE = 3
UNREACHABLE_INDENT = 1 << 30


@entry_point
def parse_tree(source: bytes, dialect: str) -> Tree:
    return parse_with_labels(source, dialect, set())


@entry_point
def parse_with_labels(source: bytes, dialect: str, labels: set[str]) -> Tree:
    """Parse as if some labels were defined already. Those that the source defines are added."""
    tree = Tree(source, "markdown", dialect)
    parser = Parser(tree, labels)
    parser.syntax = syntax_of(tree)
    _parse_document(parser)
    return tree


def _parse_document(p: Parser) -> None:
    root = p.tree.new_node(Kind.Document, 0, p.tree.size)
    if not root:
        return
    p.code_indent = UNREACHABLE_INDENT if p.syntax.lacks_indented_code else CODE_INDENT
    p.push(root, 0)
    p.continued_count = 1
    p.start_line(BYTE_ORDER_MARK_SIZE if p.tree.has_text(0, BYTE_ORDER_MARK) else 0)
    _take_front_matter(p)
    parse_blocks(p)
    parse_inlines(p, root)
    p.syntax.finish(p, root)
    complete_document(p, root)


def _take_front_matter(p: Parser) -> None:
    """If the first line opens front matter, add its node and move to the line after it."""
    start = p.line_start()
    end = front_matter_end(p.tree, start)
    if end == 0:
        return
    node = add_block(p, Kind.FrontMatter, start, start + FENCE_SIZE)
    add_info(p, node)
    while p.next_line() and p.line_end() < end:
        if not node.value:
            node.value = p.tree.new_node(Kind.Content, p.line_start(), p.line_end())
        node.value.end = p.line_end()
    node.end = end
    p.next_line()
