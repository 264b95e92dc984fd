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


@per_file
def module_values(context: Context) -> set[str]:
    """The values that a module imports or declares."""
    return _module_names(context, unless=("Context", "TypeAlias"))


@per_file
def module_types(context: Context) -> set[str]:
    """The types that a module imports or declares. `view Main where ...` declares `MainContext`."""
    tags = context.root.descendants("ViewTag", "PartTag", outside=("Element", "Widget"))
    implied = {f"{tag.id.text}Context" for tag in tags if tag.members}
    return _module_names(context, unless=("Let", "Part", "Fun", "ShortFun")) | implied


def _module_names(context: Context, unless: tuple[str, ...]) -> set[str]:
    names = set()
    for node in declarations_in(context.root):
        if node.kind not in unless:
            names.add(name_declared_by(node).text)
        reference = node.opening_element.param
        if reference.source:  # `(Page from "./page")` is an import too
            name = reference.type_annotation.name
            names.add((name.object or name).text)
    return names


def references(context: Context) -> Iterator[Node]:
    """Every name that is looked up in scope, as a value, a widget or a type."""
    return filter(_is_reference, context.root.descendants("Name", outside=("Import",)))


def owner_of(name: Node) -> Node:
    """The tag, type or expression that a name is part of, past the dot of `ui.Panel`."""
    return name.parent.parent if name.parent.kind == "QualifiedName" else name.parent


def is_type(name: Node) -> bool:
    return owner_of(name).kind in ("NamedType", "TypeParameter")


def parameters_around(node: Node) -> Iterator[str]:
    """The names of the parameters of each loop, fun and function that a node is in."""
    while node := node.parent:
        yield from (each.name.text for each in node.params or node.opening_element.params)


def _is_reference(name: Node) -> bool:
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
