"""Require a template in place of joining strings and values with `+`.

The result is easier to see. The fix is unsafe, as `+` asks an object for `valueOf`, and a template
for `toString`.

Bad:

```js
const greeting = "Hello, " + name + "!";
```

Fixed:

```js
const greeting = `Hello, ${name}!`;
```
"""

import re

from lint import Context, Fix, Node, Rule, replace
from rules.core.shared.punctuation import follows_open_statement

rule = Rule("prefer-template", since=2, severity="off")

STRINGS = ("StringLiteral", "TemplateLiteral")
OCTAL_ESCAPE = r"(?<!\\)(?:\\\\)*\\(?:[1-9]|0[0-9])"  # which a template does not have


@rule.on("BinaryExpression", operators=("+",))
def check(context: Context, node: Node) -> None:
    if _is_sum(node.parent):
        return
    terms = _terms_of(node)
    if len({each.kind in STRINGS for each in terms}) > 1:
        context.report(node, "Use a template in place of `+`", _fix(node, terms))


def _is_sum(node: Node) -> bool:
    return node.kind == "BinaryExpression" and node.operator == "+"


def _terms_of(node: Node) -> list[Node]:
    terms, pending = [], [node]
    while pending:
        node = pending.pop()
        if _is_sum(node):
            pending += [node.right, node.left]
        else:
            terms.append(node)
    return terms


def _fix(node: Node, terms: list[Node]) -> Fix | None:
    strings = [each for each in terms if each.kind in STRINGS]
    if any(
        re.search(OCTAL_ESCAPE, each.text) or each.first_child.kind == "MergeField"
        for each in strings
    ):
        return None
    joining: set[Node] = set()  # the sums that join text, where the others may add numbers
    for part in strings:
        while part != node and part.parent not in joining:
            part = part.parent
            joining.add(part)
    text, pending = "", [node]
    while pending:
        part = pending.pop()
        if part in joining:
            pending += [part.right, part.left]
        else:
            piece = _piece_for(part)
            text += "\\" * (text.endswith("$") and piece.startswith("{")) + piece
    template = ";" * follows_open_statement(node) + f"`{text}`"
    return Fix("Write a template", replace(node, template), safe=False)


def _piece_for(term: Node) -> str:
    text = term.text
    if term.kind != "StringLiteral":
        return text[1:-1] if term.kind == "TemplateLiteral" else f"${{{text}}}"
    respelled = {f"\\{text[0]}": text[0], "`": "\\`", "${": "\\${"}
    return re.sub(r"(?s)\\.|`|\$\{", lambda found: respelled.get(found[0], found[0]), text[1:-1])
