from fastlex.node cimport Node
from fastlex.tree cimport Tree
from fmt.layout.doc cimport Doc

ctypedef Doc (*TextMapper)(const char* text, int length, void* context) noexcept nogil


cdef void keep_layout(Tree guest, Doc doc) noexcept nogil
cdef Doc map_texts(Doc doc, TextMapper mapper, void* context) noexcept nogil
cdef Doc fill_holes(Doc doc, Doc holes) noexcept nogil
cdef bint is_placeholder(Node word) noexcept nogil
cdef void add_placeholders(Doc holes, Node word) noexcept nogil
cdef Doc extended_by(Doc parts, const char* text, int length, Doc then) noexcept nogil
