from fmt.layout.doc cimport Doc


cdef Doc escaped_for_template(Doc doc, bint escapes_script_end) noexcept nogil
cdef Doc with_backticks_escaped(Doc doc) noexcept nogil
