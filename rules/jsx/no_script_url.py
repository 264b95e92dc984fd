"""Disallow `javascript:` URLs.

They run as `eval` does, and both React and a content security policy block them.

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

rule = MarkupRule("jsx/no-script-url", aliases=("react/jsx-no-script-url", "no-script-url"))

URL_ATTRIBUTES = ("action", "formaction", "href", "src", "to", "xlink:href")


@rule.on_markup_around(ATTRIBUTES, {"passes": "may_be_script_url"})
def check(context: Context, markup: Markup) -> None:
    for attribute in markup.attributes(*URL_ATTRIBUTES):
        if as_url(attribute.text or "").startswith("javascript:"):
            context.report(attribute.value_place, "Use an event handler, not a `javascript:` URL")
