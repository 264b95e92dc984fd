# compiled
"""Screens for the rules about something that is written twice."""

from fastlex.js.kinds import Kind
from fastlex.node import Node, byte_of
from lint.js.screens.registry import forget_digests, is_digest_known

PRIME = 16777619
DEEPEST = 24
LOWER_CASE = 0x20
EXACT_DIGITS = 15


def may_repeat_key(holder: Node) -> bool:
    """Whether an object, a class body or an opening tag may have one key twice."""
    forget_digests()
    for member in holder.child_nodes:
        key = member.key or member.name or (member.value if member.shorthand else member.key)
        if not key or (member.computed and key.kind in (Kind.Identifier, Kind.MemberExpression)):
            continue
        if not _is_plain(key) or is_digest_known(_digest_of_name(key)):
            return True
    return False


def _is_plain(key: Node) -> bool:
    """Whether a key can be spelled in no other way, but for quotes."""
    if key.kind == Kind.NumericLiteral:
        for index in range(key.length):
            if not ord("0") <= byte_of(key, index) <= ord("9"):
                return False
        return key.length == 1 or (key.length <= EXACT_DIGITS and byte_of(key, 0) != ord("0"))
    for index in range(key.length):
        if byte_of(key, index) == ord("\\"):
            return False
    return key.kind in (
        Kind.Identifier,
        Kind.StringLiteral,
        Kind.JSXIdentifier,
        Kind.PrivateIdentifier,
    )


def _digest_of_name(key: Node) -> int:
    """A hash of a name without its quotes. Letter case is ignored only in an attribute."""
    quotes = int(key.kind == Kind.StringLiteral)
    folding = LOWER_CASE if key.kind == Kind.JSXIdentifier else 0
    digest = 0
    for index in range(quotes, key.length - quotes):
        digest = (digest ^ (byte_of(key, index) | folding)) * PRIME
    return digest


def may_repeat_test(node: Node) -> bool:
    """Whether a `switch`, or an `if` with its `else if`s, may test for one thing twice."""
    forget_digests()
    for case in node.cases:
        if is_digest_known(_digest_of_tree(case.test, 0)):
            return True
    while node.kind == Kind.IfStatement:
        if _repeats_operand(node.test, 0):
            return True
        node = node.alternate
    return False


def _repeats_operand(node: Node, depth: int) -> bool:
    if node.kind != Kind.LogicalExpression:
        return is_digest_known(_digest_of_tree(node, 0))
    return (
        depth > DEEPEST
        or _repeats_operand(node.left, depth + 1)
        or _repeats_operand(node.right, depth + 1)
    )


def _digest_of_tree(node: Node, depth: int) -> int:
    digest = (node.kind << 8) | node.operator
    if not node.first_child:
        return digest ^ _digest_of_name(node)
    for child in node.child_nodes:
        if depth < DEEPEST:
            digest = (digest ^ _digest_of_tree(child, depth + 1)) * PRIME
    return digest
