# compiled
"""Finds front matter: settings at the very top of a file, between two lines of `---` or `+++`.

Every host reads it by these rules. `fastlex.front_matter_region` says which language it holds, and
`fmt.front_matter` prints it.
"""

from fastlex.tree import Tree

FENCE_SIZE = 3


def front_matter_end(tree: Tree, start: int) -> int:
    """The end of the closing fence, or zero if no front matter opens at `start`.

    YAML's own end marker, `...`, closes it if no second `---` does.
    """
    if tree.has_text(start, "+++"):
        return _closing_fence_end(tree, start, "+++")
    if not tree.has_text(start, "---"):
        return 0
    return _closing_fence_end(tree, start, "---") or _closing_fence_end(tree, start, "...")


def _closing_fence_end(tree: Tree, start: int, fence: str) -> int:
    for position in range(start + FENCE_SIZE, tree.size):
        if _is_line_break(tree.byte(position)) and tree.has_text(position + 1, fence):
            end = position + 1 + FENCE_SIZE
            if _ends_line(tree, end):
                return end
    return 0


def _ends_line(tree: Tree, position: int) -> bool:
    while tree.byte(position) in (ord(" "), ord("\t")):
        position += 1
    return position == tree.size or _is_line_break(tree.byte(position))


def _is_line_break(byte: int) -> bool:
    return byte in (ord("\n"), ord("\r"))
