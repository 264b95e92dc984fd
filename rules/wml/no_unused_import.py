"""Disallow an imported name that the module never uses.

A name counts as used in a tag, an expression, a filter or a type.

Bad:

```wml
{% import (Panel, PanelBody) from "./panel" %}

{% view Main (Page) %}
<Panel />
```

Fixed:

```wml
{% import (Panel) from "./panel" %}

{% view Main (Page) %}
<Panel />
```
"""

from lint import Context, Fix, Node, Rule, per_file
from rules.wml.shared.removal import remove_specifier
from rules.wml.shared.scopes import is_local, name_declared_by, references

rule = Rule("wml/no-unused-import", language="wml")


@rule.on("ImportSpecifier", "NamespaceSpecifier")
def check(context: Context, node: Node) -> None:
    name = name_declared_by(node)
    if name.text not in _used_words(context):
        fix = Fix("Remove the import", remove_specifier(context, node))
        context.report(name, f"`{name.text}` is imported but never used", fix)


@per_file
def _used_words(context: Context) -> set[str]:
    """The names that the module looks up. The compiler copies them, so `total-1` uses `total`."""
    return {
        word
        for name in references(context)
        for word in (name.text, *name.text.split("-"))
        if not is_local(context, word, name.start)
    }
