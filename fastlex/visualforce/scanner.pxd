from fastlex.cursor cimport Cursor
from fastlex.tree cimport Leaf, Tree


cdef class FormulaScanner(Cursor):
    cdef Leaf* script_leaves
    cdef int script_leaf_count
    cdef int next_script_leaf
    cdef bint in_markup

    cdef void scan(self, int goal) noexcept nogil
    cdef void copy_leaves(self, int end) noexcept nogil
    cdef int next_merge_field(self, int start, int end) noexcept nogil
    cdef bint is_closed(self, int start, int limit) noexcept nogil
    cdef void enter_merge_field(self, int start, int limit) noexcept nogil
    cdef void enter_markup_field(self, int start, int end) noexcept nogil
    cdef bint is_in_markup(self, int position) noexcept nogil
    cdef void leave_merge_field(self) noexcept nogil


cdef bint has_word(Tree tree, int start, const char* lowercase) noexcept nogil
cdef int skip_merge_field(Tree tree, int start) noexcept nogil
cdef int first_error_start(Tree tree, int first_report, int otherwise) noexcept nogil
