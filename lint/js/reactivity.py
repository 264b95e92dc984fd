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
    statements = _reactive_statements(context)
    for edit in fix.edits:
        earlier = bisect_right(statements, edit.end, key=lambda each: each.start)
        if earlier and edit.start < statements[earlier - 1].end:
            return True
    return False


@per_file
def _reactive_statements(context: Context) -> list[Node]:
    return [each for each in context.root.statements if is_reactive_statement(context, each)]
