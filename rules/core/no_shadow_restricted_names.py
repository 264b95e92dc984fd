"""Disallow declaring `undefined`, `NaN`, `Infinity`, `arguments` or `eval`.

Every reader takes these names for what the language gives them.

Bad:

```js
const undefined = "none";
```

Good:

```js
const missing = "none";
```
"""

from lint import Context, Rule
from lint.js.scopes import Variable

rule = Rule("no-shadow-restricted-names", options={"reportGlobalThis": False})

RESTRICTED = ("undefined", "NaN", "Infinity", "arguments", "eval")


@rule.on_variables(named=(*RESTRICTED, "globalThis"))
def check(context: Context, variables: list[Variable]) -> None:
    for variable in variables:
        if variable.name not in RESTRICTED and not context.options["reportGlobalThis"]:
            continue
        if variable.is_ambient or _is_still_undefined(variable):
            continue
        for declaration in variable.declarations:
            if declaration.kind != "EnumMember":
                name = declaration.identifier.first_token
                context.report(name, f"This hides the built-in `{variable.name}`")


def _is_still_undefined(variable: Variable) -> bool:
    return (
        variable.name == "undefined"
        and all(each.kind in ("Var", "Let") for each in variable.declarations)
        and not any(reference.is_write for reference in variable.references)
    )
