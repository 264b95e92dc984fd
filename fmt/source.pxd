from fastlex.node cimport Node
from fastlex.tree cimport Tree
from fmt.layout.doc cimport Doc


cdef Doc source_text(Tree tree, int start, int end) noexcept nogil
cdef Doc source_lines(Tree tree, int start, int end) noexcept nogil
cdef Doc unmeasured_text(Tree tree, int start, int end) noexcept nogil
cdef Doc print_byte_order_mark(Tree tree) noexcept nogil
cdef int find_byte(Tree tree, int byte, int start, int end) noexcept nogil
cdef int shared_length(Tree one, int left, Tree other, int right, int at_most) noexcept nogil
cdef int find_in_text(Node node, int byte, int start) noexcept nogil
cdef int next_comment_leaf(Tree tree, int index) noexcept nogil
cdef int skip_spaces(Tree tree, int position) noexcept nogil
cdef int skip_spaces_back(Tree tree, int position) noexcept nogil
cdef bint spans_lines(Tree tree, int start, int end) noexcept nogil
cdef bint ends_line(Tree tree, int position) noexcept nogil
cdef bint starts_line(Tree tree, int position) noexcept nogil
cdef bint blank_line_after(Tree tree, int position) noexcept nogil
cdef bint blank_line_before(Tree tree, int position) noexcept nogil
cdef int next_token_start(Tree tree, int position) noexcept nogil
cdef int previous_token_end(Tree tree, int position) noexcept nogil
