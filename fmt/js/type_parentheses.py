# compiled
"""Which types get parentheses."""

from fastlex.js.kinds import Kind
from fastlex.node import Field, Node


def type_needs_parentheses(node: Node) -> bool:
    kind = node.kind
    parent = node.parent
    is_subject = node.field == Field.object_type or parent.kind == Kind.TSArrayType
    if kind == Kind.TSTypeQuery:
        return is_subject
    if kind in (Kind.TSFunctionType, Kind.TSConstructorType, Kind.TSConditionalType):
        if _is_ambiguous_around_conditional(node) or _is_list_member(node):
            return True
    elif kind in (Kind.TSUnionType, Kind.TSIntersectionType):
        if _is_list_member(node):
            return True
    elif kind == Kind.TSInferType:
        if parent.kind == Kind.TSRestType:
            return False
        if node.param.constraint and (_is_list_member(node) or node.field == Field.check_type):
            return True
    elif kind != Kind.TSTypeOperator:
        return False
    return is_subject or parent.kind in (Kind.TSOptionalType, Kind.TSRestType, Kind.TSTypeOperator)


def _is_list_member(node: Node) -> bool:
    return node.field == Field.types


def _is_ambiguous_around_conditional(node: Node) -> bool:
    """Whether a type that runs as far right as it can needs parentheses in a conditional type."""
    holder = node.parent
    if node.field == Field.check_type:
        return True
    if node.kind == Kind.TSConditionalType:
        is_constraint = node.field == Field.constraint and holder.kind == Kind.TSTypeParameter
        return is_constraint or node.field == Field.extends_type
    if node.field == Field.extends_type:
        result = node.return_type.type_annotation
        if result.kind == Kind.TSTypePredicate:
            result = result.type_annotation
        return bool(result.param.constraint)
    return (
        node.kind == Kind.TSFunctionType
        and holder.field == Field.return_type
        and holder.parent.kind == Kind.ArrowFunctionExpression
    )
