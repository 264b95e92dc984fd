"""Reads Markdown a line at a time, and keeps the quotes and list items that are open.

It works on a copy of the source. Once a line is known to go on with a paragraph or with code, the
`>` and the indentation of its containers are masked in that copy. What a block holds is then one
range, however many lines it has, and each byte of it is still where the source has it.
"""

from libc.string cimport memchr, memcpy, memset, strcmp, strlen, strncmp

from fastlex.arena cimport allocate
from fastlex.markdown.characters cimport MASK, code_at
from fastlex.markdown.markers cimport TAB_STOP
from fastlex.tree cimport Tree

cdef enum:
    SUBSTITUTE = 0x1A  # stands in for a byte that would be mistaken for the end or for a mask


cdef class Scanner(Cursor):
    def __init__(self, Tree tree not None, set labels not None):
        Cursor.__init__(self, tree)
        self.labels = labels
        self.text = <unsigned char*>allocate(&tree.arena, tree.size + 1)
        if not self.text:
            raise MemoryError
        copy_for_scanning(self.text, tree.data, tree.size)

    cdef void start_line(self, int start) noexcept nogil:
        start += self.text[start] == MASK
        cdef unsigned char* end = <unsigned char*>memchr(
            self.text + start, c"\n", self.size - start
        )
        self.limit = end - self.text if end else self.size
        self.line = Line(start, self.limit, self.line.end, start, 0, False, start, 0)
        find_first(self)

    cdef bint next_line(self) noexcept nogil:
        self.start_line(min(self.line.end + 1, self.size))
        return self.line.start < self.size

    cdef void skip_columns(self, int count) noexcept nogil:
        cdef Line* line = &self.line
        cdef int goal = min(line.column + count, line.first_column), after
        while line.column < goal:
            after = column_after(self.text[line.position], line.column)
            line.in_tab = after > goal
            line.position += not line.in_tab
            line.column = min(after, goal)

    cdef void skip_marker(self, int end) noexcept nogil:
        self.line.column = self.line.first_column + end - self.line.first
        self.line.position = end
        self.line.in_tab = False
        find_first(self)

    cdef void mask_prefix(self) noexcept nogil:
        memset(self.text + self.line.start, MASK, self.line.position - self.line.start)
        if self.line.in_tab:
            self.text[self.line.position] = MASK + TAB_STOP - self.line.column % TAB_STOP

    cdef void push(self, Node node, int indent) noexcept nogil:
        if self.open_count > MAX_NESTING:
            self.refuse_depth(node)
        else:
            self.containers[self.open_count] = Container(node, indent)
            self.open_count += 1

    cdef void refuse_depth(self, Node node) noexcept nogil:
        if node:
            self.token_start, self.token_end = node.start, node.start + 1
        self.refuse_nesting()

    cdef int find(self, Text text, int start) noexcept nogil:
        cdef Search* search = self.searches
        cdef Search* last = &self.searches[REMEMBERED_SEARCHES - 1]
        while search < last and search.text and strcmp(search.text, text):
            search += 1
        if not (search.text and search.start <= start <= search.found):
            search[0] = Search(text, start, search_from(self, text, start))
        return search.found

    cdef int character(self, int position) noexcept nogil:
        return code_at(self.text, position) if position < self.limit else c" "


cdef void copy_for_scanning(
    unsigned char* text, const unsigned char* source, int size
) noexcept nogil:
    """Copy the source, so that every line ends with a line feed.

    Every line then ends with a line feed. The other half of a CR LF starts the next, masked.
    """
    cdef unsigned char is_unusual = False
    cdef int index
    memcpy(text, source, size + 1)
    for index in range(size):
        is_unusual |= (source[index] == 0) | (source[index] == c"\r") | (source[index] >= MASK)
    for index in range(size if is_unusual else 0):
        if source[index] == c"\r":
            text[index] = c"\n"
            if source[index + 1] == c"\n":
                text[index + 1] = MASK
        elif source[index] == 0 or source[index] >= MASK:
            text[index] = SUBSTITUTE


cdef inline int column_after(int byte, int column) noexcept nogil:
    return column + (TAB_STOP - column % TAB_STOP if byte == c"\t" else 1)


cdef inline void find_first(Scanner self) noexcept nogil:
    cdef int position = self.line.position, column = self.line.column
    while self.text[position] in b" \t":
        column = column_after(self.text[position], column)
        position += 1
    self.line.first, self.line.first_column = position, column


cdef int search_from(Scanner self, Text text, int position) noexcept nogil:
    cdef const unsigned char* found
    while position < self.size:
        found = <const unsigned char*>memchr(self.text + position, text[0], self.size - position)
        if not found:
            break
        if strncmp(<Text>found, text, strlen(text)) == 0:
            return found - self.text
        position = found - self.text + 1
    return self.size
