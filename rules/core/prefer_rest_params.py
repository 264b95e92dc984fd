"""Require a rest parameter in place of `arguments`.

It is a real array, and shows in the signature. `arguments.length` and other named members are
allowed.

Bad:

```js
function log() {
  print(...arguments);
}
```

Good:

```js
function log(...parts) {
  print(...parts);
}
```
"""

from lint import Context, Node, Rule
from lint.js.analysis import scopes_of
from rules.core.shared.receivers import function_with_arguments

rule = Rule("prefer-rest-params", since=2, severity="off")


@rule.on("Identifier", words=("arguments",))
def check(context: Context, name: Node) -> None:
    if name.field == "object" and not name.parent.computed:
        return
    function = function_with_arguments(name)
    for reference in scopes_of(context).references_in(name) if function else ():
        if not reference.variable or not function.contains(reference.variable.scope.node):
            context.report(name, "Use a rest parameter in place of `arguments`")
