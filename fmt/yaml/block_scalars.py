# compiled
"""Scalars after `|` and `>`. Their empty lines, and the blanks that end their lines, are data."""

from fastlex.node import NO_NODE, Node, byte_of
from fastlex.tree import Tree
from fastlex.yaml.kinds import Kind
from fmt.layout.doc import Doc, align, dedent, fill, hardline, line, text_of, untrimmed_line
from fmt.source import blank_line_after, find_byte, next_token_start, source_text
from fmt.yaml.comments import Place, comment_at
from fmt.yaml.printer import Printer
from fmt.yaml.shapes import is_block_entry, is_in_first_column, is_inline, owner_of
from fmt.yaml.wrapping import add_words, is_blank_at


def print_block_scalar(p: Printer, node: Node) -> Doc:
    """Print a block scalar. Its lines are indented from the collection, not from its header."""
    lines = align(indentation_of(p, node), _print_lines(p, node))
    return [_print_header(p.tree, node), lines if is_in_first_column(node) else dedent(lines)]


def indentation_of(p: Printer, node: Node) -> int:
    position = _indicator_position(node)
    return byte_of(node, position) - ord("0") if position else p.step


def states_indentation(node: Node) -> bool:
    return node.kind == Kind.BlockScalar and _indicator_position(node) > 0


def _indicator_position(node: Node) -> int:
    """Where the header states the indentation, or zero."""
    for index in range(1, node.length):
        if byte_of(node, index) not in (ord("+"), ord("-")):
            return index
    return 0


def _print_header(tree: Tree, node: Node) -> Doc:
    digit = node.start + _indicator_position(node)
    comment = comment_at(node, Place.Middle)
    return [
        ">" if _is_folded(node) else "|",
        source_text(tree, digit, digit + 1) if digit > node.start else "",
        "+" if keeps_empty_lines(node) else "-" if strips_final_break(node) else "",
        " " if comment else "",
        text_of(comment),
    ]


def _print_lines(p: Printer, node: Node) -> Doc:
    is_prose = not p.style.preserve_prose_wrap and _is_prose(node)
    wraps = is_prose and p.style.wrap_prose
    parts: list[Doc] = [""]
    position = node.start
    for each in node.parts:
        if is_prose and _joins_previous(p.tree, each):
            parts.append(line if wraps else " ")
        else:
            parts.append(_print_breaks(p.tree, position, each.start))
        if wraps and not is_blank_at(p.tree, each.start):
            add_words(p, parts, node, each.start, each.end, 0)
        else:
            parts.append(text_of(each))
        position = each.end
    text = fill(parts) if wraps else parts
    return [text, _print_breaks(p.tree, position, node.end), _print_spare_line(p.tree, node)]


def _print_breaks(tree: Tree, start: int, end: int) -> Doc:
    """Print as many line breaks as a range holds."""
    position = find_byte(tree, ord("\n"), start, end)
    if position == end:
        return ""
    breaks = untrimmed_line
    position = find_byte(tree, ord("\n"), position + 1, end)
    if position == end:
        return breaks
    parts: list[Doc] = [breaks]
    while position < end:
        parts.append(hardline)
        position = find_byte(tree, ord("\n"), position + 1, end)
    return parts


def _print_spare_line(tree: Tree, node: Node) -> Doc:
    """Print the second blank line that Prettier keeps after a scalar with no text."""
    if node.parts or keeps_empty_lines(node) or not blank_line_after(tree, node.end):
        return ""
    second = find_byte(tree, ord("\n"), node.end, tree.size) + 1
    is_followed = next_token_start(tree, node.end) < tree.size
    return hardline if is_followed and blank_line_after(tree, second) else ""


def _is_prose(node: Node) -> bool:
    """Whether a scalar's lines may be joined and wrapped.

    As in Prettier, a stated indentation pins the lines, except in the outermost collection.
    """
    if not states_indentation(node):
        return _is_folded(node)
    return _is_folded(node) and is_in_first_column(owner_of(node).parent)


def _joins_previous(tree: Tree, each: Node) -> bool:
    """Whether a line runs on from the one before.

    In a folded scalar, a single break between two lines that are not indented is a space.
    """
    previous = each.previous
    if not previous or blank_line_after(tree, previous.end):
        return False
    if is_blank_at(tree, previous.start) or is_blank_at(tree, previous.end - 1):
        return False
    return not is_blank_at(tree, each.start)


def _is_folded(node: Node) -> bool:
    return byte_of(node, 0) == ord(">")


def _has_chomping(node: Node, sign: int) -> bool:
    return byte_of(node, 1) == sign or byte_of(node, 2) == sign


def keeps_empty_lines(scalar: Node) -> bool:
    return _has_chomping(scalar, ord("+"))


def strips_final_break(scalar: Node) -> bool:
    return _has_chomping(scalar, ord("-"))


def final_block_scalar(node: Node) -> Node:
    """The block scalar that a node ends with, comments aside."""
    while node.kind != Kind.BlockScalar:
        if is_inline(node) and not is_block_entry(node):
            return NO_NODE
        node = node.last_child
    return node


def ends_with_kept_lines(node: Node) -> bool:
    """Whether a blank line after a node would be added to a value."""
    scalar = final_block_scalar(node)
    return scalar.end == node.end and keeps_empty_lines(scalar)


def is_followed_by_blank_line(tree: Tree, node: Node) -> bool:
    return blank_line_after(tree, node.end) and not ends_with_kept_lines(node)


def ends_in_blanks(tree: Tree, node: Node) -> bool:
    """Whether a node ends in white space that is data. Only a last block scalar can."""
    return is_blank_at(tree, node.end - 1)


def ends_in_white_space(tree: Tree, node: Node) -> bool:
    """Whether a node's data ends in blanks or in empty lines."""
    return ends_in_blanks(tree, node) or ends_with_kept_lines(node)


def line_break_after(tree: Tree, node: Node) -> Doc:
    return untrimmed_line if ends_in_blanks(tree, node) else hardline
