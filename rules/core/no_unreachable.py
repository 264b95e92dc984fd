"""Disallow code that can never run.

It follows a `return`, `throw`, `break` or `continue`, or a loop that never ends.

Bad:

```js
function save(file) {
  return write(file);
  close(file);
}
```

Good:

```js
function save(file) {
  const result = write(file);
  close(file);
  return result;
}
```
"""

from lint import Context, Node, Rule, Span, per_file
from lint.js.analysis import flow_of
from lint.js.navigation import FUNCTIONS, LOOPS
from rules.core.shared.constructors import DERIVED_CONSTRUCTOR

rule = Rule("no-unreachable", aliases=("tsrx/no-unreachable",))

# These do nothing where they stand, or only hold statements.
INERT = (
    "CatchClause",
    "Component",
    "EmptyStatement",
    "FunctionDeclaration",
    "SwitchCase",
    "TSDeclareFunction",
    "TSInterfaceDeclaration",
    "TSTypeAliasDeclaration",
)
JUMPS = ("BreakStatement", "ContinueStatement", "ReturnStatement", "ThrowStatement")
HOLDERS = (
    "BlockStatement",
    "Element",
    "IfStatement",
    "LabeledStatement",
    "SwitchStatement",
    "TryStatement",
    "TSModuleDeclaration",
    "WithStatement",
)


@rule.on(*JUMPS, *LOOPS, *HOLDERS, where={"next.field": "statements", "passes": "may_not_complete"})
@rule.on("TryStatement", where={"handler.kind": "CatchClause", "passes": "may_not_throw"})
def check(context: Context, _: Node) -> None:
    _check_file(context)


@per_file
def _check_file(context: Context) -> None:
    _report_runs(context, [node for node in flow_of(context).unreachable() if _does_work(node)])


@rule.on(
    "MethodDefinition",
    where=DERIVED_CONSTRUCTOR,
    unless={"value.body.first_child.expression.callee.kind": "Super"},
)
def check_fields(context: Context, constructor: Node) -> None:
    """The fields of a derived class are set by `super()`."""
    if not _calls_super(constructor):
        fields = [each for each in constructor.parent.members if each.kind == "PropertyDefinition"]
        _report_runs(context, [field for field in fields if not field.static])


def _calls_super(constructor: Node) -> bool:
    return any(
        each.field == "callee" for each in constructor.descendants("Super", outside=("ClassBody",))
    )


def _does_work(statement: Node) -> bool:
    if statement.operator == "var":
        return any(declarator.init for declarator in statement.declarations)
    is_stylesheet = statement.opening_element.name.text == "style"
    return statement.kind not in INERT and not is_stylesheet


def _report_runs(context: Context, nodes: list[Node]) -> None:
    """Report dead statements: neighbours together, up to one that defines a function."""
    runs: list[list[Node]] = []
    for node in nodes:
        last = runs[-1][-1] if runs else None
        if last and last.contains(node):
            continue
        if last and node.first_token.previous.end == last.end and not _defines_function(last):
            runs[-1].append(node)
        else:
            runs.append([node])
    for run in runs:
        context.report(Span(run[0].start, run[-1].end), "This code can never run")


def _defines_function(node: Node) -> bool:
    return any(each.body.kind == "BlockStatement" for each in node.descendants(*FUNCTIONS))
