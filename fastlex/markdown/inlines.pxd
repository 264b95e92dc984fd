from fastlex.markdown.spans cimport Stack
from fastlex.markdown.state cimport Parser
from fastlex.node cimport Node

cdef enum:
    LONGEST_CODE_MARKER = 255

# The last run of each size that a search has passed. With it, an unclosed run is found out at once.
cdef struct Closers:
    int searched_end
    int[LONGEST_CODE_MARKER + 1] last_starts

cdef struct Inlines:
    Stack spans
    Stack runs
    Stack brackets
    int start
    int plain_start  # no construct lies between here and the position being read
    int last_link_start
    Closers backticks
    Closers dollars


cdef void parse_inlines(Parser p, Node root) noexcept nogil
