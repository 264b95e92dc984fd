from fastlex.fields cimport MEANINGFUL_FLAG_COUNT
from fastlex.node cimport Node
from fastlex.tree cimport Tree

ctypedef bint (*IsLayout)(Node) noexcept nogil
ctypedef bint (*SameContent)(Node, Node) noexcept nogil


cdef object changed_code(Node node)
cdef object compare_comments(Tree before, Tree after)


cdef inline object compare_trees(
    Tree before, Tree after, IsLayout is_layout, SameContent same_content
):
    """The first difference of two trees. Inline, so a language's functions are called directly."""
    cdef Node changed = first_change(before.root, after.root, is_layout, same_content)
    return changed_code(changed) if changed else compare_comments(before, after)

cdef inline Node first_change(
    Node old, Node new, IsLayout is_layout, SameContent same_content
) noexcept nogil:
    """The first old node that differs. It walks both trees in step, with no recursion."""
    cdef Node old_next, new_next
    while True:
        if not (same_shape(old, new) and same_content(old, new)):
            return old
        old_next = skip_layout(old.first_child, is_layout)
        new_next = skip_layout(new.first_child, is_layout)
        while not old_next and not new_next:
            if not old.parent:
                return NULL
            old_next = skip_layout(old.next_sibling, is_layout)
            new_next = skip_layout(new.next_sibling, is_layout)
            old, new = old.parent, new.parent
        if not old_next or not new_next:
            return old_next if old_next else old
        old, new = old_next, new_next

cdef inline bint same_shape(Node old, Node new) noexcept nogil:
    return (
        old.field == new.field
        and old.operator == new.operator
        and (old.flags ^ new.flags) & ((1ULL << MEANINGFUL_FLAG_COUNT) - 1) == 0
    )

cdef inline Node skip_layout(Node node, IsLayout is_layout) noexcept nogil:
    while node and is_layout(node):
        node = node.next_sibling
    return node
