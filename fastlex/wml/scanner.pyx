"""Scans one token of WML at a time, for the goal that the parser names.

The source ends with a zero byte, which belongs to no class, so most loops need no bounds check.
"""

from libc.string cimport strlen

from fastlex.characters cimport Character, decode, is_space, is_unicode_space
from fastlex.wml.tokens cimport Goal, Token

# From `Token.Alias` on.
cdef list SPELLINGS = (
    b"alias as context contract else endfor endfun endif endpart false for from fun if import in "
    b"instanceof let of part then to true type use view where with {% %} {{ }} </ /> ( ) [ ] { } "
    b". ... , : ? -> @ ! | < > <= >= = == != && || ?? ?. + - * / ^"
).split()

cdef enum:
    LETTER = 1
    DIGIT = 2
    DASH = 4
    TOKEN_LIMIT = 128

cdef unsigned char[256] classes
cdef Text[TOKEN_LIMIT] spellings
# The spelt tokens that start with each byte, as a linked list with the longest first.
cdef unsigned char[256] first_candidate
cdef unsigned char[TOKEN_LIMIT] next_candidate


cdef void build_tables():
    for byte in b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ$_":
        classes[byte] = LETTER
    for byte in b"0123456789":
        classes[byte] = DIGIT
    classes[c"-"] = DASH
    for text in sorted(SPELLINGS, key=len):
        token = <int>Token.Alias + SPELLINGS.index(text)
        spellings[token] = <bytes>text
        next_candidate[token] = first_candidate[text[0]]
        first_candidate[text[0]] = token


cdef Text spelling(int token) noexcept nogil:
    return spellings[token] if spellings[token] else <Text>""


build_tables()


cdef class Scanner(Cursor):
    cdef void scan(self, int goal) noexcept nogil:
        cdef int start = self.previous_end
        if goal == Goal.Children and scan_characters(self, start):
            return
        start = skip_whitespace(self, start)
        while scan_comment(self, start):
            if goal != Goal.Code or self.token == Token.Invalid:
                return
            self.tree.add_leaf(Token.BlockComment, self.token_end)
            start = skip_whitespace(self, self.token_end)
        scan_code(self, start)

    cdef void split_token(self, int token) noexcept nogil:
        produce(self, token, self.token_start, self.token_start + 1)


cdef inline void produce(Scanner self, int token, int start, int end) noexcept nogil:
    self.token = token
    self.token_start = start
    self.token_end = min(end, self.size)


cdef void reject(Scanner self, Text problem, int start, int end) noexcept nogil:
    self.token_problem = problem
    produce(self, Token.Invalid, start, end)


cdef bint scan_characters(Scanner self, int start) noexcept nogil:
    """Scan text with the whitespace around it. Whitespace alone does not render: it is trivia."""
    cdef int end = start
    cdef bint visible = False
    while end < self.size and not starts_markup(self.data + end):
        visible |= not is_space(self.data[end])
        end += 1
    if visible:
        produce(self, Token.Characters, start, end)
    return visible


cdef inline bint starts_markup(const unsigned char* text) noexcept nogil:
    return text[0] == c"<" or text[0] == c"{" and text[1] in b"{%#"


cdef int skip_whitespace(Scanner self, int start) noexcept nogil:
    cdef int end = start
    cdef Character character = decode(self.data + end)
    while is_space(character.code) or character.code >= 0x80 and is_unicode_space(character.code):
        end += character.size
        character = decode(self.data + end)
    if end > start:
        self.tree.add_leaf(Token.Whitespace, end)
    return end


cdef bint scan_comment(Scanner self, int start) noexcept nogil:
    if self.tree.has_text(start, "{#"):
        scan_delimited_comment(self, start, "{#", "#}", "This comment needs a `#}` to end it")
    elif self.tree.has_text(start, "<!--"):
        scan_delimited_comment(self, start, "<!--", "-->", "This comment needs a `-->` to end it")
    else:
        return False
    return True


cdef inline void scan_delimited_comment(
    Scanner self, int start, Text opener, Text closer, Text problem
) noexcept nogil:
    cdef int end = start + strlen(opener)
    while end < self.size and not self.tree.has_text(end, closer):
        end += 1
    if end < self.size:
        produce(self, Token.BlockComment, start, end + strlen(closer))
    else:
        reject(self, problem, start, end)


cdef void scan_code(Scanner self, int start) noexcept nogil:
    if start >= self.size:
        produce(self, Token.End, start, start)
    elif classes[self.data[start]] & LETTER:
        scan_word(self, start)
    elif self.data[start] in b"\"'`":
        scan_string(self, start)
    elif not scan_number(self, start):
        scan_punctuation(self, start)


cdef inline int skip_class(Scanner self, int position, int wanted) noexcept nogil:
    while classes[self.data[position]] & wanted:
        position += 1
    return position


cdef void scan_word(Scanner self, int start) noexcept nogil:
    cdef int end = skip_class(self, start, LETTER | DIGIT | DASH)
    cdef int token = longest_spelling(self, start)
    if <int>strlen(spelling(token)) != end - start:
        token = Token.Constructor if c"A" <= self.data[start] <= c"Z" else Token.Identifier
    produce(self, token, start, end)


cdef void scan_string(Scanner self, int start) noexcept nogil:
    """Scan a string, which may span lines."""
    cdef int end = start + 1
    while end < self.size and self.data[end] != self.data[start]:
        end += 2 if self.data[end] == c"\\" else 1
    if end < self.size:
        produce(self, Token.String, start, end + 1)
    else:
        reject(self, "This string needs a closing quote", start, end)


cdef bint scan_number(Scanner self, int start) noexcept nogil:
    """Scan a number, if one starts here. The sign is part of it: WML has no unary minus."""
    cdef const unsigned char* data = self.data
    cdef int end = start + (data[start] == c"-"), exponent
    if not classes[data[end + (data[end] == c".")]] & DIGIT:
        return False
    end = skip_class(self, end, DIGIT)
    if data[end] == c".":
        end = skip_class(self, end + 1, DIGIT)
    if data[end] in b"eE":
        exponent = end + 1 + (data[end + 1] in b"+-")
        if classes[data[exponent]] & DIGIT:
            end = skip_class(self, exponent, DIGIT)
    produce(self, Token.Number, start, end)
    return True


cdef void scan_punctuation(Scanner self, int start) noexcept nogil:
    cdef int token = longest_spelling(self, start)
    if token == Token.InterpolationClose and not self.in_interpolation:
        token = Token.RightBrace
    if token:
        produce(self, token, start, start + strlen(spellings[token]))
    else:
        reject(self, NULL, start, start + decode(self.data + start).size)


cdef inline int longest_spelling(Scanner self, int start) noexcept nogil:
    cdef int token = first_candidate[self.data[start]]
    while token and not self.tree.has_text(start, spellings[token]):
        token = next_candidate[token]
    return token
