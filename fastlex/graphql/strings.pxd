from fastlex.characters cimport Character
from fastlex.node cimport Node, Text

cdef struct BlockLines:
    Text start  # just after the opening quotes
    Text position  # of the next line
    Text end  # of the last line that is not blank
    int indentation  # what all lines after the first share
    bint is_one_line

cdef struct Line:
    Text text  # less the spaces at its end, and those at its start if it is the only line
    int length
    Text padded_text
    int padded_length


cdef Character read_character(Text text) noexcept nogil
cdef BlockLines block_lines(Node string) noexcept nogil
cdef bint next_line(BlockLines* lines, Line* line) noexcept nogil
cdef bint same_quoted_string(Node one, Node other) noexcept nogil
cdef bint same_block_string(Node one, Node other, bint ignores_padding) noexcept nogil
