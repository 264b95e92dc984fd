"""Disallow an `@name` that the context does not have.

The rule knows a context that the module declares, with all of its parents, and stays quiet about
any other. A fun and a top-level `let` have no context at all.

Bad:

```wml
{% view Main where title: String %}
<h1>{{@titel}}</h1>
```

Good:

```wml
{% view Main where title: String %}
<h1>{{@title}}</h1>
```
"""

from lint import Context, Node, Rule
from lint.options import suggestion
from rules.wml.shared.contexts import members_at

rule = Rule("wml/no-unknown-member", language="wml", severity="warning", since=3)


@rule.on("ContextValue")
def check(context: Context, value: Node) -> None:
    if not value.ancestor("View", "Part") and value.ancestor("Fun", "ShortFun", "Let"):
        context.report(value, "Only a view or a part has an `@`")
        return
    members = members_at(context, value)
    word = value.property.text.partition("-")[0]  # `@total-1` subtracts
    if word and members is not None and word not in members:
        context.report(value, f"The context has no `{word}`{suggestion(word, members)}")
