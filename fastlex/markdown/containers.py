# compiled
"""Quotes, list items and footnotes: the blocks that take a prefix from each of their lines."""

from fastlex.markdown.characters import is_digit
from fastlex.markdown.kinds import Kind
from fastlex.markdown.labels import define_label
from fastlex.markdown.links import footnote_label_end
from fastlex.markdown.markers import CODE_INDENT, at_thematic_break
from fastlex.markdown.state import Parser, add_block, close_blocks, continues_all, innermost
from fastlex.node import Node

MOST_DIGITS = 9


def count_continued(p: Parser, open_count: int) -> int:
    """Take the prefixes that the line has, of that many containers."""
    count = 1
    while count < open_count and _continues(p, p.container(count), p.container_indent(count)):
        count += 1
    return count


def _continues(p: Parser, container: Node, indent: int) -> bool:
    if container.kind == Kind.Blockquote:
        return _take_quote_marker(p)
    if p.at_blank() and not container.first_child:
        return False
    if not p.at_blank() and p.indent() < indent:
        return False
    p.skip_columns(indent)
    return True


def _take_quote_marker(p: Parser) -> bool:
    if p.indent() >= p.code_indent or p.byte(p.first()) != ord(">"):
        return False
    p.skip_marker(p.first() + 1)
    p.skip_columns(1)
    return True


def at_container(p: Parser, interrupts: bool) -> bool:
    """Whether one starts here. Few list items can interrupt a paragraph."""
    if p.indent() >= p.code_indent:
        return False
    return p.byte(p.first()) == ord(">") or _at_footnote(p) or at_item(p, interrupts)


def open_containers(p: Parser) -> None:
    while not p.failed and at_container(
        p, p.open_block.kind == Kind.Paragraph and continues_all(p)
    ):
        start = p.first()
        if _take_quote_marker(p):
            p.push(add_block(p, Kind.Blockquote, start, start + 1), 0)
        elif p.byte(start) == ord("["):
            _open_footnote(p, start)
        else:
            _open_item(p, start)
        p.continued_count = p.open_count


def _at_footnote(p: Parser) -> bool:
    end = footnote_label_end(p, p.first())
    return end > 0 and p.byte(end) == ord(":")


def _open_footnote(p: Parser, start: int) -> None:
    end = footnote_label_end(p, start)
    node = add_block(p, Kind.FootnoteDefinition, start, end + 1)
    node.label = p.tree.new_node(Kind.Label, start + 1, end - 1)
    define_label(p, start + 1, end - 1)
    p.skip_marker(end + 1)
    p.skip_columns(p.indent())
    p.push(node, CODE_INDENT)


def _item_marker_end(p: Parser, start: int) -> int:
    """The end of a list item's marker, or zero if there is none."""
    if p.byte(start) in (ord("-"), ord("+"), ord("*")):
        return start + 1
    end = start
    while is_digit(p.byte(end)) and end < start + MOST_DIGITS:
        end += 1
    return end + 1 if end > start and p.byte(end) in (ord("."), ord(")")) else 0


def at_item(p: Parser, interrupts: bool) -> bool:
    start = p.first()
    end = _item_marker_end(p, start)
    if end == 0 or p.byte(end) not in (ord(" "), ord("\t"), 0) or at_thematic_break(p):
        return False
    if not interrupts:
        return True
    if p.skip_spaces(end) == p.line_end():
        return False
    number = p.run_end(start) if p.byte(start) == ord("0") else start
    return end == start + 1 or (end == number + 2 and p.byte(number) == ord("1"))


def _open_item(p: Parser, start: int) -> None:
    """Open a list item, and a list if it needs one. The first token of each is the marker."""
    end = _item_marker_end(p, start)
    marker_columns = p.indent() + end - start
    p.skip_marker(end)
    spaces = 1 if p.at_blank() or p.indent() > p.code_indent else p.indent()
    p.skip_columns(spaces)
    close_blocks(p)
    owner = innermost(p).last_child
    if owner.kind != Kind.List or p.tree.byte(owner.start + owner.length - 1) != p.byte(end - 1):
        owner = add_block(p, Kind.List, start, end)
    item = p.tree.new_node(Kind.ListItem, start, end)
    owner.children.append(item)
    p.push(item, marker_columns + spaces)
