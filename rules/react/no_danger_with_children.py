"""Disallow children beside `dangerouslySetInnerHTML`.

React throws when it is given both.

Bad:

```jsx
<div dangerouslySetInnerHTML={{ __html: body }}>Loading</div>;
```

Good:

```jsx
<div dangerouslySetInnerHTML={{ __html: body }} />;
```
"""

from lint import Context, Node, Rule
from lint.js.analysis import scopes_of
from lint.js.jsx import SPREADS, attributes_of, is_indentation, name_of
from lint.js.literals import property_name
from lint.js.remembering import per_argument

rule = Rule("react/no-danger-with-children", since=2, severity="off")

DANGER = "dangerouslySetInnerHTML"
MESSAGE = f"An element takes either children or `{DANGER}`"


@rule.on_file
def check(context: Context) -> None:
    if DANGER.encode() not in context.source:
        return
    for node in context.root.descendants("JSXElement", "CallExpression"):
        if node.kind == "JSXElement":
            names = _attribute_names(context, node)
            has_children = not all(map(is_indentation, node.children))
        elif property_name(node.callee) == "createElement" and node.arguments[1:]:
            _, props, *children = node.arguments
            names, has_children = _prop_names(context, props), bool(children)
        else:
            continue
        if DANGER in names and (has_children or "children" in names):
            context.report(node.opening_element or node, MESSAGE)


def _attribute_names(context: Context, element: Node) -> set[str | None]:
    names: set[str | None] = set()
    for each in attributes_of(element):
        names |= _prop_names(context, each.argument) if each.kind in SPREADS else {name_of(each)}
    return names


def _prop_names(context: Context, props: Node) -> set[str | None]:
    """Which of the two props an object has, also through variables and spreads."""
    names: set[str | None] = set()
    seen, pending = set(), [props]
    while pending:
        node = pending.pop()
        if node in seen:
            continue
        seen.add(node)
        if node.kind == "Identifier" and (variable := scopes_of(context).variable_of(node)):
            declarator = variable.declarations[0].node
            pending += [declarator.init] if declarator.id.kind == "Identifier" else []
        own_names, spreads = _members_of(context, node)
        names |= own_names
        pending += spreads
    return names


@per_argument
def _members_of(context: Context, literal: Node) -> tuple[set[str | None], list[Node]]:
    """Which of the two props an object literal has, and the values that it spreads."""
    members = literal.properties
    spreads = [each.argument for each in members if each.kind == "SpreadElement"]
    return {property_name(each) for each in members} & {DANGER, "children"}, spreads
