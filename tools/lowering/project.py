"""What each module declares: a compiled module in its source, a Cython one in its `.pyi`."""

import ast
import re
from collections.abc import Callable

from tools.lowering import model
from tools.lowering.constants import evaluate
from tools.lowering.lines import Refusal
from tools.lowering.model import (
    Constant,
    Definition,
    Enumeration,
    Form,
    Function,
    Parameter,
    Symbol,
    Type,
    Variable,
)
from tools.lowering.vocabulary import Vocabulary

MARKER = "# compiled\n"
BUILT_IN_TYPES = {
    "int": model.INT,
    "bool": model.BOOL,
    "str": model.STR,
    "list[Doc]": model.DOC_LIST,
    "list[list[Doc]]": model.DOC_TABLE,
    "None": model.NONE,
}


def module_name(path: str) -> str:
    return path.rpartition(".")[0].replace("/", ".")


def without_docstring(body: list[ast.stmt]) -> list[ast.stmt]:
    match body:
        case [ast.Expr(ast.Constant(str())), *rest]:
            return rest
    return body


def is_entry_point(function: ast.FunctionDef) -> bool:
    decorators = map(ast.unparse, function.decorator_list)
    return function.name.startswith("__") or "entry_point" in decorators


class Project:
    """The compiled modules and the stubs.

    `sources` maps paths, relative to the project's root, to their text.

    `language_of` takes a module's name, and says which language's flags that module may use.
    """

    def __init__(self, sources: dict[str, str], language_of: Callable[[str], str]) -> None:
        self.sources = sources
        self.language_of = language_of
        self.vocabulary = Vocabulary(sources)
        self.modules = {
            module_name(path): Module(self, path)
            for path, text in sources.items()
            if path.endswith(".pyi") or (path.endswith(".py") and text.startswith(MARKER))
        }
        self.compiled = [module for module in self.modules.values() if module.is_compiled]
        self.given: dict[tuple[str, str], Definition] = {
            (model.NODE_MODULE, "Node"): model.NODE,
            (model.NODE_MODULE, "Nodes"): model.NODES,
            (model.NODE_MODULE, "Field"): Enumeration(self.vocabulary.fields),
            (model.DOC_MODULE, "Doc"): model.DOC,
        }

    def find(self, module: str, name: str) -> Definition | None:
        if module in self.modules:
            return self.modules[module].resolve(name)
        return Variable(Symbol(module, name, in_c=False), model.OBJECT)


class Module:
    """A compiled module or a stub.

    Names are resolved when first asked for, so modules may import each other in a circle.
    """

    def __init__(self, project: Project, path: str) -> None:
        self.project = project
        self.path = path
        self.name = module_name(path)
        self.is_compiled = path.endswith(".py")
        try:
            self.body = without_docstring(ast.parse(project.sources[path], path).body)
        except SyntaxError as error:
            raise Refusal(path, error.lineno or 1, error.msg) from None
        self.imports: dict[str, tuple[str, str]] = {}
        self.statements: dict[str, ast.stmt] = {}
        self._resolved: dict[str, Definition | None] = {}
        for statement in self.body:
            self._index(statement)

    def _index(self, statement: ast.stmt) -> None:
        match statement:
            case ast.ImportFrom(str(module), names, 0):
                self.imports |= {each.asname or each.name: (module, each.name) for each in names}
            case (
                ast.FunctionDef(name)
                | ast.ClassDef(name)
                | ast.Assign([ast.Name(name)])
                | ast.AnnAssign(ast.Name(name))
            ):
                if self.is_compiled and name in self.statements:
                    raise Refusal(self.path, statement, f"`{name}` is defined twice")
                self.statements[name] = statement
            case _ if self.is_compiled:
                reason = "A compiled module holds `from` imports, constants, classes and functions"
                raise Refusal(self.path, statement, reason)

    def resolve(self, name: str) -> Definition | None:
        if name not in self._resolved:
            if (self.name, name) in self.project.given:
                return self.project.given[self.name, name]
            if name in self.statements:
                self._resolved[name] = self._define(name, self.statements[name])
            elif name in self.imports:
                self._resolved[name] = self.project.find(*self.imports[name])
        return self._resolved.get(name)

    def type_of(self, annotation: ast.expr | None) -> Type:
        """The type that an annotation names, or `OBJECT` if it is outside the subset."""
        match annotation:
            case None:
                return model.OBJECT
            case ast.Name(name) | ast.Constant(str(name)) if name not in BUILT_IN_TYPES:
                found = self.resolve(name)
                return found if isinstance(found, Type) else model.OBJECT
            case ast.Subscript(ast.Name("Callable"), ast.Tuple([ast.List(given), result])):
                parameters = [Parameter("", self.type_of(each)) for each in given]
                signature = Function(Symbol(self.name, ""), parameters, self.type_of(result))
                return Type(ast.unparse(annotation), Form.FUNCTION, "", signature=signature)
        return BUILT_IN_TYPES.get(ast.unparse(annotation), model.OBJECT)

    def _define(self, name: str, statement: ast.stmt) -> Definition:
        symbol = Symbol(self.name, name)
        match statement:
            case ast.FunctionDef():
                return self._function(statement, symbol)
            case ast.ClassDef(bases=[ast.Name("IntEnum")]):
                return self._enumeration(statement)
            case ast.ClassDef():
                return self._class(statement, symbol)
            case ast.Assign(value=ast.Subscript(ast.Name("Callable")) as value):
                pointer = self.type_of(value)
                pointer.name, pointer.c_name = name, symbol
                return pointer
            case ast.AnnAssign(annotation=annotation) if not self.is_compiled:
                return Variable(symbol, self.type_of(annotation))
            case ast.Assign(value=value) | ast.AnnAssign(value=ast.expr() as value):
                if (constant := evaluate(value, self.resolve)) is not None:
                    return Constant(constant)
                if isinstance(value, ast.Name) and (original := self.resolve(value.id)):
                    return original
        if not self.is_compiled:
            return Variable(symbol, model.OBJECT)
        reason = f"`{name}` must be a number or a text that is known at build time"
        raise Refusal(self.path, statement, reason)

    def _function(self, definition: ast.FunctionDef, symbol: Symbol) -> Function:
        arguments = definition.args
        named = [*arguments.args, *arguments.kwonlyargs]
        required = [None] * (len(arguments.args) - len(arguments.defaults))
        defaults = [*required, *arguments.defaults, *arguments.kw_defaults]
        parameters = [
            Parameter(each.arg, self.type_of(each.annotation), default)
            for each, default in zip(named, defaults, strict=True)
            if each.arg != "self"
        ]
        result = self.type_of(definition.returns)
        return Function(symbol, parameters, result, self.is_compiled, is_entry_point(definition))

    def _enumeration(self, definition: ast.ClassDef) -> Enumeration:
        members: dict[str, int] = {}

        def resolve(name: str) -> Definition | None:
            return Constant(members[name]) if name in members else self.resolve(name)

        for member in without_docstring(definition.body):
            match member:
                case ast.Assign([ast.Name(name)], ast.Call(ast.Name("auto"))):
                    members[name] = max(members.values(), default=0) + 1
                case ast.Assign([ast.Name(name)], value) if isinstance(
                    number := evaluate(value, resolve), int
                ):
                    members[name] = number
                case _:
                    raise Refusal(self.path, member, "A member must be `auto()` or a constant")
        return Enumeration(members)

    def _class(self, definition: ast.ClassDef, symbol: Symbol) -> Type:
        made = self._resolved[symbol.name] = Type(symbol.name, self._form_of(definition), symbol)
        if made.form is Form.EXTENSION and definition.bases:
            made.base = self.type_of(definition.bases[0])
        for member in definition.body:
            if isinstance(member, ast.AnnAssign):
                made.attributes[ast.unparse(member.target)] = self.type_of(member.annotation)
            elif isinstance(member, ast.FunctionDef):
                made.methods[member.name] = self._function(member, Symbol(self.name, member.name))
        return made

    def _form_of(self, definition: ast.ClassDef) -> Form:
        if self.is_compiled:
            is_struct = "NamedTuple" in map(ast.unparse, definition.bases)
            return Form.STRUCT if is_struct else Form.EXTENSION
        declarations = self.project.sources.get(self.path.replace(".pyi", ".pxd"), "")
        patterns = {
            Form.EXTENSION: rf"^cdef class {definition.name}\b",
            Form.STRUCT: rf"^c(type)?def struct {definition.name}\b",
            Form.POINTER: rf"^ctypedef .*\* ?{definition.name}\b",
        }
        found = (form for form, text in patterns.items() if re.search(text, declarations, re.M))
        return next(found, Form.OBJECT)
