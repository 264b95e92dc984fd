"""Disallow a reference to a name that is not in scope.

`globals` lists the names, without their `@`, that the program supplies from outside the file.
`@default` and `@unsafe-raw-html` are built in.

Bad:

```domex
li@item %;

ul > @items*
```

Good:

```domex
li@item %;

ul > @item*
```
"""

from lint import Context, Rule
from rules.domex.shared.scopes import declaration_lists

rule = Rule("domex/no-undefined-reference", language="domex", options={"globals": []})

BUILT_IN = ("default", "unsafe-raw-html")


@rule.on_file
def check(context: Context) -> None:
    supplied = {f"@{name}" for name in (*BUILT_IN, *context.options["globals"])}
    for scope in declaration_lists(context):
        for item in scope.items:
            for reference in item.references:
                if reference.text not in supplied and not item.scope_of(reference):
                    message = f"`{reference.text}` is not defined: give an expression this name"
                    context.report(reference, message)
