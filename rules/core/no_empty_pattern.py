"""Disallow a destructuring pattern that takes nothing.

`{ options: {} }` declares no variable, and is usually meant as the default `{ options = {} }`.

Bad:

```js
const { options: {} } = props;
```

Good:

```js
const { options = {} } = props;
```
"""

from lint import Context, Node, Rule

rule = Rule("no-empty-pattern", options={"allowObjectPatternsAsParameters": False})


@rule.on("ObjectPattern", "ArrayPattern", unless={"first_child.field": ("properties", "elements")})
def check(context: Context, node: Node) -> None:
    if not (context.options["allowObjectPatternsAsParameters"] and _is_object_parameter(node)):
        context.report(node, "This pattern takes nothing")


def _is_object_parameter(node: Node) -> bool:
    default = node.parent.right
    has_empty_default = default.kind == "ObjectExpression" and not default.properties
    parameter = node.parent if has_empty_default else node
    return node.kind == "ObjectPattern" and parameter.field == "params"
