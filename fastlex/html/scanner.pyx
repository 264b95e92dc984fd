"""Scans one token of HTML at a time, for the goal that the parser names.

An interpolation is never cut: it is replaced before a browser sees its `<`, `>` or quotes.
"""

from libc.string cimport memchr, strlen

from fastlex.characters cimport ascii_lower, is_space
from fastlex.html.tokens cimport Goal, Token
from fastlex.node cimport byte_of

cdef enum:
    COMMENT_OPENER_SIZE = 4


cdef class Scanner(Cursor):
    cdef void scan(self, int goal) noexcept nogil:
        cdef int start = self.previous_end
        if goal != Goal.Preformatted:
            while start < self.size and is_space(self.data[start]):
                start += 1
            if start > self.previous_end:
                self.tree.add_leaf(Token.Whitespace, start)
        self.token_start = start
        if start >= self.size:
            produce(self, Token.End, start)
        elif goal == Goal.Tag:
            scan_in_tag(self, start)
        elif goal == Goal.AfterEquals:
            scan_value(self, start)
        elif opens_markup(self, start):
            scan_markup(self, start)
        else:
            scan_text(self, start, goal == Goal.Preformatted)

    cdef void offer(self, int token, int end) noexcept nogil:
        self.tree.leaf_count = self.previous_leaf_count
        self.token_start = self.previous_end
        produce(self, token, end)

    cdef int limit_to(self, int end) noexcept nogil:
        self.size, end = end, self.size
        return end

    cdef int find(self, int position, Text text) noexcept nogil:
        cdef int last = self.size - strlen(text)
        cdef const unsigned char* found
        while position <= last:
            found = <const unsigned char*>memchr(self.data + position, text[0], last + 1 - position)
            if not found:
                break
            position = found - self.data
            if self.tree.has_text(position, text):
                return position
            position += 1
        return self.size

    cdef int quoted_value_end(self) noexcept nogil:
        cdef unsigned char quote = self.data[self.token_start]
        cdef int position = self.token_end
        while position < self.size and self.data[position] != quote:
            position = step(self, position)
        return position

    cdef int raw_text_end(self, Node name) noexcept nogil:
        cdef int position = self.find(self.previous_end, "</")
        while position < self.size and not has_tag_name(self, position + 2, name):
            position = self.find(position + 2, "</")
        return position

    cdef int next_opener(self, int position, int end) noexcept nogil:
        if not self.has_interpolations:
            return end
        while position < end and not may_open_interpolation(self, position):
            position += 1
        return position

    cdef int interpolation_end(self, int start, int limit) noexcept nogil:
        return 0


cdef inline void produce(Scanner self, int token, int end) noexcept nogil:
    self.token = token
    self.token_end = end


cdef inline bint may_open_interpolation(Scanner self, int position) noexcept nogil:
    if self.data[position] == c"<":
        return self.has_server_tags and self.data[position + 1] in b"%?"
    return self.data[position] == c"{" and self.has_interpolations


cdef inline int step(Scanner self, int position) noexcept nogil:
    """The position after one byte, or after a whole interpolation."""
    if may_open_interpolation(self, position):
        return self.interpolation_end(position, self.size) or position + 1
    return position + 1


cdef inline bint is_letter(unsigned char byte) noexcept nogil:
    return c"a" <= byte <= c"z" or c"A" <= byte <= c"Z"


cdef inline bint opens_markup(Scanner self, int position) noexcept nogil:
    if self.data[position] != c"<":
        return False
    if is_letter(self.data[position + 1]) or self.data[position + 1] in b"/!?":
        return True
    return self.has_server_tags and is_computed_name(self, position + 1)


cdef bint is_computed_name(Scanner self, int position) noexcept nogil:
    """Whether a `<` is followed by `{{ name }}`, and then by attributes or the end of a tag."""
    cdef int end = step(self, position)
    if end == position + 1 or not self.tree.has_text(position, "{{"):
        return False
    cdef int limit = self.find(end, "<")
    return memchr(self.data + end, c">", limit - end) != NULL


cdef void scan_markup(Scanner self, int start) noexcept nogil:
    cdef unsigned char following = self.data[start + 1]
    if is_letter(following) or following == c"{":
        produce(self, Token.TagOpen, start + 1)
    elif following == c"/":
        produce(self, Token.ClosingTagOpen, start + 2)
    elif self.tree.has_text(start, "<!--"):
        scan_through(self, Token.BlockComment, start + COMMENT_OPENER_SIZE, "-->")
    elif self.tree.has_text(start, "<![CDATA["):
        scan_through(self, Token.CharacterData, start, "]]>")
    elif self.tree.has_text_in_any_case(start, "<!doctype"):
        scan_through(self, Token.Doctype, start, ">")
    elif step(self, start) > start + 1:
        produce(self, Token.BlockComment, step(self, start))
    elif self.tree.has_text(start, "<?php") or self.tree.has_text(start, "<?="):
        scan_through(self, Token.BlockComment, start, "?>")
    else:
        scan_through(self, Token.BlockComment, start, ">")


cdef void scan_through(Scanner self, int token, int position, Text closer) noexcept nogil:
    position = self.find(position, closer)
    if position < self.size:
        produce(self, token, position + strlen(closer))
    else:
        produce(self, Token.Invalid, self.size)


cdef void scan_text(Scanner self, int position, bint keeps_whitespace) noexcept nogil:
    while position < self.size and not opens_markup(self, position):
        position = step(self, position)
    while not keeps_whitespace and is_space(self.data[position - 1]):
        position -= 1
    produce(self, Token.Text, position)


cdef inline bint ends_name(unsigned char byte) noexcept nogil:
    return is_space(byte) or byte in b"/>=<\"'"


cdef inline bint continues_name(Scanner self, int position) noexcept nogil:
    return not ends_name(self.data[position]) or step(self, position) > position + 1


cdef bint has_tag_name(Scanner self, int position, Node name) noexcept nogil:
    cdef int index
    for index in range(name.length):
        if ascii_lower(self.tree.byte(position + index)) != ascii_lower(byte_of(name, index)):
            return False
    cdef int following = self.tree.byte(position + name.length)
    return is_space(following) or following in (c"/", c">")


cdef void scan_in_tag(Scanner self, int position) noexcept nogil:
    cdef unsigned char byte = self.data[position]
    if byte == c">":
        produce(self, Token.TagClose, position + 1)
    elif byte == c"/" and self.data[position + 1] == c">":
        produce(self, Token.SelfClose, position + 2)
    elif byte == c"=":
        produce(self, Token.Equals, position + 1)
    elif not continues_name(self, position):
        produce(self, Token.Invalid, position + 1)
    else:
        while position < self.size and continues_name(self, position):
            position = step(self, position)
        produce(self, Token.Name, position)


cdef void scan_value(Scanner self, int position) noexcept nogil:
    if self.data[position] in b"\"'":
        produce(self, Token.Quote, position + 1)
        return
    while position < self.size and self.data[position] != c">":
        if is_space(self.data[position]):
            break
        if self.slash_ends_value and self.tree.has_text(position, "/>"):
            break
        position = step(self, position)
    produce(self, Token.Value, position)
