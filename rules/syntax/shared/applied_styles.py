"""Follows the `apply` attribute of a `<style>` block to the blocks that it names."""

from collections.abc import Iterator

from lint import Context, Node
from lint.js.analysis import scopes_of
from lint.js.literals import property_name
from lint.js.styles import style_blocks


def applied_targets(context: Context) -> Iterator[Node]:
    for block in style_blocks(context).values():
        for attribute in block.attributes("apply")[:1] if block.is_scoped else ():
            yield from _flattened(attribute.value.expression)


def _flattened(value: Node) -> Iterator[Node]:
    if value.kind == "ArrayExpression":
        for element in value.elements:
            yield from _flattened(element)
    elif value and value.kind not in ("JSXEmptyExpression", "Error"):
        yield value


def origin_of(context: Context, target: Node) -> Node | None:
    """The import or the block that a target stands for."""
    name = target
    while name.kind == "MemberExpression" and not name.computed and not name.optional:
        name = name.object
    variable = scopes_of(context).variable_of(name) if name.kind == "Identifier" else None
    if not variable:
        return None
    declaration = variable.declarations[0]
    if declaration.kind == "Import":
        return declaration.node
    if declaration.identifier.field != "id":
        return None
    values = [declaration.node.init] if name == target else []
    if name == target.object:
        members = declaration.node.init.properties
        values = [each.value for each in members if property_name(each) == target.property.word]
    return next((value for value in values if value in style_blocks(context)), None)
