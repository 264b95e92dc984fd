"""In draft TSRX, an element is a value only inside an island.

The fix wraps it in `<tsrx>` if its text is quoted, as a template's is, and otherwise in `<tsx>`.

Bad:

```tsrx-draft
const title = <h1>Hello</h1>;
```

Fixed:

```tsrx-draft
const title = <tsx><h1>Hello</h1></tsx>;
```
"""

from fastlex.problem import Problem
from lint import Context, Fix, Rule, insert
from rules.syntax.shared.places import node_of

rule = Rule(
    "tsrx-element-as-expression",
    group="syntax",
    found_in=("fastlex.tsrx.elements",),
)


@rule.mends
def mend(context: Context, problem: Problem) -> Fix | None:
    element = node_of(context, problem, "JSXElement")
    if not element or not (element.closing_element or element.opening_element.self_closing):
        return None
    texts = element.descendants("JSXText")
    island = "tsrx" if any(text.text.lstrip().startswith('"') for text in texts) else "tsx"
    opening, closing = insert(element.start, f"<{island}>"), insert(element.end, f"</{island}>")
    return Fix(f"Wrap it in `<{island}>`", opening, closing)
