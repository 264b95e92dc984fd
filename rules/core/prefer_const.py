"""Require `const` for a variable that is assigned only once.

It tells the reader that the value stays. The fix is unsafe where other code may assign the
variable: at the top of a script, beside `eval`, as a `ref`, and if a namespace exports it. It is
also unsafe where TypeScript would give the variable a narrower type, and that would show.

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
from lint.js.exposure import is_marked_exported, is_open_to_eval, is_shared_global, is_type_checked
from lint.js.literals import LITERALS
from lint.js.navigation import EQUALITY, PATTERNS, declared_names
from lint.js.scopes import Variable
from rules.core.shared.merged_code import may_be_used_unseen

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
        fix = Fix("Write `const`", replace(node.first_token, "const"), safe=is_safe)
    for place in filter(None, places):
        message = f"`{place.word}` is never assigned again. Use `const`"
        context.report(place.first_token, message, fix)


def _may_differ(context: Context, name: Node) -> bool:
    """Whether code that is not in sight may assign the variable, or `const` may change its type."""
    variable = scopes_of(context).variable_of(name)
    if not variable or is_shared_global(context, variable) or is_open_to_eval(context, variable):
        return True
    if variable.is_exported and variable.scope.kind == "Namespace":
        return True  # `Space.name = 1`
    uses = [each.identifier for each in variable.references]
    if any(map(_is_ref_target, uses)):
        return True
    if name.type_annotation or not _has_literal_type(name.parent.init):
        return False
    return (variable.is_exported or any(map(_shows_type, uses))) and is_type_checked(context)


def _is_ref_target(name: Node) -> bool:
    """Solid and Ripple compile `ref={name}` to an assignment."""
    return name.parent.kind == "RefAttribute" or name.parent.parent.name.text == "ref"


def _has_literal_type(value: Node) -> bool:
    """`let` widens such a type, from `1` to `number`, and `const` does not."""
    if value.kind == "ConditionalExpression":
        return _has_literal_type(value.consequent) or _has_literal_type(value.alternate)
    if value.kind in ("LogicalExpression", "UnaryExpression"):
        return _has_literal_type(value.right or value.argument)
    if value.kind in ("Identifier", "MemberExpression"):
        return value.text[0].isupper()  # a constant, or a member of an enum
    return value.kind in (*LITERALS, "TemplateLiteral")


def _shows_type(use: Node) -> bool:
    """Where a narrower type is an error, as in `one === 2`, or is passed on."""
    parent = use.parent
    if parent.kind in ("TSTypeQuery", "ExportSpecifier", "SwitchStatement", "SwitchCase"):
        return True
    return parent.operator in EQUALITY or (parent.computed and use.field in ("key", "property"))


def _place_to_report(context: Context, name: Node) -> Node | None:
    variable = scopes_of(context).variable_of(name)
    target = variable and _only_write(variable)
    if not variable or not target or not _could_declare(context, variable, target):
        return None
    if may_be_used_unseen(context, variable):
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
