"""Hands the layout of a region to its host, and puts the host's holes back into it.

A guest prints each placeholder like any other word, within one piece of text.
"""

from libc.stdint cimport uintptr_t
from libc.string cimport memchr, memcmp, memset, strlen

from fastlex.view cimport SyntaxNode
from fmt.layout.doc cimport (
    FILL,
    IF_BREAK,
    LIST,
    SLICE,
    Record,
    append_doc,
    is_record,
    new_list,
    nth_doc,
    rebuilt,
    scratch,
    text_slice,
)
from fmt.layout.render cimport render
from fmt.style cimport Style

cdef const char* HOLE_START = "tagsmith_hole_"  # as in `fastlex.regions`

cdef enum:
    FIRST_MEMO_SIZE = 256
    MOST_DIGITS = 8

cdef struct Hole:
    int start
    int end
    int number

cdef struct Mapped:
    Doc before
    Doc after

# Layouts share their parts, so each part is mapped once. Otherwise choices would take forever.
cdef struct Mapping:
    TextMapper mapper
    void* context
    Mapped* memo
    size_t capacity
    size_t count


cdef void keep_layout(Tree guest, Doc doc) noexcept nogil:
    guest.root.printed = doc


def adopt_layout(SyntaxNode node not None, Tree guest not None, int hole_count):
    cdef Doc layout = guest.root.printed
    if layout and (not hole_count or count_holes(layout, 0) == hole_count):
        node.node.printed = layout


def adopt_layouts(snippets, Tree guest not None):
    cdef Node printed = guest.root.first_child
    cdef SyntaxNode node
    for snippet in snippets:
        node = snippet[0]
        node.node.printed = printed.printed
        printed = printed.next_sibling


def render_layout(SyntaxNode node not None, Style style not None):
    return render(node.node.printed if node.node.printed else <Doc>"", style)


cdef Hole next_hole(const char* text, int start, int length) noexcept nogil:
    """The first placeholder from `start` on. If there is none, the result starts at `length`."""
    cdef int size = strlen(HOLE_START), end, number
    cdef const char* found = <const char*>memchr(text + start, HOLE_START[0], length - start)
    while found:
        start, number = found - text, 0
        end = start + size
        if end < length and memcmp(found, HOLE_START, size) == 0:
            while end < min(length, start + size + MOST_DIGITS) and c"0" <= text[end] <= c"9":
                number = number * 10 + text[end] - c"0"
                end += 1
            if start + size < end < length and text[end] == c"_":
                return Hole(start, end + 1, number)
        found = <const char*>memchr(found + 1, HOLE_START[0], length - start - 1)
    return Hole(length, length, 0)


cdef bint is_placeholder(Node word) noexcept nogil:
    cdef Hole hole = next_hole(word.text, 0, word.length)
    return hole.start == 0 and 0 < hole.end == word.length


cdef void add_placeholders(Doc holes, Node word) noexcept nogil:
    cdef Hole hole = next_hole(word.text, 0, word.length)
    while hole.start < word.length:
        append_doc(holes, text_slice(word.text + hole.start, hole.end - hole.start))
        hole = next_hole(word.text, hole.end, word.length)


cdef int count_holes(Doc doc, int count) noexcept nogil:
    """Add the holes of a document to `count`. Negative if one is out of its turn."""
    cdef Record* record = <Record*>doc
    cdef Hole hole
    if not is_record(doc):
        return count
    if record.tag == SLICE:
        hole = next_hole(record.contents, 0, record.count)
        while hole.start < record.count:
            count = count + 1 if hole.number == count else -1
            hole = next_hole(record.contents, hole.end, record.count)
    elif record.tag in (LIST, FILL):
        for index in range(record.count):
            count = count_holes(record.items[index], count)
    elif record.tag == IF_BREAK:
        count = count_holes(record.items[0], count)
    elif record.contents:
        count = count_holes(record.contents, count)
    return count


cdef Doc fill_holes(Doc doc, Doc holes) noexcept nogil:
    return map_texts(doc, with_holes_filled, <void*>holes)


cdef Doc with_holes_filled(const char* text, int length, void* holes) noexcept nogil:
    cdef Hole hole = next_hole(text, 0, length)
    cdef int position = 0
    if hole.start == length:
        return NULL
    cdef Doc parts = new_list(0)
    while hole.start < length:
        append_doc(parts, text_slice(text + position, hole.start - position))
        append_doc(parts, nth_doc(<Doc>holes, hole.number))
        position = hole.end
        hole = next_hole(text, position, length)
    append_doc(parts, text_slice(text + position, length - position))
    return parts


cdef Doc map_texts(Doc doc, TextMapper mapper, void* context) noexcept nogil:
    """The document with each text replaced by what `mapper` gives for it, unless that is null."""
    cdef Mapping mapping = Mapping(mapper, context, NULL, 0, 0)
    return mapped(doc, &mapping)


cdef Doc extended_by(Doc parts, const char* text, int length, Doc then) noexcept nogil:
    """The list, or a new one in place of null, with a slice and a document added."""
    if not parts:
        parts = new_list(0)
    append_doc(parts, text_slice(text, length))
    append_doc(parts, then)
    return parts


cdef Doc mapped(Doc doc, void* state) noexcept nogil:
    cdef Mapping* mapping = <Mapping*>state
    cdef Record* record = <Record*>doc
    cdef Doc result
    if not is_record(doc):
        result = mapping.mapper(doc, strlen(doc), mapping.context)
    elif record.tag == SLICE:
        result = mapping.mapper(record.contents, record.count, mapping.context)
    elif mapping.count and slot_for(mapping, doc).before:
        result = slot_for(mapping, doc).after
    else:
        result = rebuilt(doc, mapped, state)
        remember(mapping, doc, result)
    return result if result else doc


cdef inline Mapped* slot_for(Mapping* mapping, Doc doc) noexcept nogil:
    cdef size_t index = (<uintptr_t>doc >> 3) * 2654435761UL >> 7
    while mapping.memo[index % mapping.capacity].before not in (NULL, doc):
        index += 1
    return &mapping.memo[index % mapping.capacity]


cdef void remember(Mapping* mapping, Doc before, Doc after) noexcept nogil:
    if 2 * mapping.count < mapping.capacity or grow_memo(mapping):
        slot_for(mapping, before)[0] = Mapped(before, after)
        mapping.count += 1


cdef bint grow_memo(Mapping* mapping) noexcept nogil:
    cdef Mapping old = mapping[0]
    cdef size_t capacity = max(4 * old.capacity, <size_t>FIRST_MEMO_SIZE), index
    cdef Mapped* memo = <Mapped*>scratch(capacity * sizeof(Mapped))
    if not memo:
        return False
    mapping.memo, mapping.capacity = <Mapped*>memset(memo, 0, capacity * sizeof(Mapped)), capacity
    for index in range(old.capacity):
        if old.memo[index].before:
            slot_for(mapping, old.memo[index].before)[0] = old.memo[index]
    return True
