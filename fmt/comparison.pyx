"""The part of the safety check that is the same in every language."""

from fmt.source cimport next_comment_leaf

from fastlex.problem import Problem


cdef object changed_code(Node node):
    return Problem(node.start, node.end, "the code here would change")


cdef object compare_comments(Tree before, Tree after):
    return None if same_comments_in_order(before, after) else find_changed_comment(before, after)


cdef bint same_comments_in_order(Tree before, Tree after) noexcept nogil:
    cdef int old = next_comment_leaf(before, 0), new = next_comment_leaf(after, 0)
    while old < before.leaf_count and new < after.leaf_count:
        if not same_words(before, old, after, new):
            return False
        old, new = next_comment_leaf(before, old + 1), next_comment_leaf(after, new + 1)
    return old == before.leaf_count and new == after.leaf_count


cdef bint same_words(Tree before, int old_leaf, Tree after, int new_leaf) noexcept nogil:
    """Whether two leaves differ only in the length of their runs of whitespace."""
    cdef int old = before.leaf_start(old_leaf), old_end = before.leaf_end(old_leaf)
    cdef int new = after.leaf_start(new_leaf), new_end = after.leaf_end(new_leaf)
    while old < old_end and new < new_end:
        if before.data[old] > c" " or after.data[new] > c" ":
            if before.data[old] != after.data[new]:
                return False
            old, new = old + 1, new + 1
            continue
        while old < old_end and before.data[old] <= c" ":
            old += 1
        while new < new_end and after.data[new] <= c" ":
            new += 1
    return old == old_end and new == new_end


cdef object find_changed_comment(Tree before, Tree after):
    """The problem, if the words of a comment were lost or added.

    Comments may swap places, and two that end up on one line read as one.
    """
    from collections import Counter

    old, new = comments_of(before), comments_of(after)
    missing = Counter([words for words, _ in old])
    missing.subtract([words for words, _ in new])
    balance = Counter()
    for words, count in missing.items():
        for word in words:
            balance[word] += count
    if not any(balance.values()):
        return None
    for words, index in old:
        if missing[words] > 0:
            start, end = before.leaf_start(index), before.leaf_end(index)
            return Problem(start, end, "this comment would be lost or changed")
    return Problem(0, 0, "a comment would be added")


cdef list comments_of(Tree tree):
    comments = []
    cdef int index = next_comment_leaf(tree, 0)
    while index < tree.leaf_count:
        text = tree.source[tree.leaf_start(index):tree.leaf_end(index)]
        comments.append((tuple(text.decode("utf-8", "replace").split()), index))
        index = next_comment_leaf(tree, index + 1)
    return comments
