"""Disallow variables, functions, parameters, imports and types that are never used.

They are left over from a change, or a sign that the wrong name is used elsewhere. A name is used
if it is read, exported, or named in a type, a tag, a `use:name` attribute, a JSDoc type or link, or
an `/* exported */` comment. In a file with elements, so is the JSX factory: `React`, one that a
`@jsx` comment or `tsconfig.json` names, and the framework's usual one, such as Preact's `h`.

A name that starts with `_` is taken to be unused on purpose, except with ESLint's array. With the
array, a name in `/* global */` needs a use too, and TypeScript is checked as typescript-eslint
does: it reports an unused `declare` outside a declaration file, and takes `typeof name` in a type
for no use.

The fix removes unused imports, whatever `enableAutofixRemoval` says. Where the import would run its
module, as in JavaScript or with `verbatimModuleSyntax`, it leaves `import "module"`.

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

import re

from lint import Context, Node, Rule, per_file
from lint.globals import commented_globals, exported_names
from lint.js.analysis import is_typescript, scopes_of
from lint.js.exposure import is_marked_exported
from lint.js.literals import unescape
from lint.js.mentions import is_implied_by_markup, is_mentioned_in_jsdoc
from lint.js.navigation import declared_names
from lint.js.scopes import Declaration, Variable
from lint.options import Table
from rules.core.ambient import is_seen_by_other_files
from rules.core.merged_code import may_be_used_unseen
from rules.core.unused_imports import without_specifiers
from rules.core.usage import is_only_queried, is_used

UNDERSCORED = {f"{each}IgnorePattern": "^_" for each in ("vars", "args", "caughtErrors")}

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
    },
    positional=("vars",),
    eslint_defaults=dict.fromkeys(UNDERSCORED, ""),
)

OPTION_FOR = {"Parameter": "args", "Catch": "caughtErrors"}  # any other kind is under `vars`
MERGING = ("TSInterfaceDeclaration", "ClassDeclaration")


@rule.on_file
def check(context: Context) -> None:
    unused = [
        variable
        for variable in _candidates(context)
        if not _is_used(context, variable)
        and not _is_ignored(context, variable)
        and not _has_ignored_name(context, variable)
        and not _is_exempt(context, variable)
    ]
    owners = {each.declarations[0].node for each in unused if len(each.declarations) == 1}
    imports = {owner.parent for owner in owners if owner.field == "specifiers"}
    fixes = {each: without_specifiers(context, each, owners) for each in imports}
    for variable in unused:
        owner = variable.declarations[0].node
        fix = fixes.get(owner.parent) if owner in owners else None
        context.report(_place_of(variable).first_token, _message_for(variable), fix)
    if context.options["reportUsedIgnorePattern"]:
        _check_ignored_names(context)
    if context.choice.eslint_name and context.options["vars"] == "all":
        _check_commented_globals(context)


def _follows_typescript_eslint(context: Context) -> bool:
    return bool(context.choice.eslint_name) and is_typescript(context)


def _is_global(context: Context, variable: Variable) -> bool:
    """ESLint takes TypeScript for a module, and the top of CommonJS for a function."""
    is_wrapped = context.dialect == "cjs" or is_typescript(context)
    return variable.scope.kind == "Script" and not (context.choice.eslint_name and is_wrapped)


def _candidates(context: Context) -> list[Variable]:
    """Compiled code leaves out what is plainly used, but counts `declare` and `typeof` as uses."""
    scopes = scopes_of(context)
    candidates = scopes.variables(maybe_unused=True)
    if not _follows_typescript_eslint(context):
        return candidates
    if b"declare" in context.source:
        return [each for each in scopes.variables() if not each.is_exported]
    queries = context.root.descendants("TSTypeQuery", "TSTypePredicate")
    queried = [each.variable for query in queries for each in scopes.references_in(query.name)]
    queried += scopes.variables("Type", "Interface", redeclared=True)
    return list(dict.fromkeys([*candidates, *(v for v in queried if v and not v.is_exported)]))


def _is_used(context: Context, variable: Variable) -> bool:
    return is_used(variable, counts_queries=not _follows_typescript_eslint(context))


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
        if first.kind == "Private" or not _has_ignored_name(context, variable):
            continue
        is_checked = context.options[OPTION_FOR.get(first.kind, "vars")] != "none"
        is_needed, place = _is_used(context, variable), first.identifier
        if _follows_typescript_eslint(context):
            is_required = first.kind == "Parameter" and _is_required_parameter(variable)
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
    used |= {each.name for each in scopes.variables(named=listed) if _is_global(context, each)}
    for name in listed.keys() - used - exported_names(context):
        context.report(listed[name], f"The global `{name}` is listed but never used")


def _is_exempt(context: Context, variable: Variable) -> bool:
    first = variable.declarations[0]
    if first.kind in ("Private", "EnumMember") or variable.scope.kind == "OwnName":
        return True
    if may_be_used_unseen(context, variable) or is_mentioned_in_jsdoc(context, variable):
        return True
    if is_implied_by_markup(context, variable):
        return True
    if is_marked_exported(context, variable):
        return _is_global(context, variable) or not context.choice.eslint_name
    if first.kind == "Parameter":
        return _is_required_parameter(variable)
    if first.kind == "TypeParameter":
        return first.node.kind == "TSMappedType" or _is_merged(context, first.node.parent.parent)
    if _follows_typescript_eslint(context):
        is_dotted = first.node.id.kind == "TSQualifiedName"  # `namespace a.b {}`
        return is_dotted or is_seen_by_other_files(context, variable)
    return first.kind in ("Interface", "Namespace", "Type") and variable.scope.kind == "Script"


def _is_merged(context: Context, declaration: Node) -> bool:
    """Every part of a merged interface or class must repeat its type parameters."""
    if declaration.kind not in MERGING or context.choice.eslint_name:
        return False
    variable = scopes_of(context).variable_of(declaration.id)
    kinds = [each.kind for each in variable.declarations] if variable else []
    return kinds.count("Interface") + kinds.count("Class") > 1


def _is_required_parameter(variable: Variable) -> bool:
    """Of a signature with no body, of a setter, or one that also declares a field."""
    parameter = variable.declarations[0]
    if variable.is_ambient:
        return True
    name = parameter.identifier
    holder = name.parent.parent if name.parent.kind == "AssignmentPattern" else name.parent
    return holder.kind == "TSParameterProperty" or parameter.node.parent.operator == "set"


def _is_ignored(context: Context, variable: Variable) -> bool:
    options, first = context.options, variable.declarations[0]
    mode = options[OPTION_FOR.get(first.kind, "vars")]
    return (
        mode == "none"
        or (mode == "local" and _is_global(context, variable))
        or (mode == "after-used" and _precedes_used_parameter(context, first))
        or (options["ignoreRestSiblings"] and any(map(_has_rest_sibling, _targets_of(variable))))
        or (options["ignoreUsingDeclarations"] and first.kind == "Using")
        or (options["ignoreClassWithStaticInitBlock"] and _has_static_block(first))
    )


def _has_ignored_name(context: Context, variable: Variable) -> bool:
    options = context.options
    patterns = [options[OPTION_FOR.get(variable.declarations[0].kind, "vars") + "IgnorePattern"]]
    if any(target.parent.kind == "ArrayPattern" for target in _targets_of(variable)):
        patterns.append(options["destructuredArrayIgnorePattern"])
    return any(pattern and re.search(pattern, variable.name) for pattern in patterns)


def _targets_of(variable: Variable) -> list[Node]:
    """The identifiers that declare a variable or assign to it."""
    writes = [each.identifier for each in variable.references if each.is_write]
    return [variable.declarations[0].identifier, *writes]


def _has_static_block(declaration: Declaration) -> bool:
    members = declaration.node.body.members if declaration.kind == "Class" else []
    return any(member.kind == "StaticBlock" for member in members)


def _precedes_used_parameter(context: Context, parameter: Declaration) -> bool:
    if parameter.identifier.field != "params":
        return False
    known, function = _last_used_parameters(context), parameter.node
    if function not in known:
        used = (each.start for each in function.params if _is_mentioned(context, each))
        known[function] = max(used, default=0)
    return parameter.identifier.start < known[function]


@per_file
def _last_used_parameters(context: Context) -> dict[Node, int]:
    return {}


def _is_mentioned(context: Context, parameter: Node) -> bool:
    variables = map(scopes_of(context).variable_of, declared_names(parameter.param or parameter))
    is_property = parameter.kind == "TSParameterProperty"
    return is_property or any(variable and variable.references for variable in variables)


def _has_rest_sibling(name: Node) -> bool:
    pattern = name.parent.parent
    is_property = name.parent.kind == "Property" and pattern.kind == "ObjectPattern"
    return is_property and pattern.properties[-1].kind == "RestElement"
