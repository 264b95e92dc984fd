"""What `this` and `arguments` belong to."""

from lint import Context, Node
from lint.js.literals import property_name

# These have a `this` of their own, as an arrow function does not.
OWN_THIS = ("FunctionDeclaration", "FunctionExpression", "Component")
BINDERS = ("apply", "bind", "call")


def function_with_arguments(node: Node) -> Node:
    """The function whose `arguments` a node sees."""
    return node.ancestor(*OWN_THIS)


def is_global_this(context: Context, node: Node) -> bool:
    """Whether a node is a `this` that is likely the global object, as it is in sloppy code."""
    if node.kind != "ThisExpression" or node.ancestor("ClassBody") or _is_module(context):
        return False
    function = node.ancestor(*OWN_THIS)
    if not function:
        return context.dialect != "cjs"
    return not _is_strict(function) and not _is_given_receiver(function)


def _is_module(context: Context) -> bool:
    return context.root.operator == "module" or context.dialect == "mjs"


def _is_strict(node: Node) -> bool:
    while node:
        statement = (node.body or node).first_child
        while statement.kind == "Directive":
            if statement.expression.text[1:-1] == "use strict":
                return True
            statement = statement.next
        node = node.ancestor(*OWN_THIS, "ArrowFunctionExpression", "Program")
    return False


def _is_given_receiver(function: Node) -> bool:
    """Whether a function is likely called with a `this` of its own.

    So is a constructor, a method, a bound function, and a callback that a `thisArg` follows.
    """
    parent = function.parent
    name = function.id or parent.id or parent.left
    if (
        name.word[:1].isupper()
        or parent.kind == "Property"
        or parent.left.kind == "MemberExpression"
    ):
        return True
    if function.field == "object":
        return property_name(parent) in BINDERS
    return function.field == "arguments" and bool(function.next and parent.callee.property)
