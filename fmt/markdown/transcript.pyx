"""What a document renders as, written out as bytes, so that two can be compared."""

from libc.stdlib cimport free, realloc
from libc.string cimport memcmp, memcpy

from fastlex.markdown.characters cimport MASK, is_gap, is_indentation
from fastlex.markdown.kinds cimport Kind
from fmt.markdown.escapes cimport room_for_value, unescape
from fmt.markdown.meaning cimport transcribe_blocks
from fmt.source cimport find_byte

from fastlex.languages import DIALECTS

cdef enum:
    MARK_LEAD = 0xFF  # no byte of UTF-8


cdef class Transcript:
    def __cinit__(self, Tree tree not None):
        self.tree = tree
        self.text = <const unsigned char*>tree.root.text
        self.has_components = DIALECTS[tree.dialect].has_components

    def __dealloc__(self):
        free(self.data)

    cdef void begin_block(self, Node block) noexcept nogil:
        if self.size <= self.watched:
            self.watched_block = block

    cdef void mark(self, int number) noexcept nogil:
        if make_room(self, 2 + sizeof(int)):
            pay_space(self)
            put(self, MARK_LEAD)
            memcpy(self.data + self.size, &number, sizeof(int))
            self.size += sizeof(int)

    cdef void words(self, int start, int end, bint is_prose) noexcept nogil:
        cdef const unsigned char* text = self.text
        cdef int position = start
        if not make_room(self, end - start + 1):
            return
        while position < end:
            if is_gap(text[position]) and (self.exact_depth <= 0 or text[position] >= MASK):
                self.owes_space = True
                position += 1
                continue
            pay_space(self)
            if is_prose and text[position] == c"\\" and position + 1 < end:
                if text[position + 1] == c"\\":
                    put(self, c"\\")
                position += text[position + 1] in b"\\*_=-"
            put(self, text[position])
            position += 1

    cdef void lines(self, int start, int end) noexcept nogil:
        cdef int line_end, text_end
        while True:
            line_end = text_end = find_byte(self.tree, c"\n", start, end)
            while text_end > start and is_indentation(self.text[text_end - 1]):
                text_end -= 1
            if not make_room(self, text_end - start + 4):
                return
            while start < text_end and self.text[start] >= MASK:
                for _ in range(self.text[start] - MASK):
                    put(self, c" ")
                start += 1
            memcpy(self.data + self.size, self.text + start, text_end - start)
            self.size += text_end - start
            if line_end == end:
                return
            put(self, c"\n")
            start = line_end + 1

    cdef void value(self, Node part) noexcept nogil:
        cdef size_t start = self.size, index, end
        if part and make_room(self, room_for_value(part)):
            self.size += unescape(self.text, part, self.data + start)
        if part and part.kind == Kind.Info:
            end, self.size = self.size, start
            for index in range(start, end):
                if not is_gap(self.data[index]):
                    put(self, self.data[index])
                elif index + 1 < end and not is_gap(self.data[index + 1]):
                    put(self, c" ")


cdef inline void put(Transcript transcript, int byte) noexcept nogil:
    transcript.data[transcript.size] = byte
    transcript.size += 1


cdef inline void pay_space(Transcript transcript) noexcept nogil:
    if transcript.owes_space:
        put(transcript, c" ")
        transcript.owes_space = False


cdef bint make_room(Transcript transcript, size_t size) noexcept nogil:
    cdef size_t capacity = 2 * (transcript.size + size)
    cdef void* data
    if transcript.size + size > transcript.capacity and not transcript.exhausted:
        data = realloc(transcript.data, capacity)
        transcript.exhausted = not data
        if data:
            transcript.data, transcript.capacity = <unsigned char*>data, capacity
    return not transcript.exhausted


cdef Transcript transcribe(Tree tree, Node first, Node last, size_t watched):
    cdef Transcript transcript = Transcript(tree)
    transcript.watched, transcript.watched_block = watched, first if first else tree.root
    transcribe_blocks(transcript, first, last)
    if transcript.exhausted:
        raise MemoryError
    return transcript


cdef Node find_changed_block(Tree before, Node first, Node last, Tree after) except? NULL:
    """Compare some blocks with all of another document. Return the first that differs, if any."""
    cdef Transcript old = transcribe(before, first, last, 0)
    cdef Transcript new = transcribe(after, after.root.first_child, NULL, 0)
    cdef size_t shared = 0
    if old.size == new.size and memcmp(old.data, new.data, old.size) == 0:
        return NULL
    while shared < min(old.size, new.size) and old.data[shared] == new.data[shared]:
        shared += 1
    return transcribe(before, first, last, shared).watched_block
