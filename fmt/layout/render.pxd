from fastlex.tree cimport Tree
from fmt.layout.doc cimport Doc
from fmt.style cimport Style


cdef bytes render(Doc doc, Style style)
cdef bytes render_file(Doc doc, Tree tree, Style style)
cdef Doc render_unbounded(Doc doc, Style style) noexcept nogil
