"""Disallow declaring a `var`, a function or a parameter twice.

The two are one variable, which a reader may not expect. TypeScript's overloads, and declarations
that merge, are allowed.

Bad:

```js
var total = 0;
var total = sum(items);
```

Good:

```js
var total = 0;
total = sum(items);
```
"""

from lint import Context, Rule
from lint.js.analysis import scopes_of

rule = Rule("no-redeclare", aliases=("@typescript-eslint/no-redeclare",))

REPEATABLE = ("Var", "Function", "Parameter")  # to repeat any other is an early error


@rule.on_file
def check(context: Context) -> None:
    for variable in scopes_of(context).variables(*REPEATABLE, redeclared=True):
        repeats = [each for each in variable.declarations if each.kind in REPEATABLE][1:]
        for declaration in () if variable.is_ambient else repeats:
            name = declaration.identifier.first_token
            context.report(name, f"`{variable.name}` is already declared")
