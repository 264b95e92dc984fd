"""What a script means beyond JavaScript where its namespace `is_reactive`, as a Svelte script's is.

A statement labelled `$:` runs again when a variable that it names is assigned. A parent component
sets each prop, and reads back those that it binds.
"""

from bisect import bisect_right

from fastlex.view import SyntaxNode as Node
from lint.context import Context, per_file
from lint.findings import Fix
from lint.js.scopes import Variable


def is_reactive(context: Context) -> bool:
    return bool(context.namespace and context.namespace.is_reactive)


def is_reactive_statement(context: Context, node: Node) -> bool:
    is_labelled = node.kind == "LabeledStatement" and node.label.word == "$"
    return is_labelled and node.parent.kind == "Program" and is_reactive(context)


def is_bindable(variable: Variable) -> bool:
    """Whether a variable is declared as in `let { value = $bindable() } = $props()`."""
    pattern = variable.declarations[0].identifier.parent
    return pattern.kind == "AssignmentPattern" and pattern.right.callee.word == "$bindable"


def is_exported_prop(variable: Variable) -> bool:
    return variable.is_exported and variable.declarations[0].kind in ("Let", "Var")


def changes_reactive_statement(context: Context, fix: Fix) -> bool:
    """Whether a fix edits a `$:` statement, whose spelling says what it declares and watches."""
    return any(_touches_reactive_statement(context, edit.start, edit.end) for edit in fix.edits)


def is_watched(context: Context, variable: Variable) -> bool:
    """Whether a `$:` statement names a top-level variable, and so may see any of its values."""
    if variable.scope.outer or not is_reactive(context):
        return False
    names = (reference.identifier for reference in variable.references)
    return any(_touches_reactive_statement(context, name.start, name.end) for name in names)


def _touches_reactive_statement(context: Context, start: int, end: int) -> bool:
    statements = _reactive_statements(context)
    earlier = bisect_right(statements, end, key=lambda each: each.start)
    return earlier > 0 and start < statements[earlier - 1].end


@per_file
def _reactive_statements(context: Context) -> list[Node]:
    return [each for each in context.root.statements if is_reactive_statement(context, each)]
