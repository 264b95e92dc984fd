"""Recognizes getters and setters, including those in property descriptors."""

from lint import Context, Node
from lint.js.literals import property_name
from lint.js.navigation import FUNCTIONS, global_method, is_at_index

# method: which argument holds the descriptor, or the object of descriptors
TAKES_DESCRIPTOR = {"Object.defineProperty": 2, "Reflect.defineProperty": 2}
TAKES_DESCRIPTORS = {"Object.defineProperties": 1, "Object.create": 1}


def is_descriptor_accessor(context: Context, member: Node, name: str) -> bool:
    """Whether a property is the `get` or `set` function of a property descriptor."""
    if member.value.kind not in FUNCTIONS or property_name(member) != name:
        return False
    descriptor = member.parent
    if descriptor.field == "value" and descriptor.parent.kind == "Property":
        return _is_argument(context, descriptor.parent.parent, TAKES_DESCRIPTORS)
    return _is_argument(context, descriptor, TAKES_DESCRIPTOR)


def _is_argument(context: Context, node: Node, positions: dict[str, int]) -> bool:
    position = positions.get(global_method(context, node.parent, "Object", "Reflect") or "")
    return position is not None and node.field == "arguments" and is_at_index(node, position)
