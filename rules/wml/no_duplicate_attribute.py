"""Disallow two attributes with one name in a tag.

Only the last one has any effect. The fix removes an exact repeat.

Bad:

```wml
{% view Main (Page) %}
<input type="text" name="title" type="text" />
```

Fixed:

```wml
{% view Main (Page) %}
<input type="text" name="title" />
```
"""

from lint import Context, Fix, Node, Rule, Span, remove

rule = Rule("wml/no-duplicate-attribute", language="wml")


@rule.on("OpeningTag")
def check(context: Context, node: Node) -> None:
    latest: dict[str, Node] = {}
    for attribute in node.attributes:
        name = ":".join(part.text for part in (attribute.qualifier, attribute.name) if part)
        if name in latest:
            place = Span(attribute.start, attribute.name.end)
            fix = _removal(attribute) if attribute.value.text == latest[name].value.text else None
            context.report(place, f"This tag already has a `{name}`: keep only one", fix)
        latest[name] = attribute


def _removal(attribute: Node) -> Fix:
    following = attribute.next
    if following:
        return Fix("Remove the repeat", remove(Span(attribute.start, following.start)))
    return Fix("Remove the repeat", remove(Span(attribute.previous.end, attribute.end)))
