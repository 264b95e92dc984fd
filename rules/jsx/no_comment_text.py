"""Disallow text among children that looks like a comment.

In JSX it is no comment, and shows on the page. Text in `<code>` and `<pre>` is allowed, and so is
`{scheme}//{host}`. With `strict`, the rule makes no exception, and reports the whole text once.

Bad:

```jsx
<div>
  // TODO: translate
  Hello
</div>;
```

Good:

```jsx
<div>
  {/* TODO: translate */}
  Hello
</div>;
```
"""

import re

from lint import Context, Node, Rule, Span
from lint.js.jsx import TEXTS, attribute_named, tag_of

rule = Rule(
    "jsx/no-comment-text",
    options={"strict": False},
    eslint_defaults={"strict": True},
    aliases=("react/jsx-no-comment-textnodes",),
)

MESSAGE = "This shows on the page. Write a comment as `{/* ... */}`"


@rule.on(*TEXTS, containing="/")
def check(context: Context, node: Node) -> None:
    if node.field != "children" or attribute_named(node.parent, "is:raw"):
        return  # in Astro, a value without quotes, or text that is meant as it is written
    if context.options["strict"]:
        if re.search(r"(?m)^\s*/[/*]", node.text):
            context.report(node, MESSAGE)
        return
    if tag_of(node.parent) in ("code", "pre"):
        return
    for line in re.finditer(rb"(?m)^[ \t]*(/[/*][^\r\n]*)", context.source[node.start : node.end]):
        follows_value = line.start(1) == 0 and node.previous  # {scheme}//{host}
        if not follows_value:
            place = Span(node.start + line.start(1), node.start + line.end(1))
            context.report(place, MESSAGE)
