"""Finding one's way around a script."""

from fastlex.view import SyntaxNode as Node
from lint.context import Context
from lint.findings import Span
from lint.js.analysis import scopes_of
from lint.js.globals import is_turned_off
from lint.js.literals import property_name

FUNCTIONS = ("FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression", "Component")
LOOPS = ("ForStatement", "ForInStatement", "ForOfStatement", "WhileStatement", "DoWhileStatement")
PATTERNS = ("ObjectPattern", "ArrayPattern", "AssignmentPattern", "RestElement")
NAMED_TYPES = ("TSTypeReference", "TSInterfaceHeritage", "TSClassImplements")
EQUALITY = ("==", "!=", "===", "!==")
COMPARISON = (*EQUALITY, "<", "<=", ">", ">=")
# Node wraps a CommonJS file in a function with these parameters, which `let` may not declare again.
COMMONJS_PARAMETERS = ("exports", "require", "module", "__filename", "__dirname")
LOGICAL_ASSIGNMENT = ("&&=", "||=", "??=")


def is_global(context: Context, node: Node, *names: str) -> bool:
    """Whether a node is one of these names, which neither the file nor its settings redefine."""
    if node.kind != "Identifier" or node.word not in names:
        return False
    return scopes_of(context).variable_of(node) is None and not is_turned_off(context, node.word)


def global_method(context: Context, call: Node, *owners: str) -> str | None:
    """The name, such as "Object.freeze", of the method that a call makes on one of some globals."""
    callee = call.callee
    if call.kind != "CallExpression" or not is_global(context, callee.object, *owners):
        return None
    return f"{callee.object.word}.{property_name(callee)}"


def own_returns(function: Node) -> list[Node]:
    return function.body.descendants("ReturnStatement", outside=FUNCTIONS)


def is_in_loop(node: Node) -> bool:
    """Whether a node is in a loop of its own function."""
    return node.ancestor(*LOOPS, *FUNCTIONS).kind in LOOPS


def is_at_index(node: Node, index: int) -> bool:
    """Whether a node is at some place in its list, such as the arguments of a call."""
    for _ in range(index):
        node = node.previous
    return bool(node) and not node.previous


def is_assigned(node: Node) -> bool:
    """Whether a node is the target of `=`, of a compound assignment, or of a loop's head."""
    parent = node.parent
    if node.field == "left":
        return parent.kind not in ("BinaryExpression", "LogicalExpression")
    if node.field == "value":
        return parent.parent.kind == "ObjectPattern"
    return parent.kind in ("ArrayPattern", "RestElement")


def declared_names(pattern: Node) -> list[Node]:
    """The identifiers that a pattern declares or assigns to, and any members that it assigns to."""
    if pattern.kind not in (*PATTERNS, "Property"):
        return [] if pattern.kind == "Elision" else [pattern]
    parts = [
        each
        for each in pattern.child_nodes
        if each.field not in ("key", "right", "type_annotation")
    ]
    return [name for part in parts for name in declared_names(part)]


def operands_of(node: Node, operator: str) -> list[Node]:
    """The operands of a chain such as `a || b || c`. Any other node is its own only operand."""
    operands, pending = [], [node]
    while pending:
        node = pending.pop()
        if node.kind == "LogicalExpression" and node.operator == operator:
            pending += [node.right, node.left]
        else:
            operands.append(node)
    return operands


def spelling_of(node: Node) -> tuple[str, ...]:
    """The texts of a node's tokens, by which to compare it without whitespace and comments."""
    return tuple(token.text for token in node.tokens)


def parentheses_around(node: Node) -> list[Span]:
    """The innermost pair first. Those of an `if` or of a call with one argument are among them."""
    pairs = []
    before, after = node.first_token.previous, node.last_token.next
    while before.text == "(" and after.text == ")":
        pairs.append(Span(before.start, after.end))
        before, after = before.previous, after.next
    return pairs


def head_of(node: Node) -> Span:
    """A function, method or statement up to its body, which is all that a report needs to mark."""
    body = node.body or node.value.body
    return Span(node.start, body.first_token.previous.end if body else node.end)
