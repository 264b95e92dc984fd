"""Disallow assigning to an import, or to a member of an imported namespace.

Both are read-only, so it throws a `TypeError`.

Bad:

```js
import * as settings from "./settings.js";
settings.debug = true;
```

Good:

```js
import * as settings from "./settings.js";
settings.setDebug(true);
```
"""

from lint import Context, Node, Rule
from lint.js.navigation import global_method, is_assigned
from lint.js.scopes import Variable
from lint.js.sharing import assignments_to_others
from rules.core.shared.reassignments import reassignments

rule = Rule("no-import-assign")

WRITES = (
    "AssignmentExpression",
    "UpdateExpression",
    "UnaryExpression",
    "ForInStatement",
    "ForOfStatement",
)
MUTATORS = (
    "Object.assign",
    "Object.defineProperties",
    "Object.defineProperty",
    "Object.freeze",
    "Object.setPrototypeOf",
    "Reflect.defineProperty",
    "Reflect.deleteProperty",
    "Reflect.set",
    "Reflect.setPrototypeOf",
)


@rule.on_variables("Import", reassigned=True)
def check(context: Context, variables: list[Variable]) -> None:
    for name in reassignments(variables, "Import"):
        _report(context, name)


@rule.on_sharing_script
def check_shared(context: Context) -> None:
    for name in assignments_to_others(context, "Import"):
        _report(context, name)


def _report(context: Context, name: Node) -> None:
    context.report(name.ancestor(*WRITES), f"`{name.word}` is an import, and is read-only")


@rule.on_variables("Import", passes="may_have_members_changed")
def check_namespaces(context: Context, variables: list[Variable]) -> None:
    for variable in variables:
        message = f"The members of `{variable.name}` are imports, and are read-only"
        for reference in variable.references:
            name = reference.identifier
            if name.field == "object":
                if name.parent.field != "callee" and _is_changed(name.parent):
                    context.report(name.ancestor(*WRITES), message)
            elif name.field == "arguments" and not name.previous and _mutates(context, name.parent):
                context.report(name.parent, message)


def _is_changed(member: Node) -> bool:
    return is_assigned(member) or member.parent.operator in ("++", "--", "delete")


def _mutates(context: Context, call: Node) -> bool:
    return global_method(context, call, "Object", "Reflect") in MUTATORS
