"""An element or a directive that is a statement of a function must be its output.

In a plain body, or under a plain `if` or loop, nothing would render it. Where the statement around
it lacks only its `@`, an unsafe fix adds that.

Bad:

```tsrx
function App(props) @{
  if (props.open) { <Panel /> }
}
```

Fixed:

```tsrx
function App(props) @{
  @if (props.open) { <Panel /> }
}
```
"""

from lint import Context, Node, Rule
from lint.js.navigation import FUNCTIONS
from lint.js.templates import RENDERABLE, head_of_output, is_template_block, without_types
from rules.tsrx.shared.at_signs import meant_directives

rule = Rule("tsrx-unused-output", group="syntax", dialects=("tsrx",), code="TSRX2010")


@rule.on("ExpressionStatement")
def check(context: Context, statement: Node) -> None:
    value = without_types(statement.expression)
    if value.kind not in RENDERABLE or (statement.output and is_template_block(statement.parent)):
        return
    outer = statement.ancestor("JSXDirective", *FUNCTIONS)
    is_in_clause = outer.kind == "JSXDirective" and outer.body.kind != "BlockStatement"
    if is_in_clause or not statement.ancestor(*FUNCTIONS):
        return
    control = statement
    while control.kind not in (*FUNCTIONS, "Absent") and not is_template_block(control.parent):
        control = control.parent
    if statement.output and (meant := meant_directives(context).get(control.start)):
        message = f"Nothing renders this under a plain `{meant.word}`: write `@{meant.word}`"
        context.report(head_of_output(value), message, meant.fix())
    else:
        message = "Nothing renders this: return it, or make it the output of `@{ }` or a directive"
        context.report(head_of_output(value), message)
