"""The types of the subset, and the things that a name can stand for."""

import ast
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple


class Symbol(NamedTuple):
    """A top-level name in the module that defines it. `in_c` tells `cimport` from `import`."""

    module: str
    name: str
    in_c: bool = True


class Form(Enum):
    """How C holds the values of a type."""

    NUMBER = auto()
    TEXT = auto()  # a pointer that is never null, so that C's test for truth would be wrong
    POINTER = auto()  # null for the absent value, which is false
    STRUCT = auto()
    EXTENSION = auto()  # a Python object whose attributes are C fields
    FUNCTION = auto()
    NOTHING = auto()
    OBJECT = auto()  # any other Python object


@dataclass(eq=False)
class Type:
    name: str
    form: Form
    c_name: Symbol | str
    base: "Type | None" = None
    attributes: "dict[str, Type]" = field(default_factory=dict)
    methods: "dict[str, Function]" = field(default_factory=dict)
    signature: "Function | None" = None  # of a function pointer
    item: "Type | None" = None  # of a list

    def lineage(self) -> "list[Type]":
        return [self, *(self.base.lineage() if self.base else [])]

    def attribute(self, name: str) -> "Type | None":
        return next((t.attributes[name] for t in self.lineage() if name in t.attributes), None)

    def method(self, name: str) -> "Function | None":
        return next((t.methods[name] for t in self.lineage() if name in t.methods), None)


class Parameter(NamedTuple):
    name: str
    type: Type
    default: ast.expr | None = None


@dataclass(eq=False)
class Function:
    """The signature of a function.

    A lowered function takes every argument: the caller fills in the defaults.
    """

    symbol: Symbol
    parameters: list[Parameter]
    result: Type
    is_lowered: bool = False
    is_python: bool = False


class Constant(NamedTuple):
    value: int | str


class Enumeration(NamedTuple):
    members: dict[str, int]


class Variable(NamedTuple):
    """A value that hand-written Cython or plain Python defines."""

    symbol: Symbol
    type: Type


Definition = Type | Function | Constant | Enumeration | Variable

NODE_MODULE = "fastlex.node"
DOC_MODULE = "fmt.layout.doc"
_TEXT = Symbol(NODE_MODULE, "Text")

INT = Type("int", Form.NUMBER, "int")
BOOL = Type("bool", Form.NUMBER, "bint", base=INT)
DOC = Type("Doc", Form.TEXT, _TEXT)
STR = Type("str", Form.TEXT, _TEXT, base=DOC)
DOC_LIST = Type("list[Doc]", Form.TEXT, _TEXT, base=DOC, item=DOC)
DOC_TABLE = Type("list[list[Doc]]", Form.TEXT, _TEXT, base=DOC, item=DOC_LIST)
PRINTED = Type("Doc | None", Form.TEXT, _TEXT, base=DOC)  # `node.printed`
NODE = Type("Node", Form.POINTER, Symbol(NODE_MODULE, "Node"))
NODES = Type("Nodes", Form.POINTER, Symbol(NODE_MODULE, "Node"))
NONE = Type("None", Form.NOTHING, "void")
OBJECT = Type("a Python object", Form.OBJECT, "object")


def common_type(one: Type, other: Type) -> Type | None:
    return next((each for each in one.lineage() if each in other.lineage()), None)


def accepts(wanted: Type, given: Type) -> bool:
    if wanted.signature and given.signature:
        return _types_in(wanted.signature) == _types_in(given.signature)
    if wanted is PRINTED:
        return given is NONE or DOC in given.lineage()
    return wanted in given.lineage()


def _types_in(function: Function) -> list[Type]:
    return [*(parameter.type for parameter in function.parameters), function.result]
