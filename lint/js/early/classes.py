# compiled
"""Constructors, the names that members cannot have, and the code in fields and static blocks."""

from fastlex.js.kinds import Kind
from fastlex.node import Field, Node
from lint.js.early.checking import check, check_children
from lint.js.early.state import (
    AWAIT_RESERVED,
    INHERITED,
    MAY_USE_NEW_TARGET,
    MAY_USE_SUPER,
    NO_ARGUMENTS,
    STRICT,
    Checker,
)
from lint.js.scopes.symbols import is_named

INITIALIZER = MAY_USE_NEW_TARGET | MAY_USE_SUPER | NO_ARGUMENTS
INVALID_MEMBER = "invalid-class-member"


def check_class(c: Checker, node: Node, context: int) -> None:
    has_constructor = False
    for member in node.body.members:
        _check_member_name(c, member)
        if is_constructor(c, member) and member.value.body:
            if has_constructor:
                c.complain(member.key, "duplicate-constructor", "A class has only one constructor")
            has_constructor = True
    check_children(c, node, context | STRICT)


def check_field(c: Checker, node: Node, context: int) -> None:
    for child in node.child_nodes:
        check(
            c, child, context & INHERITED | INITIALIZER if child.field == Field.value else context
        )


def check_static_block(c: Checker, node: Node, context: int) -> None:
    check_children(c, node, context & INHERITED | INITIALIZER | AWAIT_RESERVED)


def is_constructor(c: Checker, member: Node) -> bool:
    is_method = member.kind == Kind.MethodDefinition and not member.static
    return is_method and has_key(c, member, "constructor")


def has_key(c: Checker, member: Node, word: str) -> bool:
    return not member.computed and is_named(c.symbols.name_of(member.key), word)


def _check_member_name(c: Checker, member: Node) -> None:
    key = member.key
    if member.static and has_key(c, member, "prototype"):
        c.complain(key, INVALID_MEMBER, "A static member cannot be named `prototype`")
    elif key.kind == Kind.PrivateIdentifier and has_key(c, member, "#constructor"):
        c.complain(key, INVALID_MEMBER, "A member cannot be named `#constructor`")
    elif member.kind != Kind.MethodDefinition and has_key(c, member, "constructor"):
        c.complain(key, INVALID_MEMBER, "A field cannot be named `constructor`")
    elif is_constructor(c, member) and (member.operator or member.is_async or member.generator):
        c.complain(key, INVALID_MEMBER, "A constructor cannot be async, a generator or an accessor")
