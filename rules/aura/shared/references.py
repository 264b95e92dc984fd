"""Where the markup and the scripts of a bundle name its actions, attributes, helpers and ids."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from lint import Context, Node, Span
from lint.context import per_file
from lint.findings import Place
from lint.js.analysis import scopes_of
from lint.js.aura import COMPONENT, HELPER, HELPER_OBJECT, is_method, role_of, script_sort
from lint.js.literals import property_name, string_value
from rules.aura.shared.summaries import values_in

ACTION, ATTRIBUTE, HELPER_METHOD, ID = "c", "v", "helper", "id"
STRING_OR_REFERENCE = rb"""'(?:\\.|[^'\\])*+'?|"[^"]*+"?|(?<![\w.$])([cv])\.(\w+)"""
ACCESSORS = ("get", "getReference", "set")


class Reference(NamedTuple):
    """A use of a name in a bundle. `sort` is `ACTION`, `ATTRIBUTE`, `HELPER_METHOD` or `ID`."""

    sort: str
    name: str
    place: Place


@per_file
def references_of(context: Context) -> list[Reference]:
    if context.dialect == "aura":
        return [*_in_fields(context), *_in_methods(context)]
    sort = script_sort(context) if context.tree.language == "js" else None
    return list(_in_script(context, sort)) if sort else []


def _in_fields(markup: Context) -> Iterator[Reference]:
    shadowed = {
        values.get(key)
        for values in map(values_in, markup.root.descendants("HTMLOpeningTag"))
        for key in ("var", "indexvar")
    }
    for field in markup.root.descendants("HTMLMergeField"):
        if field.parent.parent.name.text == "description" and _is_declaration(field):
            continue
        for found in re.compile(STRING_OR_REFERENCE).finditer(
            markup.source, field.start, field.end
        ):
            if found[1] and found[1].decode() not in shadowed:
                yield Reference(found[1].decode(), found[2].decode(), Span(*found.span()))


def _is_declaration(field: Node) -> bool:
    """Whether a field is in a tag such as `<aura:attribute>`, whose `description` is prose."""
    return field.ancestor("HTMLOpeningTag").name.text.startswith("aura:")


def _in_methods(markup: Context) -> Iterator[Reference]:
    """An `<aura:method>` with no `action` calls the action of its own name."""
    tags = markup.root.descendants("HTMLOpeningTag")
    for tag in tags if tags and tags[0].name.text.lower() != "aura:interface" else ():
        values = values_in(tag) if tag.name.text.lower() == "aura:method" else {}
        if "name" in values and "action" not in values:
            yield Reference(ACTION, values["name"], tag.name)


def _in_script(script: Context, sort: str) -> Iterator[Reference]:
    for call in script.root.descendants("CallExpression"):
        callee = call.callee
        method = property_name(callee) if callee.kind == "MemberExpression" else None
        role = method and _role(script, sort, callee.object)
        if method and role == HELPER_OBJECT:
            yield Reference(HELPER_METHOD, method, callee.property)
        elif role == COMPONENT and call.arguments and (text := string_value(call.arguments[0])):
            if method == "find":
                yield Reference(ID, text, call.arguments[0])
            elif method in ACCESSORS and (path := re.match(r"([cv])\.(\w+)", text)):
                yield Reference(path[1], path[2], call.arguments[0])


def _role(script: Context, sort: str, node: Node) -> str | None:
    """Whether an expression is surely the bundle's own component, or its helper."""
    variable = scopes_of(script).variable_of(node) if node.kind == "Identifier" else None
    if variable and not variable.is_reassigned:
        declaration = variable.declarations[0]
        if declaration.kind == "Parameter":
            return role_of(sort, declaration.identifier)
        if declaration.node.id == declaration.identifier:
            node = declaration.node.init  # as in `var self = this`
    if node.kind == "ThisExpression" and sort == HELPER:
        owner = node.ancestor("FunctionExpression", "FunctionDeclaration", "ClassBody")
        return HELPER_OBJECT if is_method(owner) else None
    return None
