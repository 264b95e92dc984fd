"""Require each run of `export ... from` to be sorted, and the names in every `export { }`.

A comment on a line of its own starts a new run.

Bad:

```js
export { total, add } from "./cart";
export * from "./account";
```

Fixed:

```js
export * from "./account";
export { add, total } from "./cart";
```
"""

from fastlex.js.imports.comments import comments_ending_line
from lint import Context, Node, Rule
from rules.imports.shared.simple_order import check_run, order_for
from rules.imports.shared.statements import MODULES, line_breaks

rule = Rule("simple-import-sort/exports", since=3, group="imports", severity="off")

EXPORTS = ("ExportNamedDeclaration", "ExportAllDeclaration")


@rule.on(*MODULES)
def check(context: Context, node: Node) -> None:
    runs: list[list[Node]] = []
    for statement in node.statements:
        if statement.kind not in EXPORTS or statement.declaration:
            continue
        previous = statement.previous
        is_neighbour = runs and runs[-1][-1] == previous and previous.source and statement.source
        if is_neighbour and not _has_heading(context, statement):
            runs[-1].append(statement)
        else:
            runs.append([statement])
    for run in runs:
        if run[0].source or len(run[0].specifiers) > 1:
            check_run(context, run, order_for(()), "exports")


def _has_heading(context: Context, statement: Node) -> bool:
    start, end = statement.previous.end, statement.start
    comments = context.comments(start, end)[len(comments_ending_line(context.tree, start, end)) :]
    return any(line_breaks(context, each.end, end) for each in comments)
