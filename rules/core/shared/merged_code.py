"""The code of a Visualforce page that the linter cannot see: the markup's, and the server's."""

from lint import Context, Node, per_file
from lint.js.analysis import PAGE_DIALECTS, scopes_of
from lint.js.literals import holds_merge_field
from lint.js.scopes import Variable


def is_merged_code(statement: Node) -> bool:
    """A merge field that stands alone may become any statements."""
    return statement.kind == "ExpressionStatement" and statement.expression.kind == "MergeField"


def may_be_used_unseen(context: Context, variable: Variable) -> bool:
    if context.dialect not in PAGE_DIALECTS:
        return False
    if variable.scope.kind == "Script" or holds_merge_field(variable.declarations[0].identifier):
        return True
    return any(
        variable.name.startswith(prefix) and variable.scope.node.contains(place)
        for place, prefix in _unknown_names(context)
    )


@per_file
def _unknown_names(context: Context) -> list[tuple[Node, str]]:
    """Each place where the server may write the name of a variable, and how that name starts."""
    spliced = filter(holds_merge_field, scopes_of(context).unresolved())
    fields = context.root.descendants("MergeField")
    return [
        *((name, name.text.partition("{!")[0]) for name in spliced),
        *(
            (field, "")
            for field in fields
            if field.field == "callee" or is_merged_code(field.parent)
        ),
    ]
