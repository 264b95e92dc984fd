"""Disallow making mere content a tab stop.

Each stop with nothing to do lengthens the way to the controls. `tags` and `roles` are exempt, and
with `allowExpressionValues` so is an element whose role is computed.

Bad:

```jsx
<article tabIndex={0} />;
```

Good:

```jsx
<article tabIndex={-1} />;
```
"""

from lint import Context
from lint.markup import Markup, MarkupRule
from lint.options import strings
from rules.a11y.shared.semantics import (
    has_computed_role,
    has_interactive_role,
    is_html,
    is_interactive,
    tab_index,
)

rule = MarkupRule(
    "a11y/no-noninteractive-tabindex",
    since=2,
    severity="off",
    options={"tags": strings(), "roles": strings("tabpanel"), "allowExpressionValues": True},
    eslint_defaults={"roles": [], "allowExpressionValues": False},
)


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    options = context.options
    for attribute in markup.attributes("tabindex"):
        element = attribute.element
        index = tab_index(element)
        if not isinstance(index, float) or index < 0 or not is_html(element):
            continue
        if element.tag in options["tags"] or element.value("role") in options["roles"]:
            continue
        if options["allowExpressionValues"] and has_computed_role(element):
            continue
        if not is_interactive(element) and not has_interactive_role(element):
            message = f"`<{element.tag}>` is not interactive, so it should be no tab stop"
            context.report(attribute.place, message)
