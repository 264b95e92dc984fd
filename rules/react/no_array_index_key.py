"""Disallow an item's index as its `key`.

When items move, state and focus then stay with the position, just as they do with no key.

Bad:

```jsx
users.map((user, index) => <Row key={index} user={user} />);
```

Good:

```jsx
users.map((user) => <Row key={user.id} user={user} />);
```
"""

from lint import Context, Node, Rule
from lint.js.analysis import scopes_of
from lint.js.jsx import value_of
from lint.js.literals import property_name
from lint.js.navigation import is_at_index
from rules.react.shared.factories import react_function

rule = Rule("react/no-array-index-key", since=2, severity="off")

# method: the position of the index among its callback's parameters
ITERATORS = {
    **dict.fromkeys(
        ("every", "filter", "find", "findIndex", "flatMap", "forEach", "map", "some"), 1
    ),
    **dict.fromkeys(("reduce", "reduceRight"), 2),
}


@rule.on("JSXAttribute", words=("key",))
def check_attribute(context: Context, attribute: Node) -> None:
    if attribute.name.text == "key":
        _check_key(context, value_of(attribute))


@rule.on("Property", words=("key",))
def check_property(context: Context, member: Node) -> None:
    props = member.parent
    if props.field != "arguments" or not is_at_index(props, 1):
        return
    if react_function(context, props.parent.callee) in ("cloneElement", "createElement"):
        _check_key(context, member.value)


def _check_key(context: Context, key: Node) -> None:
    if key.callee.text == "String" and key.arguments:
        key = key.arguments[0]
    if any(_is_index(context, part) for part in _parts_of(key)):
        context.report(key, "An index is no key. Use something that identifies the item")


def _parts_of(key: Node) -> list[Node]:
    if key.kind == "TemplateLiteral":
        return key.parts[1::2]
    if key.kind == "CallExpression" and property_name(key.callee) == "toString":
        return [key.callee.object]
    parts, pending = [], [key]
    while pending:
        node = pending.pop()
        if node.kind == "BinaryExpression":
            pending += [node.left, node.right]
        else:
            parts.append(node)
    return parts


def _is_index(context: Context, node: Node) -> bool:
    variable = scopes_of(context).variable_of(node) if node.kind == "Identifier" else None
    if not variable:
        return False
    parameter = variable.declarations[0].identifier
    callback = parameter.parent
    if parameter.field != "params" or callback.field != "arguments":
        return False
    callee = callback.parent.callee
    takes_list_first = callee.object.text in ("Children", "React.Children")
    if not is_at_index(callback, int(takes_list_first)):
        return False
    method = property_name(callee) or ""
    return method in ITERATORS and is_at_index(parameter, ITERATORS[method])
