"""Turns the imports, constants, classes and signatures of one module into Cython declarations."""

import ast
import re
from textwrap import indent

from fastlex.lowering.bodies import DOC_LIST, BodyLowering
from fastlex.lowering.vocabulary import Vocabulary

C_TYPES = {"None": "void", "bool": "bint", "str": "Text", DOC_LIST: "Doc"}
TYPING_ONLY = {"__future__", "collections.abc", "enum", "fastlex.entry", "fastlex.node", "typing"}
NODE_ACCESSORS = "from fastlex.node cimport *"
LIST_OPERATIONS = "from fmt.doc cimport Doc, append_doc, concat, count_docs, new_list, nth_doc"
STEP = "    "


def _c_type(annotation: ast.expr | None) -> str:
    if annotation is None:
        raise TypeError("A compiled function needs an annotation on every parameter and its result")
    name = ast.unparse(annotation)
    return C_TYPES.get(name, name)


def _without_docstring(body: list[ast.stmt]) -> list[ast.stmt]:
    match body:
        case [ast.Expr(ast.Constant(str())), *rest]:
            return rest
    return body


def _block(header: str, lines: list[str]) -> str:
    return f"{header}:\n" + indent("\n".join(lines or ["pass"]), STEP)


def _is_entry_point(function: ast.FunctionDef) -> bool:
    decorators = map(ast.unparse, function.decorator_list)
    return function.name.startswith("__") or "entry_point" in decorators


class ModuleLowering:
    """Public names go to the `.pxd`, so that editing a private function rebuilds one module."""

    def __init__(self, module: ast.Module, vocabulary: Vocabulary, c_modules: set[str]) -> None:
        self.vocabulary = vocabulary
        self.c_modules = c_modules
        self.c_imports: dict[str, str] = {}
        self.public: list[str] = []
        self.private: list[str] = []
        self.has_code = False
        for statement in _without_docstring(module.body):
            self._lower(statement)

    def declarations(self) -> str:
        text = "\n".join(self.public)
        words = set(re.findall(r"\w+", text))
        imports = [line for name, line in self.c_imports.items() if name in words]
        basics = ["from fastlex.node cimport Node, Nodes, Text"] * self.has_code
        return "\n".join([*basics, *imports, text, ""])

    def implementation(self) -> str:
        text = "\n".join(self.private)
        uses_docs = re.search(r"\b(concat|new_list|\w+_docs?)\(", text)
        preamble = ["cimport cython", NODE_ACCESSORS, *[LIST_OPERATIONS] * bool(uses_docs)]
        return "\n".join([*preamble, *self.c_imports.values(), text, ""])

    def _lower(self, statement: ast.stmt) -> None:
        match statement:
            case ast.ImportFrom(module) if module in TYPING_ONLY:
                pass
            case ast.ImportFrom(module, names) if module in self.c_modules:
                for alias in names:
                    line = f"from {module} cimport {ast.unparse(alias)}"
                    self.c_imports[alias.asname or alias.name] = line
            case ast.Import() | ast.ImportFrom():
                self.private.append(ast.unparse(statement))
            case ast.Assign([ast.Name(name)], value):
                self._lower_constant(name, value)
            case ast.ClassDef():
                self._lower_class(statement)
            case ast.FunctionDef():
                self.has_code = True
                self.private.append(self._definition(statement))
                if not statement.name.startswith("_") and not _is_entry_point(statement):
                    self.public.append(self._signature(statement, declaring=True))
            case _:
                raise SyntaxError(f"This has no compiled form: {ast.unparse(statement)}")

    def _lower_constant(self, name: str, value: ast.expr) -> None:
        match value:
            case ast.Constant(str(text)):
                self.has_code = True
                self.public.append(f"cdef Text {name}")
                self.private.append(f"{name} = {text.encode()!r}")
            case ast.Subscript(ast.Name("Callable"), ast.Tuple([ast.List(parameters), result])):
                types = ", ".join(map(_c_type, parameters))
                self.public.append(f"ctypedef {_c_type(result)} (*{name})({types}) noexcept nogil")
            case _:
                self.public.append(_block("cdef enum", [f"{name} = {ast.unparse(value)}"]))

    def _lower_class(self, definition: ast.ClassDef) -> None:
        base = "".join(map(ast.unparse, definition.bases))
        body = _without_docstring(definition.body)
        if base == "IntEnum":
            members = [ast.unparse(member).removesuffix(" = auto()") for member in body]
            self.public.append(_block(f"cdef enum {definition.name}", members))
            return
        attributes = [
            f"{_c_type(member.annotation)} {ast.unparse(member.target)}"
            for member in body
            if isinstance(member, ast.AnnAssign)
        ]
        if base == "NamedTuple":
            self.public.append(_block(f"cdef struct {definition.name}", attributes))
            return
        self.has_code = True
        methods = [member for member in body if isinstance(member, ast.FunctionDef)]
        header = f"cdef class {definition.name}" + (f"({base})" if base else "")
        declared = [f"cdef {attribute}" for attribute in attributes] + [
            self._signature(method, declaring=True)
            for method in methods
            if not _is_entry_point(method)
        ]
        self.public.append(_block(header, declared))
        self.private.append(_block(header, [self._definition(method) for method in methods]))

    def _parameters(self, function: ast.FunctionDef, declaring: bool) -> str:
        parameters = [
            (
                "self"
                if parameter.arg == "self"
                else f"{_c_type(parameter.annotation)} {parameter.arg}"
            )
            for parameter in function.args.args
        ]
        defaults = function.args.defaults
        for index, default in enumerate(defaults, start=len(parameters) - len(defaults)):
            value = ast.unparse(BodyLowering(self.vocabulary, {}).lower(default))
            parameters[index] += "=*" if declaring else f"={value}"
        return ", ".join(parameters)

    def _signature(self, function: ast.FunctionDef, declaring: bool) -> str:
        parameters = self._parameters(function, declaring)
        return f"cdef {_c_type(function.returns)} {function.name}({parameters}) noexcept nogil"

    def _definition(self, function: ast.FunctionDef) -> str:
        body = _without_docstring(function.body)
        if _is_entry_point(function):
            return _block(self._python_signature(function), list(map(ast.unparse, body)))
        types = {
            parameter.arg: ast.unparse(parameter.annotation or ast.Name("Self"))
            for parameter in function.args.args
        }
        lowering = BodyLowering(self.vocabulary, dict(types))
        lowered = ast.unparse(lowering.generic_visit(ast.Module(body, [])))
        variables = [
            f"cdef {C_TYPES.get(annotation, annotation)} {name}"
            for name, annotation in lowering.types.items()
            if name not in types
        ]
        return _block(self._signature(function, declaring=False), [*variables, lowered])

    def _python_signature(self, function: ast.FunctionDef) -> str:
        """Only parameters of compiled classes are typed: their attributes exist in C alone."""
        parameters = [
            (
                f"{annotation} {parameter.arg} not None"
                if (annotation := ast.unparse(parameter.annotation or ast.Name("Self")))
                in self.c_imports
                else parameter.arg
            )
            for parameter in function.args.args
        ]
        return f"def {function.name}({', '.join(parameters)})"
