"""A derived class's constructor must call `super()` exactly once on every path.

Otherwise it throws a `ReferenceError`. A path that returns a value or throws needs no call.

Bad:

```js
class Square extends Shape {
  constructor(size) {
    if (size) super(size, size);
  }
}
```

Good:

```js
class Square extends Shape {
  constructor(size = 1) {
    super(size, size);
  }
}
```
"""

from lint import Context, Node, Rule
from lint.js.analysis import flow_of
from lint.js.literals import LITERALS
from lint.js.navigation import FUNCTIONS, LOGICAL_ASSIGNMENT, head_of, own_returns
from rules.core.shared.constancy import result_of
from rules.core.shared.constructors import DERIVED_CONSTRUCTOR

rule = Rule("constructor-super")

NEVER_CONSTRUCTORS = (
    *LITERALS,
    "ArrayExpression",
    "ArrowFunctionExpression",
    "BinaryExpression",
    "ObjectExpression",
    "TemplateLiteral",
    "UnaryExpression",
    "UpdateExpression",
)


@rule.on("MethodDefinition", where=DERIVED_CONSTRUCTOR)
def check(context: Context, member: Node) -> None:
    base = member.parent.parent.super_class
    if not (_starts_with_only_call(member.value) and _may_be_constructor(base)):
        _check_calls(context, member.value, base)
        _check_exits(context, member)


def _starts_with_only_call(function: Node) -> bool:
    """Whether a constructor's first statement is its only use of `super`, a call.

    That is so of nearly every one, which spares its file the analysis of flow.
    """
    keywords = function.descendants("Super", outside=FUNCTIONS)
    return keywords == [function.body.first_child.expression.callee]


def _check_calls(context: Context, function: Node, base: Node) -> None:
    flow = flow_of(context)
    for keyword in function.descendants("Super", outside=FUNCTIONS):
        call = keyword.parent
        if True in flow.super_called(call):
            context.report(call, "`super()` may already have been called")
        elif flow.is_reachable(call) and not _may_be_constructor(base):
            context.report(call, "`super()` fails, as what the class extends is no constructor")


def _check_exits(context: Context, member: Node) -> None:
    flow = flow_of(context)
    called = flow.super_called(member.value.body, at_end=True)
    for statement in own_returns(member.value):
        paths = flow.super_called(statement)
        called |= {True} if paths and statement.argument else paths
    if False in called:
        where = " on every path" if True in called else ""
        context.report(head_of(member), f"This constructor must call `super()`{where}")


def _may_be_constructor(node: Node) -> bool:
    node = result_of(node)
    if node.operator in ("&&", "&&="):
        return _may_be_constructor(node.right)
    if node.kind == "LogicalExpression" or node.operator in LOGICAL_ASSIGNMENT:
        return _may_be_constructor(node.right) or _may_be_constructor(node.left)
    if node.kind == "ConditionalExpression":
        return _may_be_constructor(node.consequent) or _may_be_constructor(node.alternate)
    return (
        node.kind not in (*NEVER_CONSTRUCTORS, "AssignmentExpression") and node.text != "undefined"
    )
