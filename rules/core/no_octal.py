"""Disallow a number with a leading zero.

`071` is 57, while `081` is 81. In strict mode both are syntax errors.

Bad:

```js
const mode = 0644;
```

Fixed:

```js
const mode = 0o644;
```
"""

from lint import Context, Edit, Fix, Node, Rule

rule = Rule("no-octal", since=2, severity="off")


@rule.on("NumericLiteral", where={"containing": [f"0{digit}" for digit in range(10)]})
def check(context: Context, node: Node) -> None:
    text = node.text
    if text[0] == "0" and text[1].isdigit():
        is_octal = not text.strip("01234567")
        fix = (
            Fix("Write `0o`", Edit(node.start, node.start + 1, "0o"), safe=False)
            if is_octal
            else None
        )
        context.report(node, "Write octal as `0o17`, and a decimal with no leading zero", fix)
