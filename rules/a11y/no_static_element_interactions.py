"""An element with no meaning of its own, such as `<div>`, needs a role if it handles events.

Nothing else tells someone with a screen reader that it can be used. If it only catches the events
of its children, give it the role `presentation`. `handlers` are those that count, and with
`allowExpressionValues` a computed role will do.

Bad:

```jsx
<div onClick={save}>Save</div>;
```

Good:

```jsx
<button onClick={save}>Save</button>;
```
"""

from lint import Context
from lint.markup import Markup, MarkupRule
from lint.options import strings
from rules.a11y.shared.aria import ABSTRACT_ROLES
from rules.a11y.shared.handlers import FOCUS, KEYBOARD, MOUSE, PRESSES, handlers_by_element
from rules.a11y.shared.semantics import (
    has_computed_role,
    is_exposed,
    is_interactive,
    is_noninteractive,
    stated_role,
)

rule = MarkupRule(
    "a11y/no-static-element-interactions",
    since=2,
    severity="off",
    options={"handlers": strings(*PRESSES, *KEYBOARD), "allowExpressionValues": True},
    eslint_defaults={"handlers": FOCUS + KEYBOARD + MOUSE, "allowExpressionValues": False},
)


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    for element in handlers_by_element(markup, context.options["handlers"]):
        if not is_exposed(element) or is_interactive(element) or is_noninteractive(element):
            continue
        if stated_role(element) or element.keyword("role") in ABSTRACT_ROLES:
            continue
        if not (context.options["allowExpressionValues"] and has_computed_role(element)):
            message = f"This `<{element.tag}>` handles events. Use a control, or give it a role"
            context.report(element.place, message)
