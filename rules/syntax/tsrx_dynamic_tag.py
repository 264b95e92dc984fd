"""A dynamic tag is a name, a member such as `props.as` or `icons[name]`, or a string.

Bad:

```tsrx
function App(props) @{
  <{props.href ? Link : Button} />
}
```

Good:

```tsrx
function App(props) @{
  const Tag = props.href ? Link : Button;
  <{Tag} />
}
```
"""

from lint import Context, Node, Rule

rule = Rule("tsrx-dynamic-tag", group="syntax", dialects=("tsrx",), code="TSRX2014")


@rule.on("JSXOpeningElement")
def check(context: Context, tag: Node) -> None:
    if tag.name.kind not in ("JSXExpressionContainer", "JSXSpreadChild"):
        return
    value = tag.name.expression
    is_string = value.kind == "StringLiteral" and not value.parenthesized
    if (
        value.kind != "Error"
        and not is_string
        and (value.text in ("this", "undefined") or not _is_path(value))
    ):
        message = "A dynamic tag is a name, a member or a string: compute this in a variable first"
        context.report(tag.name, message)


def _is_path(node: Node) -> bool:
    while node.kind == "MemberExpression" and not node.optional and not node.parenthesized:
        key = node.property
        if (
            node.computed
            and key.kind not in ("StringLiteral", "NumericLiteral")
            and not _is_path(key)
        ):
            return False
        node = node.object
    return node.kind in ("Identifier", "ThisExpression") and not node.parenthesized
