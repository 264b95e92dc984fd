"""Disallow the methods of `console`.

In code for a browser they are usually left over from debugging. `allow` lists methods to accept.

Bad:

```js
console.log("saved", file);
```

Good:

```js
logger.info("saved", file);
```
"""

from lint import Context, Node, Rule
from lint.js.literals import property_name
from lint.js.navigation import is_global
from lint.options import strings

rule = Rule("no-console", since=2, severity="off", options={"allow": strings()})


@rule.on("MemberExpression", where={"object.word": "console"})
def check(context: Context, node: Node) -> None:
    if (
        is_global(context, node.object, "console")
        and property_name(node) not in context.options["allow"]
    ):
        context.report(node, "Remove this use of `console`")
