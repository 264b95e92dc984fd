from fmt.layout.doc cimport Doc


cdef Doc reindented(Doc doc, int margin) noexcept nogil
