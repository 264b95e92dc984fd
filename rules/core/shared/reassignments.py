"""Finds the assignments to variables that are not meant to have any."""

from lint import Node
from lint.js.scopes import Variable

MERGED = ("Overload", "Interface", "Type")  # which may come before the declaration of the value


def reassignments(variables: list[Variable], *kinds: str) -> list[Node]:
    """The identifiers through which those that are first declared as some kinds are assigned."""
    return [
        reference.identifier
        for variable in variables
        if variable.declarations[0].kind in (*kinds, *MERGED)
        for reference in variable.references
        if reference.is_write and not reference.is_initializer
    ]
