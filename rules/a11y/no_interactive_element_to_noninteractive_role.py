"""Disallow a role that presents a control as mere content.

It still takes the focus, but nothing says that it can be used. An option with the name of a tag
lists the roles that this tag may take all the same.

Bad:

```jsx
<button role="img" />;
```

Good:

```jsx
<span role="img"><button /></span>;
```
"""

from lint import Context
from lint.markup import Markup, MarkupRule
from lint.options import strings
from rules.a11y.shared.semantics import has_noninteractive_role, is_interactive, is_presentation

rule = MarkupRule(
    "a11y/no-interactive-element-to-noninteractive-role",
    since=2,
    severity="off",
    options={"canvas": strings("img"), "tr": strings("none", "presentation")},
    other_options=strings(),
    eslint_defaults={"canvas": [], "tr": []},
)


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    for attribute in markup.attributes("role"):
        element = attribute.element
        if not is_interactive(element) or attribute.value in context.options.get(element.tag, ()):
            continue
        if has_noninteractive_role(element) or is_presentation(element):
            message = f"`<{element.tag}>` is interactive, and this role hides that"
            context.report(attribute.place, message)
