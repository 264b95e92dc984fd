"""Disallow giving an element the role that it already has.

An option with the name of a tag lists the roles that this tag may state all the same. The fix is
unsafe, since a style or a script may select the element by its attribute.

Bad:

```jsx
<button role="button">Save</button>;
```

Fixed:

```jsx
<button>Save</button>;
```
"""

from lint import Context, Fix, Span, remove
from lint.markup import Attribute, Markup, MarkupRule
from lint.options import strings
from rules.a11y.shared.semantics import implicit_role

rule = MarkupRule(
    "a11y/no-redundant-roles",
    since=2,
    severity="off",
    options={"nav": strings("navigation")},
    other_options=strings(),
)


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    for attribute in markup.attributes("role"):
        element = attribute.element
        role = implicit_role(element)
        if (
            role
            and role == element.keyword("role")
            and role not in context.options.get(element.tag, ())
        ):
            message = f"`<{element.tag}>` already has the role `{role}`"
            context.report(element.place, message, _removal(context, attribute))


def _removal(context: Context, attribute: Attribute) -> Fix:
    start = len(context.source[: attribute.place.start].rstrip())
    return Fix("Remove the role", remove(Span(start, attribute.place.end)), safe=False)
