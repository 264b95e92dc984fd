"""Scans one token of JSON at a time. Strings, numbers and names may be spelled as in JavaScript.

The source ends with a zero byte, which belongs to no class, so most loops need no bounds check.
"""

from libc.string cimport memchr

from fastlex.arena cimport Arena, release_since
from fastlex.characters cimport (
    Character,
    decode,
    decode_unicode_escape,
    digit_value,
    is_identifier_part,
    is_identifier_start,
    is_line_separator,
    is_unicode_space,
)
from fastlex.json.tokens cimport Token
from fastlex.node cimport Text

cdef enum:
    BINARY = 2
    OCTAL = 8
    DECIMAL = 10
    HEXADECIMAL = 16
    CASE_BIT = 0x20
    NOT_ASCII = 0x80

cdef unsigned char[256] punctuation
cdef bint[256] interrupts_string


cdef void build_tables():
    for token, byte in enumerate(bytearray(b"{}[],:"), <int>Token.LeftBrace):
        punctuation[byte] = token
    for byte in bytearray(b"\0\n\r\\\"'`$"):
        interrupts_string[byte] = True


build_tables()


cdef class Scanner(Cursor):
    cdef void scan(self, int goal) noexcept nogil:
        cdef int start = skip_trivia(self, self.previous_end)
        cdef unsigned char byte = self.data[start]
        self.token_start = start
        if punctuation[byte]:
            produce(self, punctuation[byte], start + 1)
        elif byte in b"\"'`":
            scan_string(self, start)
        elif start >= self.size:
            produce(self, Token.End, start)
        elif self.tree.has_text(start, "/*"):
            reject(self, "This comment is never closed", start + 2)
        else:
            scan_number_or_word(self, start)

    cdef bint drop_leaves_from(self, int first) noexcept nogil:
        cdef bint has_comment = False
        for index in range(first, self.tree.leaf_count):
            has_comment |= self.tree.leaves[index].kind in (Token.LineComment, Token.BlockComment)
        self.tree.leaf_count = first
        return has_comment

    cdef void start_over(self, int position) noexcept nogil:
        release_since(&self.tree.arena, Arena(NULL, NULL, 0, False))
        self.tree.root, self.tree.leaf_count = NULL, 0
        self.skip_to(Token.Invalid, position)
        self.scan(0)


cdef inline void produce(Scanner self, int token, int end) noexcept nogil:
    self.token = token
    self.token_end = end


cdef void reject(Scanner self, Text problem, int end) noexcept nogil:
    self.token_problem = problem
    produce(self, Token.Invalid, min(end, self.size))


cdef inline int skip_trivia(Scanner self, int position) noexcept nogil:
    cdef int end
    while True:
        end = whitespace_end(self.data, position)
        if end > position:
            self.tree.add_leaf(Token.Whitespace, end)
        position = skip_comment(self, end) if self.data[end] == c"/" else end
        if position == end:
            return end


cdef inline int whitespace_end(const unsigned char* data, int position) noexcept nogil:
    cdef Character character
    while True:
        while data[position] == c" " or c"\t" <= data[position] <= c"\r":
            position += 1
        if data[position] < NOT_ASCII:
            return position
        character = decode(data + position)
        if not (is_unicode_space(character.code) or is_line_separator(data + position)):
            return position
        position += character.size


cdef int skip_comment(Scanner self, int start) noexcept nogil:
    """Skip what is no token here. A comment ends before the spaces that end its line."""
    cdef const unsigned char* data = self.data
    cdef const unsigned char* star = data + start + 1
    cdef int end = start
    if data[start + 1] == c"/":
        while end < self.size and data[end] not in b"\r\n" and not is_line_separator(data + end):
            end += 1
        while data[end - 1] in b" \t":
            end -= 1
        self.tree.add_leaf(Token.LineComment, end)
    elif data[start + 1] == c"*":
        while star and (star[1] != c"/" or star == data + start + 1):
            star = <const unsigned char*>memchr(star + 1, c"*", data + self.size - star - 1)
        if star:
            end = star + 2 - data
            self.tree.add_leaf(Token.BlockComment, end)
    return end


cdef inline void scan_string(Scanner self, int start) noexcept nogil:
    cdef const unsigned char* data = self.data
    cdef unsigned char quote = data[start]
    cdef int end = start + 1
    cdef Text problem = NULL
    while True:
        while not interrupts_string[data[end]]:
            end += 1
        if data[end] == quote:
            break
        if end >= self.size or data[end] in b"\r\n" and quote != c"`":
            reject(self, "This string is never closed", end)
            return
        if data[end] == c"\\":
            if not is_escape(data + end):
                problem = "This string has an escape with too few hexadecimal digits"
            end += (end + 1 < self.size) + (data[end + 1] == c"\r" and data[end + 2] == c"\n")
        elif quote == c"`" and self.tree.has_text(end, "${"):
            problem = "JSON has no `${ }`"
        end += 1
    if problem:
        reject(self, problem, end + 1)
    else:
        produce(self, Token.Template if quote == c"`" else Token.String, end + 1)


cdef inline bint is_escape(const unsigned char* text) noexcept nogil:
    if text[1] == c"x":
        return digit_value(text[2]) < HEXADECIMAL and digit_value(text[3]) < HEXADECIMAL
    return text[1] != c"u" or decode_unicode_escape(text).code >= 0


cdef void scan_number_or_word(Scanner self, int start) noexcept nogil:
    cdef int unsigned_start = start + (self.data[start] in b"+-")
    cdef int number_end = skip_number(self.data, unsigned_start)
    cdef int end = skip_name(self.data, number_end)
    if number_end > unsigned_start:
        if end == number_end and self.data[end] != c".":
            produce(self, Token.Number, end)
        else:
            reject(self, "`{text}` is not a number", max(end, number_end + 1))
    elif end > unsigned_start and is_identifier_start(name_character(self.data + number_end).code):
        produce(self, Token.SignedWord if unsigned_start > start else Token.Word, end)
    else:
        reject(self, NULL, start + decode(self.data + start).size)


cdef int skip_number(const unsigned char* data, int start) noexcept nogil:
    cdef int radix = radix_of(data + start), end, digits
    if radix != DECIMAL and digit_value(data[start + 2]) < radix:
        return skip_digits(data, start + 2, radix)
    end = skip_digits(data, start, DECIMAL)
    if data[end] == c"." and (end > start or digit_value(data[end + 1]) < DECIMAL):
        end = skip_digits(data, end + 1, DECIMAL)
    if end == start or data[end] | CASE_BIT != c"e":
        return end
    digits = end + 1 + (data[end + 1] in b"+-")
    return skip_digits(data, digits, DECIMAL) if digit_value(data[digits]) < DECIMAL else end


cdef inline int radix_of(const unsigned char* number) noexcept nogil:
    cdef int letter = number[1] | CASE_BIT if number[0] == c"0" else 0
    if letter == c"x":
        return HEXADECIMAL
    return OCTAL if letter == c"o" else BINARY if letter == c"b" else DECIMAL


cdef inline int skip_digits(const unsigned char* data, int position, int radix) noexcept nogil:
    while digit_value(data[position]) < radix:
        position += 1
        position += data[position] == c"_" and digit_value(data[position + 1]) < radix
    return position


cdef inline Character name_character(const unsigned char* text) noexcept nogil:
    return decode_unicode_escape(text) if text[0] == c"\\" else decode(text)


cdef inline int skip_name(const unsigned char* data, int position) noexcept nogil:
    cdef Character character
    while not punctuation[data[position]]:
        character = name_character(data + position)
        if not is_identifier_part(character.code):
            break
        position += character.size
    return position
