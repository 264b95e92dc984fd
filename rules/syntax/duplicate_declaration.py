"""A name that `let`, `const`, `class` or `import` declares cannot be declared again in its scope.

A `var` counts in every block that it is hoisted through. TypeScript's overloads, and declarations
that merge, are not duplicates. The classic scripts of a page have one scope.

Bad:

```js
let total = 0;
let total = 1;
```

Good:

```js
let total = 0;
total = 1;
```
"""

from lint import Context, Rule
from lint.js.sharing import redeclarations

rule = Rule("duplicate-declaration", group="syntax", found_in=("lint.js.scopes.declaring",))


@rule.on_sharing_script
def check_shared(context: Context) -> None:
    for variable, is_syntax_error in redeclarations(context):
        if is_syntax_error:
            name = variable.declarations[0].identifier.first_token
            context.report(name, f"`{variable.name}` is already declared by an earlier script")
