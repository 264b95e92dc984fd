"""A dynamic tag takes no type arguments.

Bad:

```tsrx
function App(props) @{
  <{props.list}<Row> />
}
```

Good:

```tsrx
function App(props) @{
  const List = props.list<Row>;
  <{List} />
}
```
"""

from lint import Context, Node, Rule

rule = Rule("tsrx-dynamic-tag-types", group="syntax", dialects=("tsrx",), code="TSRX2033")


@rule.on("JSXOpeningElement")
def check(context: Context, tag: Node) -> None:
    if tag.type_arguments and tag.name.kind == "JSXExpressionContainer":
        message = "A dynamic tag takes no type arguments: give them in a variable first"
        context.report(tag.type_arguments, message)
