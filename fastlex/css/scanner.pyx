"""Scans one token at a time, for the goal that the parser names.

Words reach further than the identifiers of the CSS grammar, up to the next byte that layout may
put a space before. So `a/b` and `opacity=50` are one token each, and are never taken apart.
"""

from libc.string cimport memchr, memcmp

from fastlex.css.characters cimport (
    UNCLOSED,
    Bytes,
    is_digit,
    is_hex_digit,
    is_quote,
    is_space,
    length_of,
    lower,
    skip_bare_url,
    skip_comment,
    skip_escape,
    skip_numeral,
    skip_string,
    skip_whitespace,
    starts_bare_url,
    starts_comment,
    starts_digits,
    starts_name,
)
from fastlex.css.tokens cimport Goal, Token

# The sorts of word that a byte ends.
cdef enum:
    AT_KEYWORD = 1
    PROPERTY = 2
    VALUE_WORD = 4
    UNIT = 8
    SELECTOR_NAME = 16
    ATTRIBUTE_NAME = 32
    ATTRIBUTE_VALUE = 64
    EVERY_WORD = 127
    NEEDS_A_LOOK = 128

cdef enum:
    FENCE_LENGTH = 3

cdef unsigned char[256] endings
cdef unsigned char[256] punctuation
cdef unsigned char[256] matchers


cdef void build_tables():
    for sorts, characters in (
        (EVERY_WORD, b" \n\t\r\f'\""),
        (AT_KEYWORD, b"(){}[];/#"),
        (PROPERTY, b":;{}"),
        (VALUE_WORD | UNIT, b"(){}],:+*"),
        (UNIT, b"-/"),
        (SELECTOR_NAME, b"()[],.#:>+~&*"),
        (ATTRIBUTE_NAME, b"]=|"),
        (ATTRIBUTE_VALUE, b"]"),
        (NEEDS_A_LOOK, b"\\/.~|^$*uU"),
    ):
        for byte in characters:
            endings[byte] |= sorts
    for token, byte in enumerate(bytearray(b"()[]{};,:+-*/>~"), <int>Token.LeftParen):
        punctuation[byte] = token
    punctuation[c"&"] = Token.Ampersand
    punctuation[c"|"] = Token.Bar
    for token, byte in enumerate(bytearray(b"~|^$*"), <int>Token.IncludesMatch):
        matchers[byte] = token


build_tables()


cdef class Scanner(Cursor):
    cdef void scan(self, int goal) noexcept nogil:
        cdef int limit = self.size if goal in (Goal.Statement, Goal.Punctuation) else self.limit
        cdef int start = skip_trivia(self, goal >= Goal.FirstValue, limit)
        cdef int end = UNCLOSED
        self.token_start = start
        if start >= limit:
            self.token, self.token_end = Token.End, start
            return
        if starts_comment(self.data + start):
            self.token, end = Token.BlockComment, skip_comment(self.data, start, self.size)
        elif is_quote(self.data[start]):
            self.token, end = Token.String, skip_string(self.data, start, limit)
        elif goal in (Goal.Statement, Goal.Punctuation):
            end = scan_statement(self, start, goal)
        elif starts_bare_url(self.data, start):
            self.token, end = Token.Url, skip_bare_url(self.data, start, limit)
        elif goal == Goal.Selector:
            end = scan_selector(self, start)
        elif goal in (Goal.AttributeName, Goal.AttributeValue):
            end = scan_attribute(self, start, goal)
        else:
            end = scan_value(self, start, goal)
        if end == UNCLOSED:
            self.token, end = Token.Invalid, limit
        self.token_end = min(end, limit)

    cdef void stretch(self, int token, int end) noexcept nogil:
        if not self.failed:
            self.token = token
            self.token_end = end

    cdef int front_matter_end(self) noexcept nogil:
        cdef Bytes fence = self.data + self.token_start
        cdef Bytes end = self.data + self.size
        cdef Bytes line = fence
        if self.space_before or not (
            self.tree.has_text(self.token_start, "---")
            or self.tree.has_text(self.token_start, "+++")
        ):
            return 0
        while True:
            line = <Bytes>memchr(line + 1, c"\n", end - line - 1)
            if not line or end - line <= FENCE_LENGTH:
                return 0
            if closes_fence(line + 1, fence) and is_blank(line + 1 + FENCE_LENGTH):
                return line + 1 + FENCE_LENGTH - self.data


cdef bint closes_fence(Bytes line, Bytes fence) noexcept nogil:
    if memcmp(line, fence, FENCE_LENGTH) == 0:
        return True
    return fence[0] == c"-" and memcmp(line, b"...", FENCE_LENGTH) == 0


cdef bint is_blank(Bytes rest_of_line) noexcept nogil:
    while rest_of_line[0] in b" \t\r":
        rest_of_line += 1
    return rest_of_line[0] in b"\n\0"


cdef inline int skip_trivia(Scanner scanner, bint skips_comments, int limit) noexcept nogil:
    cdef int position = scanner.previous_end, end
    scanner.space_before = False
    if position == 0 and scanner.tree.has_text(0, b"\xef\xbb\xbf"):
        position = length_of(b"\xef\xbb\xbf")
        scanner.tree.add_leaf(Token.Whitespace, position)
    while True:
        if is_space(scanner.data[position]):
            position = skip_whitespace(scanner.data, position)
            scanner.tree.add_leaf(Token.Whitespace, position)
            scanner.space_before = True
        if not (skips_comments and position < limit and starts_comment(scanner.data + position)):
            return position
        end = skip_comment(scanner.data, position, scanner.size)
        if end == UNCLOSED:
            return position
        position = end
        scanner.tree.add_leaf(Token.BlockComment, position)


cdef inline int skip_word(Scanner scanner, int position, int sort) noexcept nogil:
    cdef Bytes data = scanner.data
    cdef unsigned char ending
    while position < scanner.size:
        ending = endings[data[position]]
        if ending & sort or ending & NEEDS_A_LOOK and interrupts(data, position, sort):
            break
        if data[position] == c"\\":
            position = skip_escape(data, position, scanner.size, sort == SELECTOR_NAME)
        else:
            position += 1
    return position


cdef inline bint interrupts(Bytes data, int position, int sort) noexcept nogil:
    """Whether something of more than one byte starts here that is no part of a word."""
    cdef Bytes text = data + position
    if text[0] == c".":
        return sort == VALUE_WORD and text[1] == c"." and text[2] == c"."
    if text[0] == c"|" and text[1] == c"|":
        return sort == SELECTOR_NAME
    if matchers[text[0]]:
        return sort == ATTRIBUTE_NAME and text[1] == c"="
    return starts_comment(text) or sort > PROPERTY and starts_bare_url(data, position)


cdef inline int word_from(Scanner scanner, int token, int start, int sort) noexcept nogil:
    """A word whose first character is taken whatever it is."""
    scanner.token = token
    return skip_word(scanner, start + (scanner.data[start] != c"\\"), sort)


cdef inline int mark_at(Scanner scanner, int start) noexcept nogil:
    scanner.token = punctuation[scanner.data[start]]
    return start + 1


cdef int scan_statement(Scanner scanner, int start, int goal) noexcept nogil:
    cdef unsigned char byte = scanner.data[start]
    if byte in b"{};" or byte == c":" and goal == Goal.Punctuation:
        return mark_at(scanner, start)
    if byte == c"@":
        return word_from(scanner, Token.AtKeyword, start, AT_KEYWORD)
    return word_from(scanner, Token.Word, start, PROPERTY)


cdef int scan_value(Scanner scanner, int start, int goal) noexcept nogil:
    cdef Bytes text = scanner.data + start
    cdef bint may_be_signed = goal != Goal.Operator and awaits_operand(scanner.tree.byte(start - 1))
    cdef bint is_signed = may_be_signed and text[0] in b"+-"
    if starts_digits(text + is_signed):
        scanner.token = Token.Number
        return skip_word(scanner, skip_numeral(scanner.data, start), UNIT)
    if text[0] == c"-" and (text[1] == c"-" or is_signed and starts_name(text[1])):
        return word_from(scanner, Token.Word, start, VALUE_WORD)
    if text[0] in b"(){},:+-*" or text[0] == c"/" and not starts_slash_comment(text):
        return mark_at(scanner, start)
    if lower(text[0]) == c"u" and text[1] == c"+" and (is_hex_digit(text[2]) or text[2] == c"?"):
        return word_from(scanner, Token.Word, start + length_of("u+"), VALUE_WORD)
    return word_from(scanner, Token.Word, start, VALUE_WORD)


cdef inline bint starts_slash_comment(Bytes text) noexcept nogil:
    return text[1] == c"/" and not starts_comment(text + 1)


cdef inline bint awaits_operand(unsigned char previous) noexcept nogil:
    """`1 -2` is two numbers, and `1-2` is a subtraction."""
    return is_space(previous) or previous in b"({,:+-*/"


cdef int scan_selector(Scanner scanner, int start) noexcept nogil:
    cdef Bytes text = scanner.data + start
    cdef int end = start
    if text[0] == c">" and text[1] == c">":
        scanner.token = Token.Piercing if text[2] == c">" else Token.Word
        return start + 2 + (text[2] == c">")
    if text[0] == c"|" and text[1] == c"|":
        scanner.token = Token.Column
        return start + 2
    if text[0] in b"()[,>+~&*":
        return mark_at(scanner, start)
    if text[0] == c":":
        return word_from(scanner, Token.Pseudo, start + (text[1] == c":"), SELECTOR_NAME)
    if starts_digits(text):
        while is_digit(scanner.data[end]) or starts_digits(scanner.data + end):
            end += 1
        scanner.token = Token.Number
        return skip_word(scanner, end, SELECTOR_NAME)
    if text[0] in b".#":
        token = Token.Class if text[0] == c"." else Token.Id
        return word_from(scanner, token, start, SELECTOR_NAME)
    return word_from(scanner, Token.Word, start, SELECTOR_NAME)


cdef int scan_attribute(Scanner scanner, int start, int goal) noexcept nogil:
    cdef Bytes text = scanner.data + start
    if text[0] == c"]":
        return mark_at(scanner, start)
    if text[0] == c"=":
        scanner.token = Token.Equals
        return start + 1
    if matchers[text[0]] and text[1] == c"=":
        scanner.token = matchers[text[0]]
        return start + 2
    if goal == Goal.AttributeValue:
        return word_from(scanner, Token.Word, start, ATTRIBUTE_VALUE)
    if text[0] == c"|":
        return mark_at(scanner, start)
    return word_from(scanner, Token.Word, start, ATTRIBUTE_NAME)
