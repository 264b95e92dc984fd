"""What the names in a module declare, and what they refer to."""

from bisect import bisect_right
from collections.abc import Iterator

from lint import Context, Node, per_file

# The fields in which a name declares or labels something, whatever its parent is.
LABELS = ("id", "imported", "key", "local", "parts", "qualifier")


def name_declared_by(node: Node) -> Node:
    """The name that a specifier, a declaration or a parameter adds to its scope, if it adds one."""
    if node.kind in ("View", "Part", "Fun"):
        return node.opening_element.id
    if node.kind in ("Parameter", "TypeParameter"):
        return node.name
    return node.local or node.imported or node.id


def declarations_in(block: Node) -> Iterator[Node]:
    """The specifiers and declarations of a module, or the lets of a view or a part."""
    for child in block.children:
        yield from filter(name_declared_by, child.specifiers or [child])


def is_reference(name: Node) -> bool:
    """Whether a name is looked up in scope, unlike the `b` of `a.b` or of `<b>`."""
    if name.parent.kind == "QualifiedName" and name.field == "object":
        name = name.parent
    parent = name.parent
    if name.field == "property":
        return parent.computed
    if name.field != "name":
        return name.field not in LABELS
    if parent.kind == "TypeParameter":
        return parent.parent.field == "type_arguments"
    return parent.kind == "NamedType" or (
        parent.kind == "OpeningTag" and parent.parent.kind == "Widget"
    )


def is_local(context: Context, word: str, offset: int) -> bool:
    """Whether a parameter or an inner `let` has this name at an offset."""
    stretches = _local_stretches(context).get(word, [])
    passed = bisect_right(stretches, offset, key=lambda stretch: stretch[0])
    return passed > 0 and offset < stretches[passed - 1][1]


@per_file
def _local_stretches(context: Context) -> dict[str, list[tuple[int, int]]]:
    """For each name, the outermost stretches of the source in which it is local, in order."""
    found: dict[str, list[tuple[int, int]]] = {}
    for node in context.root.descendants("Parameter", "TypeParameter", "Let"):
        if node.parent.kind != "Module" and node.parent.field != "type_arguments":
            start, end = _scope_of(node)
            stretches = found.setdefault(name_declared_by(node).text, [])
            if not stretches or start >= stretches[-1][1]:
                stretches.append((start, end))
    return found


def _scope_of(declaration: Node) -> tuple[int, int]:
    owner = declaration.parent
    if owner.kind == "TypeList":
        owner = owner.parent
    if owner.kind in ("ForEachTag", "ForRangeTag"):
        return owner.end, owner.parent.end  # in `for item in item.children` the second is outside
    if owner.field == "opening_element":
        owner = owner.parent
    return owner.start, owner.end
