"""Require a blank line after the last of some imports or `require` calls.

`count` is the number of blank lines, and with `exactCount` there may be no more. With
`considerComments`, a comment that follows must keep that distance too.

Bad:

```js
import { start } from "./server";
start();
```

Fixed:

```js
import { start } from "./server";

start();
```
"""

from fastlex.js.imports.comments import comments_ending_line, line_break_at
from lint import Context, Node, Rule, Span, Token
from rules.imports.shared.statements import IMPORTS, fix_from, line_breaks, required_module

rule = Rule(
    "import/newline-after-import",
    since=3,
    group="imports",
    severity="off",
    aliases=["import-x/newline-after-import"],
    options={"count": 1, "exactCount": False, "considerComments": False},
)

# A `require` in one of these is no import of the file's.
NESTING = (
    *("FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression"),
    *("BlockStatement", "ObjectExpression", "Decorator"),
)


@rule.on(*IMPORTS)
def check_import(context: Context, node: Node) -> None:
    if node.field == "statements":
        _check_gap(context, node, "import")


@rule.on("Program")
def check_requires(context: Context, node: Node) -> None:
    if b"require" not in context.source:
        return
    requiring = dict.fromkeys(filter(_requires, node.statements))
    for statement in requiring:
        if statement.next and statement.next not in requiring:
            _check_gap(context, statement, "`require`")


def _requires(statement: Node) -> bool:
    calls = (
        ()
        if statement.kind in NESTING
        else statement.descendants("CallExpression", outside=NESTING)
    )
    return any(required_module(call) is not None for call in calls)


def _comments_near(context: Context, start: int) -> list[Token]:
    """The comments up to the end of the line on which the next code may start."""
    end = start
    for _ in range(min(context.options["count"] + 2, len(context.source))):
        end = context.source.find(b"\n", end) + 1 or len(context.source)
    return context.comments(start, end)


def _check_gap(context: Context, statement: Node, what: str) -> None:
    count, following = context.options["count"], statement.next
    limit = following.start if following else len(context.source)
    comments = _comments_near(context, statement.end) if context.options["considerComments"] else []
    if comments:
        limit = comments[0].start
    elif not following or (statement.kind in IMPORTS and following.kind in IMPORTS):
        return
    missing = count + 1 - line_breaks(context, statement.end, limit)
    if missing > 0 or (missing and context.options["exactCount"]):
        beside = comments_ending_line(
            context.tree, statement.end, min(limit, following.start or limit)
        )
        end = beside[-1].end if beside else statement.end
        ending = line_break_at(context.source, end).rstrip(b" \t")
        fix = fix_from("Add the blank line", [(end, end, ending * missing)] if missing > 0 else [])
        lines = "a blank line" if count == 1 else f"{count} blank lines"
        last_line = max(statement.start, context.source.rfind(b"\n", 0, statement.end) + 1)
        context.report(Span(last_line, statement.end), f"Expected {lines} after this {what}", fix)
