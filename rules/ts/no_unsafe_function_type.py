"""Disallow the type `Function`.

It takes any arguments and returns `any`. Write the signature.

Bad:

```ts
let onClose: Function;
```

Good:

```ts
let onClose: () => void;
```
"""

from lint import Context, Node, Rule
from lint.js.analysis import TYPESCRIPT_DIALECTS
from lint.js.navigation import NAMED_TYPES, is_global

rule = Rule("ts/no-unsafe-function-type", since=2, dialects=TYPESCRIPT_DIALECTS, severity="off")


@rule.on(*NAMED_TYPES, where={"first_child.word": "Function"})
def check(context: Context, node: Node) -> None:
    if is_global(context, node.first_child, "Function"):
        context.report(node, "`Function` takes anything and returns `any`. Write the signature")
