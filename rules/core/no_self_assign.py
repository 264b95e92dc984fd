"""Disallow assigning something to itself.

It has no effect, so one side is probably wrong.

Bad:

```js
[left, right] = [left, right];
```

Good:

```js
[left, right] = [right, left];
```
"""

from collections.abc import Iterator

from lint import Context, Node, Rule
from lint.js.literals import LITERALS, property_name
from lint.js.navigation import LOGICAL_ASSIGNMENT
from lint.js.reactivity import is_reactive

rule = Rule("no-self-assign", options={"props": True})


@rule.on(
    "AssignmentExpression",
    operators=("=", *LOGICAL_ASSIGNMENT),
    where={"passes": "may_assign_itself"},
)
def check(context: Context, node: Node) -> None:
    if is_reactive(context):  # where `items = items` announces a change
        return
    for target, value in _pairs(node.left, node.right):
        if _is_same(target, value) and (target.kind == "Identifier" or context.options["props"]):
            context.report(value, f"`{value.text}` is assigned to itself")


def _pairs(target: Node, value: Node) -> Iterator[tuple[Node, Node]]:
    """Each target in a pattern, with the value that it gets."""
    kinds = (target.kind, value.kind)
    if kinds == ("ArrayPattern", "ArrayExpression"):
        yield from _element_pairs(target, value)
    elif kinds == ("ObjectPattern", "ObjectExpression"):
        yield from _property_pairs(target, value)
    elif kinds != ("RestElement", "SpreadElement"):
        yield target, value
    elif not value.next:
        yield from _pairs(target.argument, value.argument)


def _element_pairs(pattern: Node, array: Node) -> Iterator[tuple[Node, Node]]:
    for target, value in zip(pattern.elements, array.elements, strict=False):
        yield from _pairs(target, value)
        if value.kind == "SpreadElement":
            return


def _property_pairs(pattern: Node, literal: Node) -> Iterator[tuple[Node, Node]]:
    values: dict[str | None, Node] = {}
    for member in literal.properties:
        if member.kind == "SpreadElement":
            values.clear()
        else:
            values[property_name(member)] = member.value
    for member in pattern.properties:
        name = property_name(member)
        if name is not None and name in values:
            yield from _pairs(member.value, values[name])


def _is_same(one: Node, other: Node) -> bool:
    while one.kind == other.kind == "MemberExpression":
        name = property_name(one)
        if name != property_name(other):
            return False
        if name is None and not _is_same(one.property, other.property):
            return False
        one, other = one.object, other.object
    is_stable = one.kind in (
        "Identifier",
        "PrivateIdentifier",
        "ThisExpression",
        "Super",
        *LITERALS,
    )
    return is_stable and one.text == other.text
