"""Scans one token of Domex at a time.

The source ends with a zero byte, which belongs to no class, so most loops need no bounds check.
"""

from fastlex.characters cimport Character, decode, digit_value, is_identifier_part
from fastlex.domex.tokens cimport Goal, Token
from fastlex.node cimport Text

cdef enum:
    HEXADECIMAL = 16
    UNICODE_ESCAPE_LENGTH = 6  # `\u00e9`

# The token that each byte starts.
cdef unsigned char[256] tokens


cdef void number_tokens(bytes spellings, int first):
    for index in range(len(spellings)):
        tokens[spellings[index]] = first + index


number_tokens(b"$%@.#*~:", Token.Key)
number_tokens(b";|>+=()[]", Token.Semicolon)


cdef class Scanner(Cursor):
    cdef void scan(self, int goal) noexcept nogil:
        cdef int start = skip_trivia(self, self.previous_end)
        cdef int token = tokens[self.data[start]]
        self.token_start = start
        if start >= self.size:
            produce(self, Token.End, start)
        elif self.data[start] == c'"':
            scan_string(self, start)
        elif Token.Value <= token <= Token.Test:
            scan_sigil(self, token, start + 1)
        elif token:
            produce(self, token, start + 1)
        else:
            scan_word(self, start, goal)


cdef inline void produce(Scanner self, int token, int end) noexcept nogil:
    self.token = token
    self.token_end = min(end, self.size)


cdef void reject(Scanner self, Text problem, int end) noexcept nogil:
    self.token_problem = problem
    produce(self, Token.Invalid, end)


cdef int skip_trivia(Scanner self, int position) noexcept nogil:
    cdef int start
    while True:
        start = position
        while self.data[position] in b" \t\r\n":
            position += 1
        if position > start:
            self.tree.add_leaf(Token.Whitespace, position)
        if not self.tree.has_text(position, "//"):
            return position
        position = comment_end(self, position)
        self.tree.add_leaf(Token.LineComment, position)


cdef inline bint ends_line(Scanner self, int position) noexcept nogil:
    return position >= self.size or self.data[position] in b"\r\n"


cdef int comment_end(Scanner self, int position) noexcept nogil:
    """Where a comment ends, which is before any spaces at the end of its line."""
    while not ends_line(self, position):
        position += 1
    while self.data[position - 1] in b" \t":
        position -= 1
    return position


cdef int name_end(Scanner self, int position) noexcept nogil:
    cdef Character character = decode(self.data + position)
    while is_name_character(character.code):
        position += character.size
        character = decode(self.data + position)
    return position


cdef inline bint is_name_character(int code) noexcept nogil:
    if code >= 0x80:
        return is_identifier_part(code)
    return c"a" <= code | 0x20 <= c"z" or c"0" <= code <= c"9" or code in (c"-", c"_")


cdef void scan_word(Scanner self, int start, int goal) noexcept nogil:
    cdef int end = name_end(self, start)
    if end == start:
        reject(self, advice_for(self.data[start]), start + decode(self.data + start).size)
        return
    while goal == Goal.Attribute and self.data[end] == c":" and name_end(self, end + 1) > end + 1:
        end = name_end(self, end + 1)
    produce(self, Token.Word, end)


cdef Text advice_for(unsigned char stray) noexcept nogil:
    """What to write in place of a character from HTML, JavaScript or Emmet, or else null."""
    if stray in b"'{":
        return "Text goes in double quotes"
    if stray == c",":
        return "Domex has no commas: put a space between attributes, and `+` between siblings"
    if stray == c"^":
        return "Domex has no `^`: put the element and its children in parentheses"
    return NULL


cdef void scan_sigil(Scanner self, int token, int name_start) noexcept nogil:
    if token == Token.Test and self.data[name_start] == c":":
        token = Token.TypeTest
        name_start += 1
    cdef int end = name_end(self, name_start)
    if end > name_start or token in (Token.Value, Token.Iteration):
        produce(self, token, end)
    else:
        reject(self, "`{text}` needs a name right after it", end)


cdef void scan_string(Scanner self, int start) noexcept nogil:
    cdef int end = start + 1
    cdef bint valid = True
    while not ends_line(self, end) and self.data[end] != c'"':
        if self.data[end] == c"\\" and not ends_line(self, end + 1):
            valid &= is_json_escape(self.data + end)
            end += 1
        end += 1
    if ends_line(self, end):
        reject(self, 'This text needs a closing `"` on its line', end)
    elif not valid:
        reject(self, "JSON lacks an escape in this text: write `\\\\` for a backslash", end + 1)
    else:
        produce(self, Token.String, end + 1)


cdef bint is_json_escape(const unsigned char* text) noexcept nogil:
    if text[1] != c"u":
        return text[1] in b'"\\/bfnrt'
    for index in range(2, UNICODE_ESCAPE_LENGTH):
        if digit_value(text[index]) >= HEXADECIMAL:
            return False
    return True
