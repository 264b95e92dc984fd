"""Disallow an assignment whose value is never read.

Every way on from it assigns again or leaves the variable's scope, so the wrong variable was
probably meant. Variables that another function reads, exported ones, and assignments in a `try`
block are not checked.

Bad:

```js
let label = "none";
if (count > 0) label = "some";
else label = "no";
show(label);
```

Good:

```js
let label = "none";
if (count > 0) label = "some";
show(label);
```
"""

from lint import Context, Node, Rule
from lint.js.analysis import flow_of, scopes_of
from lint.js.exposure import may_be_read_unseen
from lint.js.globals import exported_names
from lint.js.navigation import FUNCTIONS, PATTERNS
from lint.js.reactivity import is_watched
from lint.js.scopes import Scope, Variable
from rules.core.shared.liveness import Liveness

rule = Rule("no-useless-assignment", since=2, severity="off")


@rule.on_file
def check(context: Context) -> None:
    has_dead_code = bool(flow_of(context).unreachable())
    by_home: dict[Scope, list[Variable]] = {}
    for variable in scopes_of(context).variables():
        if (has_dead_code or _may_be_wasted(variable)) and _is_read_only_at_home(context, variable):
            by_home.setdefault(variable.scope.home, []).append(variable)
    for home, local in by_home.items():
        for name in _liveness_of(local, home).dead_writes(home.node):
            if _is_judged(context, name):
                context.report(name.first_token, f"This value of `{name.word}` is never read")


def _may_be_wasted(variable: Variable) -> bool:
    """The one value of a block's variable is read, if any read comes after it."""
    if variable.is_reassigned:
        return True
    first = variable.declarations[0]
    if first.kind not in ("Let", "Const"):
        return first.kind == "Var"
    return all(each.identifier.start < first.node.end for each in reversed(variable.references))


def _is_read_only_at_home(context: Context, variable: Variable) -> bool:
    reads = [each for each in variable.references if each.is_read]
    if (
        not reads
        or variable.is_exported
        or variable.name in exported_names(context)
        or may_be_read_unseen(context, variable)
        or is_watched(context, variable)
    ):
        return False
    home = variable.scope.home
    return all(
        each.scope.home == home and each.identifier.parent.kind != "ExportSpecifier"
        for each in reads
    )


def _liveness_of(variables: list[Variable], home: Scope) -> Liveness:
    reads, writes = {}, {}
    for index, variable in enumerate(variables):
        for reference in variable.references:
            name = reference.identifier
            if reference.is_read:
                reads[name] = 1 << index
            if reference.is_write and reference.scope.home == home and _is_assignment(name):
                writes[name] = 1 << index
    return Liveness(reads, writes)


def _is_assignment(name: Node) -> bool:
    """Whether a name is assigned to, other than by a loop's head or a parameter's default."""
    node = name.parent
    while node.kind in (*PATTERNS, "Property"):
        node = node.parent
    return (
        bool(node.init)
        if node.kind == "VariableDeclarator"
        else node.kind in ("AssignmentExpression", "UpdateExpression")
    )


def _is_judged(context: Context, name: Node) -> bool:
    statement = name
    while statement.parent and statement.field != "statements":
        statement = statement.parent
    attempt = name.ancestor("TryStatement", *FUNCTIONS)
    while attempt.kind == "TryStatement" and not attempt.block.contains(name):
        attempt = attempt.ancestor("TryStatement", *FUNCTIONS)
    return attempt.kind != "TryStatement" and flow_of(context).is_reachable(statement)
