from fastlex.node cimport Node, Text
from fastlex.tree cimport Tree
from fmt.layout.doc cimport Doc, append_doc
from fmt.style cimport Style


cdef class Printer:
    cdef Tree tree
    cdef Style style
    cdef const unsigned char* text
    cdef bint in_template
    cdef bint has_components
    cdef int list_depth
    cdef bint list_alternates
    cdef bint list_stays_loose
    cdef bint in_unaligned_list
    cdef bint in_cell
    cdef bint can_wrap
    cdef bint keeps_spacing
    cdef bint in_emphasis
    cdef bint in_any_emphasis
    cdef Node paragraph
    cdef int whole_line_end
    cdef Doc pieces
    cdef Doc piece

    cdef void begin_prose(self, bint can_wrap) noexcept nogil
    cdef void add_line(self, Doc separator) noexcept nogil
    cdef Doc end_prose(self) noexcept nogil
    cdef Doc lines(self, int start, int end, Doc separator) noexcept nogil
    cdef bint holds(self, int start, int end, Text text) noexcept nogil
    cdef int longest_run(self, int start, int end, int byte) noexcept nogil

    cdef inline int byte(self, int position) noexcept nogil:
        return self.text[position] if 0 <= position < self.tree.size else 0

    cdef inline void add(self, Doc doc) noexcept nogil:
        append_doc(self.piece, doc)


cdef int longest_printed_run(Doc doc, int byte) noexcept nogil
cdef Doc repeated(int byte, int count) noexcept nogil
cdef Doc decimal(int number) noexcept nogil
