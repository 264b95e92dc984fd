from fastlex.cursor cimport MAX_NESTING, Cursor
from fastlex.markdown.characters cimport is_gap, is_indentation
from fastlex.node cimport Node, Text

cdef enum:
    REMEMBERED_SEARCHES = 8

cdef struct Line:
    int start
    int end
    int previous_end
    int position
    int column
    bint in_tab  # `column` lies inside the tab at `position`
    int first  # the first byte from `position` on that is no space
    int first_column

cdef struct Container:
    Node node
    int indent

cdef struct Search:
    Text text
    int start
    int found


cdef class Scanner(Cursor):
    cdef unsigned char* text
    cdef int limit
    cdef int code_indent
    cdef Line line
    cdef Line saved_line
    cdef Container[MAX_NESTING + 1] containers
    cdef int open_count
    cdef Search[REMEMBERED_SEARCHES] searches
    cdef set labels

    cdef void start_line(self, int start) noexcept nogil
    cdef bint next_line(self) noexcept nogil
    cdef void skip_columns(self, int count) noexcept nogil
    cdef void skip_marker(self, int end) noexcept nogil
    cdef void mask_prefix(self) noexcept nogil
    cdef void push(self, Node node, int indent) noexcept nogil
    cdef void refuse_depth(self, Node node) noexcept nogil
    cdef int find(self, Text text, int start) noexcept nogil
    cdef int character(self, int position) noexcept nogil

    cdef inline int byte(self, int position) noexcept nogil:
        return self.text[position] if 0 <= position < self.limit else 0

    cdef inline int line_start(self) noexcept nogil:
        return self.line.start

    cdef inline int line_end(self) noexcept nogil:
        return self.line.end

    cdef inline int previous_line_end(self) noexcept nogil:
        return self.line.previous_end

    cdef inline int position(self) noexcept nogil:
        return self.line.position

    cdef inline int first(self) noexcept nogil:
        return self.line.first

    cdef inline int indent(self) noexcept nogil:
        return self.line.first_column - self.line.column

    cdef inline bint at_blank(self) noexcept nogil:
        return self.line.first == self.line.end

    cdef inline void save_line(self) noexcept nogil:
        self.saved_line = self.line

    cdef inline void restore_line(self) noexcept nogil:
        self.line = self.saved_line
        self.limit = self.line.end

    cdef inline Node container(self, int level) noexcept nogil:
        return self.containers[level].node

    cdef inline int container_indent(self, int level) noexcept nogil:
        return self.containers[level].indent

    cdef inline int run_end(self, int position) noexcept nogil:
        cdef int byte = self.text[position]
        while position < self.limit and self.text[position] == byte:
            position += 1
        return position

    cdef inline int skip_spaces(self, int position) noexcept nogil:
        while is_indentation(self.byte(position)):
            position += 1
        return position

    cdef inline int skip_gap(self, int position) noexcept nogil:
        while is_gap(self.byte(position)):
            position += 1
        return position

    cdef inline int trimmed_end(self, int start, int end) noexcept nogil:
        while end > start and is_gap(self.text[end - 1]):
            end -= 1
        return end
