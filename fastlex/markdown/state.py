# compiled
"""What the parser keeps from one line to the next, and how blocks are opened and closed."""

from fastlex.markdown.definitions import take_definitions
from fastlex.markdown.hooks import Syntax
from fastlex.markdown.kinds import Kind
from fastlex.markdown.scanner import Scanner
from fastlex.node import NO_NODE, Node


class Parser(Scanner):
    syntax: Syntax
    continued_count: int  # how many of the open containers this line goes on with
    open_block: Node  # the paragraph, table, code or HTML that the next line may belong to
    fence_indent: int
    html_sort: int
    last_text_start: int  # of the paragraph's last line, which may prove to be a table's header
    last_text_is_indented: bool
    tag_barrier: int  # the line that last cut a template tag short


def innermost(p: Parser) -> Node:
    return p.container(p.open_count - 1)


def continues_all(p: Parser) -> bool:
    return p.continued_count == p.open_count


def add_block(p: Parser, kind: int, start: int, end: int) -> Node:
    """Close what the line does not go on with, and start a block in what is left."""
    close_blocks(p)
    node = p.tree.new_node(kind, start, end)
    innermost(p).children.append(node)
    return node


def close_blocks(p: Parser) -> None:
    if p.open_block.kind == Kind.Paragraph:
        take_definitions(p, p.open_block)
    p.open_block = NO_NODE
    while p.open_count > p.continued_count:
        _close_container(p, innermost(p))
        p.open_count -= 1


def _close_container(p: Parser, node: Node) -> None:
    if node.kind == Kind.Blockquote:
        node.end = p.previous_line_end()
    node.end = max(node.end, node.last_child.end)
    if node.kind == Kind.ListItem:
        node.parent.end = node.end
