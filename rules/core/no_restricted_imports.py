"""Disallow importing the modules or names that the settings list.

Each of `paths` is a module's exact name, or a table with that `name`. Each of `patterns` is written
as in `.gitignore`, or is a table with a `group` of such patterns or a `regex`. A table may narrow
the ban to some names or to all but some, accept imports of types, and give a `message`. `export ...
from` and `import ... = require()` count as imports, and `import()` does not.

Bad:

```js
/* eslint no-restricted-imports: [error, lodash] */
import { pick } from "lodash";
```

Good:

```js
/* eslint no-restricted-imports: [error, lodash] */
import { pick } from "lodash-es";
```
"""

import re
from collections.abc import Iterator, Mapping

from lint import Context, Node, Rule
from lint.js.literals import string_value
from lint.options import Either, ListOf, Pattern, Table, Text, strings
from rules.core.shared.module_patterns import is_in_group

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from typing import Any

    Ban = Mapping[str, Any]

NAMES = ListOf(Text(), default=None)
SHARED = {"message": "", "importNames": NAMES, "allowImportNames": NAMES, "allowTypeImports": False}
PATH = Table({"name": Text(), **SHARED}, required=["name"])
PATTERN = Table(
    {
        "group": strings(),
        "regex": Pattern(),
        "caseSensitive": False,
        "importNamePattern": Pattern(),
        "allowImportNamePattern": Pattern(),
        **SHARED,
    }
)

rule = Rule(
    "no-restricted-imports",
    since=2,
    severity="off",
    options={"paths": ListOf(Either(Text(), PATH)), "patterns": ListOf(Either(Text(), PATTERN))},
    positional=("paths",),
    aliases=("@typescript-eslint/no-restricted-imports",),
)

NARROWERS = ("importNames", "importNamePattern", "allowImportNames", "allowImportNamePattern")
EVERY_NAME = "*"


@rule.on(
    "ImportDeclaration",
    "ExportNamedDeclaration",
    "ExportAllDeclaration",
    "TSImportEqualsDeclaration",
    unless={"source.kind": "Absent"},
)
def check(context: Context, node: Node) -> None:
    module = string_value(node.source.first_child or node.source)
    for ban in _bans_on(context, module.strip()) if module else ():
        advice = ban["message"] and f". {ban['message']}"
        spares_types = ban["allowTypeImports"]
        if spares_types and _is_of_types(node):
            continue
        if all(ban.get(each) is None for each in NARROWERS):
            context.report(node, f"Importing `{module}` is restricted{advice}")
            continue
        for place, name in _names_taken(node):
            if _forbids(ban, name) and not (spares_types and place.type_only):
                what = "everything" if name == EVERY_NAME else f"`{name}`"
                context.report(place, f"Importing {what} from `{module}` is restricted{advice}")


def _bans_on(context: Context, module: str) -> Iterator["Ban"]:
    for path in context.options["paths"]:
        ban = PATH.defaults | {"name": path} if isinstance(path, str) else path
        if ban["name"] == module:
            yield ban
    patterns = context.options["patterns"]
    plain = PATTERN.defaults | {"group": [each for each in patterns if isinstance(each, str)]}
    for ban in plain, *(each for each in patterns if not isinstance(each, str)):
        if _matches(ban, module):
            yield ban


def _matches(ban: "Ban", module: str) -> bool:
    if ban["regex"] is not None:
        return bool(re.search(ban["regex"], module, 0 if ban["caseSensitive"] else re.IGNORECASE))
    return is_in_group(module, ban["group"], ban["caseSensitive"])


def _is_of_types(node: Node) -> bool:
    specifiers = node.specifiers
    return node.type_only or (bool(specifiers) and all(each.type_only for each in specifiers))


def _names_taken(node: Node) -> Iterator[tuple[Node, str]]:
    if node.kind == "ExportAllDeclaration":
        yield node, EVERY_NAME
    for specifier in node.specifiers:
        name = specifier.imported or specifier.local
        special = {"ImportDefaultSpecifier": "default", "ImportNamespaceSpecifier": EVERY_NAME}
        yield specifier, special.get(specifier.kind) or (
            name.word if name.kind == "Identifier" else string_value(name) or ""
        )


def _forbids(ban: "Ban", name: str) -> bool:
    banned, pattern, allowed, allowing = map(ban.get, NARROWERS)
    if name == EVERY_NAME or name in (banned or ()) or (pattern and re.search(pattern, name)):
        return True
    return (allowed is not None and name not in allowed) or bool(
        allowing and not re.search(allowing, name)
    )
