"""Which members `@` has, where the module itself declares them."""

from lint import Context, Node, per_file


def members_at(context: Context, node: Node) -> set[str] | None:
    """The members of the context of the view or part around a node. None if they are unknown."""
    return _members_by_block(context).get(node.ancestor("View", "Part"))


@per_file
def _members_by_block(context: Context) -> dict[Node, set[str] | None]:
    statements = context.root.children
    declared = {each.id.text: each for each in statements if each.kind == "Context"}
    blocks = (each for each in statements if each.kind in ("View", "Part"))
    return {block: _members_of(block.opening_element, declared) for block in blocks}


def _members_of(tag: Node, declared: dict[str, Node]) -> set[str] | None:
    """Follow `(Page)` and each `:Parent`. One that is imported may have any member."""
    members: set[str] = set()
    followed: set[str] = set()
    pending = [tag.param] if tag.param else tag.members
    while pending:
        item = pending.pop()
        if item.kind == "Member":
            members.add(item.parts[0].text.strip("\"'`"))
            continue
        parent = item.type_annotation.name.text
        if parent not in declared or item.source:
            return None
        if parent not in followed:
            followed.add(parent)
            pending += declared[parent].members
    return members
