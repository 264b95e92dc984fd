"""Require `const` for a variable that is assigned only once.

It tells the reader that the value stays. The fix is unsafe where other code may assign the
variable: at the top of a script, beside `eval`, as a `ref`, and if a namespace exports it. It is
also unsafe where TypeScript would give the variable a narrower type, and that could show:
`let n = 1` keeps its safe fix if `n` is only added or printed, but not if it is compared.

Bad:

```js
let total = sum(items);
show(total);
```

Fixed:

```js
const total = sum(items);
show(total);
```
"""

from lint import Context, Fix, Node, Rule, insert, replace
from lint.js.analysis import scopes_of
from lint.js.exposure import (
    is_marked_exported,
    is_shared_global,
    is_type_checked,
    may_be_assigned_unseen,
)
from lint.js.mentions import may_have_unseen_uses
from lint.js.navigation import PATTERNS, declared_names
from lint.js.remembering import per_argument
from lint.js.scopes import Scope, Variable
from rules.core.shared.literal_types import would_show_narrower_type
from rules.core.shared.narrowing import would_be_narrowed

rule = Rule(
    "prefer-const",
    severity="off",
    options={"destructuring": ("any", "all"), "ignoreReadBeforeAssign": False},
)


@rule.on("VariableDeclaration", operators=("let",))
def check(context: Context, node: Node) -> None:
    if node.field == "init":
        return  # the variables of a `for` loop cannot be split
    names = [name for each in node.declarations for name in declared_names(each.id)]
    places = [_place_to_report(context, name) for name in names]
    has_values = node.field == "left" or all(each.init for each in node.declarations)
    fix = None
    if has_values and all(places):
        is_safe = not any(_may_differ(context, name) for name in names)
        # An empty edit at each type keeps another fix from removing that in the same pass.
        claims = [insert(name.end, "") for name in names if name.type_annotation]
        fix = Fix("Write `const`", replace(node.first_token, "const"), *claims, safe=is_safe)
    for place in filter(None, places):
        message = f"`{place.word}` is never assigned again. Use `const`"
        context.report(place.first_token, message, fix)


def _may_differ(context: Context, name: Node) -> bool:
    """Whether code that is not in sight may assign the variable, or `const` may change its type."""
    variable = scopes_of(context).variable_of(name)
    if (
        not variable
        or is_shared_global(context, variable)
        or may_have_unseen_uses(context, variable)
    ):
        return True
    if variable.is_exported and variable.scope.kind == "Namespace":
        return True  # `Space.name = 1`
    if any(_is_ref_target(each.identifier) for each in variable.references):
        return True
    if not is_type_checked(context):
        return False
    return would_show_narrower_type(context, variable) or (
        variable.is_exported and would_be_narrowed(context, variable)
    )


def _is_ref_target(name: Node) -> bool:
    """Whether a name is in `ref={name}`, which Solid and Ripple compile to an assignment."""
    return name.parent.kind == "RefAttribute" or name.parent.parent.name.text == "ref"


def _place_to_report(context: Context, name: Node) -> Node | None:
    variable = scopes_of(context).variable_of(name)
    target = variable and _only_write(variable)
    if not variable or not target or not _could_declare(context, variable, target):
        return None
    if may_be_assigned_unseen(context, variable):
        return None
    if variable.scope.kind == "Script" and is_marked_exported(context, variable):
        return None
    if variable.references[0].identifier == target:
        return target
    return None if context.options["ignoreReadBeforeAssign"] else name


def _only_write(variable: Variable) -> Node | None:
    writes = [reference for reference in variable.references if reference.is_write]
    if len(writes) != 1 or writes[0].is_read or writes[0].scope != variable.scope:
        return None
    return writes[0].identifier


def _could_declare(context: Context, variable: Variable, target: Node) -> bool:
    """Whether the assignment is a declaration, or could be turned into one."""
    pattern = target
    while pattern.parent.kind in (*PATTERNS, "Property"):
        pattern = pattern.parent
    host = pattern.parent
    is_declarator = host.kind == "VariableDeclarator"
    if not is_declarator and (
        host.kind != "AssignmentExpression" or host.parent.field != "statements"
    ):
        return False
    if not is_declarator and host.parent.parent.kind == "TSModuleBlock":
        return False
    if is_declarator and context.options["destructuring"] != "all":
        return True
    if host.parent.kind not in ("VariableDeclaration", "ExpressionStatement"):
        return False
    return _scope_of_targets(context, pattern) == variable.scope


@per_argument
def _scope_of_targets(context: Context, pattern: Node) -> Scope | None:
    """The one scope of the variables that a pattern assigns, if all could be declared there."""
    needs_all, scopes = context.options["destructuring"] == "all", set()
    for name in declared_names(pattern):
        other = scopes_of(context).variable_of(name)
        if name.kind != "Identifier" or (needs_all and not (other and _only_write(other))):
            return None
        if other:
            scopes.add(None if other.declarations[0].kind == "Parameter" else other.scope)
    return scopes.pop() if len(scopes) == 1 else None
