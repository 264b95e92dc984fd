"""When two Markdown documents render alike: `meaning` says what counts."""

from fastlex.node cimport Node
from fastlex.tree cimport Tree
from fmt.markdown.transcript cimport find_changed_block

from fastlex.problem import Problem
from fmt.markdown.hooks import find_misreading


def find_difference(Tree before not None, Tree after not None):
    cdef Node changed = find_changed_block(before, before.root.first_child, NULL, after)
    if changed:
        return Problem(changed.start, changed.end, "the text here would change")
    return find_misreading(before, 0, before.size, after.source)
