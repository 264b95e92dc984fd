"""An error that is thrown in a `catch` must carry the caught one as its `cause`.

Otherwise the first error's message and stack are lost. `requireCatchParameter` also reports a
`catch` that does not name the error.

Bad:

```js
try {
  load();
} catch (error) {
  throw new Error("Cannot load");
}
```

Fixed:

```js
try {
  load();
} catch (error) {
  throw new Error("Cannot load", { cause: error });
}
```
"""

from lint import Context, Edit, Fix, Node, Rule, insert
from lint.js.analysis import scopes_of
from lint.js.literals import property_name
from lint.js.navigation import FUNCTIONS, is_global
from rules.core.shared.global_values import CALLS
from rules.core.shared.punctuation import token_after

rule = Rule(
    "preserve-caught-error", since=2, severity="off", options={"requireCatchParameter": False}
)

ERRORS = (
    "AggregateError",
    "Error",
    "EvalError",
    "RangeError",
    "ReferenceError",
    "SyntaxError",
    "TypeError",
    "URIError",
)


@rule.on("ThrowStatement", where={"argument.kind": CALLS, "argument.callee.word": ERRORS})
def check(context: Context, node: Node) -> None:
    clause = node.ancestor("CatchClause", "StaticBlock", *FUNCTIONS)
    if clause.kind != "CatchClause" or not is_global(context, node.argument.callee, *ERRORS):
        return
    if clause.param.kind == "Identifier":
        _check_cause(context, node, clause.param)
    elif clause.param:
        context.report(
            clause.first_token,
            "Destructuring loses the caught error. Name it, and pass it as `cause`",
        )
    elif context.options["requireCatchParameter"]:
        context.report(node, "Name the caught error, and pass it as `cause`")


def _check_cause(context: Context, throw: Node, caught: Node) -> None:
    call, name = throw.argument, caught.word
    position = 2 if call.callee.word == "AggregateError" else 1
    leading = call.arguments[: position + 1]
    options = leading[position] if len(leading) > position else None
    members = options.properties if options else []
    if any(each.kind == "SpreadElement" for each in leading + members) or (
        options and options.kind != "ObjectExpression"
    ):
        return
    causes = [each.value for each in members if property_name(each) == "cause"]
    scopes = scopes_of(context)
    if not causes:
        edit = _with_member(options, name) if options else _with_options(call, position, name)
        fix = Fix("Add the cause", edit, safe=False) if edit else None
        context.report(throw, f"Pass the caught error on, as `{{ cause: {name} }}`", fix)
    elif causes[-1].text != name:
        context.report(causes[-1], f"The `cause` is not the caught error, `{name}`")
    elif scopes.variable_of(causes[-1]) != scopes.variable_of(caught):
        context.report(throw, f"Another `{name}` hides the caught error here")


def _with_member(options: Node, name: str) -> Edit:
    if not options.properties:
        return insert(options.start + 1, f" cause: {name} ")
    return insert(options.properties[-1].end, f", cause: {name}")


def _with_options(call: Node, position: int, name: str) -> Edit | None:
    if len(call.arguments) < position:
        return None
    following = token_after(call.arguments[-1])
    closing = following if following.start < call.end else call.last_token
    return insert(closing.previous.end, f", {{ cause: {name} }}")
