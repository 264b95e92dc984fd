"""Disallow `/// <reference>` comments in favour of `import`.

`path`, `types` and `lib` each allow their kind with `"always"`, or ban it with `"never"`.
`types = "prefer-import"` bans it only for a module that the file also imports.

Bad:

```ts
/// <reference path="./globals.ts" />
```

Good:

```ts
import "./globals";
```
"""

import re

from lint import Context, Rule, per_file
from lint.js.literals import string_value

rule = Rule(
    "ts/triple-slash-reference",
    since=2,
    severity="off",
    options={
        "lib": ("always", "never"),
        "path": ("never", "always"),
        "types": ("prefer-import", "always", "never"),
    },
)

REFERENCE = r"""///\s*<reference\s*(types|path|lib)\s*=\s*["'](.*)["']"""


@rule.on_file
def check(context: Context) -> None:
    if b"<reference" not in context.source:
        return
    first = context.root.first_child  # TypeScript reads no reference after it
    for comment in context.comments(0, first.start if first else len(context.source)):
        if reference := re.match(REFERENCE, comment.text):
            kind, name = reference.groups()
            policy = context.options[kind]
            if policy == "never" or (policy == "prefer-import" and name in _imported(context)):
                context.report(comment, f"Use `import`, not a reference to `{name}`")


@per_file
def _imported(context: Context) -> set[str | None]:
    imports = context.root.descendants("ImportDeclaration", "TSExternalModuleReference")
    return {string_value(each.source or each.arguments[0]) for each in imports}
