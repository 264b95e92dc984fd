"""Decides whether a variable is used. Feeding only itself, as in `count += 1`, is no use."""

from lint import Node
from lint.js.navigation import FUNCTIONS, LOGICAL_ASSIGNMENT, PATTERNS, is_in_loop
from lint.js.scopes import Reference, Variable


def is_used(variable: Variable, counts_queries: bool = True) -> bool:
    """Whether anything reads a variable, other than to update it.

    Without `counts_queries`, neither `typeof name` in a type nor `name is T` is a use.
    """
    definitions = _definitions_of(variable)
    own_value: Node | None = None  # the right of the last `variable = ...` that stood alone
    for reference in variable.references:
        name = reference.identifier
        if _only_probes_loop(name):
            return True
        if not counts_queries and _reads_only_type(reference, variable):
            continue
        if own_value and own_value.contains(name):
            if reference.is_read and _may_outlive(reference, own_value):
                return True
            continue
        own_value = _value_assigned(reference, variable)
        if (
            reference.is_read
            and not _only_updates(name)
            and not any(each.contains(name) for each in definitions)
        ):
            return True
    return variable.is_reassigned and _is_lazy(variable)


def is_only_queried(variable: Variable) -> bool:
    """Whether something reads a variable's type, though nothing uses its value."""
    return any(_reads_only_type(each, variable) for each in variable.references)


def _reads_only_type(reference: Reference, variable: Variable) -> bool:
    """Whether a reference has no use for a variable's value.

    A `const` may share its name with a type, and a use of the type is none of the value.
    """
    kinds = {each.kind for each in variable.declarations}
    if not reference.is_value:
        return not kinds.isdisjoint(("Var", "Let", "Const"))
    return "Import" not in kinds and _is_query(reference.identifier)


def _is_query(name: Node) -> bool:
    while name.parent.kind == "TSQualifiedName":
        name = name.parent
    return name.parent.kind in ("TSTypeQuery", "TSTypePredicate")


def _definitions_of(variable: Variable) -> list[Node]:
    """The functions, classes and types in which a mention of the variable is recursion."""
    definitions = []
    for declaration in variable.declarations:
        node = declaration.node
        if declaration.kind in ("Function", "Class", "Type", "Interface", "Enum", "Namespace"):
            definitions.append(node)
        elif node.init.kind in FUNCTIONS:
            definitions.append(node.init)
    return definitions


def _is_lazy(variable: Variable) -> bool:
    """Whether a lazy pattern declares a variable.

    After TSRX's `let &{ a } = b`, an assignment to `a` changes `b`.
    """
    node = variable.declarations[0].identifier.parent
    while not node.lazy and node.kind in (*PATTERNS, "Property"):
        node = node.parent
    return node.lazy


def _only_probes_loop(name: Node) -> bool:
    """Whether a loop needs a variable that it does not use: `for (const k in a) return true`."""
    loop = name.parent.parent.parent if name.parent.kind == "VariableDeclarator" else name.parent
    if loop.kind not in ("ForInStatement", "ForOfStatement"):
        return False
    first = loop.body.first_child if loop.body.kind == "BlockStatement" else loop.body
    return first.kind == "ReturnStatement"


def _only_updates(name: Node) -> bool:
    parent = name.parent
    if parent.kind == "AssignmentExpression":
        is_update = name.field == "left" and parent.operator not in LOGICAL_ASSIGNMENT
        return is_update and _is_discarded(parent)
    return parent.kind == "UpdateExpression" and _is_discarded(parent)


def _is_discarded(node: Node) -> bool:
    while node.parent.kind == "SequenceExpression":
        if node.next:
            return True
        node = node.parent
    return node.parent.kind == "ExpressionStatement"


def _value_assigned(reference: Reference, variable: Variable) -> Node | None:
    """The value that a reference is assigned, by a statement that does nothing else.

    None if the assignment may run again, since it then reads what it wrote the time before.
    """
    name = reference.identifier
    if name.field != "left" or name.parent.kind != "AssignmentExpression":
        return None
    may_repeat = reference.scope.home != variable.scope.home or is_in_loop(name)
    return name.parent.right if _is_discarded(name.parent) and not may_repeat else None


def _may_outlive(reference: Reference, value: Node) -> bool:
    """Whether a name is in a function that is handed on, as in `timer = later(() => timer)`."""
    node = reference.scope.home.node
    while value.contains(node.parent):
        parent = node.parent
        if parent.kind == "SequenceExpression" and node.next:
            return False
        if parent.kind in ("CallExpression", "NewExpression"):
            return node.field != "callee"
        if parent.kind in ("AssignmentExpression", "TaggedTemplateExpression", "YieldExpression"):
            return True
        if parent.kind.endswith(("Statement", "Declaration")):
            return True
        node = parent
    return False
