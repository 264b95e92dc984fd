"""How early a use of a variable can run, given that function declarations are hoisted."""

from lint import Context, Node, per_file
from lint.js.analysis import scopes_of
from lint.js.scopes import Reference, Scope

HOISTED = ("FunctionDeclaration", "Component")
FUNCTION_VALUES = ("FunctionExpression", "ArrowFunctionExpression")
BEFORE_ALL = -1  # the offset for code that a circular import may run before its module starts


def is_in_hoisted_function(use: Reference, home: Scope) -> bool:
    return _function_around(use, home).kind in HOISTED


def earliest_run(context: Context, use: Reference, home: Scope) -> int:
    """The offset that the code of `home`, a function or a file, must reach before a use can run."""
    function = _function_around(use, home)
    if function.kind in HOISTED:
        return _earliest_calls(context).get(function, len(context.source))
    return _offset_of(use, function)


def is_open_to_cycles(context: Context, home: Scope) -> bool:
    """Whether another module may use this one's exports before it has run."""
    return home.kind == "Module" and _has_imports(context)


@per_file
def _has_imports(context: Context) -> bool:
    return any(statement.source for statement in context.root.statements)


def _function_around(use: Reference, home: Scope) -> Node:
    """The outermost function within `home` that holds a use, or else the use itself."""
    scope, outermost = use.scope.home, use.identifier
    while scope != home and scope.outer:
        outermost, scope = scope.node, scope.outer.home
    return outermost


def _offset_of(use: Reference, function: Node) -> int:
    """The earliest offset at which a use outside any hoisted function can run.

    A function that is the whole value of a variable cannot run until the variable has it.
    """
    is_stored = function.kind in FUNCTION_VALUES and function.field == "init"
    return function.parent.end if is_stored else use.identifier.start


@per_file
def _earliest_calls(context: Context) -> dict[Node, int]:
    """For each hoisted function that anything mentions, the earliest offset at which it may run."""
    starts: list[tuple[int, Node]] = []
    callees: dict[Node, list[Node]] = {}
    for variable in scopes_of(context).variables("Function"):
        home = variable.scope.home
        # Of several functions with one name, the last is the one that is called.
        for function in _hoisted_among([each.node for each in variable.declarations])[-1:]:
            if variable.scope != home:
                starts.append((function.start, function))  # sloppy code sees it outside its block
            for use in variable.references:
                caller = _function_around(use, home)
                if caller.kind in HOISTED:
                    callees.setdefault(caller, []).append(function)
                elif is_export(use) and is_open_to_cycles(context, home):
                    starts.append((BEFORE_ALL, function))
                else:
                    starts.append((_offset_of(use, caller), function))
    if _has_imports(context):
        exported = _hoisted_among([each.declaration for each in context.root.statements])
        starts += [(BEFORE_ALL, each) for each in exported]
    earliest: dict[Node, int] = {}
    for offset, first in sorted(starts, key=lambda start: start[0]):
        pending = [first]
        while pending:
            if (function := pending.pop()) not in earliest:
                earliest[function] = offset
                pending += callees.get(function, ())
    return earliest


def is_export(use: Reference) -> bool:
    return use.identifier.parent.kind in ("ExportSpecifier", "ExportDefaultDeclaration")


def _hoisted_among(nodes: list[Node]) -> list[Node]:
    return [each for each in nodes if each.kind in HOISTED]
