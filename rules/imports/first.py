"""Require imports to come before all other statements.

They run first wherever they stand, so a later one misleads. `"absolute-first"` also requires
packages to come before relative paths. The fix is unsafe: compiled to CommonJS, imports run in
place.

Bad:

```js
start();
import { start } from "./server";
```

Fixed:

```js
import { start } from "./server";
start();
```
"""

from fastlex.js.imports.comments import line_break_at
from fastlex.js.imports.merging import removal
from fastlex.js.imports.orders import WrittenOrder
from fastlex.js.imports.runs import read_run
from lint import Context, Fix, Node, Rule
from rules.imports.shared.statements import IMPORTS, fix_from

rule = Rule(
    "import/first",
    since=3,
    group="imports",
    severity="off",
    aliases=["import-x/first"],
    options={"order": ("disable-absolute-first", "absolute-first")},
    positional=["order"],
)


@rule.on("Program")
def check(context: Context, node: Node) -> None:
    first_code, late, has_relative = None, [], False
    for statement in node.statements:
        if statement.kind not in IMPORTS:
            first_code = first_code or (None if statement.kind == "Directive" else statement)
            continue
        if first_code:
            late.append(statement)
        if context.options["order"] == "absolute-first":
            source = (statement.source.arguments or [statement.source])[0]
            if source.text[1:].startswith("."):
                has_relative = True
            elif has_relative:
                context.report(source, "A package should be imported before any relative path")
    fix = _moved_up(context, late, first_code) if first_code and late else None
    for statement in late:
        context.report(statement, "This import should come before the other statements", fix)


def _moved_up(context: Context, late: list[Node], first_code: Node) -> Fix | None:
    order = WrittenOrder()
    items = [read_run([each], order, is_first=False)[0] for each in late]
    target = read_run([first_code], order)[0].start
    line_break = line_break_at(context.source, target)
    moved = b"".join(context.source[item.start : item.end] + line_break for item in items)
    return fix_from("Move it up", [(target, target, moved), *map(removal, items)], safe=False)
