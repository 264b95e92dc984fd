"""Disallow giving one name to two expressions of a declaration list.

A reference can mean only one of them.

Bad:

```domex
li@item %;
dd@item %;

ul > @item*
```

Good:

```domex
li@item %;
dd@definition %;

(ul > @item*) + (dl > @definition*)
```
"""

from lint import Context, Rule
from rules.domex.shared.scopes import declaration_lists

rule = Rule("domex/no-duplicate-name", language="domex")


@rule.on_file
def check(context: Context) -> None:
    for scope in declaration_lists(context):
        seen = set()
        for name in (name for item in scope.items for name in item.names):
            if name.text in seen:
                context.report(name, f"`{name.text}` is already declared: rename or remove one")
            seen.add(name.text)
