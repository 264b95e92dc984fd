"""Variables that the options of `no-unused-vars` say to pass over."""

from lint import Context, Node, per_file
from lint.js.literals import unescape
from lint.js.navigation import declared_names
from lint.js.scopes import Declaration, Scope, Variable
from rules.core.shared.unused_exemptions import is_in_global_scope

OPTION_FOR = {"Parameter": "args", "Catch": "caughtErrors"}  # any other kind is under `vars`


def is_ignored(context: Context, variable: Variable) -> bool:
    options, first = context.options, variable.declarations[0]
    mode = options[OPTION_FOR.get(first.kind, "vars")]
    return (
        mode == "none"
        or (mode == "local" and is_in_global_scope(context, variable))
        or (mode == "after-used" and _precedes_used_parameter(context, variable.scope, first))
        or (options["ignoreRestSiblings"] and any(map(_has_rest_sibling, _targets_of(variable))))
        or (options["ignoreUsingDeclarations"] and first.kind == "Using")
        or (options["ignoreClassWithStaticInitBlock"] and _has_static_block(first))
    )


def has_ignored_name(context: Context, variable: Variable) -> bool:
    options = context.options
    pattern = options[OPTION_FOR.get(variable.declarations[0].kind, "vars") + "IgnorePattern"]
    if _matches(pattern, variable.name):
        return True
    pattern = options["destructuredArrayIgnorePattern"]
    is_match = _matches(pattern, variable.name)
    return is_match and any(each.parent.kind == "ArrayPattern" for each in _targets_of(variable))


def _matches(pattern: str, name: str) -> bool:
    if pattern == "^_" or not pattern:  # the defaults, for which `re` need not be imported
        return bool(pattern) and name.startswith("_")

    import re

    return bool(re.search(pattern, name))


def _targets_of(variable: Variable) -> list[Node]:
    """The identifiers that declare a variable or assign to it."""
    writes = [each.identifier for each in variable.references if each.is_write]
    return [variable.declarations[0].identifier, *writes]


def _has_static_block(declaration: Declaration) -> bool:
    members = declaration.node.body.members if declaration.kind == "Class" else []
    return any(member.kind == "StaticBlock" for member in members)


def _precedes_used_parameter(context: Context, scope: Scope, parameter: Declaration) -> bool:
    if parameter.identifier.field != "params":
        return False
    known, function = _last_used_parameters(context), parameter.node
    if function not in known:
        used = (each.start for each in function.params if _is_mentioned(scope, each))
        known[function] = max(used, default=0)
    return parameter.identifier.start < known[function]


@per_file
def _last_used_parameters(context: Context) -> dict[Node, int]:
    return {}


def _is_mentioned(scope: Scope, parameter: Node) -> bool:
    names = declared_names(parameter.param or parameter)
    variables = (scope.variable_named(unescape(name.word)) for name in names)
    is_property = parameter.kind == "TSParameterProperty"
    return is_property or any(variable and variable.references for variable in variables)


def _has_rest_sibling(name: Node) -> bool:
    pattern = name.parent.parent
    is_property = name.parent.kind == "Property" and pattern.kind == "ObjectPattern"
    return is_property and pattern.properties[-1].kind == "RestElement"
