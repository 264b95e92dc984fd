"""Disallow children in an element that HTML gives none, such as `<br>` or `<img>`.

React throws, and a browser moves them out of the element. With `strict`, a line break or a comment
counts as a child too.

Bad:

```jsx
<input type="checkbox">Remember me</input>;
```

Good:

```jsx
<label><input type="checkbox" /> Remember me</label>;
```
"""

from lint import Context, Node
from lint.js.jsx import ELEMENTS
from lint.js.literals import string_value
from lint.markup import Child, Hole, Markup, MarkupRule, Text
from lint.markup.html_tags import VOID
from rules.react.shared.factories import call_of, props_of

rule = MarkupRule(
    "jsx/no-children-in-void-element",
    options={"strict": False},
    eslint_defaults={"strict": True},
    aliases=("react/void-dom-elements-no-children",),
)

CHILDLESS = (*sorted(VOID), "keygen", "menuitem")
CONTENT = ("children", "dangerouslySetInnerHTML")


@rule.on_markup_around(ELEMENTS, {"opening_element.name.word": CHILDLESS})
def check(context: Context, markup: Markup) -> None:
    for element in markup.tagged(*CHILDLESS):
        children = element.children
        has_children = children if context.options["strict"] else any(map(_renders, children))
        if has_children or any(each.spelling in CONTENT for each in element.attributes):
            context.report(element.place, f"`<{element.tag}>` cannot have children")


@rule.on("Identifier", words=("createElement",), unless={"parent.object.word": "document"})
def check_call(context: Context, name: Node) -> None:
    call = call_of(context, name)
    if not call or not call.arguments[1:]:
        return
    tag, props, *children = call.arguments
    if string_value(tag) not in CHILDLESS or props.kind != "ObjectExpression":
        return
    if children or not props_of(props).keys().isdisjoint(CONTENT):
        context.report(call, f"`<{string_value(tag)}>` cannot have children")


def _renders(child: Child) -> bool:
    if isinstance(child, Text):
        return not child.is_layout
    return not isinstance(child, Hole) or child.value is not None
