"""Every element must be closed.

This includes those that HTML leaves open, such as `<br>`, which the fix closes.

Bad:

```wml
{% view Main (Page) %}
<p>One<br>two</p>
```

Fixed:

```wml
{% view Main (Page) %}
<p>One<br />two</p>
```
"""

from fastlex.problem import Problem
from lint import Context, Fix, Rule
from rules.syntax.shared.places import node_of
from rules.syntax.shared.void_tags import close_void_tag

rule = Rule("wml-unclosed-tag", group="syntax", language="wml", found_in=("fastlex.wml.elements",))


@rule.mends
def mend(context: Context, problem: Problem) -> Fix | None:
    tag = node_of(context, problem, "OpeningTag")
    return close_void_tag(tag) if tag else None
