# compiled
"""The children of a block: text fills its lines, and the rest take a line each."""

from fastlex.characters import is_space
from fastlex.node import NO_NODE, Node, slice_spells
from fastlex.wml.kinds import Kind
from fmt.ignore_comments import spells_directive
from fmt.layout.doc import Doc, fill, hardline, indent, line, softline
from fmt.source import ends_line, source_lines, source_text, starts_line
from fmt.wml.printer import Printer, print_node
from fmt.wml.spacing import (
    has_blank_line,
    is_glued,
    stays_beside,
    touches_text,
    visible_end,
    visible_start,
)

HTML_OPENER_SIZE = 4  # `<!--`
HTML_CLOSER_SIZE = 3
HASH_MARKER_SIZE = 2  # `{#` or `#}`


def print_children(p: Printer, block: Node, closing: Doc) -> Doc:
    """Print a block's children and the tag after them. Their edges break with the outer group."""
    first, last = block.children[0], block.children[-1]
    if not first:
        return [softline, closing]
    before = _print_first_edge(p, block.opening_element, first)
    if is_glued(p.tree, last, NO_NODE):
        return indent([before, _fill_lines(p, block, closing)])
    return [indent([before, _fill_lines(p, block, "")]), _print_last_edge(p, last), closing]


def _print_first_edge(p: Printer, tag: Node, first: Node) -> Doc:
    if first.kind == Kind.Characters:
        return "" if is_glued(p.tree, tag, first) else line
    if first.kind != Kind.Comment:
        return softline
    if starts_line(p.tree, first.start):
        return hardline
    return " " if ends_line(p.tree, first.end) else softline


def _print_last_edge(p: Printer, last: Node) -> Doc:
    if last.kind == Kind.Characters:
        return line
    return hardline if last.kind == Kind.Comment and ends_line(p.tree, last.end) else softline


def _fill_lines(p: Printer, block: Node, glued_closing: Doc) -> Doc:
    """Fill lines with children. Words and tags with no whitespace between them stay together."""
    parts: list[Doc] = []
    run: list[Doc] = []
    for child in block.children:
        if child.previous and not is_glued(p.tree, child.previous, child):
            parts += [run, _separate(p, child.previous, child)]
            run = []
        if child.kind == Kind.Characters:
            run = _add_words(p, child, parts, run)
        else:
            run.append(print_child(p, child))
    run.append(glued_closing)
    parts.append(run)
    return fill(parts)


def _add_words(p: Printer, text: Node, parts: list[Doc], run: list[Doc]) -> list[Doc]:
    """Add the words of a text to a fill.

    The first joins the items that touch it, and the result is the last, with which the next child
    may be joined.
    """
    position, end = visible_start(p.tree, text), visible_end(p.tree, text)
    while True:
        word_start = position
        while position < end and not is_space(p.tree.byte(position)):
            position += 1
        run.append(source_text(p.tree, word_start, position))
        if position == end:
            return run
        word_end = position
        while is_space(p.tree.byte(position)):
            position += 1
        parts += [run, [hardline, hardline] if has_blank_line(p.tree, word_end, position) else line]
        run = []


def _separate(p: Printer, before: Node, after: Node) -> Doc:
    if has_blank_line(p.tree, visible_end(p.tree, before), visible_start(p.tree, after)):
        return [hardline, hardline]
    if before.kind == Kind.Comment or after.kind == Kind.Comment:
        return " " if stays_beside(p.tree, before, after) else hardline
    if touches_text(before, after):
        return line
    # In `Total: {{sign}}{{amount}}` the two values belong to the sentence.
    in_sentence = touches_text(before.previous, after.next)
    both_values = before.kind == Kind.Interpolation and after.kind == Kind.Interpolation
    return softline if in_sentence and both_values else hardline


def print_child(p: Printer, child: Node) -> Doc:
    if _is_ignore_comment(child.previous):
        return source_lines(p.tree, child.start, child.end)
    return print_node(p, child)


def _is_ignore_comment(node: Node) -> bool:
    if slice_spells(node, 0, HTML_OPENER_SIZE, "<!--"):
        return spells_directive(node, HTML_OPENER_SIZE, node.length - HTML_CLOSER_SIZE, "")
    is_comment = slice_spells(node, 0, HASH_MARKER_SIZE, "{#")
    end = node.length - HASH_MARKER_SIZE
    return is_comment and spells_directive(node, HASH_MARKER_SIZE, end, "")
