"""Disallow two parameters with one name.

The later one hides the earlier. In strict mode it is a syntax error.

Bad:

```js
function area(width, width) {}
```

Good:

```js
function area(width, height) {}
```
"""

from lint import Context, Rule, Span
from lint.js.scopes import Variable

rule = Rule("no-dupe-args", since=2, severity="off")


@rule.on_variables("Parameter", redeclared=True)
def check(context: Context, variables: list[Variable]) -> None:
    for variable in variables:
        owners = [each.node for each in variable.declarations if each.kind == "Parameter"]
        if len(owners) > 1:
            parameters = owners[0].params
            place = Span(parameters[0].first_token.previous.start, parameters[-1].end)
            context.report(place, f"Two parameters are named `{variable.name}`")
