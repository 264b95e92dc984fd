# compiled
"""Octal numbers and escapes, which strict mode and templates do not have."""

from fastlex.js.kinds import Kind
from fastlex.node import Field, Node, byte_of
from lint.js.early.reporting import report_at
from lint.js.early.state import STRICT, Checker

LAST_CODE_POINT = 0x10FFFF
NO_DIGIT = 16


def check_number(c: Checker, node: Node, context: int) -> None:
    if context & STRICT and byte_of(node, 0) == ord("0") and _is_digit(byte_of(node, 1)):
        message = "Strict mode has no numbers with a leading zero. Write octal as `0o17`"
        c.complain(node, "legacy-octal", message)


def check_string(c: Checker, node: Node, context: int) -> None:
    if not context & STRICT or _has_no_escapes(node):
        return
    index = _next_escape(node, 0)
    while index < node.length:
        if _is_octal_escape(node, index):
            message = "Strict mode has no `{text}` escape. Use `\\x` or `\\u`"
            _complain_of_escape(c, node, index, "legacy-octal", message)
        index = _next_escape(node, index + 2)


def _has_no_escapes(string: Node) -> bool:
    """The value of an attribute, and draft TSRX's quoted text."""
    parent = string.parent
    is_quoted_text = parent.kind == Kind.Text and parent.start == string.start
    return is_quoted_text or parent.kind in (Kind.JSXAttribute, Kind.Attribute)


def check_template(c: Checker, element: Node) -> None:
    """Report invalid escapes in a template, where that is an error.

    A tag is handed the raw text, and a merge field may complete an escape.
    """
    if element.parent.field == Field.quasi or element.parts:
        return
    index = _next_escape(element, 0)
    while index < element.length:
        if _is_octal_escape(element, index) or _is_malformed_escape(element, index):
            message = "This `{text}` escape is not valid in a template with no tag"
            _complain_of_escape(c, element, index, "invalid-template-escape", message)
        index = _next_escape(element, index + 2)


def _complain_of_escape(c: Checker, node: Node, index: int, rule: str, message: str) -> None:
    report_at(c.symbols.tree, node.start + index, node.start + index + 2, rule, message)


def _next_escape(node: Node, index: int) -> int:
    while index < node.length and byte_of(node, index) != ord("\\"):
        index += 1
    return index


def _is_octal_escape(node: Node, index: int) -> bool:
    first = byte_of(node, index + 1)
    return _is_digit(first) and (first != ord("0") or _is_digit(byte_of(node, index + 2)))


def _is_malformed_escape(node: Node, index: int) -> bool:
    letter = byte_of(node, index + 1)
    if letter == ord("x"):
        return not _has_hex_digits(node, index + 2, 2)
    if letter != ord("u"):
        return False
    if byte_of(node, index + 2) != ord("{"):
        return not _has_hex_digits(node, index + 2, 4)
    code = 0
    end = index + 3
    while _hex_value(byte_of(node, end)) != NO_DIGIT and code <= LAST_CODE_POINT:
        code = code * 16 + _hex_value(byte_of(node, end))
        end += 1
    return end == index + 3 or code > LAST_CODE_POINT or byte_of(node, end) != ord("}")


def _has_hex_digits(node: Node, start: int, count: int) -> bool:
    for index in range(start, start + count):
        if _hex_value(byte_of(node, index)) == NO_DIGIT:
            return False
    return True


def _hex_value(byte: int) -> int:
    if _is_digit(byte):
        return byte - ord("0")
    letter = byte | ord(" ")
    return letter - ord("a") + 10 if ord("a") <= letter <= ord("f") else NO_DIGIT


def _is_digit(byte: int) -> bool:
    return ord("0") <= byte <= ord("9")
