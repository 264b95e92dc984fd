"""Scans one token of GraphQL at a time.

The source ends with a zero byte, which belongs to no class, so most loops need no bounds check.
"""

from fastlex.characters cimport decode, decode_unicode_escape
from fastlex.graphql.tokens cimport Token
from fastlex.node cimport Text

cdef enum:
    BLOCK_QUOTE_SIZE = 3
    BYTE_ORDER_MARK_SIZE = 3
    SPREAD_SIZE = 3

cdef unsigned char[256] punctuation
cdef bint[256] is_name_part


cdef void build_tables():
    for token, byte in enumerate(bytearray(b"{}()[]!$&:=@|"), <int>Token.LeftBrace):
        punctuation[byte] = token
    for code in range(128):
        is_name_part[code] = chr(code).isalnum() or code == c"_"


build_tables()


cdef class Scanner(Cursor):
    cdef void scan(self, int goal) noexcept nogil:
        cdef int start = skip_ignored(self, self.previous_end)
        cdef unsigned char byte = self.data[start]
        self.token_start = start
        if punctuation[byte]:
            produce(self, punctuation[byte], start + 1)
        elif is_digit(byte) or byte == c"-":
            scan_number(self, start)
        elif is_name_part[byte]:
            produce(self, Token.Name, skip_name(self.data, start))
        elif self.tree.has_text(start, '"""'):
            scan_block_string(self, start)
        elif byte == c'"':
            scan_string(self, start)
        elif self.tree.has_text(start, "..."):
            produce(self, Token.Spread, start + SPREAD_SIZE)
        elif start >= self.size:
            produce(self, Token.End, start)
        elif byte == c"'":
            reject(self, "A string needs double quotes", start + 1)
        else:
            reject(self, NULL, start + decode(self.data + start).size)


cdef inline void produce(Scanner self, int token, int end) noexcept nogil:
    self.token, self.token_end = token, end


cdef void reject(Scanner self, Text problem, int end) noexcept nogil:
    self.token, self.token_end, self.token_problem = Token.Invalid, min(end, self.size), problem


cdef inline bint is_digit(int byte) noexcept nogil:
    return c"0" <= byte <= c"9"


cdef inline int skip_ignored(Scanner self, int position) noexcept nogil:
    """Skip what is no token here. A comment ends before the spaces that end its line."""
    cdef const unsigned char* data = self.data
    cdef int start
    while True:
        start = position
        while data[position] in b" \t\r\n," or self.tree.has_text(position, b"\xef\xbb\xbf"):
            position += BYTE_ORDER_MARK_SIZE if data[position] > c"," else 1
        if position > start:
            self.tree.add_leaf(Token.Whitespace, position)
        if data[position] != c"#":
            return position
        while position < self.size and data[position] not in b"\r\n":
            position += 1
        while data[position - 1] in b" \t":
            position -= 1
        self.tree.add_leaf(Token.LineComment, position)


cdef inline int skip_name(const unsigned char* data, int position) noexcept nogil:
    while is_name_part[data[position]]:
        position += 1
    return position


cdef inline int skip_digits(const unsigned char* data, int position) noexcept nogil:
    while is_digit(data[position]):
        position += 1
    return position


cdef void scan_number(Scanner self, int start) noexcept nogil:
    cdef const unsigned char* data = self.data
    cdef int first = start + (data[start] == c"-")
    cdef int whole_end = first + 1 if data[first] == c"0" else skip_digits(data, first)
    cdef int end = whole_end
    if data[end] == c".":
        end = skip_digits(data, end + 1)
    if is_digit(data[end - 1]) and data[end] in b"eE":
        end = skip_digits(data, end + 1 + (data[end + 1] in b"+-"))
    if whole_end > first and is_digit(data[end - 1]) and not (
        is_name_part[data[end]] or data[end] == c"."
    ):
        produce(self, Token.Int if end == whole_end else Token.Float, end)
    else:
        reject(self, "`{text}` is not a number", skip_name(data, end + (data[end] == c".")))


cdef void scan_string(Scanner self, int start) noexcept nogil:
    cdef const unsigned char* data = self.data
    cdef int end = start + 1
    cdef bint is_valid = True
    while end < self.size and data[end] not in b'"\r\n':
        if data[end] == c"\\":
            is_valid &= data[end + 1] in b'"\\/bfnrt' or decode_unicode_escape(data + end).code >= 0
            end += data[end + 1] in b'"\\'
        end += 1
    if data[end] != c'"':
        reject(self, 'This string is never closed. One of several lines needs `"""`', end)
    elif is_valid:
        produce(self, Token.String, end + 1)
    else:
        reject(self, "This string has an unknown escape. Write `\\\\` for a backslash", end + 1)


cdef void scan_block_string(Scanner self, int start) noexcept nogil:
    cdef int end = start + BLOCK_QUOTE_SIZE
    while end < self.size:
        if self.data[end] != c'"' or not self.tree.has_text(end, '"""'):
            end += 1
        elif self.data[end - 1] == c"\\":
            end += BLOCK_QUOTE_SIZE
        else:
            produce(self, Token.BlockString, end + BLOCK_QUOTE_SIZE)
            return
    reject(self, "This block string is never closed", start + BLOCK_QUOTE_SIZE)
