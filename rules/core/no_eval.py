"""Disallow `eval`.

It runs any text as code, and stops the engine from optimizing the code around it. `allowIndirect`
accepts the forms that cannot see local variables, such as `(0, eval)(code)` and
`window.eval(code)`.

Bad:

```js
const value = eval("settings." + key);
```

Good:

```js
const value = settings[key];
```
"""

from lint import Context, Node, Rule
from lint.js.analysis import scopes_of
from lint.js.literals import property_name
from rules.core.shared.global_values import NAME_KINDS, is_global_object, spellings_of
from rules.core.shared.receivers import is_global_this

rule = Rule(
    "no-eval", since=2, severity="off", options={"allowIndirect": False}, reads_globals=True
)


@rule.on(*NAME_KINDS, words=spellings_of("eval"))
def check(context: Context, name: Node) -> None:
    is_call = name.field == "callee" and name.parent.kind == "CallExpression"
    if context.options["allowIndirect"]:
        is_reported = is_call and not name.parent.optional
    else:
        is_reported = is_call or _is_indirect(context, name)
    if is_reported:
        context.report(name, "`eval` runs any text as code")


def _is_indirect(context: Context, name: Node) -> bool:
    if name.field == "property" and property_name(name.parent):
        owner = name.parent.object
        return is_global_object(context, owner) or is_global_this(context, owner)
    return bool(scopes_of(context).references_in(name, unresolved=True))
