# compiled
"""Properties, and the quotes around keys."""

from fastlex.js.kinds import Kind
from fastlex.node import Node
from fmt.js.assignment import print_assignment
from fmt.js.comments.printing import with_comments
from fmt.js.dispatch import print_node
from fmt.js.functions import print_method
from fmt.js.hooks import forbids_bare_key
from fmt.js.printer import Printer
from fmt.js.shapes import is_class_field
from fmt.js.strings import string_spells
from fmt.layout.doc import Doc, text_of
from fmt.numerals import is_plain_number, print_number
from fmt.quoting import holds_identifier, holds_plain_number, print_unquoted


def print_property(p: Printer, node: Node) -> Doc:
    if node.method:
        return print_method(p, node)
    if node.shorthand:
        return print_node(p, node.value)
    return print_assignment(p, node, print_key(p, node), ":", node.value)


def decide_quoting(p: Printer, member: Node) -> None:
    """Note whether all keys get quotes because one needs them, under `quoteProps: consistent`."""
    while p.style.quote_props_consistently and member:
        is_quoted = member.key.kind == Kind.StringLiteral and not member.computed
        if is_quoted and not _can_unquote(p, member):
            member.parent.quotes_keys = True
        member = member.next


def print_key(p: Printer, member: Node) -> Doc:
    key = member.key
    if member.computed:
        return ["[", print_node(p, key), "]"]
    if member.parent.quotes_keys:
        if not _can_quote(p, key):
            return print_node(p, key)
        quote = "'" if p.single_quote or p.in_attribute else '"'
        name = text_of(key) if key.kind == Kind.Identifier else print_number(key)
        return with_comments(p, key, [quote, name, quote])
    may_unquote = p.style.quote_props_as_needed or p.style.quote_props_consistently
    if may_unquote and key.kind == Kind.StringLiteral and _can_unquote(p, member):
        return with_comments(p, key, print_unquoted(key))
    return print_node(p, key)


def _can_quote(p: Printer, key: Node) -> bool:
    """Whether quotes leave a key the same. To TypeScript, `1` and `"1"` are different keys."""
    if key.kind == Kind.NumericLiteral:
        return not p.typescript and is_plain_number(key)
    return key.kind == Kind.Identifier and not key.parts


def _can_unquote(p: Printer, member: Node) -> bool:
    key = member.key
    if not holds_identifier(key):
        is_attribute = member.parent.kind == Kind.ImportAttributes
        return holds_plain_number(key) and not (p.typescript or is_attribute or p.form)
    if forbids_bare_key(p, key):
        return False
    if member.kind == Kind.TSMethodSignature:
        return not string_spells(key, "new")
    return not (p.typescript and is_class_field(member))
