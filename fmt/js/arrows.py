# compiled
"""Arrow functions, and chains of them: `a => b => c`."""

from fastlex.js.kinds import Kind
from fastlex.js.tokens import Token
from fastlex.node import Field, Node
from fmt.js.comments.printing import print_dangling, print_leading, print_trailing
from fmt.js.comments.queries import has_leading_own_line_comment
from fmt.js.dispatch import print_in_role, print_node
from fmt.js.embedded import hugs_brackets
from fmt.js.parameters import can_omit_parentheses, print_hugged_parameters, print_parameters
from fmt.js.printer import (
    ASSIGNED,
    ENDS_ASSIGNMENT_CHAIN,
    HUGGED_FIRST,
    HUGGED_LAST,
    Printer,
)
from fmt.js.shapes import is_binary, is_call_like, is_cast, is_jsx, leftmost_child
from fmt.js.templates import is_multiline_template_in_place
from fmt.js.types import print_annotation
from fmt.layout.doc import (
    Doc,
    group,
    if_break,
    if_group_breaks,
    indent,
    indent_if_group_breaks,
    is_empty,
    line,
    marked_group,
    new_mark,
    remove_lines,
    softline,
    will_break,
)


def print_arrow(p: Printer, node: Node, role: int) -> Doc:
    if _continues_chain(node) and role != HUGGED_LAST:
        return _print_chain(p, node, role)
    body = _print_body(p, node, node.body, role, "")
    return group([group(_print_signature(p, node, role)), " =>", group(body)])


def _continues_chain(arrow: Node) -> bool:
    return arrow.body.kind == Kind.ArrowFunctionExpression and not arrow.body.ignored


def _print_chain(p: Printer, node: Node, role: int) -> Doc:
    later: list[Doc] = []
    comments: Doc = ""
    last = node
    is_complex = _has_complex_signature(node)
    while _continues_chain(last):
        last = last.body
        later += [line, print_leading(p, last), _print_signature(p, last, role)]
        later.append(" =>" if _continues_chain(last) else "")
        comments = [print_trailing(p, last), comments]
        is_complex = is_complex or _has_complex_signature(last)
    first: Doc = [_print_signature(p, node, role), " =>"]
    is_callee = node.field == Field.callee
    mark = new_mark()
    if is_callee or role in (ASSIGNED, ENDS_ASSIGNMENT_CHAIN):
        signatures = group([first, later], is_complex)
        signatures = indent(["" if node.comments else softline, signatures])
    elif is_call_like(node.parent) or is_cast(node.parent) or is_binary(node.parent):
        signatures = group([first, indent(later)], is_complex)
    else:
        signatures = group(indent([first, later]), is_complex)
    broken = role == ENDS_ASSIGNMENT_CHAIN or (is_callee and not _opens_on_arrow_line(p, last.body))
    body = indent_if_group_breaks(mark, _print_body(p, node, last.body, role, comments))
    return group(
        [
            marked_group(mark, signatures, broken),
            " =>",
            body,
            if_group_breaks(mark, softline) if is_callee else "",
        ]
    )


def _has_complex_signature(arrow: Node) -> bool:
    for parameter in arrow.params:
        if parameter.kind != Kind.Identifier or arrow.return_type:
            return True
    return bool(arrow.type_parameters)


def _print_signature(p: Printer, node: Node, role: int) -> Doc:
    prefix = "async " if node.is_async else ""
    if can_omit_parentheses(p, node):
        return [prefix, print_node(p, node.params[0])]
    generics = print_node(p, node.type_parameters)
    return_type = print_annotation(p, node.return_type)
    if role in (HUGGED_FIRST, HUGGED_LAST):
        p.cannot_hug = p.cannot_hug or will_break(return_type)
        return_type = group(remove_lines(return_type))
        parameters = print_hugged_parameters(p, node, generics)
    else:
        parameters = [generics, print_parameters(p, node)]
    comments = print_dangling(p, node, Token.Arrow) if node.comments else ""
    signature = group([parameters, return_type])
    return [prefix, signature, "" if is_empty(comments) else [" ", comments]]


def _print_body(p: Printer, arrow: Node, body: Node, role: int, comments: Doc) -> Doc:
    is_arrow = body.kind == Kind.ArrowFunctionExpression
    printed = print_in_role(p, body, role) if is_arrow else print_node(p, body)
    on_arrow_line = _opens_on_arrow_line(p, body)
    if on_arrow_line and not _is_bare_conditional(body):
        return [" ", printed, comments]
    closes_bracket = role == HUGGED_LAST or arrow.parent.kind == Kind.JSXExpressionContainer
    ending: Doc = [
        p.call_comma() if role == HUGGED_LAST else "",
        softline if closes_bracket and not arrow.comments else "",
    ]
    if not on_arrow_line:
        return [indent([line, printed, comments]), ending]
    printed = [if_break("", "("), indent([softline, printed]), if_break("", ")")]
    return [" ", printed, ending, comments]


def _opens_on_arrow_line(p: Printer, body: Node) -> bool:
    if has_leading_own_line_comment(p, body):
        return False
    if body.kind == Kind.ConditionalExpression:
        return _is_bare_conditional(body) and not body.comments
    return (
        body.kind
        in (
            Kind.BlockStatement,
            Kind.ObjectExpression,
            Kind.ArrayExpression,
            Kind.ArrowFunctionExpression,
            Kind.SequenceExpression,
        )
        or is_jsx(body)
        or is_multiline_template_in_place(p, body)
        or hugs_brackets(p, body)
    )


def _is_bare_conditional(body: Node) -> bool:
    """Whether an arrow's body is a conditional that gets parentheses when it is on one line.

    They keep `a => b ? c : d` from being read as `a <= b ? c : d`.
    """
    if body.kind != Kind.ConditionalExpression:
        return False
    while leftmost_child(body):
        body = leftmost_child(body)
    return body.kind != Kind.ObjectExpression
