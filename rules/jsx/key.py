"""An element in a list needs a `key`.

Without one, state and focus stay with the position when the items move. Files that import Solid
or Ripple, which have no such attribute, are skipped. TSRX's loops have a `key` clause instead.

Bad:

```jsx
<ul>{users.map((user) => <li>{user.name}</li>)}</ul>;
```

Good:

```jsx
<ul>{users.map((user) => <li key={user.id}>{user.name}</li>)}</ul>;
```
"""

from lint import Context, Node, Rule, per_file
from rules.jsx.elements import CONTAINERS, MARKUP, attribute_named, has_spread, tag_of
from rules.jsx.rendering import mapping_call, outermost_choice

rule = Rule("jsx/key", aliases=("react/jsx-key",))


@rule.on(*MARKUP)
def check(context: Context, element: Node) -> None:
    if element.field == "children" or not _is_list_item(outermost_choice(element)):
        return
    if attribute_named(element, "key") or has_spread(element) or _has_no_keys(context):
        return
    advice = "" if tag_of(element) else ". Use `<Fragment key={...}>`"
    context.report(element.opening_element, f"An element in a list needs a `key`{advice}")


def _is_list_item(value: Node) -> bool:
    items = mapping_call(value) or (value.parent if _is_rendered_array(value.parent) else None)
    return items is not None and not items.parent.callee.text.endswith("Children.toArray")


def _is_rendered_array(node: Node) -> bool:
    """As against a tuple such as `["Home", <Icon />]`."""
    if node.kind != "ArrayExpression":
        return False
    holder = outermost_choice(node).parent
    if holder.kind in CONTAINERS:
        return holder.field == "children"
    return node.first_child.kind in MARKUP and node.first_child.next.kind in (*MARKUP, "Absent")


@per_file
def _has_no_keys(context: Context) -> bool:
    sources = (statement.source.text[1:-1] for statement in context.root.statements)
    return any(source.partition("/")[0] in ("solid-js", "ripple") for source in sources)
