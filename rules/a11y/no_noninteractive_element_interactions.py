"""Disallow handlers on an element that is presented as mere content, such as `<li>` or `<h1>`.

Nothing tells someone with a screen reader that it can be used. `handlers` are those that count.
An option with the name of a tag lists the handlers that this tag may have all the same.

Bad:

```jsx
<li onClick={open}>Orders</li>;
```

Good:

```jsx
<li><button onClick={open}>Orders</button></li>;
```
"""

from lint import Context
from lint.markup import Element, Markup, MarkupRule, attribute_name
from lint.options import strings
from rules.a11y.shared.aria import ABSTRACT_ROLES
from rules.a11y.shared.handlers import FOCUS, KEYBOARD, LOADING, MOUSE, PRESSES, handlers_by_element
from rules.a11y.shared.semantics import (
    has_interactive_role,
    has_noninteractive_role,
    is_exposed,
    is_interactive,
    is_noninteractive,
)

ALLOWED = {"body": LOADING, "dialog": KEYBOARD, "iframe": LOADING, "img": LOADING}

rule = MarkupRule(
    "a11y/no-noninteractive-element-interactions",
    since=2,
    severity="off",
    options={
        "handlers": strings(*PRESSES, *KEYBOARD, *LOADING),
        **{tag: strings(*handlers) for tag, handlers in ALLOWED.items()},
    },
    other_options=strings(),
    eslint_defaults={
        "handlers": FOCUS + KEYBOARD + LOADING + MOUSE,
        **{tag: [] for tag in ALLOWED},
    },
)


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    for element, names in handlers_by_element(markup, context.options["handlers"]).items():
        allowed = map(attribute_name, context.options.get(element.tag, ()))
        if set(names).issubset(allowed) or not is_exposed(element) or _may_be_used(element):
            continue
        if is_noninteractive(element) or has_noninteractive_role(element):
            message = f"`<{element.tag}>` is not interactive. Move its handlers to a control"
            context.report(element.place, message)


def _may_be_used(element: Element) -> bool:
    editable = element.attribute("contenteditable")
    return (
        is_interactive(element)
        or has_interactive_role(element)
        or element.keyword("role") in ABSTRACT_ROLES
        or (editable is not None and editable.text in ("true", ""))
    )
