# compiled
"""The children of an element, a block or the document, and how each is joined to the next."""

from enum import IntEnum, auto

from fastlex.html.kinds import Kind
from fastlex.node import Node
from fastlex.svelte.blocks import last_branch
from fastlex.svelte.braces import before_spaces
from fastlex.svelte.names import is_plain_element
from fmt.html.printer import Printer
from fmt.html.shapes import content_start
from fmt.html.words import print_words, skip_blanks, skip_word
from fmt.layout.doc import Doc, break_parent, fill, group, hardline, line, softline
from fmt.source import source_lines, source_text
from fmt.svelte.blocks import print_block
from fmt.svelte.elements import print_element
from fmt.svelte.ignoring import mark_ignored
from fmt.svelte.interpolations import print_interpolation
from fmt.svelte.whitespace import (
    Gap,
    Mode,
    gap_in,
    has_space_between,
    inner_end,
    is_block_element,
    is_inline,
    is_text_or_expression,
)


class Joint(IntEnum):
    """Where the gap between two children goes, which decides when it breaks."""

    Plain = 0  # between them, so that it breaks with their parent
    Forced = auto()  # a line break beside a block element, whatever the gap was
    AsWritten = auto()
    InLeft = auto()  # in the text before it, or in one group with the element before it
    InRight = auto()


def print_children(p: Printer, parent: Node, mode: int) -> Doc:
    _note_blocks(p, parent)
    mark_ignored(p.tree, parent)
    if mode & Mode.Everything:
        return _print_preformatted(p, parent, mode)
    parts: list[Doc] = []
    node = first = staying_from(parent.children[0])
    gap_before: int = Gap.Nothing
    has_block = False
    while node:
        last = last_branch(node)
        following = staying_from(last.next)
        gap = _gap_between(p, last, following) if following else Gap.Nothing
        joint = _joint(last, following, gap, node is first, mode)
        own_gap = gap if joint == Joint.InLeft else Gap.Nothing
        parts.append(_print_with_gaps(p, node, gap_before, own_gap, mode))
        if joint == Joint.Forced:
            parts.append(softline)
        elif joint == Joint.AsWritten:
            parts.append(source_lines(p.tree, last.end, following.start))
        elif joint == Joint.Plain:
            parts.append(print_gap(gap))
        has_block = has_block or (node.is_block and (node is not first or bool(following)))
        gap_before = gap if joint == Joint.InRight else Gap.Nothing
        node = following
    return [parts, break_parent if has_block else ""]


def staying_from(node: Node) -> Node:
    """The first of a node and its later siblings that is not printed elsewhere."""
    while node.is_moved:
        node = node.next
    return node


def print_gap(gap: int) -> Doc:
    if gap == Gap.BlankLine:
        return [hardline, hardline]
    return hardline if gap == Gap.Line else line if gap == Gap.Space else ""


def _note_blocks(p: Printer, parent: Node) -> None:
    if p.style.strict_html_whitespace:
        return
    for child in parent.children:
        if p.style.ignore_html_whitespace:
            child.is_block = is_plain_element(child)
        else:
            child.is_block = is_block_element(child)


def _gap_between(p: Printer, left: Node, right: Node) -> int:
    """Where nodes have moved away, the gap after them counts, or else the one before."""
    gap = gap_in(p.tree, right.previous.end, right.start)
    if gap or left.next is right:
        return gap
    return gap_in(p.tree, left.end, left.next.start) or int(has_space_between(left, right))


def _joint(left: Node, right: Node, gap: int, is_first: bool, mode: int) -> int:
    is_beside_block = bool(right) and (left.is_block or right.is_block)
    if gap == Gap.Nothing:
        return Joint.Forced if is_beside_block and not mode & Mode.Texts else Joint.Plain
    if not is_beside_block and left.next is right and _keeps_gap(left, right, mode):
        return Joint.AsWritten
    left_is_text, right_is_text = left.kind == Kind.HTMLText, right.kind == Kind.HTMLText
    if left_is_text and is_first:
        return Joint.InLeft
    if right.is_block and gap != Gap.BlankLine:
        return Joint.Forced
    if gap == Gap.Space and (right_is_text or is_inline(right)):
        if left.is_block:
            return Joint.Forced
        if not right_is_text:
            return Joint.InRight
        if is_inline(left) and staying_from(right.next):
            return Joint.InLeft
    return Joint.InLeft if left_is_text else Joint.InRight if right_is_text else Joint.Plain


def _keeps_gap(left: Node, right: Node, mode: int) -> bool:
    if mode & Mode.Texts and is_text_or_expression(left) and is_text_or_expression(right):
        return True
    return _is_ignored_text(left) or _is_ignored_text(right)


def _is_ignored_text(node: Node) -> bool:
    return node.ignored and node.kind == Kind.HTMLText


def _print_with_gaps(p: Printer, node: Node, before: int, after: int, mode: int) -> Doc:
    if node.kind == Kind.HTMLText:
        return _print_text(p, node, before, after, node.ignored or mode & Mode.Texts != 0)
    printed = print_child(p, node, mode)
    if before:
        printed = group([line, printed])
    return group([printed, line]) if after else printed


def _print_text(p: Printer, text: Node, before: int, after: int, is_kept: bool) -> Doc:
    """Fill lines with words.

    After a leading space or line break, the words stand where `fill` expects separators. So, as in
    Prettier, such a text breaks only after the word that passes the end of the line.
    """
    parts: list[Doc] = []
    _add_gap(parts, before)
    start = text.start
    while start < text.end and not is_kept:
        end = skip_word(p.tree, start, text.end)
        parts.append(source_text(p.tree, start, end))
        start = skip_blanks(p.tree, end, text.end)
        if start < text.end:
            parts.append(line)
    if is_kept:
        parts.append(source_lines(p.tree, text.start, text.end))
    _add_gap(parts, after)
    return fill(parts)


def _add_gap(parts: list[Doc], gap: int) -> None:
    if gap == Gap.BlankLine:
        parts.append(hardline)
    if gap:
        parts.append(line if gap == Gap.Space else hardline)


def _print_preformatted(p: Printer, parent: Node, mode: int) -> Doc:
    parts: list[Doc] = []
    position, node = content_start(parent), parent.children[0]
    while node:
        last = last_branch(node)
        if node.kind != Kind.HTMLText:
            parts += [source_lines(p.tree, position, node.start), print_child(p, node, mode)]
            position = last.end
        node = last.next
    return [parts, source_lines(p.tree, position, inner_end(parent))]


def print_child(p: Printer, node: Node, mode: int) -> Doc:
    """Print a child that is no text. A block takes its branches with it."""
    kind = node.kind
    if node.ignored or kind == Kind.HTMLComment:
        end = last_branch(node).end  # which is after any whitespace, if no closing tag is written
        end = end if mode & Mode.Everything else before_spaces(p.tree, node.start, end)
        return source_lines(p.tree, node.start, end)
    if kind == Kind.HTMLElement:
        return print_element(p, node, mode)
    if kind == Kind.HTMLBlock:
        return print_block(p, node, mode)
    if kind == Kind.HTMLInterpolation:
        return print_interpolation(p, node)
    return print_words(p.tree, node.start, node.end)
