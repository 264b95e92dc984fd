"""JSX has no `<!-- -->` comments.

Bad:

```jsx
<p><!-- later --></p>;
```

Fixed:

```jsx
<p>{/* later */}</p>;
```
"""

from fastlex.problem import Problem
from lint import Context, Edit, Fix, Rule

rule = Rule(
    "jsx-html-comment", group="syntax", found_in=("fastlex.js.jsx", "fastlex.js.jsx_lookalikes")
)


@rule.mends
def mend(context: Context, problem: Problem) -> Fix | None:
    comment = context.text(problem.start, problem.end)
    words = comment.removeprefix("<!--").removesuffix("-->")
    if not comment.endswith("-->") or "*/" in words:
        return None
    return Fix("Write `{/* */}`", Edit(problem.start, problem.end, f"{{/*{words}*/}}"))
