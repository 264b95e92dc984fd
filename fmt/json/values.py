# compiled
"""Values that hold no other, and the keys of objects."""

from fastlex.json.kinds import Kind
from fastlex.node import Node, byte_of
from fmt.comment_printing import between_comments
from fmt.json.arrays import print_array
from fmt.json.objects import print_object
from fmt.json.printer import Printer
from fmt.layout.doc import Doc, text_of
from fmt.numerals import is_plain_number, is_spelled_plainly, print_number
from fmt.quoting import holds_identifier, print_in_quotes, print_string, print_unquoted
from fmt.source import source_lines, source_text


def print_value(p: Printer, node: Node) -> Doc:
    return between_comments(p.tree, node, _print_bare_value(p, node))


def _print_bare_value(p: Printer, node: Node) -> Doc:
    kind = node.kind
    if kind == Kind.StringLiteral:
        return _print_string(p, node)
    if kind == Kind.ObjectExpression:
        return print_object(p, node)
    if kind == Kind.ArrayExpression:
        return print_array(p, node)
    if kind == Kind.TemplateLiteral:
        return source_lines(p.tree, node.start, node.end)
    if p.is_machine_written:
        sign_size = 1 if byte_of(node, 0) == ord("+") else 0
        return source_text(p.tree, node.start + sign_size, node.end)
    return print_number(node) if kind == Kind.NumericLiteral else text_of(node)


def _print_string(p: Printer, node: Node) -> Doc:
    if p.picks_quotes:
        return print_string(node, p.style.single_quote)
    return print_in_quotes(node, ord('"'))


def needs_quotes(key: Node) -> bool:
    return key.kind == Kind.StringLiteral and not holds_identifier(key)


def print_key(p: Printer, key: Node, adds_quotes: bool) -> Doc:
    printed: Doc = ""
    if key.kind == Kind.StringLiteral:
        may_unquote = p.style.quote_props_as_needed or p.style.quote_props_consistently
        is_bare = not adds_quotes and may_unquote and holds_identifier(key)
        printed = print_unquoted(key) if is_bare else _print_string(p, key)
    else:
        printed = _print_bare_value(p, key)
        if adds_quotes and _can_quote(p, key):
            quote = "'" if p.picks_quotes and p.style.single_quote else '"'
            printed = [quote, printed, quote]
    return between_comments(p.tree, key, printed)


def _can_quote(p: Printer, key: Node) -> bool:
    """Whether a bare key means the same in quotes. `1e3` does not: it is `"1000"`."""
    if key.kind == Kind.Identifier:
        return True
    return is_spelled_plainly(key) if p.is_machine_written else is_plain_number(key)
