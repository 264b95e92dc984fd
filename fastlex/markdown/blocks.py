# compiled
"""Gives each line to a block. The text in the blocks is parsed later, when all labels are known."""

from fastlex.markdown.containers import count_continued, open_containers
from fastlex.markdown.definitions import take_definitions
from fastlex.markdown.kinds import Kind
from fastlex.markdown.markers import (
    at_heading,
    at_opening_fence,
    at_thematic_break,
    at_underline,
    heading_text_end,
)
from fastlex.markdown.raw_blocks import (
    continue_raw_block,
    open_fence,
    open_indented_code,
)
from fastlex.markdown.state import Parser, add_block, close_blocks, continues_all
from fastlex.markdown.tables import add_row, open_table
from fastlex.node import NO_NODE


def parse_blocks(p: Parser) -> None:
    """Parse the blocks from the current line to the end of the source."""
    follows_blank = False
    while not p.failed and p.line_start() < p.tree.size:
        is_blank = p.at_blank()
        if p.open_block or not (is_blank and follows_blank):
            _parse_line(p)
        follows_blank = is_blank
        p.next_line()
    p.continued_count = 1
    close_blocks(p)


def _parse_line(p: Parser) -> None:
    p.continued_count = count_continued(p, p.open_count)
    if continues_all(p) and continue_raw_block(p):
        return
    open_containers(p)
    if p.failed:
        return
    if p.at_blank():
        close_blocks(p)
    elif p.indent() >= p.code_indent and p.open_block.kind != Kind.Paragraph:
        open_indented_code(p)
    elif p.indent() >= p.code_indent or not _start_block(p):
        _add_text(p)


def _start_block(p: Parser) -> bool:
    in_paragraph = p.open_block.kind == Kind.Paragraph and continues_all(p)
    if in_paragraph and at_underline(p) and _underline_paragraph(p):
        return True
    if at_thematic_break(p):
        add_block(p, Kind.ThematicBreak, p.first(), p.trimmed_end(p.first(), p.line_end()))
    elif at_heading(p):
        _add_heading(p)
    elif at_opening_fence(p):
        open_fence(p)
    else:
        return p.syntax.start_raw_block(p) or (in_paragraph and open_table(p))
    return True


def _add_heading(p: Parser) -> None:
    """Add a `#` heading. Its first token is its marker, and its one `Text` is parsed later."""
    node = add_block(p, Kind.Heading, p.first(), p.run_end(p.first()))
    start = p.skip_spaces(node.end)
    end = heading_text_end(p, start)
    node.end = p.trimmed_end(node.start, p.line_end())
    if end > start:
        node.children.append(p.tree.new_node(Kind.Text, start, end))


def _underline_paragraph(p: Parser) -> bool:
    """Make the open paragraph a heading. Return false if it was nothing but definitions."""
    node = p.open_block
    p.open_block = NO_NODE
    if not take_definitions(p, node):
        return False
    node.kind = Kind.Heading
    node.children.append(p.tree.new_node(Kind.Text, node.start, node.end))
    node.underline = p.tree.new_node(Kind.Delimiter, p.first(), p.run_end(p.first()))
    node.end = node.underline.end
    return True


def _add_text(p: Parser) -> None:
    """Add the line to the open table or paragraph, or else start a paragraph.

    A paragraph also takes a lazy line: one that leaves out the prefixes of its containers.
    """
    if p.open_block.kind == Kind.Table and continues_all(p):
        add_row(p, p.open_block, p.first(), p.line_end())
        return
    if p.open_block.kind == Kind.Paragraph:
        p.mask_prefix()
    else:
        p.open_block = add_block(p, Kind.Paragraph, p.first(), p.first())
    p.open_block.end = p.trimmed_end(p.first(), p.line_end())
    p.last_text_start = p.first()
    p.last_text_is_indented = p.indent() >= p.code_indent
