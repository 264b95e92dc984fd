"""An element with a role needs the attributes that the role requires.

Without them a screen reader cannot tell its state. An element that has that state by itself, such
as a checkbox with the role `switch`, needs none.

Bad:

```jsx
<span role="checkbox" />;
```

Good:

```jsx
<span role="checkbox" aria-checked={isOn} />;
```
"""

from lint import Context
from lint.markup import Element, Markup, MarkupRule
from lint.markup.html_tags import HEADINGS
from rules.a11y.shared.aria import REQUIRED_ATTRIBUTES
from rules.a11y.shared.semantics import is_html

rule = MarkupRule("a11y/role-has-required-aria-props", since=2, severity="off")

# a tag, or the type of an input: the roles whose state the browser supplies
NATIVE_ROLES = {
    **dict.fromkeys(HEADINGS, ("heading",)),
    "checkbox": ("checkbox", "switch"),
    "option": ("option",),
    "radio": ("radio",),
    "range": ("slider",),
    "select": ("combobox",),
}


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    for attribute in markup.attributes("role"):
        element = attribute.element
        for role in element.keyword("role").split() if is_html(element) else ():
            required = REQUIRED_ATTRIBUTES.get(role, "").split()
            missing = [f"`{name}`" for name in required if not element.attribute(name)]
            if missing and not _has_state_of(element, role):
                context.report(attribute.place, f"The role `{role}` needs {' and '.join(missing)}")


def _has_state_of(element: Element, role: str) -> bool:
    kind = element.keyword("type") if element.tag == "input" else element.tag
    return role in NATIVE_ROLES.get(kind, ())
