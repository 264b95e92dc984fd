"""Disallow a widget that the module neither imports nor declares.

A tag that starts with a capital names a class, so the compiled module would not build.

Bad:

```wml
{% view Main (Page) %}
<Panel />
```

Good:

```wml
{% import (Panel) from "./panel" %}

{% view Main (Page) %}
<Panel />
```
"""

from lint import Context, Node, Rule
from rules.wml.shared.scopes import is_local, module_values

rule = Rule("wml/no-undefined-widget", language="wml")


@rule.on("Widget")
def check(context: Context, node: Node) -> None:
    name = node.opening_element.name
    head = name.object or name
    if head.text not in module_values(context) and not is_local(context, head.text, head.start):
        context.report(head, f"`{head.text}` is not defined: import it")
