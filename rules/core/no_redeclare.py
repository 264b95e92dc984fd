"""Disallow declaring a `var`, a function or a parameter twice.

The two are one variable, which a reader may not expect. TypeScript's overloads, and declarations
that merge, are allowed.

`builtinGlobals` also reports a `/* global */` comment, or a declaration at the top of a page's
script, that repeats a known global. With that or `repeatedGlobals`, two of those may not declare
one name.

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
from lint.environments import OFF
from lint.findings import Place
from lint.js.analysis import scopes_of
from lint.js.exposure import is_page_script
from lint.js.globals import commented_globals, configured_access
from lint.js.scopes import Variable
from lint.js.sharing import redeclarations

rule = Rule(
    "no-redeclare",
    options={"builtinGlobals": False, "ignoreDeclarationMerge": True, "repeatedGlobals": False},
    eslint_defaults={"builtinGlobals": True, "repeatedGlobals": True},
    aliases=("@typescript-eslint/no-redeclare",),
    reads_globals=True,
)

REPEATABLE = ("Var", "Function", "Parameter")  # to repeat any other is an early error
MERGING = ("Class", "Enum", "Interface", "Namespace")  # or else is TypeScript's way to extend it


@rule.on_variables(*REPEATABLE, redeclared=True, when_set=False)
@rule.on_variables(*REPEATABLE, *MERGING, redeclared=True, when_set=True)
def check(context: Context, variables: list[Variable]) -> None:
    kinds = REPEATABLE if context.options["ignoreDeclarationMerge"] else REPEATABLE + MERGING
    for variable in variables:
        repeats = [each for each in variable.declarations if each.kind in kinds][1:]
        for declaration in () if variable.is_ambient else repeats:
            name = declaration.identifier.first_token
            context.report(name, f"`{variable.name}` is already declared")


@rule.on_sharing_script
def check_shared(context: Context) -> None:
    for variable, is_syntax_error in redeclarations(context):
        if not is_syntax_error:
            name = variable.declarations[0].identifier.first_token
            context.report(name, f"`{variable.name}` is already declared by an earlier script")


@rule.on_file_when_set
def check_globals(context: Context) -> None:
    """Report globals that a comment or a page's script declares again."""
    if not (context.options["builtinGlobals"] or context.options["repeatedGlobals"]):
        return
    names: list[tuple[str, Place]] = [
        (each.name, each.place) for each in commented_globals(context) if each.access != OFF
    ]
    if is_page_script(context):
        shared = (each for each in scopes_of(context).variables() if not each.scope.outer)
        names += [(each.name, each.declarations[0].identifier) for each in shared]
    seen = set()
    for name, place in names:
        if name in seen or (
            context.options["builtinGlobals"] and configured_access(context, name) != OFF
        ):
            context.report(place, f"`{name}` is already a global")
        seen.add(name)
