"""Disallow a role that presents content, such as `<h1>` or `<li>`, as a control.

The element loses its own meaning, and gains none of a control's behaviour. An option with the name
of a tag lists the roles that this tag may take all the same.

Bad:

```jsx
<h2 role="button">Details</h2>;
```

Good:

```jsx
<h2><button>Details</button></h2>;
```
"""

from lint import Context
from lint.markup import Markup, MarkupRule
from lint.options import strings
from rules.a11y.shared.semantics import has_interactive_role, is_noninteractive

LIST_ROLES = "listbox menu menubar radiogroup tablist tree treegrid"
ALLOWED = {
    "fieldset": "presentation radiogroup",
    "li": "menuitem menuitemcheckbox menuitemradio option row tab treeitem",
    "ol": LIST_ROLES,
    "table": "grid",
    "ul": LIST_ROLES,
}

rule = MarkupRule(
    "a11y/no-noninteractive-element-to-interactive-role",
    since=2,
    severity="off",
    options={tag: strings(*roles.split()) for tag, roles in ALLOWED.items()},
    other_options=strings(),
    eslint_defaults={tag: [] for tag in ALLOWED},
)


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    for attribute in markup.attributes("role"):
        element = attribute.element
        if element.keyword("role") in context.options.get(element.tag, ()):
            continue
        if is_noninteractive(element) and has_interactive_role(element):
            message = f"`<{element.tag}>` is not interactive. Put the control inside it"
            context.report(attribute.place, message)
