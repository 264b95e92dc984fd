# compiled
"""How the code in each pair of braces is read and laid out."""

from fastlex.html.kinds import Kind
from fastlex.node import Field, Node, spells
from fastlex.snippet_forms import Form
from fastlex.svelte.blocks import is_idle
from fastlex.svelte.directives import Directive, directive_of, is_shorthand, lone_interpolation
from fastlex.svelte.interpolations import is_declaration
from fastlex.tree import Tree


def form_of(tree: Tree, snippet: Node) -> int:
    """`Form.Unread` is for a snippet that formatting may add or take away."""
    holder = snippet.parent
    if holder.kind == Kind.HTMLBlockTag:
        return _form_in_block(snippet)
    if holder.field == Field.parts:
        return _form_in_value(tree, holder.parent.parent)
    if holder.field == Field.attributes:
        return Form.Expression | Form.AsOperand | Form.Required if holder.name else Form.Unread
    if spells(holder.name, "debug"):
        return Form.Expressions | Form.Required
    if not holder.name and is_declaration(tree, snippet):
        return Form.Declaration | Form.Required
    return Form.Expression | Form.AsOperand | Form.Required


def _form_in_block(snippet: Node) -> int:
    if snippet.field == Field.declaration:
        return Form.Signature | Form.Required
    if snippet.field in (Field.expression, Field.key):
        return Form.Expression | Form.AsOperand | Form.Required
    return Form.Unread if is_idle(snippet.parent.parent) else Form.Parameters | Form.Required


def _form_in_value(tree: Tree, attribute: Node) -> int:
    if is_shorthand(tree, attribute):
        return Form.Unread
    if directive_of(attribute) == Directive.Bind:  # which may have a getter and a setter
        return Form.Expressions | Form.Required
    quotes = 0 if lone_interpolation(attribute) else Form.PrefersSingleQuotes
    return Form.Expression | Form.AsOperand | Form.Required | quotes
