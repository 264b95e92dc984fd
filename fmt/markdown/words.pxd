from fastlex.node cimport Node
from fmt.markdown.printer cimport Printer


cdef void add_words(Printer p, Node text) noexcept nogil
cdef void add_label_words(Printer p, int start, int end, bint keeps_lines) noexcept nogil
cdef bint is_inside_word(Printer p, Node text, int start, int end) noexcept nogil
cdef bint touches_word(Printer p, Node node) noexcept nogil
