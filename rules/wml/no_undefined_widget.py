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

from lint import Context, Node, Rule, per_file
from rules.wml.shared.scopes import declarations_in, is_local, name_declared_by

rule = Rule("wml/no-undefined-widget", language="wml")


@rule.on("Widget")
def check(context: Context, node: Node) -> None:
    name = node.opening_element.name
    head = name.object or name
    if head.text not in _module_values(context) and not is_local(context, head.text, head.start):
        context.report(head, f"`{head.text}` is not defined: import it")


@per_file
def _module_values(context: Context) -> set[str]:
    """`(Panel from "..")` imports a name too."""
    names = set()
    for node in declarations_in(context.root):
        if node.kind not in ("Context", "TypeAlias"):
            names.add(name_declared_by(node).text)
        reference = node.opening_element.param
        if reference.source:
            names.add(reference.type_annotation.name.text)
    return names
