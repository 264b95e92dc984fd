# compiled
"""Whatever has a left side, an operator and a right side: `a = b`, `a: b`, `type A = B`."""

from fastlex.js.kinds import Kind
from fastlex.js.scanner import spelling
from fastlex.node import Node, same_text, spells
from fmt.js.binary import hugs_right_operand
from fmt.js.comments.queries import has_leading_doc_comment, has_leading_own_line_comment
from fmt.js.dispatch import print_in_role, print_node
from fmt.js.printer import ASSIGNED, ENDS_ASSIGNMENT_CHAIN, Printer
from fmt.js.shapes import is_binary, is_object_type, is_only
from fmt.js.simplicity import is_short_argument
from fmt.js.unions import is_hugged_union
from fmt.layout.doc import (
    Doc,
    can_break,
    flat_width,
    group,
    indent,
    indent_if_group_breaks,
    is_plain_text,
    line,
    line_suffix_boundary,
    marked_group,
    new_mark,
    will_break,
)

MIN_OVERLAP = 3  # columns that breaking after a key must gain to be worth a line


def print_assignment_expression(p: Printer, node: Node) -> Doc:
    operator: Doc = [" ", spelling(node.operator)]
    return print_assignment(p, node, print_node(p, node.left), operator, node.right)


def print_declarator(p: Printer, node: Node) -> Doc:
    return print_assignment(p, node, print_node(p, node.id), " =", node.init)


def print_assignment(p: Printer, node: Node, left: Doc, operator: Doc, right: Node) -> Doc:
    if not right:
        return left
    if _is_chain_link(node):
        return _print_chain_link(p, left, operator, right)
    value = print_in_role(p, right, ASSIGNED) if _is_arrow_chain(right) else print_node(p, right)
    if _heads_long_chain(right) or _starts_with_comment_line(p, right):
        return _break_after_operator(left, operator, value)
    is_require = right.kind == Kind.CallExpression and spells(right.callee, "require")
    if is_require or node.parent.kind == Kind.ImportAttributes:
        return group([group(left), operator, " ", value])
    if _has_complex_left(node, left):
        return group([left, operator, " ", group(value)])
    has_short_key = _is_short_key(p, node, left)
    if _reads_better_below(right) or (not has_short_key and _cannot_break_well(p, right)):
        is_chain = not _reads_better_below(right) and right.kind != Kind.StringLiteral
        return _break_after_operator(
            left, operator, [line_suffix_boundary if is_chain else "", value]
        )
    if _has_complex_type_parameters(node):
        return group([left, operator, " ", group(value)])
    if has_short_key or (_stays_beside_operator(right) and not can_break(left)):
        return group([group(left), operator, " ", value])
    return group([group(left), operator, print_fluid(value)])


def print_fluid(value: Doc) -> Doc:
    """Print a value beside the operator if its first line fits there, or else below it."""
    mark = new_mark()
    gap = marked_group(mark, indent(line))
    return [gap, line_suffix_boundary, indent_if_group_breaks(mark, value)]


def _break_after_operator(left: Doc, operator: Doc, value: Doc) -> Doc:
    return group([group(left), operator, group(indent([line, value]))])


def _is_assignment(node: Node) -> bool:
    return node.kind == Kind.AssignmentExpression


def _is_arrow_chain(node: Node) -> bool:
    return node.kind == Kind.ArrowFunctionExpression and node.body.kind == node.kind


def _heads_long_chain(right: Node) -> bool:
    return _is_assignment(right) and _is_assignment(right.right)


def _is_chain_link(node: Node) -> bool:
    """Whether an assignment is any but the first of a long chain, as in `a = b = c = d`."""
    parent = node.parent
    if not _is_assignment(node):
        return False
    if parent.kind not in (Kind.AssignmentExpression, Kind.VariableDeclarator):
        return False
    return _is_assignment(node.right) or parent.parent.kind not in (
        Kind.ExpressionStatement,
        Kind.VariableDeclaration,
    )


def _print_chain_link(p: Printer, left: Doc, operator: Doc, right: Node) -> Doc:
    if _is_assignment(right):
        return [group(left), operator, line, print_node(p, right)]
    if _is_arrow_chain(right):
        return [group(left), operator, group(print_in_role(p, right, ENDS_ASSIGNMENT_CHAIN))]
    return [group(left), operator, indent([line, print_node(p, right)])]


def _starts_with_comment_line(p: Printer, right: Node) -> bool:
    return has_leading_own_line_comment(p, right) or has_leading_doc_comment(right)


def _has_complex_left(node: Node, left: Doc) -> bool:
    if node.kind not in (Kind.VariableDeclarator, Kind.AssignmentExpression):
        return False
    if _is_complex_destructuring(node.first_child):
        return True
    is_typed_arrow = node.init.kind == Kind.ArrowFunctionExpression and bool(
        node.id.type_annotation
    )
    if is_typed_arrow and can_break(left):
        return True
    return _has_complex_type_arguments(node.id.type_annotation.type_annotation)


def _is_complex_destructuring(pattern: Node) -> bool:
    """Whether a pattern has more than two properties, of which one is renamed or has a default."""
    if pattern.kind != Kind.ObjectPattern or not pattern.properties[2]:
        return False
    for entry in pattern.properties:
        if entry.kind != Kind.Property:
            continue
        if entry.value.kind != Kind.Identifier or entry.computed:
            return True
        if entry.key and not same_text(entry.key, entry.value):
            return True
    return False


def _has_complex_type_arguments(annotation: Node) -> bool:
    if annotation.kind != Kind.TSTypeReference or not annotation.type_arguments.params[1]:
        return False
    for argument in annotation.type_arguments.params:
        if is_object_type(argument) or argument.kind == Kind.TSConditionalType:
            return True
        if argument.kind == Kind.TSTypeReference and argument.type_arguments:
            return True
    return False


def _has_complex_type_parameters(node: Node) -> bool:
    if node.kind != Kind.TSTypeAliasDeclaration or not node.type_parameters.params[1]:
        return False
    for parameter in node.type_parameters.params:
        if parameter.constraint or parameter.default:
            return True
    return False


def _is_short_key(p: Printer, node: Node, key: Doc) -> bool:
    return (
        node.kind == Kind.Property
        and is_plain_text(key)
        and flat_width(key) < p.style.tab_width + MIN_OVERLAP
    )


def _is_operator_chain(node: Node) -> bool:
    return is_binary(node) and not hugs_right_operand(node)


def _reads_better_below(right: Node) -> bool:
    kind = right.kind
    if kind == Kind.ConditionalExpression:
        return _is_operator_chain(right.test)
    if kind == Kind.TSConditionalType:
        return _is_generic(right.check_type) or _is_generic(right.extends_type)
    if kind == Kind.TSUnionType:
        return not is_hugged_union(right)
    if kind == Kind.ClassExpression:
        return bool(right.decorators)
    return kind == Kind.SequenceExpression or _is_operator_chain(right)


def _is_generic(node: Node) -> bool:
    if node.kind == Kind.TSFunctionType:
        return bool(node.type_parameters)
    return node.kind == Kind.TSTypeReference and bool(node.type_arguments)


def _stays_beside_operator(right: Node) -> bool:
    return right.kind in (
        Kind.TemplateLiteral,
        Kind.TaggedTemplateExpression,
        Kind.BooleanLiteral,
        Kind.NumericLiteral,
        Kind.ClassExpression,
    )


def _cannot_break_well(p: Printer, node: Node) -> bool:
    """Whether a value is a string, or a short chain like `a.b.c(d)` with next to no arguments."""
    while node.kind in (
        Kind.UnaryExpression,
        Kind.AwaitExpression,
        Kind.YieldExpression,
        Kind.TSNonNullExpression,
    ):
        node = node.first_child
    if node.kind not in (Kind.CallExpression, Kind.MemberExpression):
        return node.kind == Kind.StringLiteral
    while node.kind in (Kind.CallExpression, Kind.MemberExpression, Kind.TSNonNullExpression):
        if node.kind == Kind.CallExpression and _is_breakable_call(p, node):
            return False
        node = node.first_child
    return node.kind in (Kind.Identifier, Kind.ThisExpression)


def _is_breakable_call(p: Printer, call: Node) -> bool:
    argument = call.arguments[0]
    if call.member_chain or (argument and (argument.next or not is_short_argument(p, argument))):
        return True
    first_type = call.type_arguments.params[0]
    return bool(first_type) and (
        not is_only(first_type)
        or first_type.kind in (Kind.TSUnionType, Kind.TSIntersectionType, Kind.TSTypeLiteral)
        or will_break(print_node(p, call.type_arguments))
    )
