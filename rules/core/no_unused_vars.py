"""Disallow variables, functions, parameters, imports and types that are never used.

They are left over from a change, or a sign that the wrong name is used elsewhere. A name is used
if it is read, exported, or named in a type, a tag, a `@jsx` comment or an `/* exported */` comment.
`React` is used in any file that has elements.

The fix removes unused imports. In JavaScript it leaves `import "module"`, which still runs the
module.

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
from lint.js.analysis import scopes_of
from lint.js.navigation import declared_names
from lint.js.scopes import Declaration, Variable
from rules.core.merged_code import may_be_used_unseen
from rules.core.unused_imports import without_specifiers
from rules.core.usage import is_used

rule = Rule(
    "no-unused-vars",
    aliases=(
        "@typescript-eslint/no-unused-vars",
        "tsrx/no-unused-vars",
        "unused-imports/no-unused-imports",
    ),
    options={
        "vars": ("all", "local"),
        "varsIgnorePattern": "",
        "args": ("after-used", "all", "none"),
        "argsIgnorePattern": "",
        "caughtErrors": ("all", "none"),
        "caughtErrorsIgnorePattern": "",
        "destructuredArrayIgnorePattern": "",
        "ignoreRestSiblings": False,
        "ignoreUsingDeclarations": False,
    },
)

OPTION_FOR = {"Parameter": "args", "Catch": "caughtErrors"}  # any other kind is under `vars`
DIRECTIVE = r"@jsx(?:Frag)?\s+([\w$]+)|^/\*\s*exported\s([^*]*)"


@rule.on_file
def check(context: Context) -> None:
    unused = [
        variable
        for variable in scopes_of(context).variables(maybe_unused=True)
        if not is_used(variable)
        and not _is_exempt(context, variable)
        and not _is_ignored(context, variable)
    ]
    owners = {variable.declarations[0].node for variable in unused}
    imports = {owner.parent for owner in owners if owner.field == "specifiers"}
    fixes = {each: without_specifiers(context, each, owners) for each in imports}
    for variable in unused:
        first = variable.declarations[0]
        home = variable.scope.home
        writes = [each for each in variable.references if each.is_write]
        places = [
            first.identifier,
            *(each.identifier for each in writes if each.scope.home == home),
        ]
        state = "imported" if first.kind == "Import" else "given a value" if writes else "declared"
        message = f"`{variable.name}` is {state} but never used"
        context.report(places[-1].first_token, message, fixes.get(first.node.parent))


def _is_exempt(context: Context, variable: Variable) -> bool:
    first = variable.declarations[0]
    if first.kind in ("Private", "EnumMember") or variable.scope.kind == "OwnName":
        return True
    if may_be_used_unseen(context, variable):
        return True
    if first.kind == "Parameter":
        return _is_required_parameter(first)
    if first.kind == "TypeParameter":
        return first.node.kind == "TSMappedType" or _is_merged(context, first.node.parent.parent)
    if first.kind in ("Interface", "Namespace", "Type") and variable.scope.kind == "Script":
        return True  # other files see it
    return not variable.scope.outer and variable.name in _implicitly_used(context)


def _is_merged(context: Context, declaration: Node) -> bool:
    """Every part of a merged interface or class must repeat its type parameters."""
    if declaration.kind not in ("TSInterfaceDeclaration", "ClassDeclaration"):
        return False
    variable = scopes_of(context).variable_of(declaration.id)
    kinds = [each.kind for each in variable.declarations] if variable else []
    return kinds.count("Interface") + kinds.count("Class") > 1


def _is_required_parameter(parameter: Declaration) -> bool:
    name = parameter.identifier
    holder = name.parent.parent if name.parent.kind == "AssignmentPattern" else name.parent
    return holder.kind == "TSParameterProperty" or parameter.node.parent.operator == "set"


@per_file
def _implicitly_used(context: Context) -> set[str]:
    names = {"React"} if context.root.descendants("JSXElement", "JSXFragment", "Tsx") else set()
    for comment in context.comments(0, len(context.source)):
        for factory, exported in re.findall(DIRECTIVE, comment.text):
            names.update(re.findall(r"[\w$]+", factory or exported))
    return names


def _is_ignored(context: Context, variable: Variable) -> bool:
    options, first = context.options, variable.declarations[0]
    option = OPTION_FOR.get(first.kind, "vars")
    targets = [
        first.identifier,
        *(each.identifier for each in variable.references if each.is_write),
    ]
    patterns = [options[f"{option}IgnorePattern"]]
    if any(target.parent.kind == "ArrayPattern" for target in targets):
        patterns.append(options["destructuredArrayIgnorePattern"])
    return (
        options[option] == "none"
        or (options[option] == "local" and variable.scope.kind == "Script")
        or (options[option] == "after-used" and _precedes_used_parameter(context, first))
        or any(pattern and re.search(pattern, variable.name) for pattern in patterns)
        or (options["ignoreRestSiblings"] and any(map(_has_rest_sibling, targets)))
        or (options["ignoreUsingDeclarations"] and first.kind == "Using")
    )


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
