"""Works out constant expressions at build time, with the interpreter's own arithmetic."""

import ast
import operator
from collections.abc import Callable

from tools.lowering.model import Constant, Definition, Enumeration

INT_RANGE = range(-(1 << 31), 1 << 31)

_BINARY: dict[type[ast.operator], Callable[[int, int], int]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.FloorDiv: operator.floordiv,
    ast.Mod: operator.mod,
    ast.LShift: operator.lshift,
    ast.RShift: operator.rshift,
    ast.BitAnd: operator.and_,
    ast.BitOr: operator.or_,
    ast.BitXor: operator.xor,
}
_UNARY: dict[type[ast.unaryop], Callable[[int], int]] = {
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
    ast.Invert: operator.invert,
}


def evaluate(node: ast.expr, resolve: Callable[[str], Definition | None]) -> int | str | None:
    """The value of an expression, or None if it is not known before the program runs."""
    match node:
        case ast.Constant(int(value) | str(value)):
            return value
        case ast.Name(name) if isinstance(constant := resolve(name), Constant):
            return constant.value
        case ast.Attribute(ast.Name(name), member) if isinstance(
            enumeration := resolve(name), Enumeration
        ):
            return enumeration.members.get(member)
        case ast.Call(ast.Name("ord"), [argument]):
            text = evaluate(argument, resolve)
            return ord(text) if isinstance(text, str) and len(text) == 1 else None
        case ast.Call(ast.Name("len"), [argument]):
            text = evaluate(argument, resolve)
            return len(text) if isinstance(text, str) else None
        case ast.UnaryOp(sign, operand) if type(sign) in _UNARY:
            number = evaluate(operand, resolve)
            return _UNARY[type(sign)](number) if isinstance(number, int) else None
        case ast.BinOp(left, sign, right) if type(sign) in _BINARY:
            second = evaluate(right, resolve)
            first = evaluate(left, resolve) if isinstance(second, int) else None
            if isinstance(first, int) and isinstance(second, int):
                try:
                    return _BINARY[type(sign)](first, second)
                except (ZeroDivisionError, ValueError):
                    return None
    return None
