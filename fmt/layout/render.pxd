from fmt.layout.doc cimport Doc
from fmt.style cimport Style


cdef bytes render(Doc doc, Style style)
cdef Doc render_unbounded(Doc doc, Style style) noexcept nogil
