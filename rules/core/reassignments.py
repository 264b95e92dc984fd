"""Finds the assignments to variables that are not meant to have any."""

from lint import Context, Node
from lint.js.analysis import scopes_of


def reassignments(context: Context, kind: str) -> list[Node]:
    """The identifiers through which variables of one kind are assigned again."""
    return [
        reference.identifier
        for variable in scopes_of(context).variables(kind, reassigned=True)
        if variable.declarations[0].kind in (kind, "Overload", "Interface", "Type")
        for reference in variable.references
        if reference.is_write and not reference.is_initializer
    ]
