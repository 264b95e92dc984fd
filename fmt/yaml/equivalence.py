# compiled
"""When two YAML trees are the same data: only the quotes and the folding of scalars may differ."""

from fastlex.entry import entry_point
from fastlex.node import Node, byte_of, same_text
from fastlex.problem import Problem
from fastlex.tree import Tree
from fastlex.yaml.kinds import Kind
from fmt.comparison import compare_trees
from fmt.yaml.templates import is_bare_tag
from fmt.yaml.values import same_block_value, same_flow_value


@entry_point
def find_difference(before: Tree, after: Tree) -> Problem | None:
    return compare_trees(before, after, _is_layout, _same_content)


def _is_layout(node: Node) -> bool:
    """The lines of a block scalar are compared as its value."""
    return node.kind == Kind.Line


def _same_content(old: Node, new: Node) -> bool:
    if _is_quoted(old) and _is_quoted(new):
        return same_flow_value(old, new)
    if old.kind != new.kind:
        return False
    if old.kind == Kind.FlowMapping:
        return is_bare_tag(new) or not is_bare_tag(old)
    if old.kind == Kind.Plain:
        return same_flow_value(old, new)
    if old.kind == Kind.BlockScalar:
        return same_block_value(old, new)
    if old.kind == Kind.Directive:
        return _same_words(old, new)
    return old.kind not in (Kind.Anchor, Kind.Tag, Kind.Alias) or same_text(old, new)


def _is_quoted(node: Node) -> bool:
    return node.kind in (Kind.SingleQuoted, Kind.DoubleQuoted)


def _same_words(old: Node, new: Node) -> bool:
    """Whether the new text is the old, with one space for each run of blanks."""
    size = 0
    was_blank = False
    for index in range(old.length):
        is_blank = byte_of(old, index) in (ord(" "), ord("\t"))
        if not (is_blank and was_blank):
            if byte_of(new, size) != (ord(" ") if is_blank else byte_of(old, index)):
                return False
            size += 1
        was_blank = is_blank
    return size == new.length
