"""Disallow a label that nothing jumps to.

It is left over from a change, or is an object literal that was read as a block.

Bad:

```js
rows: for (const row of rows) show(row);
```

Fixed:

```js
for (const row of rows) show(row);
```
"""

from lint import Context, Edit, Fix, Node, Rule
from lint.js.literals import string_value
from lint.js.navigation import FUNCTIONS
from lint.js.reactivity import is_reactive_statement

rule = Rule("no-unused-labels")


@rule.on("LabeledStatement")
def check(context: Context, node: Node) -> None:
    if is_reactive_statement(context, node):
        return
    name = node.label.word
    jumps = node.descendants("BreakStatement", "ContinueStatement", outside=FUNCTIONS)
    if all(jump.label.word != name for jump in jumps):
        context.report(node.label, f"Nothing jumps to the label `{name}`", _fix(context, node))


def _fix(context: Context, node: Node) -> Fix | None:
    body = node.body
    if string_value(body.expression) is not None:
        return None  # which could become a directive
    if body.first_token.text == "let":
        return None  # which could become a declaration
    follows_open_statement = node.previous and node.first_token.previous.text != ";"
    if follows_open_statement and body.first_token.text[0] in "([`+-/<":
        return None
    name = node.label.word
    is_for_compiler = name == "$" or name.isupper()  # Svelte's, and one for esbuild to drop: `DEV:`
    return Fix("Remove the label", Edit(node.start, body.start, ""), safe=not is_for_compiler)
