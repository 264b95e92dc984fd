"""The values of literals, and of the keys that are known without running the program."""

from fastlex.view import SyntaxNode as Node

TYPE_CHECKING = False  # importing `typing` or `re` would slow every start
if TYPE_CHECKING:
    from re import Match

LITERALS = (
    "StringLiteral",
    "NumericLiteral",
    "BigIntLiteral",
    "BooleanLiteral",
    "NullLiteral",
    "RegExpLiteral",
)
ESCAPE = r"(?s)\\(?:u\{(\w+)\}|u(\w{4})|x(\w{2})|([0-3][0-7]{0,2}|[4-7][0-7]?)|(\r\n|.))"
SINGLE_ESCAPES = {"b": "\b", "f": "\f", "n": "\n", "r": "\r", "t": "\t", "v": "\v"}
LINE_BREAKS = ("\n", "\r", "\r\n", "\u2028", "\u2029")
LARGEST_PLAIN_NUMBER = 1e21  # from here on, JavaScript prints an exponent


def string_value(node: Node) -> str | None:
    """The text of a string, or of a template with no substitutions. None for anything else."""
    if node.kind == "StringLiteral" or (node.kind == "TemplateLiteral" and len(node.parts) == 1):
        text = node.text[1:-1]
        if "{!" not in text or not holds_merge_field(node):
            return text if has_no_escapes(node) else unescape(text)
    return None


def is_merged_code(statement: Node) -> bool:
    """Whether a statement is a merge field alone, which the server may make any statements."""
    return statement.kind == "ExpressionStatement" and statement.expression.kind == "MergeField"


def holds_merge_field(node: Node) -> bool:
    """Whether a name, string, template or pattern holds a `{!field}` that a server fills in."""
    if node.kind == "TemplateLiteral":
        return any(text.first_child for text in node.parts[::2])
    return node.first_child.field == "parts"


def is_known_literal(node: Node) -> bool:
    return node.kind in LITERALS and not node.first_child


def has_no_escapes(string: Node) -> bool:
    """The value of an attribute, and draft TSRX's quoted text."""
    parent = string.parent
    is_quoted_text = parent.kind == "Text" and parent.start == string.start
    return is_quoted_text or parent.kind in ("JSXAttribute", "Attribute")


def unescape(text: str) -> str:
    if "\\" not in text:
        return text

    import re

    return re.sub(ESCAPE, _character, text)


def _character(escape: "Match[str]") -> str:
    if escape[5]:
        return "" if escape[5] in LINE_BREAKS else SINGLE_ESCAPES.get(escape[5], escape[5])
    try:
        return chr(int(escape[4], 8) if escape[4] else int(escape[1] or escape[2] or escape[3], 16))
    except (ValueError, OverflowError):  # which is an early error, and is reported as one
        return escape[0]


def integer_value(node: Node) -> int | None:
    """The exact value of a number that is written in base 2, 8 or 16."""
    text = node.text.replace("_", "").removesuffix("n")
    if text[1:2].lower() in ("b", "o", "x"):
        return int(text, 0)
    return int(text, 8) if text[0] == "0" and not text.strip("01234567") else None


def number_value(node: Node) -> float | None:
    if node.kind not in ("NumericLiteral", "BigIntLiteral"):
        return None
    exact = integer_value(node)
    try:
        return float(node.text.replace("_", "").removesuffix("n") if exact is None else exact)
    except OverflowError:
        return float("inf")


def is_truthy(literal: Node) -> bool:
    if literal.kind in ("BooleanLiteral", "NullLiteral"):
        return literal.text == "true"
    return literal.kind == "RegExpLiteral" or bool(string_value(literal) or number_value(literal))


def key_of(node: Node) -> Node:
    """The node that names a property, a class member or the member in `a.b`."""
    return node.value.left or node.value if node.shorthand else node.key or node.property


def property_name(node: Node) -> str | None:
    """The name in `a.b`, `a["b"]` or `{ b: 1 }`. None if it is computed, or private."""
    key = key_of(node)
    if key.kind == "Identifier":
        word = key.word
        return None if node.computed or "{!" in word else unescape(word)
    if key.kind == "BigIntLiteral":
        return key.text[:-1] if integer_value(key) is None else _spelled(number_value(key) or 0.0)
    if (number := number_value(key)) is not None:
        return _spelled(number)
    return key.text if key.kind in LITERALS and key.kind != "StringLiteral" else string_value(key)


def _spelled(number: float) -> str:
    is_plain = number < LARGEST_PLAIN_NUMBER and number.is_integer()
    return str(int(number)) if is_plain else repr(number)
