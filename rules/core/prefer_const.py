"""Require `const` for a variable that is assigned only once.

It tells the reader that the value stays.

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

from lint import Context, Fix, Node, Rule, replace
from lint.js.analysis import scopes_of
from lint.js.navigation import PATTERNS, declared_names
from lint.js.scopes import Variable
from rules.core.merged_code import may_be_used_unseen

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
    fix = Fix("Write `const`", replace(node.first_token, "const"))
    for place in filter(None, places):
        message = f"`{place.word}` is never assigned again. Use `const`"
        context.report(place.first_token, message, fix if has_values and all(places) else None)


def _place_to_report(context: Context, name: Node) -> Node | None:
    variable = scopes_of(context).variable_of(name)
    target = variable and _only_write(variable)
    if not variable or not target or not _could_declare(context, variable, target):
        return None
    if may_be_used_unseen(context, variable):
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
    needs_all = context.options["destructuring"] == "all"
    if is_declarator and not needs_all:
        return True
    for name in declared_names(pattern):
        other = scopes_of(context).variable_of(name)
        if name.kind != "Identifier" or (needs_all and not (other and _only_write(other))):
            return False
        if other and (other.scope != variable.scope or other.declarations[0].kind == "Parameter"):
            return False
    return host.parent.kind in ("VariableDeclaration", "ExpressionStatement")
