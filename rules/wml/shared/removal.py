"""Edits that take something out, along with what separates it from its neighbours."""

from fastlex.view import token_at
from lint import Context, Edit, Node, Span, remove


def remove_specifier(context: Context, specifier: Node) -> Edit:
    if specifier.next:
        return remove(Span(specifier.start, specifier.next.start))
    if specifier.previous:
        return remove(Span(specifier.previous.end, specifier.end))
    return _remove_statement(context, specifier.parent)


def _remove_statement(context: Context, statement: Node) -> Edit:
    """Remove a statement.

    A blank line after it stays, unless that would start the file or follow another.
    """
    after = token_at(context.tree, statement.end)
    if after.kind != "Whitespace":
        return remove(statement)
    before = token_at(context.tree, statement.start - 1)
    if before.kind == "Whitespace" and before.text.count("\n") < after.text.count("\n"):
        return remove(Span(before.start, statement.end))
    return remove(Span(statement.start, after.end))
