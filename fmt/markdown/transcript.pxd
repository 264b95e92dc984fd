from fastlex.node cimport Node
from fastlex.tree cimport Tree


cdef class Transcript:
    cdef Tree tree
    cdef const unsigned char* text
    cdef unsigned char* data
    cdef size_t size
    cdef size_t capacity
    cdef bint exhausted
    cdef bint has_components
    cdef bint owes_space
    cdef int exact_depth
    cdef size_t watched
    cdef Node watched_block

    cdef void begin_block(self, Node block) noexcept nogil
    cdef void mark(self, int number) noexcept nogil
    cdef void words(self, int start, int end, bint is_prose) noexcept nogil
    cdef void lines(self, int start, int end) noexcept nogil
    cdef void value(self, Node part) noexcept nogil

    cdef inline int byte(self, int position) noexcept nogil:
        return self.text[position]


cdef Node find_changed_block(Tree before, Node first, Node last, Tree after) except? NULL
