"""Disallow using a name above its declaration.

A `let`, a `const` or a class throws there, and a `var` is still `undefined`. With `variables` or
`classes` off, a use inside a function is accepted, as it may run later. `functions`, `enums` and
`typedefs` turn the check off for those, and so does `"nofunc"` for functions.

Bad:

```js
show(total);
const total = 10;
```

Good:

```js
const total = 10;
show(total);
```
"""

from lint import Context, Node, Rule
from lint.js.analysis import is_typescript, scopes_of
from lint.js.scopes import Declaration, Reference, Scope, Variable
from rules.core.shared.initializers import initializers_of

rule = Rule(
    "no-use-before-define",
    since=2,
    severity="off",
    options={
        "mode": ("all", "nofunc"),
        "functions": True,
        "classes": True,
        "variables": True,
        "enums": True,
        "typedefs": True,
        "allowNamedExports": False,
        "ignoreTypeReferences": True,
    },
    positional=("mode",),
    aliases=("@typescript-eslint/no-use-before-define",),
)

# By the kind of declaration: the option that turns the check off everywhere, or only in functions.
OPTION_FOR = {
    "Function": "functions",
    "Overload": "functions",
    "Enum": "enums",
    "Type": "typedefs",
    "Interface": "typedefs",
    "TypeParameter": "typedefs",
}
OPTION_IN_FUNCTIONS = {
    "Class": "classes",
    **dict.fromkeys(("Var", "Let", "Const", "Using"), "variables"),
}


@rule.on_file
def check(context: Context) -> None:
    options = {**context.options}
    options["functions"] &= options["mode"] != "nofunc"
    for variable in scopes_of(context).variables():
        first = variable.declarations[0]
        if first.kind == "Private" or not options.get(OPTION_FOR.get(first.kind, ""), True):
            continue
        horizon = max([first.node.end, *(each.end for each in initializers_of(first.identifier))])
        for reference in variable.references:
            name = reference.identifier
            if (
                name.start < horizon
                and _is_early(reference, variable)
                and not _is_accepted(context, reference, variable)
            ):
                context.report(name, f"`{variable.name}` is used before it is defined")


def _is_early(reference: Reference, variable: Variable) -> bool:
    name, first = reference.identifier, variable.declarations[0]
    if reference.is_initializer:
        return False
    if name.start < first.identifier.start:
        return True
    if _runs_later(reference, variable) or name.parent.kind == "TSTypeReference":
        return False
    if first.kind == "Class":
        return first.node.contains(name) and not _is_static_initializer(reference.scope.home, first)
    return any(each.contains(name) for each in initializers_of(first.identifier))


def _is_accepted(context: Context, reference: Reference, variable: Variable) -> bool:
    options, name, first = context.options, reference.identifier, variable.declarations[0]
    if name.parent.kind == "ExportSpecifier":
        return bool(options["allowNamedExports"])
    if name.kind == "JSXIdentifier" and not is_typescript(context):
        return True  # as in ESLint 9, whose own parser does not take an element for a use
    if options["ignoreTypeReferences"] and _is_in_type(name):
        return True
    if first.kind == "Class" and any(each.contains(name) for each in first.node.decorators):
        return True
    is_lenient = not options.get(OPTION_IN_FUNCTIONS.get(first.kind, ""), True)
    return is_lenient and _runs_later(reference, variable)


def _is_in_type(name: Node) -> bool:
    if name.parent.kind == "TSTypeReference":
        return True
    while name.parent.kind == "TSQualifiedName":
        name = name.parent
    return name.parent.kind == "TSTypeQuery"


def _runs_later(reference: Reference, variable: Variable) -> bool:
    """Whether a use is in code that does not run where it stands.

    Static blocks and fields run as their class is defined, unlike functions and other fields.
    """
    home = reference.scope.home
    while home != variable.scope.home:
        if not _static_member_of(home) or not home.outer:
            return True
        home = home.outer.home
    return False


def _static_member_of(home: Scope) -> Node | None:
    node = home.node
    if node.kind == "StaticBlock":
        return node
    is_field = (
        node.field == "value" and node.parent.kind != "MethodDefinition" and node.parent.static
    )
    is_functions_own = home.outer is not None and home.outer.home.node == node
    return node.parent if is_field and not is_functions_own else None


def _is_static_initializer(home: Scope, of_class: Declaration) -> bool:
    """Whether a scope is in one of a class's own, which run once its name has its value."""
    while (member := _static_member_of(home)) and home.outer:
        if member.parent == of_class.node.body:
            return True
        home = home.outer.home
    return False
