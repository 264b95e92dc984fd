"""An element or a directive that is a statement of a function must be its output.

In a plain body, or under a plain `if` or loop, nothing would render it.

Bad:

```tsrx
function App(props) @{
  if (props.open) { <Panel /> }
}
```

Good:

```tsrx
function App(props) @{
  @if (props.open) { <Panel /> }
}
```
"""

from lint import Context, Node, Rule
from lint.js.navigation import FUNCTIONS
from lint.js.templates import RENDERABLE, head_of_output, is_template_block, without_types

rule = Rule("tsrx-unused-output", group="syntax", dialects=("tsrx",), code="TSRX2010")


@rule.on("ExpressionStatement")
def check(context: Context, statement: Node) -> None:
    value = without_types(statement.expression)
    if value.kind not in RENDERABLE or (statement.output and is_template_block(statement.parent)):
        return
    outer = statement.ancestor("JSXDirective", *FUNCTIONS)
    is_in_clause = outer.kind == "JSXDirective" and outer.body.kind != "BlockStatement"
    if not is_in_clause and statement.ancestor(*FUNCTIONS):
        message = "Nothing renders this: return it, or make it the output of `@{ }` or a directive"
        context.report(head_of_output(value), message)
