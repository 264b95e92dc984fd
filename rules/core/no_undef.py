"""Disallow a name that nothing declares.

It is a typo or a missing import, and throws when it is read. [Settings and
comments](../linting.md#globals) declare globals. With none, the rule knows the browser, Node and
the usual test runners.

`typeof name` is allowed, unless `typeof` is set. TypeScript is left to its compiler, unless
`typescript` is set; types are never checked. `jsx/no-undefined-component` checks the names of
elements.

Bad:

```js
const width = 10;
console.log(widht);
```

Good:

```js
const width = 10;
console.log(width);
```
"""

from lint import Context, Node, Rule
from lint.js.analysis import is_typescript, scopes_of
from lint.js.globals import is_known_global, may_be_declared_elsewhere
from lint.js.literals import holds_merge_field, unescape
from rules.core.shared.receivers import function_with_arguments

rule = Rule(
    "no-undef",
    since=2,
    severity="off",
    options={"typeof": False, "typescript": False},
    eslint_defaults={"typescript": True},
    reads_globals=True,
)


@rule.on_file
def check(context: Context) -> None:
    if is_typescript(context) and not context.options["typescript"]:
        return
    uses: dict[str, list[Node]] = {}
    for reference in scopes_of(context).references_in(context.root, unresolved=True):
        if not reference.is_type:
            uses.setdefault(reference.identifier.word, []).append(reference.identifier)
    for word, names in uses.items():
        if not is_known_global(context, unescape(word)) and not may_be_declared_elsewhere(
            context, word
        ):
            for name in names:
                if name.kind == "Identifier" and not _is_excused(context, name):
                    context.report(name, f"`{word}` is not defined")


def _is_excused(context: Context, name: Node) -> bool:
    if name.word == "arguments":
        return bool(function_with_arguments(name)) or context.dialect == "cjs"
    is_probed = name.parent.operator == "typeof" and not context.options["typeof"]
    return is_probed or name.word == "this" or holds_merge_field(name)
