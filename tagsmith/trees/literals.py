"""The values of JavaScript's literals, as ESTree gives them."""

import re
from html import unescape as decode_reference
from math import isfinite

from fastlex.view import SyntaxNode as Node
from lint.js.literals import has_no_escapes, integer_value, number_value, unescape
from tagsmith.trees.objects import Json

LARGEST_EXACT_INTEGER = 2**53
LONGEST_CONVERTED = 3000  # digits of a hexadecimal integer, within Python's limit for `str`


def literal_properties(node: Node) -> Json:
    """The `value` is null where JSON has none for it: a pattern, a big integer or infinity."""
    text = node.text
    properties: Json = {"value": None, "raw": text}
    if node.kind == "StringLiteral":
        decode = decode_references if has_no_escapes(node) else unescape
        properties["value"] = decode(text[1:-1])
    elif node.kind == "BooleanLiteral":
        properties["value"] = text == "true"
    elif node.kind == "RegExpLiteral":
        pattern, _, flags = text[1:].rpartition("/")
        properties["regex"] = {"pattern": pattern, "flags": flags}
    elif node.kind == "BigIntLiteral":
        exact = integer_value(node) if len(text) < LONGEST_CONVERTED else None
        properties["bigint"] = text[:-1].replace("_", "") if exact is None else str(exact)
    elif (number := number_value(node)) is not None and isfinite(number):
        is_whole = number.is_integer() and number <= LARGEST_EXACT_INTEGER
        properties["value"] = int(number) if is_whole else number
    return properties


def decode_references(text: str) -> str:
    """Decode the character references in JSX, where `&amp;` needs its semicolon."""
    return re.sub(r"&#?\w{1,32};", lambda reference: decode_reference(reference[0]), text)
