"""Slices of the source, and questions about how its author laid it out."""

from libc.string cimport memchr, strlen

from fastlex.node cimport Text, node_length
from fastlex.tree cimport BLOCK_COMMENT_TOKEN, LINE_COMMENT_TOKEN, WHITESPACE_TOKEN, Leaf
from fastlex.words cimport WORD_SIZE, word_at
from fmt.layout.doc cimport slice_of_width, text_lines, text_slice


cdef Doc source_text(Tree tree, int start, int end) noexcept nogil:
    return text_slice(<Text>tree.data + start, min(end, tree.size) - start)


cdef Doc source_lines(Tree tree, int start, int end) noexcept nogil:
    return text_lines(<Text>tree.data + start, min(end, tree.size) - start)


cdef Doc unmeasured_text(Tree tree, int start, int end) noexcept nogil:
    return slice_of_width(<Text>tree.data + start, min(end, tree.size) - start, 1)


cdef Doc print_byte_order_mark(Tree tree) noexcept nogil:
    cdef Text mark = b"\xef\xbb\xbf"
    return source_text(tree, 0, strlen(mark) if tree.has_text(0, mark) else 0)


cdef int find_byte(Tree tree, int byte, int start, int end) noexcept nogil:
    cdef const unsigned char* found = NULL
    if 0 <= start < end <= tree.size:
        found = <const unsigned char*>memchr(tree.data + start, byte, end - start)
    return found - tree.data if found else end


cdef int shared_length(Tree one, int left, Tree other, int right, int at_most) noexcept nogil:
    cdef const unsigned char* first = one.data + left
    cdef const unsigned char* second = other.data + right
    cdef int same = 0
    while same + WORD_SIZE <= at_most and word_at(first + same) == word_at(second + same):
        same += WORD_SIZE
    while same < at_most and first[same] == second[same]:
        same += 1
    return same


cdef int find_in_text(Node node, int byte, int start) noexcept nogil:
    cdef Text found = NULL
    if node and 0 <= start < node.length:
        found = <Text>memchr(node.text + start, byte, node.length - start)
    return found - node.text if found else node_length(node)


cdef int next_comment_leaf(Tree tree, int index) noexcept nogil:
    cdef Leaf* leaves = tree.leaves
    cdef int count = tree.leaf_count
    while index < count and leaves[index].kind not in (LINE_COMMENT_TOKEN, BLOCK_COMMENT_TOKEN):
        index += 1
    return index


cdef int skip_spaces(Tree tree, int position) noexcept nogil:
    while tree.byte(position) in (c" ", c"\t"):
        position += 1
    return position


cdef int skip_spaces_back(Tree tree, int position) noexcept nogil:
    while tree.byte(position - 1) in (c" ", c"\t"):
        position -= 1
    return position


cdef bint spans_lines(Tree tree, int start, int end) noexcept nogil:
    return find_byte(tree, c"\n", start, end) < end


cdef bint ends_line(Tree tree, int position) noexcept nogil:
    return tree.byte(skip_spaces(tree, position)) == c"\n"


cdef bint starts_line(Tree tree, int position) noexcept nogil:
    return tree.byte(skip_spaces_back(tree, position) - 1) == c"\n"


cdef bint blank_line_after(Tree tree, int position) noexcept nogil:
    return ends_line(tree, position) and ends_line(tree, skip_spaces(tree, position) + 1)


cdef bint blank_line_before(Tree tree, int position) noexcept nogil:
    return starts_line(tree, position) and starts_line(tree, skip_spaces_back(tree, position) - 1)


cdef int next_token_start(Tree tree, int position) noexcept nogil:
    cdef int index = tree.leaf_at(position)
    while WHITESPACE_TOKEN <= tree.leaf_kind(index) <= BLOCK_COMMENT_TOKEN:
        index += 1
    return max(position, tree.leaf_start(index))


cdef int previous_token_end(Tree tree, int position) noexcept nogil:
    cdef int index = tree.leaf_at(position - 1) if position > 0 else -1
    while WHITESPACE_TOKEN <= tree.leaf_kind(index) <= BLOCK_COMMENT_TOKEN:
        index -= 1
    return min(position, tree.leaf_end(index))
