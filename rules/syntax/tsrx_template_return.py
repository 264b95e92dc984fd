"""`return` cannot stand in a `@try`, or in a `@{ }` that is not a function's body.

Bad:

```tsrx
function App(props) @{
  <div>@{ if (!props.name) return; <b>{props.name}</b> }</div>
}
```

Good:

```tsrx
function App(props) @{
  <div>@if (props.name) { <b>{props.name}</b> }</div>
}
```
"""

from lint import Context, Node, Rule
from lint.js.navigation import FUNCTIONS

rule = Rule("tsrx-template-return", group="syntax", dialects=("tsrx",), code="TSRX2001")


@rule.on("ReturnStatement")
def check(context: Context, node: Node) -> None:
    directive = node.ancestor("JSXDirective", *FUNCTIONS)
    is_refused = directive.kind == "JSXDirective" and directive.body.kind == "BlockStatement"
    while directive.kind == "JSXDirective" and not is_refused:
        is_refused = directive.body.kind == "TryStatement"
        directive = directive.ancestor("JSXDirective", *FUNCTIONS)
    if is_refused:
        context.report(node, "A template cannot `return`: return before it, or use `@if`")
