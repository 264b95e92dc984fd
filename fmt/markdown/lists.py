# compiled
"""Lists: their markers, their numbers, and how far their items' text stands from the marker."""

from fastlex.markdown.characters import MASK, is_digit, is_gap, is_indentation
from fastlex.markdown.kinds import Kind
from fastlex.markdown.markers import CODE_INDENT, TAB_STOP
from fastlex.markdown.tasks import TASK_BOX_SIZE
from fastlex.markdown.tokens import Token
from fastlex.node import Node, byte_of
from fmt.layout.doc import Doc, flat_width, hardline, is_empty, prefixed
from fmt.markdown.blocks import print_blocks
from fmt.markdown.hooks import dialect_keeps_indentation
from fmt.markdown.inlines import keeps_its_lines
from fmt.markdown.printer import Printer, decimal, repeated
from fmt.markdown.spacing import is_spread, stays_loose

HIGHEST_NUMBER = 999_999_999
MOST_INDENT = CODE_INDENT - 1  # any more would make code


def is_ordered(node: Node) -> bool:
    return is_digit(byte_of(node, 0))


def number_of(node: Node) -> int:
    """The number of an item, or of a list's first item."""
    number = 0
    for index in range(node.length - 1):
        number = number * 10 + byte_of(node, index) - ord("0")
    return number


def alternates_after(node: Node, previous_alternates: bool) -> bool:
    """Whether a list takes the second marker, `*` or `1)`, to stay apart from the one before."""
    if node.kind != Kind.List or node.previous.kind != Kind.List:
        return False
    return is_ordered(node) == is_ordered(node.previous) and not previous_alternates


def print_list(p: Printer, node: Node, alternates: bool) -> Doc:
    outer_alternates, was_unaligned = p.list_alternates, p.in_unaligned_list
    outer_stays_loose = p.list_stays_loose
    p.list_alternates = alternates
    p.list_stays_loose = stays_loose(p, node)
    p.in_unaligned_list = was_unaligned or not _is_aligned(p, node)
    p.list_depth += 1
    items = _print_items(p, node)
    p.list_depth -= 1
    p.list_alternates = outer_alternates
    p.list_stays_loose = outer_stays_loose
    p.in_unaligned_list = was_unaligned
    return items


def _print_items(p: Printer, node: Node) -> Doc:
    aligns = is_ordered(node) and not p.in_unaligned_list
    least_width = _width_to_exclude(p, node.next)
    number, repeats_one = number_of(node), _repeats_one(node)
    parts: list[Doc] = []
    for item in node.children:
        if item.previous:
            parts += [hardline, hardline if is_spread(p, item.previous) else ""]
        marker: Doc = "*" if p.list_alternates else "-"
        if is_ordered(node):
            marker = [decimal(number), ")" if p.list_alternates else "."]
        prefix = _print_prefix(p, marker, aligns, least_width)
        if item.first_child.kind == Kind.IndentedCode:  # all but one space would join the code
            prefix = [marker, " "]
        parts.append(_print_item(p, item, prefix))
        number = 1 if repeats_one else min(number + 1, HIGHEST_NUMBER)
    return parts


def _repeats_one(node: Node) -> bool:
    """Whether a list numbers every item 1, so that adding one changes no other line."""
    second = node.children[1]
    if number_of(second) != 1:
        return False
    return number_of(node) != 0 or number_of(second.next) == 1


def _is_aligned(p: Printer, node: Node) -> bool:
    """Whether a list has the text of its items at a tab stop, or well clear of the numbers."""
    first = node.children[0]
    second = first.next
    if node.next.kind == Kind.IndentedCode:
        return False
    if not is_ordered(node) or _has_wide_gap(p, first):
        return True
    if not first.children or (second and _text_column(p, first) != _text_column(p, second)):
        return False
    tab_width = p.style.tab_width
    return (tab_width > 0 and _text_column(p, first) % max(tab_width, 1) == 0) or _has_wide_gap(
        p, second
    )


def _has_wide_gap(p: Printer, item: Node) -> bool:
    return _text_start(p, item) > item.start + item.length + 1


def _text_start(p: Printer, item: Node) -> int:
    if item.first_child.kind == Kind.IndentedCode:
        return item.first_child.start
    position = item.start + item.length
    while position < item.end and is_gap(p.tree.byte(position)):
        position += 1
    return position


def _text_column(p: Printer, item: Node) -> int:
    start = _text_start(p, item)
    line_start = start
    while line_start > 0 and p.tree.byte(line_start - 1) != ord("\n"):
        line_start -= 1
    return start - line_start


def _width_to_exclude(p: Printer, following: Node) -> int:
    """How far in the items' text must start, for indented code after a list to stay out of it."""
    if following.kind != Kind.IndentedCode:
        return 0
    columns, position = CODE_INDENT, following.start
    while is_indentation(p.byte(position)):
        byte = p.byte(position)
        if byte == ord("\t"):
            columns += TAB_STOP - columns % TAB_STOP
        else:
            columns += byte - MASK if byte >= MASK else 1
        position += 1
    return columns + 1


def _print_prefix(p: Printer, marker: Doc, aligns: bool, least_width: int) -> Doc:
    width = flat_width(marker)
    spaces = 1
    if aligns and p.style.tab_width > 0:
        to_tab_stop = p.style.tab_width - 1 - width % max(p.style.tab_width, 1)
        spaces += to_tab_stop if to_tab_stop <= MOST_INDENT else 0
    spaces = max(spaces, min(least_width - width, CODE_INDENT))
    indent = min(least_width - width - spaces, MOST_INDENT)
    return [repeated(ord(" "), indent), marker, repeated(ord(" "), spaces)]


def _print_item(p: Printer, item: Node, prefix: Doc) -> Doc:
    """Print a list item.

    The blocks after the first go in to the next tab stop, unless their indentation matters.
    """
    blocks = print_blocks(p, item)
    width = flat_width(prefix)
    step = repeated(ord(" "), min(p.style.tab_width - width, MOST_INDENT))
    parts: list[Doc] = []
    index = 0
    for child in item.children:
        block = blocks[index]
        if not child.previous and child.kind != Kind.List:
            parts.append(_print_with_box(p, item, block))
        elif is_empty(step) or _keeps_indentation(p, child):
            parts.append(block)
        else:
            parts += [step, prefixed(step, block)]
        parts.append(blocks[index + 1] if child.next else "")
        index += 2
    return [prefix, prefixed(repeated(ord(" "), width), parts)]


def _keeps_indentation(p: Printer, block: Node) -> bool:
    if block.kind in (Kind.Html, Kind.IndentedCode):
        return True
    return keeps_its_lines(p, block) or dialect_keeps_indentation(p, block)


def _print_with_box(p: Printer, item: Node, block: Doc) -> Doc:
    if item.operator == 0:
        return block
    box = "[x] " if item.operator == Token.Checked else "[ ] "
    if keeps_its_lines(p, item.children[0]):
        return [box, block]
    return [box, prefixed(repeated(ord(" "), TASK_BOX_SIZE + 1), block)]
