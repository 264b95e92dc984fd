"""Builds documents: text, with the places where it may break. Knows no language.

Documents live in one arena, from the start of the outermost `Workspace` to its end. When memory
runs out, builders return the empty document and `render` raises.
"""

from libc.stdlib cimport malloc
from libc.string cimport memchr, memcpy, strlen

from fastlex.arena cimport LARGEST_CHUNK_SIZE, add_chunk, allocate, release, release_since
from fmt.layout.width cimport display_width

from _thread import RLock

cdef extern from "<stdarg.h>" nogil:
    ctypedef struct va_list:
        pass
    void va_start(va_list arguments, int last)
    void va_end(va_list arguments)

cdef extern from * nogil:
    """
    #define next_doc(arguments) va_arg(arguments, const char*)
    """
    Doc next_doc(va_list arguments)

cdef Arena arena
cdef int open_workspaces = 0
cdef object arena_lock = RLock()

cdef enum:
    SOFT_TRAITS = HAS_LINE | MODE_MATTERS
    HARD_TRAITS = SOFT_TRAITS | BREAKS_PARENT | WILL_BREAK | IRREGULAR
    NESTED_CHOICES = 3  # that `remove_lines` keeps

cdef Record[8] constants = [
    Record(LINE, SOFT_TRAITS | ENDS_WITH_LINE, SPACE_OR_BREAK, False, 1, 0, 0, NULL, NULL, NULL),
    Record(LINE, SOFT_TRAITS, NOTHING_OR_BREAK, False, 0, 0, 0, NULL, NULL, NULL),
    Record(LINE, HARD_TRAITS, HARD, False, 0, 0, 0, NULL, NULL, NULL),
    Record(LINE, HARD_TRAITS, LITERAL, False, 0, 0, 0, NULL, NULL, NULL),
    Record(LIST, BREAKS_PARENT | WILL_BREAK, 0, False, 0, 0, 0, NULL, NULL, NULL),
    Record(BOUNDARY, HAS_BOUNDARY, 0, False, 0, 0, 0, NULL, NULL, NULL),
    Record(LINE, HARD_TRAITS, UNTRIMMED, False, 0, 0, 0, NULL, NULL, NULL),
    Record(SLICE, 0, 0, False, 0, 0, 0, "", NULL, NULL),
]
line = <Doc>&constants[0]
softline = <Doc>&constants[1]
hardline = <Doc>&constants[2]
literalline = <Doc>&constants[3]
break_parent = <Doc>&constants[4]
line_suffix_boundary = <Doc>&constants[5]
untrimmed_line = <Doc>&constants[6]
nothing = <Doc>&constants[7]


cdef class Workspace:
    """Holds the arena for one thread. Workspaces nest, for a language inside another."""

    def __enter__(self):
        global open_workspaces
        arena_lock.acquire()
        if not open_workspaces:
            add_chunk(&arena, LARGEST_CHUNK_SIZE)  # or each item of a series would outgrow it
        open_workspaces += 1

    def __exit__(self, *exception):
        global open_workspaces
        open_workspaces -= 1
        if not open_workspaces:
            release(&arena)
        arena_lock.release()


cdef void* scratch(size_t size) noexcept nogil:
    """Memory that lasts as long as the documents, or null."""
    return allocate(&arena, size)


cdef bint out_of_memory() noexcept nogil:
    return arena.exhausted


cdef Arena documents_so_far() noexcept nogil:
    return arena


cdef void free_since(Arena checkpoint) noexcept nogil:
    release_since(&arena, checkpoint)


cdef inline Record* new_record(Tag tag, int capacity) noexcept nogil:
    cdef Record* record = <Record*>allocate(&arena, sizeof(Record) + capacity * sizeof(Doc))
    if record:
        record[0] = Record(tag, 0, 0, False, 0, 0, capacity, "", <Doc*>(record + 1), NULL)
    return record


cdef inline Doc as_doc(Record* record) noexcept nogil:
    return <Doc>record if record else <Doc>""


cdef inline void add_item(Record* record, Doc item) noexcept nogil:
    record.items[record.count] = item
    record.count += 1
    record.traits = record.traits & ~ENDS_WITH_LINE | traits_of(item)
    record.width = min(record.width + flat_width(item), <int>HUGE_WIDTH)


cdef inline Record* wrap(Tag tag, Doc contents, int capacity=0) noexcept nogil:
    cdef Record* record = new_record(tag, capacity)
    if record:
        record.contents = contents
        record.traits = traits_of(contents)
        record.width = flat_width(contents)
    return record


cdef int literal_width(Text text) noexcept nogil:
    return display_width(text, strlen(text))


cdef bint holds_text(Doc doc) noexcept nogil:
    """Whether a document holds any text, even of no width, such as a lone accent."""
    cdef Record* record = <Record*>doc
    if not is_record(doc):
        return doc[0] != 0
    if record.tag == SLICE:
        return record.count > 0
    if record.tag != LIST and record.tag != FILL:
        return holds_text(record.contents)
    for index in range(record.count):
        if holds_text(record.items[index]):
            return True
    return False


cdef Doc constant_text(Text text) except NULL:
    """A record for a literal, which lasts as long as the process."""
    if not text[0]:
        return nothing
    cdef Record* record = <Record*>malloc(sizeof(Record))
    if not record:
        raise MemoryError
    record[0] = Record(SLICE, 0, 0, False, literal_width(text), strlen(text), 0, text, NULL, NULL)
    return <Doc>record


cdef Doc text_slice(Text text, int length) noexcept nogil:
    """A document for text that outlives it. Any line break in the text goes unnoticed."""
    return slice_of_width(text, length, display_width(text, length)) if length > 0 else nothing


cdef Doc slice_of_width(Text text, int length, int width) noexcept nogil:
    cdef Record* record = new_record(SLICE, 0)
    if record:
        record.contents = text
        record.count = length
        record.width = width
    return as_doc(record)


cdef Doc text_lines(Text text, int length) noexcept nogil:
    cdef Text newline = <Text>memchr(text, c"\n", length) if length > 0 else NULL
    if not newline:
        return text_slice(text, length)
    cdef Doc parts = new_list(0)
    while newline:
        append_doc(parts, text_slice(text, newline - text))
        append_doc(parts, literalline)
        length -= newline + 1 - text
        text = newline + 1
        newline = <Text>memchr(text, c"\n", length)
    append_doc(parts, text_slice(text, length))
    return parts


cdef Doc text_of(Node node) noexcept nogil:
    return text_slice(node.text, node.length) if node else nothing


cdef Doc concat(int count, ...) noexcept nogil:
    """Join documents end to end. A list display is lowered to this."""
    cdef va_list arguments
    cdef Doc item
    cdef Record* record = new_record(LIST, count)
    if not record:
        return ""
    va_start(arguments, count)
    for _ in range(count):
        item = next_doc(arguments)
        if item[0] and item != nothing:
            add_item(record, item)
    va_end(arguments)
    if record.count > 1:
        return <Doc>record
    return record.items[0] if record.count else nothing


cdef inline Doc concat_all(Doc* items, int size) noexcept nogil:
    """`concat` for a short list. With `size` known, no branch here is hard to predict."""
    cdef Record* record = new_record(LIST, size)
    cdef Record* item
    cdef int count = 0, traits = 0, index
    cdef size_t width = 0
    cdef bint is_kept
    if not record:
        return ""
    for index in range(size):
        item = <Record*>items[index]
        if not is_record(items[index]):
            item = <Record*>text_slice(items[index], strlen(items[index]))
            if not is_record(<Doc>item):
                return ""
        is_kept = <Doc>item != nothing
        record.items[count] = <Doc>item
        count += is_kept
        traits = traits & ~(is_kept * ENDS_WITH_LINE) | item.traits
        width += item.width
    record.count, record.traits, record.width = count, traits, min(width, <size_t>HUGE_WIDTH)
    return <Doc>record if count > 1 else record.items[0]


cdef Doc concat_2(Doc a, Doc b) noexcept nogil:
    return concat_all([a, b], 2)


cdef Doc concat_3(Doc a, Doc b, Doc c) noexcept nogil:
    return concat_all([a, b, c], 3)


cdef Doc concat_4(Doc a, Doc b, Doc c, Doc d) noexcept nogil:
    return concat_all([a, b, c, d], 4)


cdef Doc concat_5(Doc a, Doc b, Doc c, Doc d, Doc e) noexcept nogil:
    return concat_all([a, b, c, d, e], 5)


cdef Doc concat_6(Doc a, Doc b, Doc c, Doc d, Doc e, Doc f) noexcept nogil:
    return concat_all([a, b, c, d, e, f], 6)


cdef Doc new_list(int count, ...) noexcept nogil:
    """Like `concat`, for a variable of type `list[Doc]`: it keeps every item, and can grow."""
    cdef va_list arguments
    cdef Record* record = new_record(LIST, count + 6)
    if record:
        va_start(arguments, count)
        for _ in range(count):
            add_item(record, next_doc(arguments))
        va_end(arguments)
    return as_doc(record)


cdef void append_doc(Doc parts, Doc item) noexcept nogil:
    cdef Record* record = <Record*>parts
    cdef Doc* items
    if tag_of(parts) != LIST:
        return
    if record.count == record.capacity:
        items = <Doc*>allocate(&arena, 2 * record.capacity * sizeof(Doc))
        if not items:
            return
        record.items = <Doc*>memcpy(items, record.items, record.count * sizeof(Doc))
        record.capacity *= 2
    add_item(record, item)


cdef void extend_docs(Doc parts, Doc more) noexcept nogil:
    for index in range(count_docs(more)):
        append_doc(parts, nth_doc(more, index))


cdef Doc join(Doc separator, Doc parts) noexcept nogil:
    cdef Record* record = new_record(LIST, 2 * count_docs(parts) + 1)
    if record:
        for index in range(count_docs(parts)):
            if index:
                add_item(record, separator)
            add_item(record, nth_doc(parts, index))
    return as_doc(record)


cdef Doc fill(Doc parts) noexcept nogil:
    cdef Record* record = wrap(FILL, parts) if count_docs(parts) else NULL
    if record:
        record.items = (<Record*>parts).items
        record.count = count_docs(parts)
    return as_doc(record)


cdef Doc series_of(void* series) noexcept nogil:
    """A document that stands for a series: see `fmt.layout.series`."""
    cdef Record* record = new_record(SERIES, 0)
    if record:
        record.contents = <Doc>series
        record.traits = HARD_TRAITS
    return as_doc(record)


cdef Doc group(Doc contents, bint broken=False) noexcept nogil:
    return marked_group("", contents, broken)


cdef Doc new_mark() noexcept nogil:
    return as_doc(new_record(MARK, 0))


cdef inline Record* as_mark(Doc mark) noexcept nogil:
    return <Record*>mark if tag_of(mark) == MARK else NULL


cdef Doc marked_group(Doc mark, Doc contents, bint broken=False) noexcept nogil:
    cdef Record* record = wrap(GROUP, contents)
    if record:
        record.mark = as_mark(mark)
        if record.mark:  # others ask whether it fits, even if it has no line of its own
            record.traits |= MODE_MATTERS
        if broken or record.traits & BREAKS_PARENT:
            record.broken = True
            record.traits |= BREAKS_PARENT | WILL_BREAK | IRREGULAR
    return as_doc(record)


cdef Doc choice(Doc layouts, bint broken=False) noexcept nogil:
    cdef Record* record = wrap(CHOICE, nth_doc(layouts, 0)) if count_docs(layouts) else NULL
    if record:
        record.items = (<Record*>layouts).items
        record.count = count_docs(layouts)
        record.broken = broken
        record.traits = record.traits & ~BREAKS_PARENT | MODE_MATTERS
        if broken:
            record.traits |= BREAKS_PARENT | WILL_BREAK | IRREGULAR
    return as_doc(record)


cdef Doc indent(Doc contents) noexcept nogil:
    return as_doc(wrap(INDENT, contents))


cdef Doc align(int columns, Doc contents) noexcept nogil:
    cdef Record* record = wrap(ALIGN, contents)
    if record:
        record.count = columns
    return as_doc(record) if columns > 0 else contents


cdef Doc dedent(Doc contents) noexcept nogil:
    return as_doc(wrap(DEDENT, contents))


cdef Doc dedent_to_root(Doc contents) noexcept nogil:
    return as_doc(wrap(ROOT, contents))


cdef Doc mark_root(Doc contents) noexcept nogil:
    return as_doc(wrap(MARK_ROOT, contents))


cdef Doc prefixed(Doc text, Doc contents) noexcept nogil:
    cdef Record* record = wrap(PREFIX, contents, 1)
    if record:
        record.items[0] = text
    return as_doc(record)


cdef Doc if_break(Doc broken, Doc flat="") noexcept nogil:
    return if_group_breaks("", broken, flat)


cdef Doc if_group_breaks(Doc mark, Doc broken, Doc flat="") noexcept nogil:
    cdef Record* record = new_record(IF_BREAK, 2)
    if record:
        flat = flat if flat[0] else nothing
        add_item(record, flat)
        add_item(record, broken)
        record.width = flat_width(flat)
        record.mark = as_mark(mark)
        record.traits |= MODE_MATTERS | (IRREGULAR if record.mark else 0)
    return as_doc(record)


cdef Doc indent_if_group_breaks(Doc mark, Doc contents) noexcept nogil:
    cdef Record* record = wrap(INDENT_IF_BREAK, contents)
    if record:
        record.mark = as_mark(mark)
    return as_doc(record)


cdef Doc line_suffix(Doc contents) noexcept nogil:
    cdef Record* record = wrap(LINE_SUFFIX, contents)
    if record:
        record.width = 0
        record.traits |= IRREGULAR
    return as_doc(record)


cdef Doc remove_lines(Doc doc) noexcept nogil:
    return without_lines(doc, NESTED_CHOICES)


cdef Doc without_lines(Doc doc, int choices) noexcept nogil:
    """The layouts of a choice share their parts, so only a few levels of them can be kept."""
    cdef Record* record = <Record*>doc
    cdef Doc parts
    cdef bint is_choice
    if not traits_of(doc) & (MODE_MATTERS | IRREGULAR):
        return doc
    if record.tag == LINE:
        return doc if record.style >= HARD else <Doc>" " if record.width else <Doc>""
    if record.tag == IF_BREAK:
        return without_lines(record.items[0], choices)
    is_choice = record.tag == CHOICE and choices > 0
    if record.tag == LIST or record.tag == FILL or is_choice:
        parts = new_list(0)
        for index in range(record.count):
            append_doc(parts, without_lines(record.items[index], choices - is_choice))
        return choice(parts) if is_choice else parts
    parts = without_lines(record.contents, choices)
    if record.tag == GROUP or record.tag == CHOICE:
        return marked_group(as_doc(record.mark), parts)
    return line_suffix(parts) if record.tag == LINE_SUFFIX else rewrapped(record, parts)


cdef Doc rebuilt(Doc doc, Doc (*change)(Doc, void*) noexcept nogil, void* context) noexcept nogil:
    """A record like this one, in which `change` has replaced each part."""
    cdef Record* record = <Record*>doc
    cdef Doc parts
    if record.tag in (SLICE, LINE, BOUNDARY, MARK) or record.tag == LIST and not record.count:
        return doc
    if record.tag in (LIST, FILL, CHOICE, IF_BREAK):
        parts = new_list(0)
        for index in range(record.count):
            append_doc(parts, change(record.items[index], context))
        if record.tag == IF_BREAK:
            return if_group_breaks(as_doc(record.mark), nth_doc(parts, 1), nth_doc(parts, 0))
        if record.tag == CHOICE:
            return choice(parts, record.broken)
        return fill(parts) if record.tag == FILL else parts
    parts = change(record.contents, context)
    if record.tag == GROUP:
        return marked_group(as_doc(record.mark), parts, record.broken)
    if record.tag == LINE_SUFFIX:
        return line_suffix(parts)
    return rewrapped(record, parts)


cdef Doc rewrapped(Record* record, Doc contents) noexcept nogil:
    cdef Record* copy = wrap(<Tag>record.tag, contents)
    if copy:
        copy.count = record.count
        copy.items = record.items
        copy.mark = record.mark
    return as_doc(copy)
