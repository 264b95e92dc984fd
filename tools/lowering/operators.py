"""Truth, arithmetic and comparison: where C's operators differ from Python's, or have no match."""

import ast

from tools.lowering import model
from tools.lowering.frames import OPERATORS_MODULE, Frame, Value, combined
from tools.lowering.model import BOOL, DOC_MODULE, INT, Form

ARITHMETIC = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.LShift: "<<",
    ast.RShift: ">>",
    ast.BitAnd: "&",
    ast.BitOr: "|",
    ast.BitXor: "^",
}
BITWISE = (ast.BitAnd, ast.BitOr, ast.BitXor)
DIVISIONS = {ast.FloorDiv: "floor_quotient", ast.Mod: "floor_remainder"}
ORDERINGS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">="}
EQUALITIES = {ast.Eq: "==", ast.NotEq: "!="}
IDENTITIES = {ast.Is: "==", ast.IsNot: "!="}
SIGNS = {ast.USub: "-", ast.UAdd: "+", ast.Invert: "~"}


def truth(frame: Frame, place: ast.AST, value: Value) -> Value:
    """Something that C's `if` takes the way that Python's takes the value."""
    if value.type.form in (Form.NUMBER, Form.POINTER):
        return value
    if value.type is model.STR:
        return Value(f"({value.code}[0] != 0)", BOOL, value.effect)
    if value.type.item:
        return frame.helper(DOC_MODULE, "count_docs", [value], INT)
    advice = {model.DOC: ". Use `is_empty`", model.PRINTED: ". Use `is None`"}.get(value.type, "")
    raise frame.refuse(place, f"`{value.type.name}` cannot be tested for truth{advice}")


def as_number(frame: Frame, place: ast.AST, value: Value) -> Value:
    """A value as an `int`, where a `bool` is 0 or 1.

    To C any number but zero is true, and hand-written code may return one for a `bool`.
    """
    if value.type.form is not Form.NUMBER:
        raise frame.refuse(place, f"This needs a number, not `{value.type.name}`")
    return Value(f"(<int>({value.code} != 0))", INT, value.effect) if value.type is BOOL else value


def arithmetic(frame: Frame, node: ast.BinOp, left: Value, right: Value) -> Value:
    sign = type(node.op)
    if sign not in ARITHMETIC and sign not in DIVISIONS:
        raise frame.refuse(node, "There are only whole numbers, so no `/`, `**` or `@`")
    operands = [as_number(frame, node, left), as_number(frame, node, right)]
    if sign in DIVISIONS:
        if not _is_never_zero(frame, node.right):
            reason = "A divisor must be a constant other than zero, or `max(value, 1)`"
            raise frame.refuse(node, reason)
        return frame.helper(
            OPERATORS_MODULE, DIVISIONS[sign], operands, INT, max(left.effect, right.effect)
        )
    result = BOOL if sign in BITWISE and left.type is right.type is BOOL else INT
    return combined(f"({f' {ARITHMETIC[sign]} '.join(frame.in_order(operands))})", result, operands)


def _is_never_zero(frame: Frame, divisor: ast.expr) -> bool:
    match divisor:
        case ast.Call(ast.Name("max"), options):
            return any(isinstance(n := frame.constant(each), int) and n > 0 for each in options)
    return bool(frame.constant(divisor))


def compare(frame: Frame, place: ast.AST, sign: ast.cmpop, left: Value, right: Value) -> Value:
    operands, kind = [left, right], type(sign)
    if left.type is right.type is model.STR and kind in EQUALITIES:
        same = frame.helper(OPERATORS_MODULE, "equal_strings", operands, BOOL)
        return same if kind is ast.Eq else same._replace(code=f"(not {same.code})")
    if left.type.form is right.type.form is Form.NUMBER and kind not in IDENTITIES:
        operands = [as_number(frame, place, operand) for operand in operands]
    elif kind in ORDERINGS or not _compares_by_address(left, right, kind in IDENTITIES):
        reason = f"`{left.type.name}` and `{right.type.name}` cannot be compared in this way"
        raise frame.refuse(place, reason)
    spelling = (ORDERINGS | EQUALITIES | IDENTITIES)[kind]
    if left.type.form is Form.EXTENSION:
        spelling = "is" if spelling == "==" else "is not"
    return combined(f"({f' {spelling} '.join(frame.in_order(operands))})", BOOL, operands)


def _compares_by_address(left: Value, right: Value, with_is: bool) -> bool:
    if right.type is model.NONE:
        return with_is and left.type is model.PRINTED
    shared = model.common_type(left.type, right.type)
    if shared and shared.form is Form.TEXT:  # whether two equal literals are one object is chance
        return with_is and model.STR not in (left.type, right.type)
    return bool(shared and shared.form in (Form.POINTER, Form.EXTENSION))
