"""Disallow a reference to a name that is not in scope.

`globals` lists the names, without their `@`, that the program supplies from outside the file.
`@default` and `@unsafe-raw-html` are built in. A tagged template may also use what another in the
file declares, and the keys of any `withLib({ ... })` there.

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
from lint.markup.domex import has_hole
from lint.options import suggestion
from rules.domex.shared.scopes import declaration_lists
from rules.domex.shared.templates import ANY_NAME, names_from_outside

rule = Rule("domex/no-undefined-reference", language="domex", options={"globals": []})

BUILT_IN = ("default", "unsafe-raw-html")


@rule.on_file
def check(context: Context) -> None:
    supplied = {f"@{name}" for name in (*BUILT_IN, *context.options["globals"])}
    lists = declaration_lists(context)
    unresolved = [
        reference
        for scope in lists
        for item in scope.items
        for reference in item.references
        if reference.text not in supplied and not (item.scope_of(reference) or has_hole(reference))
    ]
    outside = names_from_outside(context) if unresolved else set()
    for reference in unresolved:
        if outside.isdisjoint((reference.text, ANY_NAME)):
            advice = suggestion(reference.text, [*lists[0].declaring, *supplied, *outside])
            advice = advice or ": give an expression this name"
            context.report(reference, f"`{reference.text}` is not defined{advice}")
