"""What is known inside one function: its locals, and the order in which C must evaluate things."""

import ast
from enum import IntEnum
from typing import NamedTuple

from tools.lowering import model
from tools.lowering.constants import INT_RANGE, evaluate
from tools.lowering.lines import Line, Refusal
from tools.lowering.model import Definition, Form, Symbol, Type
from tools.lowering.names import C_WORDS, Namespace
from tools.lowering.project import Module

OPERATORS_MODULE = "fastlex.operators"

# The prefixes of the functions that attributes, lists and operators are lowered to.
_HELPERS = ("node_", "set_node_", "nth_", "count_", "floor_", "attach", "concat", "new_list")


class Effect(IntEnum):
    NONE = 0  # a constant or a local, which nothing else in the expression can change
    READS = 1
    WRITES = 2


class Value(NamedTuple):
    """A lowered expression. Its code can stand as an operand with no more parentheses."""

    code: str
    type: Type
    effect: Effect = Effect.NONE
    text: str | None = None  # of a literal


def combined(code: str, type: Type, parts: list[Value], effect: Effect = Effect.NONE) -> Value:
    return Value(code, type, max([effect, *(part.effect for part in parts)]))


class Frame:
    def __init__(self, module: Module, namespace: Namespace, function: ast.FunctionDef) -> None:
        self.module = module
        self.namespace = namespace
        self.vocabulary = module.project.vocabulary
        self.types: dict[str, Type] = {}
        self.assigned: set[str] = set()  # on every path to the statement at hand
        self.locals = {
            each.arg if isinstance(each, ast.arg) else each.id
            for each in ast.walk(function)
            if isinstance(each, ast.arg)
            or (isinstance(each, ast.Name) and isinstance(each.ctx, ast.Store))
        }
        self._renamed = {name for alias, (_, name) in module.imports.items() if alias != name}

    def refuse(self, place: ast.AST, reason: str) -> Refusal:
        return Refusal(self.module.path, place, reason)

    def line(self, place: ast.stmt | ast.expr, text: str) -> Line:
        return Line(text, self.module.path, place.lineno)

    def resolve(self, name: str) -> Definition | None:
        return None if name in self.locals else self.module.resolve(name)

    def constant(self, node: ast.expr) -> int | str | None:
        return evaluate(node, self.resolve)

    def literal(self, place: ast.AST, value: int | str) -> Value:
        if isinstance(value, str):
            if "\0" in value or any("\ud800" <= character <= "\udfff" for character in value):
                raise self.refuse(place, "A C string cannot hold a zero byte or a lone surrogate")
            return Value(
                f"(<{self.namespace.c_type(model.STR)}>{value.encode()!r})", model.STR, text=value
            )
        if value not in INT_RANGE:
            raise self.refuse(place, f"{value} does not fit the 32 bits of an `int`")
        code = f"({value})" if value < 0 else str(value)
        return Value(code, model.BOOL if isinstance(value, bool) else model.INT)

    def local_name(self, name: str) -> str:
        """A local's name in Cython, which may hide no keyword and no function of the lowering."""
        hides = name in C_WORDS or name in self._renamed or name.startswith(_HELPERS)
        return f"{name}_" if hides else name

    def temporary(self, type: Type) -> str:
        name = f"_value_{len(self.types)}"
        self.types[name] = type
        return name

    def pinned(self, value: Value) -> tuple[Value, str]:
        """The value, stored as it is evaluated, and the name that holds it from then on."""
        if value.code.isidentifier() and value.effect is Effect.NONE:
            return value, value.code
        name = self.temporary(value.type)
        return value._replace(code=f"({name} := {value.code})"), name

    def in_order(self, values: list[Value]) -> list[str]:
        """The code of operands, evaluated from left to right.

        C may evaluate operands in any order, so store each one that a later one could affect.
        """
        codes, later = [], Effect.NONE
        for value in reversed(values):
            conflicts = min(value.effect, later) and Effect.WRITES in (value.effect, later)
            is_storable = value.type.form is not Form.EXTENSION
            codes.append(self.pinned(value)[0].code if conflicts and is_storable else value.code)
            later = max(later, value.effect)
        return codes[::-1]

    def call(self, function: str, arguments: list[Value], result: Type, effect: Effect) -> Value:
        code = f"{function}({', '.join(self.in_order(arguments))})"
        return combined(code, result, arguments, effect)

    def helper(
        self,
        module: str,
        name: str,
        arguments: list[Value],
        result: Type,
        effect: Effect = Effect.READS,
    ) -> Value:
        """A call of hand-written Cython that stands for a piece of Python's syntax."""
        return self.call(self.namespace.name_of(Symbol(module, name)), arguments, result, effect)


def number(value: int) -> Value:
    return Value(str(value), model.INT)
