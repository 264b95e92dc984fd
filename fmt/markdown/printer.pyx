"""What the printers of Markdown share: where they are, and the text that they are gathering."""

from libc.stdio cimport snprintf
from libc.string cimport memchr, memset

from fastlex.markdown.characters cimport MASK
from fmt.holes cimport map_texts
from fmt.layout.doc cimport fill, new_list, scratch, text_slice
from fmt.source cimport find_byte, source_text

from fastlex.languages import DIALECTS

cdef enum:
    LONGEST_NUMBER = 12

cdef struct Run:
    int byte
    int longest


cdef class Printer:
    def __init__(self, Tree tree not None, Style style not None):
        self.tree = tree
        self.style = style
        self.text = <const unsigned char*>tree.root.text
        self.in_template = tree.dialect == "markdown-template"
        self.has_components = DIALECTS[tree.dialect].has_components

    cdef void begin_prose(self, bint can_wrap) noexcept nogil:
        self.can_wrap = can_wrap
        self.pieces = new_list(0) if can_wrap else NULL
        self.piece = new_list(0)

    cdef void add_line(self, Doc separator) noexcept nogil:
        if not self.pieces:
            self.add(separator)
            return
        append_doc(self.pieces, self.piece)
        append_doc(self.pieces, separator)
        self.piece = new_list(0)

    cdef Doc end_prose(self) noexcept nogil:
        if not self.pieces:
            return self.piece
        append_doc(self.pieces, self.piece)
        return fill(self.pieces)

    cdef Doc lines(self, int start, int end, Doc separator) noexcept nogil:
        cdef int line_end = find_byte(self.tree, c"\n", start, end)
        if line_end == end and self.text[start] < MASK:
            return source_text(self.tree, start, end)
        cdef Doc parts = new_list(0)
        while True:
            while start < line_end and self.text[start] >= MASK:
                if self.text[start] > MASK:
                    append_doc(parts, repeated(c" ", self.text[start] - MASK))
                start += 1
            append_doc(parts, source_text(self.tree, start, line_end))
            if line_end == end:
                return parts
            append_doc(parts, separator)
            start = line_end + 1
            line_end = find_byte(self.tree, c"\n", start, end)

    cdef bint holds(self, int start, int end, Text text) noexcept nogil:
        start = find_byte(self.tree, text[0], start, end)
        while start < end - 1 and not self.tree.has_text(start, text):
            start = find_byte(self.tree, text[0], start + 1, end)
        return start < end - 1

    cdef int longest_run(self, int start, int end, int byte) noexcept nogil:
        cdef Run run = Run(byte, 0)
        measure_runs(<Text>self.text + start, end - start, &run)
        return run.longest


cdef int longest_printed_run(Doc doc, int byte) noexcept nogil:
    cdef Run run = Run(byte, 0)
    map_texts(doc, measure_runs, &run)
    return run.longest


cdef Doc measure_runs(Text text, int length, void* context) noexcept nogil:
    cdef Run* run = <Run*>context
    cdef int size = 0, position
    if memchr(text, run.byte, length):
        for position in range(length):
            size = size + 1 if text[position] == run.byte else 0
            run.longest = max(run.longest, size)
    return NULL


cdef Doc repeated(int byte, int count) noexcept nogil:
    cdef void* text = scratch(count) if count > 0 else NULL
    return text_slice(<Text>memset(text, byte, count), count) if text else <Doc>""


cdef Doc decimal(int number) noexcept nogil:
    cdef char* text = <char*>scratch(LONGEST_NUMBER)
    return text_slice(text, snprintf(text, LONGEST_NUMBER, "%d", number)) if text else <Doc>""
