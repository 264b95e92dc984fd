"""An element that has an interactive role and handles events must be able to take the focus.

Otherwise the keyboard never reaches it. The roles in `tabbable` are advised to take a `tabindex`
of 0. Any other may be in a group that moves the focus itself, with -1.

Bad:

```jsx
<div role="button" onClick={save} />;
```

Good:

```jsx
<div role="button" onClick={save} tabIndex={0} />;
```
"""

from lint import Context
from lint.markup import UNDEFINED, Element, Markup, MarkupRule, attribute_name
from lint.options import strings
from rules.a11y.shared.aria import WIDGET_ROLES
from rules.a11y.shared.handlers import KEYBOARD, MOUSE
from rules.a11y.shared.semantics import (
    is_exposed,
    is_interactive,
    is_noninteractive,
    stated_role,
    tab_index,
)

rule = MarkupRule(
    "a11y/interactive-supports-focus",
    since=2,
    severity="off",
    options={
        "tabbable": strings(
            "button", "checkbox", "link", "searchbox", "spinbutton", "switch", "textbox"
        )
    },
    eslint_defaults={"tabbable": []},
)

HANDLERS = [attribute_name(handler) for handler in KEYBOARD + MOUSE]


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    for element in markup.having("role"):
        role = stated_role(element)
        if role not in WIDGET_ROLES or not element.has(*HANDLERS) or _is_disabled(element):
            continue
        if not is_exposed(element) or is_interactive(element) or is_noninteractive(element):
            continue
        if tab_index(element) is UNDEFINED:
            index = "0" if role in context.options["tabbable"] else "0 or -1"
            context.report(element.place, f"The role `{role}` needs a `tabindex` of {index}")


def _is_disabled(element: Element) -> bool:
    return element.presumed("disabled") is not UNDEFINED or element.value("aria-disabled") is True
