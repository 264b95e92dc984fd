# compiled
"""What the safety check notes of tags and expressions. Their code is compared as JavaScript."""

from fastlex.markdown.characters import is_gap
from fastlex.markdown.kinds import FIRST_CODE, LAST_CODE, Kind
from fastlex.node import Node, byte_of, slice_spells, spells
from fmt.markdown.meaning import END, transcribe_span, transcribe_text
from fmt.markdown.transcript import Transcript


def transcribe_paragraph(t: Transcript, node: Node) -> None:
    """A paragraph of only elements and expressions renders as those, with nothing between them."""
    if not _has_only_code(t, node):
        t.mark(Kind.Paragraph)
        transcribe_text(t, node)
        t.mark(END)
        return
    depth = 0
    for child in node.children:
        if depth > 0:
            transcribe_span(t, child)
        elif child.kind != Kind.Text:
            transcribe_block_of_code(t, child)
        depth += _change_in_depth(child)


def transcribe_block_of_code(t: Transcript, node: Node) -> None:
    t.mark(node.kind)
    if _keeps_whitespace(node):
        t.exact_depth += _change_in_depth(node)


def transcribe_span_of_code(t: Transcript, node: Node) -> None:
    if t.exact_depth == 0 and (spells(node, '{" "}') or spells(node, "{' '}")):
        t.owes_space = True
    else:
        transcribe_block_of_code(t, node)


def _has_only_code(t: Transcript, paragraph: Node) -> bool:
    depth = 0
    for child in paragraph.children:
        is_code = FIRST_CODE <= child.kind <= LAST_CODE
        if depth == 0 and not is_code and not _is_blank(t, child):
            return False
        depth += _change_in_depth(child)
    return True


def _is_blank(t: Transcript, node: Node) -> bool:
    for position in range(node.start, node.end):
        if not is_gap(t.byte(position)):
            return False
    return node.kind == Kind.Text


def _change_in_depth(node: Node) -> int:
    return (node.kind == Kind.OpeningTag) - (node.kind == Kind.ClosingTag)


def _keeps_whitespace(tag: Node) -> bool:
    """Whether a tag is of an element in which a line break is more than a space."""
    start = 1 + (tag.kind == Kind.ClosingTag)
    end = start
    while byte_of(tag, end) > ord(" ") and byte_of(tag, end) != ord(">"):
        end += 1
    return (
        slice_spells(tag, start, end, "pre")
        or slice_spells(tag, start, end, "textarea")
        or slice_spells(tag, start, end, "script")
    )
