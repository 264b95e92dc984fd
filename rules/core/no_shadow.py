"""Disallow declaring a name that an outer scope already has.

The outer variable cannot be reached from there, and a reader may take one for the other. `hoist`
says which outer declarations count before the place where they stand. `builtinGlobals` counts
[globals](../linting.md#globals) too. `ignoreOnInitialization` accepts a callback's variable in the
initializer of the outer one.

Bad:

```js
const user = load();
users.forEach((user) => greet(user));
```

Good:

```js
const user = load();
users.forEach((other) => greet(other));
```
"""

from lint import Context, Node, Rule
from lint.js.analysis import scopes_of
from lint.js.exposure import is_page_script
from lint.js.globals import is_known_global
from lint.js.literals import string_value
from lint.js.navigation import FUNCTIONS
from lint.js.scopes import Declaration, Variable
from lint.options import strings
from rules.core.shared.initializers import initializers_of

rule = Rule(
    "no-shadow",
    since=2,
    severity="off",
    options={
        "hoist": ("functions", "all", "never", "types", "functions-and-types"),
        "allow": strings(),
        "builtinGlobals": False,
        "ignoreOnInitialization": False,
        "ignoreTypeValueShadow": True,
        "ignoreFunctionTypeParameterNameValueShadow": True,
    },
    aliases=("@typescript-eslint/no-shadow",),
    reads_globals=True,
)

TYPES = ("Type", "Interface", "TypeParameter")
HOISTED = {
    "functions": ("Function",),
    "types": ("Type", "Interface"),
    "functions-and-types": ("Function", "Type", "Interface"),
    "never": (),
}


@rule.on_file
def check(context: Context) -> None:
    for variable in scopes_of(context).variables():
        outer = _hidden_by(variable)
        if not outer and not (
            context.options["builtinGlobals"] and _hides_global(context, variable)
        ):
            continue
        if not _is_exempt(context, variable, outer) and not (
            outer and _is_harmless(context, variable, outer)
        ):
            where = "declared in an outer scope" if outer else "a global"
            context.report(
                variable.declarations[0].identifier.first_token,
                f"`{variable.name}` is already {where}",
            )


def _hidden_by(variable: Variable) -> Variable | None:
    name, scope = variable.name, variable.scope.outer
    while scope:
        if outer := scope.variable_named(name):
            return outer
        scope = scope.outer
    return None


def _hides_global(context: Context, variable: Variable) -> bool:
    """Whether a variable hides a known global.

    At the top of a page's script, a declaration is the global itself.
    """
    is_global = is_page_script(context) and not variable.scope.outer
    return not is_global and is_known_global(context, variable.name)


def _is_exempt(context: Context, variable: Variable, outer: Variable | None) -> bool:
    options, first = context.options, variable.declarations[0]
    if (
        variable.name in options["allow"]
        or first.kind == "Private"
        or first.node.kind == "TSIndexSignature"
    ):
        return True
    if _is_in_global_block(first.identifier) or (first.node.declare and not outer):
        return True
    is_in_signature = first.kind == "Parameter" and not first.node.body
    if is_in_signature and options["ignoreFunctionTypeParameterNameValueShadow"]:
        return True
    hides_value = not outer or (_is_value(outer) and not _is_type_import(outer.declarations[0]))
    return bool(options["ignoreTypeValueShadow"]) and _is_value(variable) != hides_value


def _is_harmless(context: Context, variable: Variable, outer: Variable) -> bool:
    inner, hidden = variable.declarations[0], outer.declarations[0]
    hoist = context.options["hoist"]
    if (
        hoist != "all"
        and inner.identifier.start < hidden.identifier.start
        and hidden.kind not in HOISTED[hoist]
    ):
        return True
    if context.options["ignoreOnInitialization"] and _is_in_initial_callback(variable, outer):
        return True
    return (
        _names_own_value(variable, outer)
        or _is_static_generic(inner, hidden)
        or _augments(inner, hidden)
    )


def _is_value(variable: Variable) -> bool:
    return any(each.kind not in TYPES for each in variable.declarations)


def _is_type_import(declaration: Declaration) -> bool:
    specifier = declaration.node
    return declaration.kind == "Import" and (specifier.type_only or specifier.parent.type_only)


def _is_in_global_block(node: Node) -> bool:
    while node := node.ancestor("TSModuleDeclaration"):
        if node.operator == "global":
            return True
    return False


def _names_own_value(variable: Variable, outer: Variable) -> bool:
    """Whether a function is named for its variable: `const Panel = memo(function Panel() {})`."""
    if variable.scope.kind != "OwnName" or variable.scope.outer != outer.scope:
        return False
    declarator = outer.declarations[0].node
    return declarator.kind == "VariableDeclarator" and declarator.parent.contains(
        variable.scope.node
    )


def _is_in_initial_callback(variable: Variable, outer: Variable) -> bool:
    """Whether a variable is in a callback that helps to give the outer one its value.

    An example is `const user = users.find((user) => user.isAdmin)`.
    """
    home = variable.scope.home
    function = home.node
    if function.kind not in FUNCTIONS or not home.outer or home.outer.home != outer.scope.home:
        return False
    call = function.ancestor("CallExpression")
    return any(each.contains(call) for each in initializers_of(outer.declarations[0].identifier))


def _is_static_generic(inner: Declaration, hidden: Declaration) -> bool:
    """Whether a static method reuses a type parameter of its class, which it cannot see."""
    if not inner.kind == hidden.kind == "TypeParameter":
        return False
    method = inner.node.parent.parent.parent
    return (
        method.kind == "MethodDefinition"
        and method.static
        and hidden.node.parent.parent.body == method.parent
    )


def _augments(inner: Declaration, hidden: Declaration) -> bool:
    """Whether a type in `declare module "a"` merges with the one that is imported from there."""
    if inner.kind not in ("Type", "Interface") or not _is_type_import(hidden):
        return False
    module = string_value(inner.node.ancestor("TSModuleDeclaration").id)
    return module is not None and module == string_value(hidden.node.parent.source)
