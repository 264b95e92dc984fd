from fmt.layout.doc cimport Doc


cdef str describe(Doc doc)
cdef void trace_doc(const char* label, Doc doc) noexcept with gil
