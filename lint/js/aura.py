"""The scripts of an Aura bundle. Each is one object of methods, which the framework calls."""

import os

from fastlex.view import SyntaxNode as Node
from lint.context import Context, per_file

CONTROLLER, HELPER, RENDERER = "Controller.js", "Helper.js", "Renderer.js"
COMPONENT, EVENT, HELPER_OBJECT = "component", "event", "helper"
# What the framework passes to the methods of each script
PARAMETERS = {
    CONTROLLER: (COMPONENT, EVENT, HELPER_OBJECT),
    RENDERER: (COMPONENT, HELPER_OBJECT),
}
# A helper's callers choose its arguments, so only the customary names tell.
CUSTOMARY = {
    "cmp": COMPONENT,
    "component": COMPONENT,
    "event": EVENT,
    "evt": EVENT,
    "helper": HELPER_OBJECT,
}


@per_file
def script_sort(context: Context) -> str | None:
    """`CONTROLLER`, `HELPER` or `RENDERER` for a file with such a name and shape, or else None."""
    name = os.path.basename(context.project.path)
    sort = next((each for each in (CONTROLLER, HELPER, RENDERER) if name.endswith(each)), None)
    return sort if sort and not context.host and definition_of(context) else None


def definition_of(context: Context) -> Node | None:
    """The object that is all the code of a file."""
    statements = [each for each in context.root.statements if each.kind != "EmptyStatement"]
    is_lone_object = len(statements) == 1 and statements[0].expression.kind == "ObjectExpression"
    return statements[0].expression if is_lone_object else None


def is_method(function: Node) -> bool:
    """Whether a function is a property of an object that is a statement of the file."""
    statement = function.parent.parent.parent
    is_on_top = statement.kind == "ExpressionStatement" and not statement.parent.parent
    return is_on_top and function.field == "value"


def role_of(sort: str, parameter: Node) -> str | None:
    """`COMPONENT`, `EVENT` or `HELPER_OBJECT`, for a parameter of a method that is given one."""
    function = parameter.parent
    if parameter.field != "params" or not is_method(function):
        return None
    if sort == HELPER:
        return CUSTOMARY.get(parameter.word)
    return dict(zip(function.params, PARAMETERS[sort], strict=False)).get(parameter)
