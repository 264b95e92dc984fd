from libc.stdint cimport uint8_t

from fastlex.arena cimport Arena
from fastlex.node cimport Node, Text

# A document is a C string literal, or a record whose first byte is a tag. Tags are continuation
# bytes of UTF-8, which no text starts with. Records are quicker, so the lowering makes one for each
# literal.
ctypedef const char* Doc

cdef enum Tag:
    SLICE = 0x80
    LIST
    FILL
    SERIES
    LINE
    GROUP
    CHOICE
    INDENT
    ALIGN
    DEDENT
    ROOT
    MARK_ROOT
    PREFIX
    IF_BREAK
    INDENT_IF_BREAK
    LINE_SUFFIX
    BOUNDARY
    MARK
    TAG_LIMIT

# What a document holds at any depth, summed up as it is built.
cdef enum:
    BREAKS_PARENT = 1  # the enclosing group must break
    WILL_BREAK = 2  # like BREAKS_PARENT, but a choice does not hide it
    HAS_LINE = 4
    HAS_BOUNDARY = 8
    MODE_MATTERS = 16  # it prints differently when its group breaks
    IRREGULAR = 32  # even on one line, `width` does not tell all
    ENDS_WITH_LINE = 64  # whose space need not fit, if the line ends there

cdef enum LineStyle:
    SPACE_OR_BREAK
    NOTHING_OR_BREAK
    HARD
    UNTRIMMED
    LITERAL

cdef enum:
    HUGE_WIDTH = 1 << 29

cdef struct Record:
    uint8_t tag
    uint8_t traits
    uint8_t style  # of a line
    uint8_t broken  # a group that must break, or a mark whose group did
    int width  # on one line
    int count  # bytes of a slice, items of a list, or columns of an alignment
    int capacity
    Doc contents
    Doc* items
    Record* mark


cdef Doc line, softline, hardline, untrimmed_line, literalline, break_parent, line_suffix_boundary
cdef Doc nothing  # the empty text, as a record

cdef int literal_width(Text text) noexcept nogil
cdef bint holds_text(Doc doc) noexcept nogil


cdef inline int tag_of(Doc doc) noexcept nogil:
    return <uint8_t>doc[0]

cdef inline bint is_record(Doc doc) noexcept nogil:
    return SLICE <= tag_of(doc) < TAG_LIMIT

cdef inline int traits_of(Doc doc) noexcept nogil:
    return (<Record*>doc).traits if is_record(doc) else 0

cdef inline int flat_width(Doc doc) noexcept nogil:
    return (<Record*>doc).width if is_record(doc) else literal_width(doc)

cdef inline bint will_break(Doc doc) noexcept nogil:
    return traits_of(doc) & WILL_BREAK != 0

cdef inline bint can_break(Doc doc) noexcept nogil:
    return traits_of(doc) & HAS_LINE != 0

cdef inline bint is_empty(Doc doc) noexcept nogil:
    if tag_of(doc) == LIST:
        return (<Record*>doc).width == 0 and not traits_of(doc) and not holds_text(doc)
    return doc == nothing or not doc[0]

cdef inline bint is_plain_text(Doc doc) noexcept nogil:
    return traits_of(doc) == 0

cdef inline int count_docs(Doc parts) noexcept nogil:
    return (<Record*>parts).count if tag_of(parts) == LIST else 0

cdef inline Doc nth_doc(Doc parts, int index) noexcept nogil:
    if index < 0:
        index += count_docs(parts)
    return (<Record*>parts).items[index] if 0 <= index < count_docs(parts) else <Doc>""


cdef void* scratch(size_t size) noexcept nogil
cdef bint out_of_memory() noexcept nogil
cdef Arena documents_so_far() noexcept nogil
cdef void free_since(Arena checkpoint) noexcept nogil
cdef Doc constant_text(Text text) except NULL
cdef Doc text_slice(Text text, int length) noexcept nogil
cdef Doc slice_of_width(Text text, int length, int width) noexcept nogil
cdef Doc text_lines(Text text, int length) noexcept nogil
cdef Doc text_of(Node node) noexcept nogil
cdef Doc concat(int count, ...) noexcept nogil
cdef Doc concat_2(Doc a, Doc b) noexcept nogil
cdef Doc concat_3(Doc a, Doc b, Doc c) noexcept nogil
cdef Doc concat_4(Doc a, Doc b, Doc c, Doc d) noexcept nogil
cdef Doc concat_5(Doc a, Doc b, Doc c, Doc d, Doc e) noexcept nogil
cdef Doc concat_6(Doc a, Doc b, Doc c, Doc d, Doc e, Doc f) noexcept nogil
cdef Doc new_list(int count, ...) noexcept nogil
cdef void append_doc(Doc parts, Doc item) noexcept nogil
cdef void extend_docs(Doc parts, Doc more) noexcept nogil
cdef Doc join(Doc separator, Doc parts) noexcept nogil
cdef Doc fill(Doc parts) noexcept nogil
cdef Doc series_of(void* series) noexcept nogil
cdef Doc group(Doc contents, bint broken=*) noexcept nogil
cdef Doc new_mark() noexcept nogil
cdef Doc marked_group(Doc mark, Doc contents, bint broken=*) noexcept nogil
cdef Doc choice(Doc layouts, bint broken=*) noexcept nogil
cdef Doc indent(Doc contents) noexcept nogil
cdef Doc align(int columns, Doc contents) noexcept nogil
cdef Doc dedent(Doc contents) noexcept nogil
cdef Doc dedent_to_root(Doc contents) noexcept nogil
cdef Doc mark_root(Doc contents) noexcept nogil
cdef Doc prefixed(Doc text, Doc contents) noexcept nogil
cdef Doc if_break(Doc broken, Doc flat=*) noexcept nogil
cdef Doc if_group_breaks(Doc mark, Doc broken, Doc flat=*) noexcept nogil
cdef Doc indent_if_group_breaks(Doc mark, Doc contents) noexcept nogil
cdef Doc line_suffix(Doc contents) noexcept nogil
cdef Doc remove_lines(Doc doc) noexcept nogil
cdef Doc rebuilt(Doc doc, Doc (*change)(Doc, void*) noexcept nogil, void* context) noexcept nogil
