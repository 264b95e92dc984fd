from fastlex.cursor cimport Cursor


cdef struct Lexeme:
    int token
    int end


cdef Lexeme scan_child(Cursor cursor, int start, bint merge_fields) noexcept nogil
cdef Lexeme scan_template_child(Cursor cursor, int start) noexcept nogil
cdef int raw_text_end(Cursor cursor, int start, const char* closing_tag) noexcept nogil
cdef int merge_field_end(const unsigned char* data, int start, int size) noexcept nogil


cdef inline bint opens_merge_field(const unsigned char* text) noexcept nogil:
    return text[0] == c"{" and text[1] == c"!"
