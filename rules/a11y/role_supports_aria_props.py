"""Disallow ARIA attributes that an element's role does not support.

A browser ignores them there. The role is the one that is stated, or else the element's own.

Bad:

```jsx
<li role="radio" aria-checked="false" aria-required />;
```

Good:

```jsx
<ul role="radiogroup" aria-required />;
```
"""

from lint import Context
from lint.markup import Markup, MarkupRule
from lint.markup.values import is_nothing
from rules.a11y.shared.aria import ATTRIBUTES, ROLES, supports
from rules.a11y.shared.semantics import implicit_role

rule = MarkupRule("a11y/role-supports-aria-props", since=2, severity="off")


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    for attribute in markup.attributes_starting("aria-"):
        element, name = attribute.element, attribute.name
        if name not in ATTRIBUTES:
            continue
        role = element.value("role") if element.attribute("role") else implicit_role(element)
        if not isinstance(role, str) or role not in ROLES:
            continue
        if not supports(role, name) and not is_nothing(attribute.presumed):
            owner = "" if element.has("role") else f", which `<{element.tag}>` has,"
            context.report(element.place, f"The role `{role}`{owner} does not support `{name}`")
