"""Disallow variables, functions, parameters, imports and types that are never used.

They are left over from a change, or a sign that the wrong name is used elsewhere. A name is used
if it is read, exported, or named in a type, a tag, a `use:name` attribute, a JSDoc type or link, or
an `/* exported */` comment. In a file with elements, so is the JSX factory: `React`, one that a
`@jsx` comment or `tsconfig.json` names, and the framework's usual one, such as Preact's `h`.
The `(component, event, helper)` of a method in an Aura bundle need no use.

By default a name that starts with `_` is taken to be unused on purpose. Four options are not
ESLint's, and say where the two differ:

- `checkGlobalComments`: a name in `/* global */` needs a use too.
- `exportedInModules`: `/* exported */` counts also where no other script can see the name.
- `ignoreMergedTypeParameters`: accept those of an interface or class that has several parts.
- `strictTypeScript`: as typescript-eslint does, report an unused `declare` outside a declaration
  file, and take `typeof name` in a type for no use.

The fix removes unused imports, whatever `enableAutofixRemoval` says. Where the import would run its
module, as in JavaScript or with `verbatimModuleSyntax`, it leaves `import "module"`, unless the
module is one of Salesforce's, which have no code to run. In TypeScript the fix is unsafe if the
import may be all that leads the compiler to a `declare global` or a `declare module`.

Bad:

```js
import { format, parse } from "./dates.js";
export const today = format(new Date());
```

Fixed:

```js
import { format } from "./dates.js";
export const today = format(new Date());
```
"""

from lint import Context, Node, Rule
from lint.js.analysis import scopes_of
from lint.js.globals import commented_globals, exported_names, is_global_read_elsewhere
from lint.js.literals import unescape
from lint.js.scopes import Variable
from lint.options import Table
from rules.core.shared.unused_exemptions import (
    follows_typescript_eslint,
    is_exempt,
    is_in_global_scope,
    is_required_parameter,
)
from rules.core.shared.unused_imports import without_specifiers
from rules.core.shared.unused_options import OPTION_FOR, has_ignored_name, is_ignored
from rules.core.shared.usage import is_only_queried, is_used

UNDERSCORED = {f"{each}IgnorePattern": "^_" for each in ("vars", "args", "caughtErrors")}
OWN_OPTIONS = {
    "checkGlobalComments": False,
    "exportedInModules": True,
    "ignoreMergedTypeParameters": True,
    "strictTypeScript": False,
}

rule = Rule(
    "no-unused-vars",
    aliases=(
        "@typescript-eslint/no-unused-vars",
        "ts/no-unused-vars",
        "tsrx/no-unused-vars",
        "unused-imports/no-unused-imports",
    ),
    options={
        "vars": ("all", "local"),
        "args": ("after-used", "all", "none"),
        "caughtErrors": ("all", "none"),
        **UNDERSCORED,
        "destructuredArrayIgnorePattern": "",
        "ignoreClassWithStaticInitBlock": False,
        "ignoreRestSiblings": False,
        "ignoreUsingDeclarations": False,
        "reportUsedIgnorePattern": False,
        "enableAutofixRemoval": Table({"imports": True}),
        **OWN_OPTIONS,
    },
    positional=("vars",),
    eslint_defaults=dict.fromkeys(UNDERSCORED, "")
    | {name: not own for name, own in OWN_OPTIONS.items()},
)


@rule.on_file_when_set
def check(context: Context) -> None:
    check_variables(context, _candidates(context))
    if context.options["reportUsedIgnorePattern"]:
        _check_ignored_names(context)
    if context.options["checkGlobalComments"] and context.options["vars"] == "all":
        _check_commented_globals(context)


@rule.on_variables(passes="may_be_unused_by_default", when_set=False)
def check_variables(context: Context, candidates: list[Variable]) -> None:
    unused = [
        variable
        for variable in candidates
        if not is_ignored(context, variable)
        and not has_ignored_name(context, variable)
        and not _is_used(context, variable)
        and not is_exempt(context, variable)
    ]
    if not unused:
        return
    owners = {each.declarations[0].node for each in unused if len(each.declarations) == 1}
    imports = {owner.parent for owner in owners if owner.field == "specifiers"}
    fixes = {each: without_specifiers(context, each, owners) for each in imports}
    for variable in unused:
        owner = variable.declarations[0].node
        fix = fixes.get(owner.parent) if owner in owners else None
        context.report(_place_of(variable).first_token, _message_for(variable), fix)


def _candidates(context: Context) -> list[Variable]:
    """The variables that may be unused.

    Compiled code leaves out what is plainly used, but counts `declare` and `typeof` as uses.
    """
    scopes = scopes_of(context)
    candidates = scopes.variables(maybe_unused=True)
    if not follows_typescript_eslint(context):
        return candidates
    if b"declare" in context.source:
        return [each for each in scopes.variables() if not each.is_exported]
    queries = context.root.descendants("TSTypeQuery", "TSTypePredicate")
    queried = [each.variable for query in queries for each in scopes.references_in(query.name)]
    queried += scopes.variables("Type", "Interface", redeclared=True)
    return list(dict.fromkeys([*candidates, *(v for v in queried if v and not v.is_exported)]))


def _is_used(context: Context, variable: Variable) -> bool:
    return is_used(variable, counts_queries=not follows_typescript_eslint(context))


def _place_of(variable: Variable) -> Node:
    """The last assignment in the variable's own function, or else its declaration."""
    home = variable.scope.home
    writes = [each for each in variable.references if each.is_write and each.scope.home == home]
    return writes[-1].identifier if writes else variable.declarations[0].identifier


def _message_for(variable: Variable) -> str:
    if variable.declarations[0].kind == "Import":
        state = "imported"
    else:
        is_written = any(each.is_write for each in variable.references)
        state = "given a value" if is_written else "declared"
    problem = "used only as a type" if is_only_queried(variable) else "never used"
    return f"`{variable.name}` is {state} but {problem}"


def _check_ignored_names(context: Context) -> None:
    for variable in scopes_of(context).variables():
        first = variable.declarations[0]
        if first.kind == "Private" or not has_ignored_name(context, variable):
            continue
        is_checked = context.options[OPTION_FOR.get(first.kind, "vars")] != "none"
        is_needed, place = _is_used(context, variable), first.identifier
        if follows_typescript_eslint(context):
            is_required = first.kind == "Parameter" and is_required_parameter(variable)
            is_needed, place = is_needed or variable.is_exported or is_required, _place_of(variable)
        if is_checked and is_needed and variable.scope.kind != "OwnName":
            message = f"`{variable.name}` is used, but its name marks it as unused"
            context.report(place.first_token, message)


def _check_commented_globals(context: Context) -> None:
    listed = {each.name: each.place for each in reversed(commented_globals(context))}
    if not listed:
        return
    scopes = scopes_of(context)
    references = scopes.references_in(context.root, unresolved=True)
    used = {unescape(each.identifier.word) for each in references if each.is_read}
    used |= {
        each.name for each in scopes.variables(named=listed) if is_in_global_scope(context, each)
    }
    for name in listed.keys() - used - exported_names(context):
        if is_global_read_elsewhere(context, name):
            continue
        context.report(listed[name], f"The global `{name}` is listed but never used")
