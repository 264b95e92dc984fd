# compiled
"""Statements that start with a template's hole. What follows the hole stays as it is written."""

from fastlex.node import Node, byte_of
from fmt.css.printer import Printer
from fmt.css.statements import print_body
from fmt.css.verbatim import ends_in_slash_comment
from fmt.layout.doc import Doc, hardline, text_of
from fmt.source import find_byte, source_lines


def print_splice(p: Printer, splice: Node) -> Doc:
    rest = splice.prelude
    head: Doc = [text_of(splice), _gap(p, splice), source_lines(p.tree, rest.start, rest.end)]
    if splice.body:
        return [head, print_body(p, splice)]
    if not splice.operator:
        return head
    return [head, hardline if ends_in_slash_comment(p.tree, rest.start, rest.end) else "", ";"]


def _gap(p: Printer, splice: Node) -> Doc:
    """Print the gap after a statement's hole.

    A hole on a line of its own stands for whole statements, so its line breaks stay.
    """
    rest = splice.prelude
    is_last_comment = not rest.parts and not splice.body and not splice.operator
    if not rest or rest.start == splice.name.end or is_last_comment:
        return ""
    first_break = find_byte(p.tree, ord("\n"), splice.name.end, rest.start)
    if first_break == rest.start or byte_of(splice, splice.length - 1) == ord(":"):
        return " "
    has_blank_line = find_byte(p.tree, ord("\n"), first_break + 1, rest.start) < rest.start
    return [hardline, hardline] if has_blank_line else hardline
