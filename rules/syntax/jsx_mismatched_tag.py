"""A closing tag must have the name of its opening tag.

A name that differs only in case is fixed to match the opening tag.

Bad:

```jsx
<Panel>Hello</panel>;
```

Fixed:

```jsx
<Panel>Hello</Panel>;
```
"""

from fastlex.problem import Problem
from lint import Context, Fix, Rule, replace
from rules.syntax.shared.places import node_of

rule = Rule(
    "jsx-mismatched-tag",
    group="syntax",
    code="TSRX1002",
    code_dialects=("tsrx",),
    found_in=("fastlex.js.jsx", "fastlex.astro.parser"),
)


@rule.mends
def mend(context: Context, problem: Problem) -> Fix | None:
    closing = node_of(context, problem, "JSXClosingElement")
    if not closing:
        return None
    name = closing.parent.opening_element.name.text
    if name == closing.name.text or name.lower() != closing.name.text.lower():
        return None
    return Fix(f"Write `</{name}>`", replace(closing.name, name))
