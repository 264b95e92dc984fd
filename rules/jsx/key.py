"""An element in a list needs a `key`.

Without one, state and focus stay with the position when the items move. Files of a framework that
has no such attribute, such as Solid, are skipped. TSRX's loops have a `key` clause instead.

`checkFragmentShorthand` reports `<>` in a list, `checkKeyMustBeforeSpread` a key after a spread,
which React's compiler handles more slowly, and `warnOnDuplicates` siblings with one key.
`trustSpread` takes a spread to hold the key. With `lists` set to `eslint`, the rule looks where
ESLint does: in every array, rendered or not, but not in `flatMap`, a `switch` or nested conditions.

Bad:

```jsx
<ul>{users.map((user) => <li>{user.name}</li>)}</ul>;
```

Good:

```jsx
<ul>{users.map((user) => <li key={user.id}>{user.name}</li>)}</ul>;
```
"""

from collections import Counter

from lint import Context, Node, Rule
from lint.js.jsx import (
    CONTAINERS,
    FRAGMENTS,
    MARKUP,
    SPREADS,
    attributes_of,
    has_spread,
    name_of,
)
from lint.js.navigation import FUNCTIONS
from lint.js.rendering import mapping_call, outermost_choice

rule = Rule(
    "jsx/key",
    options={
        "checkFragmentShorthand": True,
        "checkKeyMustBeforeSpread": False,
        "warnOnDuplicates": False,
        "trustSpread": True,
        "lists": ("rendered", "eslint"),
    },
    eslint_defaults={"checkFragmentShorthand": False, "trustSpread": False, "lists": "eslint"},
    aliases=("react/jsx-key",),
)

MISSING = "An element in a list needs a `key`"
AFTER_SPREAD = "Put `key` before the spread"
CHOICES = ("ConditionalExpression", "LogicalExpression")


@rule.on(*MARKUP, where={"passes": "may_be_list_item"}, unless={"field": "children"})
def check(context: Context, element: Node) -> None:
    options = context.options
    is_list_item = _is_eslint_list_item if options["lists"] == "eslint" else _is_list_item
    if not is_list_item(element) or not _needs_keys(context, element):
        return
    if element.kind in FRAGMENTS:
        if options["checkFragmentShorthand"]:
            context.report(element.opening_element, f"{MISSING}. Use `<Fragment key={{...}}>`")
    elif not _key_of(element):
        if not (options["trustSpread"] and has_spread(element)):
            context.report(element.opening_element, MISSING)
    elif element.field != "elements" and _has_late_key(context, element):
        context.report(element.opening_element, AFTER_SPREAD)


@rule.on("ArrayExpression", *MARKUP, when_set=True)
def check_holder(context: Context, holder: Node) -> None:
    if context.options["checkKeyMustBeforeSpread"] or context.options["warnOnDuplicates"]:
        _check_siblings(context, holder, holder.elements or holder.children)


def _check_siblings(context: Context, holder: Node, siblings: list[Node]) -> None:
    keys = [key for each in siblings if (key := _key_of(each))]
    if not keys or not _needs_keys(context, holder):
        return
    if any(_has_late_key(context, each) for each in siblings):
        context.report(holder.opening_element or holder.first_token, AFTER_SPREAD)
    if context.options["warnOnDuplicates"] and holder.kind not in FRAGMENTS:
        counts = Counter(key.value.text for key in keys)
        for key in keys:
            if counts[key.value.text] > 1:
                context.report(key, "A sibling has the same `key`")


def _key_of(element: Node) -> Node | None:
    return next((each for each in attributes_of(element) if name_of(each).lower() == "key"), None)


def _has_late_key(context: Context, element: Node) -> bool:
    key = _key_of(element) if context.options["checkKeyMustBeforeSpread"] else None
    spreads = (each for each in attributes_of(element) if each.kind in SPREADS)
    return key is not None and any(spread.start < key.start for spread in spreads)


def _needs_keys(context: Context, node: Node) -> bool:
    """Whether the framework needs keys here. `Children.toArray` makes up its own."""
    call = node.ancestor("CallExpression")
    while call and not call.callee.text.endswith("Children.toArray"):
        call = call.ancestor("CallExpression")
    return not call and (not context.framework or context.framework.needs_keys)


def _is_list_item(element: Node) -> bool:
    value = outermost_choice(element)
    return bool(mapping_call(value)) or _is_rendered_array(value.parent)


def _is_rendered_array(node: Node) -> bool:
    """Whether an array is a list to render, unlike a tuple such as `["Home", <Icon />]`."""
    if node.kind != "ArrayExpression":
        return False
    holder = outermost_choice(node).parent
    if holder.kind in CONTAINERS:
        return holder.field == "children"
    return node.first_child.kind in MARKUP and node.first_child.next.kind in (*MARKUP, "Absent")


def _is_eslint_list_item(element: Node) -> bool:
    parent = element.parent
    if parent.kind == "ArrayExpression":
        return True
    if parent.kind == "ReturnStatement":
        holder = parent.parent
        while "IfStatement" in (holder.kind, holder.parent.kind):
            holder = holder.parent
        if holder.parent.kind not in FUNCTIONS:
            return False
    elif parent.kind in CHOICES and parent.field == "body":
        element = outermost_choice(element)
    call = mapping_call(element)
    return call is not None and call.callee.property.word != "flatMap"
