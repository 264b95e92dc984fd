"""Where TypeScript narrows a variable's type further once it is a `let` or a `const`.

It keeps what it knows of those inside a closure, and forgets it of a `var` or an exported `let`. A
narrower type can be an error: `mode === "b"` is one where `mode` is known to be `"a"`.
"""

from lint import Context, Node
from lint.js.navigation import EQUALITY
from lint.js.remembering import outermost
from lint.js.scopes import Reference, Variable

NEVER_UNIONS = ("TSArrayType", "TSFunctionType", "TSTupleType", "TSTypeLiteral")
NEVER_UNION_KEYWORDS = ("any", "bigint", "number", "object", "string", "symbol", "unknown")
WRAPPERS = ("ParenthesizedExpression", "TSNonNullExpression")
GUARDS = (*EQUALITY, "!", "typeof", "in", "instanceof", "&&", "||", "??")


def is_captured(variable: Variable) -> bool:
    """Whether a function other than the variable's own uses it."""
    return any(use.scope.home != variable.scope.home for use in variable.references)


def would_be_narrowed(context: Context, variable: Variable) -> bool:
    """Whether some use may see a narrower type than it does while the variable is a `var`."""
    own = [use for use in variable.references if use.scope.home == variable.scope.home]
    tests = [test for use in own if (test := condition_around(context, use.identifier))]
    if any(test.field == "init" for test in tests):
        return True  # `const isOn = mode === "a"` narrows `mode` wherever `isOn` is tested
    return is_captured(variable) and (bool(tests) or _is_narrowed_by_value(variable, own))


def condition_around(context: Context, name: Node) -> Node | None:
    """The whole of the condition or the assertion that a name is in, if it is in any."""
    whole = outermost(context, name, _is_part_of_condition)
    is_guard = whole.operator in GUARDS or is_assertion(whole)
    return whole if is_guard or whole.field in ("test", "discriminant") else None


def _is_part_of_condition(node: Node) -> bool:
    parent = node.parent
    if parent.operator in GUARDS or parent.kind in WRAPPERS or is_assertion(parent):
        return True
    return node.operator not in GUARDS and parent.kind in ("MemberExpression", "CallExpression")


def is_assertion(call: Node) -> bool:
    """Whether a call is named like one that narrows its argument, such as `assert.ok(a)`."""
    callee = call.callee
    names = (callee.word, callee.object.word, callee.property.word)
    return any(name.startswith(("assert", "invariant")) for name in names)


def _is_narrowed_by_value(variable: Variable, own: list[Reference]) -> bool:
    """Whether the value that a variable is given may narrow its type.

    An assignment narrows a union, and `boolean` and enums are unions too.
    """
    name = variable.declarations[0].identifier
    written = name.type_annotation.type_annotation
    if written:
        return written.kind not in NEVER_UNIONS and written.text not in NEVER_UNION_KEYWORDS
    value = name.parent.init
    if value.kind in ("NumericLiteral", "StringLiteral"):
        return False
    is_widened = value.kind == "BooleanLiteral" or value.property.word[:1].isupper()
    return is_widened or any(use.is_write and not use.is_initializer for use in own)
