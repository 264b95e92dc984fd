# compiled
"""Which parentheses hold a Sass map, and what a comma at the end of a list means."""

from fastlex.css.declarations import is_custom_property
from fastlex.css.kinds import Kind
from fastlex.css.names import has_any_of, has_prefix, is_named
from fastlex.css.tokens import Token
from fastlex.css.values import first_code, is_arithmetic
from fastlex.node import NO_NODE, Node
from fmt.css.gaps import is_signed
from fmt.css.printer import Printer


def is_compound(value: Node) -> bool:
    """Whether a value has several parts.

    Prettier counts a sign as a part of its own, except at the very start of a list.
    """
    first = value.first_child
    if not first or first.next:
        return True
    return is_signed(first) and (bool(value.previous) or value.parent.kind != Kind.ValueList)


def is_entry(value: Node) -> bool:
    """Whether a value is `key: value`, where the key is one part."""
    key = first_code(value)
    return key.next.operator == Token.Colon and not is_signed(key)


def is_key(part: Node) -> bool:
    return part.next.operator == Token.Colon and first_code(part.parent) == part


def is_map(p: Printer, owner: Node) -> bool:
    """Whether the parentheses or the call take a line for each item, however short."""
    if not p.has_sass or is_named(owner, "var if"):
        return False
    value = owner.parent
    is_in_map = _enclosing_list(owner).has_entries
    if owner.has_entries:
        is_argument = value.parent.kind == Kind.Function and not is_compound(value)
        return is_in_map or p.in_variable or (is_argument and owner.kind == Kind.Parentheses)
    if not is_in_map or (is_arithmetic(owner.previous) and not p.in_variable):
        return False
    first = owner.elements[0]
    return not first.dangling and (bool(first.next) or is_compound(first))


def _enclosing_list(owner: Node) -> Node:
    """The list whose entries make a map of this one too: two levels up in Prettier's tree."""
    value = owner.parent
    if is_compound(value) == (owner.kind == Kind.Parentheses):
        return value.parent
    outer = value.parent
    if owner.kind == Kind.Parentheses and outer.kind == Kind.Parentheses:
        return NO_NODE if is_compound(outer.parent) else outer.parent.parent
    return NO_NODE


def keeps_trailing_comma(owner: Node) -> bool:
    """Whether the comma that ends a list must stay.

    `var(--a,)` has an empty fallback, and any token in a custom property may matter.
    """
    if owner.kind == Kind.ValueList:
        return is_custom_property(owner.parent) or _would_end_in_priority(owner)
    return is_named(owner, "var env attr")


def _would_end_in_priority(values: Node) -> bool:
    """Whether a list ends like `b !important,`, which a browser heeds only without the comma."""
    last = values.last_child.last_child
    return (last.kind == Kind.Word and has_any_of(last, "!")) or is_named(last.previous, "!")


def comma_makes_list(owner: Node) -> bool:
    """Whether a last comma decides that this is a list, as in Sass's `(a,)`."""
    first = owner.elements[0]
    if owner.kind == Kind.Function or (first.next and not first.next.dangling):
        return False
    if owner.kind == Kind.ValueList:
        return owner.parent.kind == Kind.AtRule or has_prefix(owner.parent, "$")
    for part in first.parts:
        if part.operator == Token.Colon:
            return False
    return True
