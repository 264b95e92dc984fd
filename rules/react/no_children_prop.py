"""Disallow passing `children` as a prop.

Between the tags they read as the tree that they are, and there they would silently replace the
prop. With `allowFunctions`, a function goes the other way: it must be the prop.

Bad:

```jsx
<Card children={<Summary />} />;
```

Good:

```jsx
<Card><Summary /></Card>;
```
"""

from lint import Context, Node, Rule
from lint.js.jsx import CONTAINERS, value_of
from rules.react.shared.factories import call_of, props_of

rule = Rule("react/no-children-prop", since=2, severity="off", options={"allowFunctions": False})

FUNCTIONS = ("ArrowFunctionExpression", "FunctionExpression")
AS_PROP = "Pass a function as the prop `children`"


@rule.on("JSXAttribute", words=("children",))
def check_attribute(context: Context, attribute: Node) -> None:
    if attribute.name.text == "children" and not _is_allowed(context, value_of(attribute)):
        context.report(attribute, "Put the children between the tags")


@rule.on(*FUNCTIONS)
def check_function(context: Context, function: Node) -> None:
    braces = function.parent
    if not context.options["allowFunctions"] or braces.kind not in CONTAINERS:
        return
    if braces.parent.kind == "JSXElement" and braces.parent.children == [braces]:
        context.report(braces.parent.opening_element, AS_PROP)


@rule.on("Identifier", words=("createElement",))
def check_call(context: Context, name: Node) -> None:
    call = call_of(context, name)
    if not call or not call.arguments[1:] or call.arguments[1].kind != "ObjectExpression":
        return
    _, props, *children = call.arguments
    if prop := props_of(props).get("children"):
        if not _is_allowed(context, prop.value):
            context.report(call, "Pass the children as further arguments")
    elif len(children) == 1 and _is_allowed(context, children[0]):
        context.report(call, AS_PROP)


def _is_allowed(context: Context, value: Node) -> bool:
    return value.kind in FUNCTIONS and bool(context.options["allowFunctions"])
