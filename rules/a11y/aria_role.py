"""A `role` must be one that ARIA defines, and not an abstract one.

A browser ignores any other. `allowedInvalidRoles` adds names, and `ignoreNonDOM` passes over
components, whose `role` may mean something else.

Bad:

```jsx
<div role="buton" />;
```

Good:

```jsx
<div role="button" />;
```
"""

from lint import Context
from lint.markup import DYNAMIC, UNDEFINED, Markup, MarkupRule
from lint.options import strings, suggestion
from rules.a11y.shared.aria import ABSTRACT_ROLES, ROLES
from rules.a11y.shared.semantics import is_html

rule = MarkupRule(
    "a11y/aria-role",
    since=2,
    severity="off",
    options={"allowedInvalidRoles": strings(), "ignoreNonDOM": True},
    eslint_defaults={"ignoreNonDOM": False},
)


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    allowed = context.options["allowedInvalidRoles"]
    for attribute in markup.attributes("role"):
        value = attribute.value
        if value is DYNAMIC or value is UNDEFINED:
            continue
        if context.options["ignoreNonDOM"] and not is_html(attribute.element):
            continue
        roles = value.split() if isinstance(value, str) else []
        unknown = [role for role in roles if role not in ROLES and role not in allowed]
        if unknown or not roles:
            context.report(attribute.place, _message(unknown))


def _message(unknown: list[str]) -> str:
    if not unknown:
        return "`role` needs the name of a role"
    if unknown[0] in ABSTRACT_ROLES:
        return f"The role `{unknown[0]}` is abstract. Use one of its kinds"
    return f"ARIA has no role `{unknown[0]}`{suggestion(unknown[0].lower(), ROLES)}"
