"""Require `{name}` for an attribute whose value is the variable of the same name.

It says the name once.

Bad:

```tsrx
const field = <input value={value} />;
```

Fixed:

```tsrx
const field = <input {value} />;
```
"""

from lint import Context, Edit, Fix, Node, Rule
from lint.js.analysis import TSRX_DIALECTS
from lint.js.jsx import ATTRIBUTES, value_of

rule = Rule("tsrx/prefer-shorthand-attribute", dialects=TSRX_DIALECTS, severity="off")


@rule.on(*ATTRIBUTES)
def check(context: Context, attribute: Node) -> None:
    if attribute.kind == "JSXAttribute" and context.dialect == "tsrx-draft":
        return  # a TSX island has no shorthand
    value = value_of(attribute)
    if value.kind == "Identifier" and value.text == attribute.name.text and not value.parenthesized:
        fix = Fix("Remove the name", Edit(attribute.start, attribute.value.start, ""))
        context.report(attribute, f"Write `{{{value.text}}}`", fix)
