"""Disallow a fragment that groups nothing.

That is one around a single element, or one directly in an HTML element. `<>{value}</>` is allowed,
as it turns any value into an element. So is a fragment in TSRX that gives a `<style>` its scope,
and one in MDX's markup, which keeps its text out of a paragraph.

A component loses its state when its position in the tree changes between renders. So the fix is
safe only in the one tree that a component always returns.

Bad:

```jsx
const title = <><h1>Hello</h1></>;
```

Fixed:

```jsx
const title = <h1>Hello</h1>;
```
"""

from lint import Context, Fix, Node, Rule, replace
from lint.frameworks import Framework
from lint.js.analysis import scopes_of
from lint.js.exposure import is_type_checked
from lint.js.jsx import (
    CONTAINERS,
    ELEMENTS,
    FRAGMENTS,
    MARKUP,
    TEXTS,
    attribute_named,
    attributes_of,
    html_tag_of,
    is_indentation,
    tag_of,
)
from rules.jsx.shared.identity import is_in_only_output
from rules.jsx.shared.spacing import may_lose_space

rule = Rule(
    "jsx/no-useless-fragment", severity="warning", aliases=("react/jsx-no-useless-fragment",)
)

TITLE = "Remove the fragment"


@rule.on(*FRAGMENTS)
@rule.on(*ELEMENTS, where={"opening_element.name.word": "Fragment"})
@rule.on(*ELEMENTS, where={"opening_element.name.property.word": "Fragment"})
def check(context: Context, node: Node) -> None:
    if node.kind not in FRAGMENTS and (
        tag_of(node) not in ("Fragment", "React.Fragment") or attributes_of(node)
    ):
        return
    if node.opening_element.start == node.opening_element.end:
        return  # siblings in an expression of Astro, with no tags around them
    children = [child for child in node.children if not is_indentation(child)]
    if context.dialect == "tsrx" and any(tag_of(child) == "style" for child in children):
        return
    if context.host and context.host.dialect == "mdx" and node.ancestor("Snippet"):
        return
    in_html = node.field == "children" and bool(html_tag_of(node.parent))
    if len(children) == 1 and children[0].kind in MARKUP:
        fix = Fix(TITLE, replace(node, children[0].text), safe=_is_unseen(context, node, children))
        context.report(node.opening_element, "This fragment holds only one element", fix)
    elif in_html:
        message = f"`<{html_tag_of(node.parent)}>` can hold these children without a fragment"
        context.report(node.opening_element, message, _unwrap(context, node, children))


def _unwrap(context: Context, node: Node, children: list[Node]) -> Fix | None:
    """The fix that puts a fragment's children in its place, unless text is at either end.

    Such text could join the text beside it, and change the spaces that render.
    """
    ends = [node.previous, *children[:1], *children[-1:], node.next]
    if any(each.kind in (*TEXTS, "JSXComment") and not is_indentation(each) for each in ends):
        return None
    inside = context.text(children[0].start, children[-1].end) if children else ""
    return Fix(TITLE, replace(node, inside), safe=_is_unseen(context, node, children))


def _is_unseen(context: Context, node: Node, children: list[Node]) -> bool:
    """Whether the same things render and keep their state without the fragment."""
    if node.in_markup:
        return False  # Astro may render its line breaks, and would see its children's `slot`
    if not is_in_only_output(context, node) or any(
        attribute_named(each, "key") for each in children
    ):
        return False  # a key would now count among other siblings
    if may_lose_space(context, node) or _checks_differently(context, node, children):
        return False
    framework = context.framework
    if node.kind not in FRAGMENTS and not (framework and _is_from(context, node, framework)):
        return False
    # Vue passes a component's attributes on to its root, unless that is a fragment.
    return node.field == "children" or (framework is not None and framework.name != "vue")


def _checks_differently(context: Context, node: Node, children: list[Node]) -> bool:
    """Whether TypeScript may report a child that `<>` let through, or an unused `Fragment`."""
    if not is_type_checked(context):
        return False
    if node.kind not in FRAGMENTS:
        return context.project.compiler_option("noUnusedLocals") is True
    return any(each.kind in CONTAINERS for each in children)


def _is_from(context: Context, element: Node, framework: Framework) -> bool:
    name = element.opening_element.name
    variable = scopes_of(context).variable_of(name.object or name)
    source = variable.declarations[0].node.parent.source.text[1:-1] if variable else ""
    return framework.provides(source)
