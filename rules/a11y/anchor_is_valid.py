"""A link needs an address that leads somewhere.

Without one the keyboard cannot reach it, and one that only handles clicks is a button. `aspects`
chooses among the three checks. `components` names the components that render a link, and
`specialLink` the attributes that they take in place of `href`.

Bad:

```jsx
<a href="#" onClick={save}>Save</a>;
```

Good:

```jsx
<button onClick={save}>Save</button>;
```
"""

import re

from lint import Context
from lint.markup import Element, Markup, MarkupRule, attribute_name
from lint.markup.values import is_nothing
from lint.options import ListOf, OneOf, strings

ASPECTS = ("noHref", "invalidHref", "preferButton")

rule = MarkupRule(
    "a11y/anchor-is-valid",
    since=2,
    severity="off",
    options={
        "components": strings(),
        "specialLink": strings(),
        "aspects": ListOf(OneOf(*ASPECTS), ASPECTS),
    },
)

NOWHERE = r"#?\Z|\W*javascript:"
MESSAGES = {
    "noHref": "The keyboard cannot reach a link that has no `href`",
    "invalidHref": "This link leads nowhere. Give it an address, or use a `<button>`",
    "preferButton": "This link acts as a button. Use a `<button>`",
}


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    names = ["href", *map(attribute_name, context.options["specialLink"])]
    aspects = context.options["aspects"]
    for link in markup.tagged("a", *context.options["components"]):
        aspect = _flaw(link, names)
        if aspect and link.has("onclick") and "preferButton" in aspects:
            aspect = "preferButton"
        if aspect in aspects:
            context.report(link.place, MESSAGES[aspect])


def _flaw(link: Element, names: list[str]) -> str:
    addresses = [link.presumed(name) for name in names]
    if all(map(is_nothing, addresses)):
        return "" if link.has_spread else "noHref"
    leads_nowhere = any(isinstance(each, str) and re.match(NOWHERE, each) for each in addresses)
    return "invalidHref" if leads_nowhere else ""
