"""Disallow giving an element one attribute twice.

The later one silently replaces the earlier. In TSRX, whether `ref` may repeat is up to the target.
In WML the rule gives way to `wml/no-duplicate-attribute`, if that is on.

Bad:

```jsx
<input className="wide" className="dark" />;
```

Good:

```jsx
<input className="wide dark" />;
```
"""

from fastlex.languages import DIALECTS
from lint import Context
from lint.js.jsx import ELEMENTS
from lint.markup import Markup, MarkupRule

rule = MarkupRule(
    "jsx/no-duplicate-attributes",
    options={"ignoreCase": False},
    aliases=("react/jsx-no-duplicate-props",),
    gives_way_to="wml/no-duplicate-attribute",
)


@rule.on_markup_around(ELEMENTS, {"opening_element.passes": "may_repeat_key"})
def check(context: Context, markup: Markup) -> None:
    may_repeat = "ref" if DIALECTS[context.dialect].has_templates else ""
    ignores_case = context.options["ignoreCase"]
    for element in markup.elements:
        seen = set()
        for attribute in element.attributes:
            name = attribute.spelling
            key = name.lower() if ignores_case or element.is_html_syntax else name
            if key in seen and name != may_repeat:
                context.report(attribute.place, f"The element already has `{name}`")
            seen.add(key)
