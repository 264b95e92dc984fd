# compiled
"""The small pieces of script in markup, each of which gets a layout of its own for its host."""

from fastlex.js.kinds import Kind
from fastlex.js.snippets import form_of, is_bare_snippet, is_script, lends_children
from fastlex.js.tokens import Token
from fastlex.node import Field, Node
from fastlex.snippet_forms import Form
from fmt.js.dispatch import print_node
from fmt.js.hooks import print_dialect_snippet
from fmt.js.jsx_children import print_children
from fmt.js.printer import Printer
from fmt.js.shapes import is_binary, is_only
from fmt.js.statements import print_body, skip_empty
from fmt.layout.doc import Doc, group, indent, join, line, softline


def lay_out_snippets(p: Printer) -> None:
    """Leave a layout on each snippet, except on those that stay as they are written."""
    for snippet in p.tree.root.children:
        if _has_layout(snippet):
            p.form = form_of(snippet)
            p.in_attribute = p.form & Form.InAttribute != 0
            p.single_quote = p.style.single_quote or p.form & Form.PrefersSingleQuotes != 0
            p.semicolons = _has_semicolons(p, snippet)
            p.comma_in_calls = p.style.comma_in_calls and is_script(p.form)
            snippet.printed = _print_snippet(p, snippet)


def _has_semicolons(p: Printer, snippet: Node) -> bool:
    """Whether to end statements with them. A handler is run as statements only if it has one."""
    if p.form & Form.Mask != Form.Handler:
        return p.style.semicolons
    if snippet.statements:
        return p.style.semicolons or not _holds_for_loop(snippet)
    handler = snippet.expression
    is_no_statement = handler.kind == Kind.FunctionExpression and not handler.id
    return p.style.semicolons and not is_no_statement


def _holds_for_loop(node: Node) -> bool:
    """Whether there is a `for (;;)` in a node, whose semicolons no style removes."""
    for child in node.child_nodes:
        if child.kind == Kind.ForStatement or _holds_for_loop(child):
            return True
    return False


def _has_layout(snippet: Node) -> bool:
    for variable in snippet.params:
        if variable.kind == Kind.Elision:
            return False
    if snippet.comments:  # and no code
        is_one_block = snippet.comments[0].is_block and is_only(snippet.comments[0])
        return is_one_block and not snippet.body and form_of(snippet) & Form.Mask == Form.Handler
    return bool(skip_empty(snippet.first_child)) and not snippet.body


def _print_snippet(p: Printer, snippet: Node) -> Doc:
    if not is_script(p.form):
        return print_dialect_snippet(p, snippet)
    if snippet.params or snippet.expressions:
        printed = _print_list(p, snippet)
    elif lends_children(snippet.expression):
        printed = print_children(p, snippet.expression, True)
    elif snippet.statements or snippet.comments:
        printed = print_body(p, snippet)
    else:
        printed = print_node(p, snippet.first_child)
    if p.form & Form.Expands and not _is_hugged(p, snippet.expression):
        return group([indent([softline, printed]), softline])
    return group(printed)


def _print_list(p: Printer, snippet: Node) -> Doc:
    parts: list[Doc] = []
    for item in snippet.child_nodes:
        parts.append(print_node(p, item))
    printed = join([",", line], parts)
    if len(parts) > 1 and p.form & Form.Mask == Form.LoopVariables:
        return ["(", indent([softline, group(printed)]), softline, ")"]
    return printed


def _is_hugged(p: Printer, expression: Node) -> bool:
    """Whether an expression starts and ends on the lines of the quotes around it."""
    if expression.kind in (Kind.TemplateLiteral, Kind.StringLiteral):
        return p.form & Form.HasFilters != 0
    if expression.kind == Kind.ArrayExpression:
        return bool(expression.first_child)
    return expression.kind == Kind.ObjectExpression


def is_flush_in_snippet(chain: Node) -> bool:
    """Whether a chain of operators is all of a snippet, and its further lines are not indented."""
    parent = chain.parent
    if chain.kind == Kind.PipeExpression:
        return False
    if parent.kind == Kind.TemplateBinding:
        return is_only(parent)
    return is_bare_snippet(parent) and form_of(parent) & Form.Mask != Form.Action


def is_filter(p: Printer, node: Node) -> bool:
    """Whether a chain of operators is `value | filter`, with nothing around it."""
    is_outermost = node.parent.kind == Kind.Snippet and not node.keeps_grouping
    return is_outermost and node.operator == Token.Pipe and p.form & Form.HasFilters != 0


def would_close_braces(p: Printer, node: Node) -> bool:
    """Whether an object would print the first half of a `}}`, which ends an interpolation."""
    if not p.form & Form.InBraces or node.kind != Kind.ObjectExpression:
        return False
    while node.parent.last_child is node and _ends_with_operand(node.parent):
        node = node.parent
    if node.field == Field.value and node.parent.kind == Kind.Property:
        return not p.style.bracket_spacing and not node.parent.next
    return node.parent.kind == Kind.TemplateLiteral


def _ends_with_operand(node: Node) -> bool:
    return is_binary(node) or node.kind in (Kind.ConditionalExpression, Kind.UnaryExpression)
