"""Finds the calls that make an element without JSX, such as `React.createElement("a", props)`."""

from lint import Context, Node, per_file
from lint.js.analysis import scopes_of
from lint.js.literals import property_name, string_value


def call_of(context: Context, name: Node) -> Node | None:
    """For an identifier such as `createElement`, the call that it makes, if it is React's."""
    callee = name.parent if name.field == "property" else name
    is_called = callee.field == "callee" and callee.parent.kind == "CallExpression"
    return callee.parent if is_called and react_function(context, callee) == name.word else None


def react_function(context: Context, callee: Node) -> str | None:
    """The name that React exports a function under, however the file came by it."""
    if callee.kind == "MemberExpression":
        return property_name(callee) if _is_react(context, callee.object) else None
    variable = scopes_of(context).variable_of(callee) if callee.kind == "Identifier" else None
    if not variable:
        return None
    declaration = variable.declarations[0]
    node = declaration.node
    if node.kind == "ImportSpecifier":
        return (node.imported or node.local).word if _is_from_react(node) else None
    if node.id.kind == "ObjectPattern":
        return (
            property_name(declaration.identifier.parent) if _is_react(context, node.init) else None
        )
    return react_function(context, node.init) if node.init.kind == "MemberExpression" else None


def props_of(props: Node) -> dict[str, Node]:
    """The properties of an object literal, by their names."""
    return {name: each for each in props.properties if (name := property_name(each))}


def _is_react(context: Context, node: Node) -> bool:
    if node.kind == "CallExpression":
        return node.callee.text == "require" and [*map(string_value, node.arguments)] == ["react"]
    return node.kind == "Identifier" and node.word == _pragma(context)


def _is_from_react(specifier: Node) -> bool:
    return string_value(specifier.parent.source) == "react"


@per_file
def _pragma(context: Context) -> str:
    """What the file calls React: after `/** @jsx Preact.h */`, `Preact`."""
    if b"@jsx" not in context.source:
        return "React"

    import re

    named = re.search(rb"@jsx\s+([\w$]+)", context.source)
    return named[1].decode() if named else "React"
