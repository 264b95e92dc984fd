"""Which name each reference means.

A name is in scope throughout the nearest declaration list around it, so that declarations can refer
to themselves and to each other. Parentheses without a `;` are no such list.
"""

from lint import Context, Node, per_file


class DeclarationList:
    def __init__(self, owner: Node, outer: "DeclarationList | None") -> None:
        self.outer = outer
        self.items = [Item(node, self) for node in owner.expressions]
        self.declaring: dict[str, list[Item]] = {}
        for item in self.items:
            for name in item.names:
                self.declaring.setdefault(name.text, []).append(item)


class Item:
    """One expression of a list, with the names and references that are in no list inside it."""

    def __init__(self, node: Node, scope: DeclarationList) -> None:
        self.node = node
        self.scope = scope
        self.names: list[Node] = []
        self.references: list[Node] = []
        self.inner_lists: list[DeclarationList] = []
        self._collect(node)

    def _collect(self, node: Node) -> None:
        if node.kind == "Name":
            self.names.append(node)
        elif node.kind == "Reference":
            self.references.append(node)
        elif node.kind == "Group" and node.first_child.next:
            self.inner_lists.append(DeclarationList(node, self.scope))
        else:
            for child in node.child_nodes:
                self._collect(child)

    def scope_of(self, reference: Node) -> DeclarationList | None:
        """The nearest list that declares a reference's name."""
        scope: DeclarationList | None = self.scope
        while scope and reference.text not in scope.declaring:
            scope = scope.outer
        return scope


@per_file
def declaration_lists(context: Context) -> list[DeclarationList]:
    """The file's own list, and then all those inside it."""
    lists = [DeclarationList(context.root, None)]
    for scope in lists:
        lists += [inner for item in scope.items for inner in item.inner_lists]
    return lists
