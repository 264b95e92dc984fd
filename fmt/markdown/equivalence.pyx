"""When two Markdown documents render alike: `meaning` says what counts."""

from fastlex.node cimport Node
from fastlex.tree cimport Tree
from fmt.markdown.transcript cimport find_changed_block

from fastlex.problem import Problem


def find_difference(Tree before not None, Tree after not None):
    cdef Node changed = find_changed_block(before, before.root.first_child, NULL, after)
    return Problem(changed.start, changed.end, "the text here would change") if changed else None
