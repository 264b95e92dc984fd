"""Disallow `javascript:` URLs.

They run as `eval` does, and both React and a content security policy block them. `components`
lists the `name` of each component that takes an address in other `props` than the usual ones.

Bad:

```jsx
<a href="javascript:save()">Save</a>;
```

Good:

```jsx
<button onClick={save}>Save</button>;
```
"""

from lint import Context
from lint.js.jsx import ATTRIBUTES
from lint.markup import Markup, MarkupRule
from lint.markup.values import as_url
from lint.options import Either, ListOf, Table, Text, strings

COMPONENT = Table({"name": Text(), "props": strings()}, required=("name", "props"))

rule = MarkupRule(
    "jsx/no-script-url",
    options={"components": Either(ListOf(COMPONENT))},
    positional=("components",),
    aliases=("react/jsx-no-script-url", "no-script-url"),
)

URL_ATTRIBUTES = ("action", "formaction", "href", "src", "to", "xlink:href")


@rule.on_markup_around(ATTRIBUTES, {"passes": "may_be_script_url"})
def check(context: Context, markup: Markup) -> None:
    attributes = markup.attributes(*URL_ATTRIBUTES)
    for component in context.options["components"]:
        for element in markup.tagged(component["name"]):
            attributes += [
                each for each in element.attributes if each.spelling in component["props"]
            ]
    for attribute in dict.fromkeys(attributes):
        if as_url(attribute.text or "").startswith("javascript:"):
            context.report(attribute.value_place, "Use an event handler, not a `javascript:` URL")
