"""Every element must be closed, even one that HTML leaves open.

Bad:

```jsx
<p>One<br>two</p>;
```

Fixed:

```jsx
<p>One<br />two</p>;
```
"""

from fastlex.problem import Problem
from lint import Context, Fix, Rule
from rules.syntax.shared.places import node_of
from rules.syntax.shared.void_tags import close_void_tag

rule = Rule(
    "jsx-unclosed-tag",
    group="syntax",
    code="TSRX1001",
    code_dialects=("tsrx",),
    found_in=("fastlex.js.jsx",),
)


@rule.mends
def mend(context: Context, problem: Problem) -> Fix | None:
    tag = node_of(context, problem, "JSXOpeningElement")
    return close_void_tag(tag) if tag else None
