"""Disallow a line that looks like a new statement but continues the last.

Without a semicolon, a line that starts with `(`, `[`, a backtick or `/` is part of the expression
before it.

Bad:

```js
const first = second
[1, 2].forEach(show);
```

Good:

```js
const first = second;
[1, 2].forEach(show);
```
"""

from lint import Context, Node, Rule
from lint.js.regexp.patterns import FLAGS
from rules.core.shared.punctuation import breaks_line, token_after

rule = Rule("no-unexpected-multiline", since=2, severity="off")


@rule.on(
    "CallExpression",
    unless={"callee.followed_by": "(", "optional": True, "arguments.kind": "Absent"},
)
def check_call(context: Context, node: Node) -> None:
    _check_break_after(context, node.callee, "calls")


@rule.on("MemberExpression", flag="computed", unless={"object.followed_by": "[", "optional": True})
def check_member(context: Context, node: Node) -> None:
    _check_break_after(context, node.object, "indexes")


@rule.on("TaggedTemplateExpression", unless={"tag.followed_by": "`"})
def check_template(context: Context, node: Node) -> None:
    _check_break_after(context, node.type_arguments or node.tag, "is tagged by")


@rule.on("BinaryExpression", operators=("/",), where={"left.operator": "/"})
def check_division(context: Context, node: Node) -> None:
    """Report a division that looks like a regular expression with flags on a line of its own."""
    slash = token_after(node.left)
    if slash.next.start == slash.end and not slash.next.text.strip(FLAGS):
        _check_break_after(context, node.left.left, "divides")


def _check_break_after(context: Context, operand: Node, verb: str) -> None:
    token = token_after(operand)
    if breaks_line(context, token.previous.end, token.start):
        context.report(token, f"This {verb} the end of the line before. Is a semicolon missing?")
