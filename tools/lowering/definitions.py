"""Lowers the classes and functions of one module, each to a piece of its library."""

import ast
from typing import NamedTuple

from tools.lowering import model
from tools.lowering.entry_points import lower_entry_point
from tools.lowering.frames import Frame
from tools.lowering.lines import Line, Refusal, block
from tools.lowering.model import Constant, Enumeration, Form, Function, Symbol, Type
from tools.lowering.names import Namespace
from tools.lowering.project import Module, without_docstring
from tools.lowering.statements import Statements


class Piece(NamedTuple):
    """One definition. If other libraries use it, it is `declared` in the `.pxd` and `defined` in
    the `.pyx`. If not, the `.pyx` holds it `whole`, and the C compiler is free to inline it.
    """

    symbol: Symbol
    definition: Type | Function
    declared: list[Line]
    defined: list[Line]
    whole: list[Line]


def has_code(module: Module) -> bool:
    """A module of nothing but enums and constants needs no library, and stays plain Python."""
    return any(isinstance(module.resolve(name), Type | Function) for name in module.statements)


def lower_constants(module: Module) -> list[Line]:
    """The module's numbers, for hand-written Cython. Lowered code has them written in."""
    lines = []
    for name, statement in module.statements.items():
        origin = Line("cdef enum", module.path, statement.lineno)
        match module.resolve(name):
            case Enumeration(members):
                origin = origin._replace(text=f"cdef enum {name}")
            case Constant(int(value)):
                members = {name: int(value)}
            case _:
                continue
        lines += block(origin, [origin._replace(text=f"{n} = {v}") for n, v in members.items()])
    return lines


def lower_module(module: Module, namespace: Namespace, bases: set[Type]) -> list[Piece]:
    """Lower each definition of a module.

    `bases` are the classes that have a subclass. Methods of the others are called directly.
    """
    lowering, pieces = _ModuleLowering(module, namespace), []
    for name, statement in module.statements.items():
        definition, symbol = module.resolve(name), Symbol(module.name, name)
        match definition, statement:
            case Function() as function, ast.FunctionDef() as source:
                declared, defined = lowering.function(source, function, None)
                pieces.append(Piece(symbol, function, declared, defined, defined))
            case Type(form=Form.EXTENSION) as type, ast.ClassDef() as source:
                pieces.append(Piece(symbol, type, *lowering.extension(source, type, type in bases)))
            case Type() as type, _ if type.c_name == symbol:
                declared = lowering.plain_type(statement, type)
                pieces.append(Piece(symbol, type, declared, [], declared))
    return pieces


class _ModuleLowering:
    def __init__(self, module: Module, namespace: Namespace) -> None:
        self.module = module
        self.namespace = namespace

    def _line(self, place: ast.stmt, text: str) -> Line:
        return Line(text, self.module.path, place.lineno)

    def _c_type(self, place: ast.stmt, type: Type, what: str) -> str:
        if type.form is Form.OBJECT or not type.c_name:
            reason = f"{what} needs an annotation from the compiled subset"
            raise Refusal(self.module.path, place, reason)
        return self.namespace.c_type(type)

    def plain_type(self, place: ast.stmt, type: Type) -> list[Line]:
        """Declare a function pointer or a struct."""
        name = self.namespace.c_type(type)
        if type.signature:
            result = self._c_type(place, type.signature.result, "The result")
            taken = [self._c_type(place, p.type, "A parameter") for p in type.signature.parameters]
            text = f"ctypedef {result} (*{name})({', '.join(taken)}) noexcept nogil"
            return [self._line(place, text)]
        if type.methods or any(getattr(member, "value", None) for member in _members(place)):
            raise Refusal(self.module.path, place, "A struct has fields alone, with no defaults")
        fields = [
            self._line(place, f"{self._c_type(place, field, f'`{label}`')} {label}")
            for label, field in type.attributes.items()
        ]
        return block(self._line(place, f"cdef struct {name}"), fields)

    def extension(
        self, source: ast.ClassDef, type: Type, has_subclass: bool
    ) -> tuple[list[Line], list[Line], list[Line]]:
        if source.decorator_list or len(source.bases) > 1 or type.base is model.OBJECT:
            reason = "A compiled class has no decorator, and at most one base, which is compiled"
            raise Refusal(self.module.path, source, reason)
        base = f"({self.namespace.c_type(type.base)})" if type.base else ""
        header = self._line(source, f"cdef class {self.namespace.c_type(type)}{base}")
        fields, declared, defined = [], [], self._initial_texts(source, type)
        for member in _members(source):
            match member:
                case ast.AnnAssign(ast.Name(name), annotation, None):
                    c_type = self.namespace.c_type(type.attributes[name])
                    c_type = "bytes" if ast.unparse(annotation) == "bytes" else c_type
                    fields.append(self._line(member, f"cdef {c_type} {name}"))
                case ast.FunctionDef(name):
                    declaration, definition = self.function(member, type.methods[name], type)
                    declared += declaration
                    defined += definition
                case _:
                    reason = "A compiled class holds methods, and attributes with no value"
                    raise Refusal(self.module.path, member, reason)
        final = [] if has_subclass else [self._line(source, "@cython.final")]
        whole = [*final, *block(header, fields + defined)]
        return block(header, fields + declared), block(header, defined), whole

    def _initial_texts(self, source: ast.ClassDef, type: Type) -> list[Line]:
        """A `__cinit__` that sets each text field to `""`, as a text may never be null."""
        texts = [name for name, field in type.attributes.items() if field.form is Form.TEXT]
        steps = [self._line(source, f'self.{name} = b""') for name in texts]
        return block(self._line(source, "def __cinit__(self)"), steps) if texts else []

    def function(
        self, source: ast.FunctionDef, function: Function, owner: Type | None
    ) -> tuple[list[Line], list[Line]]:
        """Lower a function to its declaration and its definition."""
        if function.is_python:
            return [], lower_entry_point(Frame(self.module, self.namespace, source), source, owner)
        frame = Statements(self.module, self.namespace, source)
        if source.decorator_list or source.args.vararg or source.args.kwarg:
            raise frame.refuse(source, "A compiled function has no decorator, `*` or `**`")
        frame.result = function.result
        frame.types = {"self": owner} if owner else {}
        frame.types |= {parameter.name: parameter.type for parameter in function.parameters}
        frame.assigned = set(frame.types)
        signature = self._signature(frame, source, function, owner)
        parameters = set(frame.types)
        body = frame.body(without_docstring(source.body))
        if frame.is_reachable and function.result is not model.NONE:
            raise frame.refuse(source, f"`{source.name}` can end with no `return`")
        variables = [
            self._line(source, f"cdef {self.namespace.c_type(type)} {frame.local_name(name)}")
            for name, type in frame.types.items()
            if name not in parameters
        ]
        return [signature], block(signature, variables + body)

    def _signature(
        self, frame: Frame, source: ast.FunctionDef, function: Function, owner: Type | None
    ) -> Line:
        parameters = ["self"] * bool(owner) + [
            f"{self._c_type(source, type, f'`{name}`')} {frame.local_name(name)}"
            for name, type, _ in function.parameters
        ]
        name = source.name if owner else self.namespace.name_of(function.symbol)
        result = self._c_type(source, function.result, "The result")
        return self._line(source, f"cdef {result} {name}({', '.join(parameters)}) noexcept nogil")


def _members(definition: ast.stmt) -> list[ast.stmt]:
    return without_docstring(definition.body) if isinstance(definition, ast.ClassDef) else []
