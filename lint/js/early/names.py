# compiled
"""Words that cannot be names, anywhere or just here."""

from fastlex.js.kinds import Kind
from fastlex.js.tokens import Token
from fastlex.node import Field, Node, spells
from lint.js.early.state import (
    AMBIENT,
    AWAIT_RESERVED,
    NO_ARGUMENTS,
    STRICT,
    YIELD_RESERVED,
    Checker,
)
from lint.js.scopes.symbols import Name, is_named, may_be_special
from lint.js.shapes import is_variable_name

RESERVED = "reserved-word"


def check_identifier(c: Checker, node: Node, context: int) -> None:
    if not may_be_special(node):
        return
    is_label = node.field == Field.label and node.parent.kind != Kind.TSNamedTupleMember
    if not is_label and not is_variable_name(node):
        return
    name: Name = c.symbols.name_of(node)
    if name.keyword >= Token.Break:
        if not (c.typescript and _is_keyword_in_type(node)):
            c.complain_of_word(node, RESERVED, "`{text}` is a reserved word")
    elif context & AMBIENT or _is_in_signature(node):
        return
    elif name.keyword == Token.Await and (c.module or context & AWAIT_RESERVED):
        message = "`{text}` is reserved in modules, async functions and static blocks"
        c.complain_of_word(node, RESERVED, message)
    elif name.keyword == Token.Yield and context & YIELD_RESERVED:
        c.complain_of_word(node, RESERVED, "`{text}` is reserved in a generator")
    elif context & STRICT and _is_reserved_if_strict(name):
        c.complain_of_word(node, RESERVED, "`{text}` is reserved in strict mode")
    elif name.keyword == Token.Let and _is_declared_in_block(node):
        c.complain_of_word(node, RESERVED, "`let`, `const` and `using` cannot declare `{text}`")
    elif not is_label and (is_named(name, "arguments") or is_named(name, "eval")):
        _check_eval_or_arguments(c, node, name, context)


def _check_eval_or_arguments(c: Checker, node: Node, name: Name, context: int) -> None:
    if context & STRICT and _is_declared_or_assigned(node):
        message = "Strict mode cannot declare or assign to `{text}`"
        c.complain_of_word(node, "strict-eval-arguments", message)
    elif context & NO_ARGUMENTS and is_named(name, "arguments"):
        message = "A class field or static block has no `arguments`"
        c.complain_of_word(node, "arguments-in-initializer", message)


def _is_reserved_if_strict(name: Name) -> bool:
    return is_named(name, "package") or name.keyword in (
        Token.Implements,
        Token.Interface,
        Token.Let,
        Token.Private,
        Token.Protected,
        Token.Public,
        Token.Static,
        Token.Yield,
    )


def _is_keyword_in_type(node: Node) -> bool:
    """Whether a type allows this keyword: `as const`, a `this` parameter, `import("a").default`."""
    return spells(node, "const") or spells(node, "this") or node.parent.kind == Kind.TSQualifiedName


def _is_in_signature(node: Node) -> bool:
    """The parameters of a signature with no body leave no code behind."""
    owner = _outermost_target(node)
    return owner.field == Field.params and not owner.parent.body


def _outermost_target(node: Node) -> Node:
    """The whole pattern in which a name is a target, or else the name."""
    while node.field not in (Field.key, Field.right) and node.parent.kind in (
        Kind.ObjectPattern,
        Kind.ArrayPattern,
        Kind.AssignmentPattern,
        Kind.RestElement,
        Kind.Property,
        Kind.ParenthesizedExpression,
        Kind.TSParameterProperty,
    ):
        if node.parent.parent.kind == Kind.ObjectExpression:
            break
        node = node.parent
    return node


def _is_declared_in_block(node: Node) -> bool:
    target = _outermost_target(node)
    if target.field != Field.id or target.parent.kind != Kind.VariableDeclarator:
        return False
    return target.parent.parent.operator != Token.Var


def _is_declared_or_assigned(node: Node) -> bool:
    target = _outermost_target(node)
    kind = target.parent.kind
    if target.field == Field.left:
        return kind in (Kind.AssignmentExpression, Kind.ForInStatement, Kind.ForOfStatement)
    if target.field == Field.local:
        return kind != Kind.ExportSpecifier
    return kind == Kind.UpdateExpression or target.field in (Field.id, Field.params, Field.param)
