"""Matches the arguments of a call to the parameters of a function."""

import ast

from tools.lowering.constants import evaluate
from tools.lowering.frames import Frame
from tools.lowering.model import Function, Parameter, Variable


def match_arguments(
    frame: Frame, call: ast.Call, function: Function
) -> list[tuple[Parameter, ast.expr | Variable]]:
    """Pair each parameter with its argument or its default, but for defaults that C supplies."""
    parameters = function.parameters
    if len(call.args) > len(parameters):
        raise frame.refuse(call, "This call has too many arguments")
    given: dict[int, ast.expr] = dict(enumerate(call.args))
    names = [parameter.name for parameter in parameters]
    for keyword in call.keywords:
        if keyword.arg not in names or names.index(keyword.arg) in given:
            raise frame.refuse(call, f"This call has no place for `{ast.unparse(keyword)}`")
        if names.index(keyword.arg) < max(given, default=0):
            raise frame.refuse(call, "Give keyword arguments in the order of the parameters")
        given[names.index(keyword.arg)] = keyword.value
    required = [index for index, each in enumerate(parameters) if each.default is None]
    count = len(parameters) if function.is_lowered else max([-1, *given, *required]) + 1
    return [
        (parameter, given.get(index) or _default(frame, call, function, parameter))
        for index, parameter in enumerate(parameters[:count])
    ]


def _default(
    frame: Frame, call: ast.Call, function: Function, parameter: Parameter
) -> ast.expr | Variable:
    """A parameter's default, with its names read as in the function's own module."""
    home = frame.module.project.modules[function.symbol.module]
    if parameter.default and (value := evaluate(parameter.default, home.resolve)) is not None:
        return ast.copy_location(ast.Constant(value), call)
    if isinstance(parameter.default, ast.Name):
        variable = home.resolve(parameter.default.id)
        if isinstance(variable, Variable):
            return variable
    raise frame.refuse(call, f"This call needs a value for `{parameter.name}`")
