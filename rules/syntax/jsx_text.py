"""In TypeScript, the text of an element cannot hold a bare `>` or `}`.

TSRX allows the `>`. In JavaScript both are allowed, and `jsx/no-bare-bracket` reports them.

Bad:

```tsx
<a>Next ></a>;
```

Fixed:

```tsx
<a>Next &gt;</a>;
```
"""

from fastlex.problem import Problem
from lint import Context, Edit, Fix, Rule

rule = Rule("jsx-text", group="syntax", found_in=("fastlex.js.jsx", "fastlex.js.snippets"))


@rule.mends
def mend(context: Context, problem: Problem) -> Fix:
    """Write the character as an entity. That is unsafe: a `}` is often left from a container."""
    is_angle = context.text(problem.start, problem.end) == ">"
    entity = "&gt;" if is_angle else "&#125;"
    return Fix(f"Write `{entity}`", Edit(problem.start, problem.end, entity), safe=False)
