"""The functions of a compiled module that Python calls. Their bodies keep Python's objects.

A pointer would mean something else there, so it may only pass straight to another C function.
"""

import ast
from collections.abc import Iterator

from tools.lowering import model
from tools.lowering.arguments import match_arguments
from tools.lowering.frames import Frame
from tools.lowering.lines import Line, block
from tools.lowering.model import Form, Function, Symbol, Type, Variable
from tools.lowering.project import without_docstring

# The project's directives suit C. These give numbers and indexes their Python meaning again.
PYTHON_SEMANTICS = (
    "@cython.boundscheck(True)",
    "@cython.cdivision(False)",
    "@cython.infer_types(None)",
    "@cython.wraparound(True)",
)
PYTHON_FORMS = (Form.OBJECT, Form.EXTENSION, Form.NUMBER, Form.NOTHING)


def lower_entry_point(frame: Frame, function: ast.FunctionDef, owner: Type | None) -> list[Line]:
    """Lower a function that stays callable from Python.

    Only parameters of compiled classes are typed: their attributes exist in C alone.
    """
    rewriter = _Rewriter(frame)
    arguments = _without_annotations(function.args)
    rewriter.generic_visit(arguments)
    for parameter in function.args.args:
        type = owner if parameter.arg == "self" else frame.module.type_of(parameter.annotation)
        if type and type.form is Form.EXTENSION:
            frame.types[parameter.arg] = type
    for parameter in arguments.args:
        if parameter.arg in frame.types.keys() - {"self"}:
            c_type = frame.namespace.c_type(frame.types[parameter.arg])
            parameter.arg = f"{c_type} {parameter.arg} not None"
    symbol = Symbol(frame.module.name, function.name)
    name = function.name if owner else frame.namespace.name_of(symbol)
    body = [
        line
        for statement in without_docstring(function.body)
        for line in _lines_of(frame, rewriter.visit(statement))
    ]
    header = frame.line(function, f"def {name}({ast.unparse(arguments)})")
    return [*(frame.line(function, each) for each in PYTHON_SEMANTICS), *block(header, body)]


def _without_annotations(arguments: ast.arguments) -> ast.arguments:
    definition = ast.parse(f"def _({ast.unparse(arguments)}): pass").body[0]
    assert isinstance(definition, ast.FunctionDef)
    for parameter in ast.walk(definition):
        if isinstance(parameter, ast.arg):
            parameter.annotation = None
    return definition.args


def _lines_of(frame: Frame, statement: ast.AST) -> Iterator[Line]:
    parts = (each for each in ast.walk(statement) if isinstance(each, ast.stmt | ast.ExceptHandler))
    numbers = sorted((part.lineno for part in parts), reverse=True)
    for text in ast.unparse(statement).splitlines():
        starts_statement = text.strip() not in ("", "else:", "finally:") and len(numbers) > 1
        yield Line(text, frame.module.path, numbers.pop() if starts_statement else numbers[-1])


class _Rewriter(ast.NodeTransformer):
    def __init__(self, frame: Frame) -> None:
        self.frame = frame

    def _type_of(self, node: ast.expr) -> Type:
        match node:
            case ast.Name(name) if name in self.frame.locals:
                return self.frame.types.get(name, model.OBJECT)
            case ast.Name(name) if isinstance(variable := self.frame.resolve(name), Variable):
                return variable.type
            case ast.Attribute(owner, name):
                type = self._type_of(owner).attribute(name) or model.OBJECT
                return model.OBJECT if type is model.STR else type
            case ast.Call(ast.Name(name)) if isinstance(made := self.frame.resolve(name), Type):
                return made
            case ast.Call() if function := self._callee(node):
                is_text = function.result is model.STR and not function.is_lowered
                return model.OBJECT if is_text else function.result
        return model.OBJECT

    def _callee(self, call: ast.Call) -> Function | None:
        match call.func:
            case ast.Name(name) if isinstance(function := self.frame.resolve(name), Function):
                return function
            case ast.Attribute(owner, name):
                return self._type_of(owner).method(name)
        return None

    def visit(self, node: ast.AST) -> ast.AST:
        if isinstance(node, ast.expr) and self._type_of(node).form not in PYTHON_FORMS:
            function = self._callee(node) if isinstance(node, ast.Call) else None
            if not (function and function.is_python):
                reason = f"An entry point can only pass `{ast.unparse(node)}` on to a C function"
                raise self.frame.refuse(node, reason)
        return self._rewrite(node)

    def _rewrite(self, node: ast.AST) -> ast.AST:
        if isinstance(node, ast.expr) and (constant := self.frame.constant(node)) is not None:
            return ast.Constant(constant)
        rewritten: ast.AST = super().visit(node)
        return rewritten

    def visit_Name(self, node: ast.Name) -> ast.expr:
        match self.frame.resolve(node.id):
            case Function(symbol) | Variable(symbol) | Type(c_name=Symbol() as symbol):
                return ast.Name(self.frame.namespace.name_of(symbol))
        return node

    def visit_Expr(self, node: ast.Expr) -> ast.stmt:
        node.value = self._argument(node.value)
        return node

    def visit_Assign(self, node: ast.Assign) -> ast.AST:
        type = self._type_of(node.value)
        if isinstance(node.targets[0], ast.Name) and type.form is Form.EXTENSION:
            self.frame.types[node.targets[0].id] = type
        if all(self._type_of(target).form not in PYTHON_FORMS for target in node.targets):
            node.targets = [self._argument(target) for target in node.targets]
            node.value = self._argument(node.value)
            return node
        return self.generic_visit(node)

    def visit_AnnAssign(self, node: ast.AnnAssign) -> ast.AST:
        if not node.value:
            return ast.copy_location(ast.Pass(), node)
        return self.visit_Assign(ast.copy_location(ast.Assign([node.target], node.value), node))

    def visit_Call(self, node: ast.Call) -> ast.AST:
        function = self._callee(node)
        if not function or function.is_python:
            return self.generic_visit(node)
        if function.is_lowered:
            node.args = [
                (
                    ast.Name(self.frame.namespace.name_of(given.symbol))
                    if isinstance(given, Variable)
                    else self._argument(given)
                )
                for _, given in match_arguments(self.frame, node, function)
            ]
            node.keywords = []
        else:
            node.args = [self._argument(given) for given in node.args]
            for keyword in node.keywords:
                keyword.value = self._argument(keyword.value)
        node.func = self._argument(node.func)
        return node

    def _argument(self, node: ast.expr) -> ast.expr:
        rewritten = self._rewrite(node)
        assert isinstance(rewritten, ast.expr)
        return rewritten
