"""Scans one token at a time, for the goal that the parser names.

Words reach further than the identifiers of the CSS grammar, up to the next byte that layout may
put a space before. So `a/b` and `opacity=50` are one token each, and are never taken apart.
"""

from libc.string cimport memcpy

from fastlex.characters cimport is_space
from fastlex.css.characters cimport (
    HOLE_START,
    UNCLOSED,
    Bytes,
    continues_name,
    is_digit,
    is_hex_digit,
    length_of,
    lower,
    skip_bare_url,
    skip_comment,
    skip_escape,
    skip_numeral,
    skip_whitespace,
    starts_comment,
    starts_digits,
    starts_ellipsis,
    starts_name,
)
from fastlex.css.preprocessors cimport (
    opens_interpolation,
    opens_string,
    skip_interpolation,
    skip_line_comment,
    skip_quoted,
    starts_hole,
    starts_line_comment,
    starts_url,
)
from fastlex.css.tokens cimport Goal, Token
from fastlex.tree cimport Tree

from fastlex.languages import DIALECTS

# The sorts of word that a byte ends.
cdef enum:
    AT_KEYWORD = 1
    PROPERTY = 2
    VALUE_WORD = 4
    UNIT = 8
    SELECTOR_NAME = 16
    ATTRIBUTE_NAME = 32
    ATTRIBUTE_VALUE = 64
    AT_WORD = 128  # a variable of Less, or a hole, in a value
    SELECTOR_HOLE = 256
    EVERY_WORD = 511
    NEEDS_A_LOOK = 512

cdef unsigned short[256] common_endings
cdef unsigned char[256] punctuation
cdef unsigned char[256] matchers


cdef void end_words_at(unsigned short* endings, int sorts, bytes characters):
    for index in range(len(characters)):
        endings[characters[index]] |= sorts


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
        (AT_WORD, b"(){}[],;:/@"),
        (SELECTOR_HOLE, b"()/"),
        (NEEDS_A_LOOK, b"\\/.~|^$*@uU"),
    ):
        end_words_at(common_endings, sorts, characters)
    for token, byte in enumerate(bytearray(b"()[]{};,:+-*/>~"), <int>Token.LeftParen):
        punctuation[byte] = token
    punctuation[c"&"] = Token.Ampersand
    punctuation[c"|"] = Token.Bar
    for token, byte in enumerate(bytearray(b"~|^$*"), <int>Token.IncludesMatch):
        matchers[byte] = token


build_tables()


cdef class Scanner(Cursor):
    def __init__(self, Tree tree not None):
        Cursor.__init__(self, tree)
        dialect = DIALECTS[tree.dialect]
        self.has_sass, self.has_less = dialect.has_sass, dialect.has_less
        self.is_preprocessed = self.has_sass or self.has_less
        self.has_holes = dialect.has_holes
        memcpy(self.endings, common_endings, sizeof(common_endings))
        if self.is_preprocessed:
            end_words_at(self.endings, VALUE_WORD | UNIT, b";")
        if self.has_less:
            end_words_at(self.endings, VALUE_WORD | UNIT, b"@[")
            end_words_at(self.endings, EVERY_WORD, b"`")
        if self.has_holes:
            end_words_at(self.endings, NEEDS_A_LOOK, HOLE_START[:1])

    cdef void scan(self, int goal) noexcept nogil:
        cdef int limit = self.size if goal in (Goal.Statement, Goal.Punctuation) else self.limit
        cdef int start = skip_trivia(self, goal, limit)
        cdef int end = UNCLOSED
        self.token_start = start
        if start >= limit:
            self.token, self.token_end = Token.End, start
            return
        if starts_comment(self.data + start):
            self.token, end = Token.BlockComment, skip_comment(self.data, start, self.size)
        elif starts_line_comment(self, start):
            self.token, end = Token.LineComment, skip_line_comment(self, start)
        elif opens_string(self, start):
            self.token = Token.Word if self.data[start] == c"`" else Token.String
            end = skip_quoted(self, start, limit)
        elif goal in (Goal.Statement, Goal.Punctuation):
            end = scan_statement(self, start, goal)
        elif starts_url(self, start):
            self.token, end = Token.Url, skip_bare_url(self.data, start, limit)
        elif goal == Goal.Selector:
            end = scan_selector(self, start)
        elif goal in (Goal.AttributeName, Goal.AttributeValue):
            end = scan_attribute(self, start, goal)
        elif goal == Goal.Piece:
            end = scan_piece(self, start)
        else:
            end = scan_value(self, start, goal)
        if end == UNCLOSED:
            self.token, end = Token.Invalid, limit
        self.token_end = min(end, limit)

    cdef void stretch(self, int token, int end) noexcept nogil:
        if not self.failed:
            self.token = token
            self.token_end = end

    cdef int variable_name_end(self) noexcept nogil:
        cdef int end = self.token_start + 1
        end += self.data[end] == c"@"
        while continues_name(self.data[end]) and self.data[end] != c"\\":
            end += 1
        return end if self.colon_after(end) else 0

    cdef int colon_after(self, int position) noexcept nogil:
        while position != UNCLOSED:
            position = skip_whitespace(self.data, position)
            if starts_comment(self.data + position):
                position = skip_comment(self.data, position, self.size)
            elif starts_line_comment(self, position):
                position = skip_line_comment(self, position)
            else:
                return position if self.data[position] == c":" else 0
        return 0


cdef inline int skip_trivia(Scanner scanner, int goal, int limit) noexcept nogil:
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
        if goal < Goal.FirstValue or position >= limit or scanner.data[position] != c"/":
            return position
        end = skip_either_comment(scanner, position, goal)
        if end == UNCLOSED:
            return position
        position = end


cdef int skip_either_comment(Scanner scanner, int start, int goal) noexcept nogil:
    """Skip a comment of either sort.

    In Less, a `//` comment after a colon is the first part of the value.
    """
    cdef int end = UNCLOSED, token = Token.BlockComment
    if starts_comment(scanner.data + start):
        end = skip_comment(scanner.data, start, scanner.size)
    elif starts_line_comment(scanner, start) and not (scanner.has_less and goal == Goal.FirstValue):
        token, end = Token.LineComment, skip_line_comment(scanner, start)
    if end != UNCLOSED:
        scanner.tree.add_leaf(token, end)
    return end


cdef inline int skip_word(Scanner scanner, int position, int sort) noexcept nogil:
    cdef Bytes data = scanner.data
    cdef int limit = scanner.size if sort & (AT_KEYWORD | PROPERTY) else scanner.limit, ending
    while position < limit:
        ending = scanner.endings[data[position]]
        if ending & sort or ending & NEEDS_A_LOOK and interrupts(scanner, position, sort):
            break
        if data[position] == c"\\":
            position = skip_escape(data, position, scanner.size, sort == SELECTOR_NAME)
        else:
            position += 1
    return position


cdef inline bint interrupts(Scanner scanner, int position, int sort) noexcept nogil:
    """Whether something of more than one byte starts here that is no part of a word."""
    cdef Bytes text = scanner.data + position
    if text[0] == c".":
        if sort == AT_WORD and text[1] == c"/":
            return True  # the `./` of Less
        return sort & (VALUE_WORD | UNIT | AT_WORD) and starts_ellipsis(text)
    if text[0] == c"|" and text[1] == c"|":
        return sort == SELECTOR_NAME
    if matchers[text[0]]:
        return sort == ATTRIBUTE_NAME and text[1] == c"="
    if text[0] == c"@":  # an at-keyword, but neither `a@2x.png` nor a custom property's address
        if scanner.is_preprocessed or scanner.allows_addresses:
            return False
        return sort & (VALUE_WORD | UNIT) and starts_name(text[1])
    if text[0] == c"/":
        return starts_comment(text) or starts_line_comment(scanner, position)
    if sort & (VALUE_WORD | UNIT | AT_WORD | SELECTOR_NAME) and starts_hole(scanner, position):
        return True
    return sort > PROPERTY and starts_url(scanner, position)


cdef inline int word_from(Scanner scanner, int token, int start, int sort) noexcept nogil:
    """Scan a word, taking its first character whatever it is."""
    scanner.token = token
    return skip_word(scanner, start + (scanner.data[start] != c"\\"), sort)


cdef int interpolated_word_from(Scanner scanner, int token, int start, int sort) noexcept nogil:
    """The name of a property or an at-rule, such as `margin-#{$side}`."""
    cdef int end = word_from(scanner, token, start, sort), brace
    while True:
        brace = end + (scanner.data[end] == c"#")
        if not opens_interpolation(scanner, brace):
            return end
        end = skip_interpolation(scanner, brace)
        if end == UNCLOSED:
            return scanner.size
        end = skip_word(scanner, end, sort)


cdef int selector_word_from(Scanner scanner, int token, int start) noexcept nogil:
    """Scan a word of a selector.

    As in Prettier, all that is written onto a hole stays with it: `${a},.b`.
    """
    cdef int end = start
    scanner.token = token
    if not starts_hole(scanner, start):
        end = word_from(scanner, token, start, SELECTOR_NAME)
    return skip_word(scanner, end, SELECTOR_HOLE) if starts_hole(scanner, end) else end


cdef inline int mark_at(Scanner scanner, int start) noexcept nogil:
    scanner.token = punctuation[scanner.data[start]]
    return start + 1


cdef int scan_statement(Scanner scanner, int start, int goal) noexcept nogil:
    cdef unsigned char byte = scanner.data[start]
    if byte in b"{};" or byte == c":" and goal == Goal.Punctuation:
        return mark_at(scanner, start)
    if byte == c"@" and not opens_interpolation(scanner, start + 1) or starts_hole(scanner, start):
        return interpolated_word_from(scanner, Token.AtKeyword, start, AT_KEYWORD)
    cdef int end = interpolated_word_from(scanner, Token.Word, start, PROPERTY)
    return past_stray_operator(scanner, end)


cdef inline int past_stray_operator(Scanner scanner, int end) noexcept nogil:
    """The property of `--color- *: initial` or of Less's `filter +: a` takes in its operator."""
    cdef Bytes data = scanner.data
    cdef int mark = skip_whitespace(data, end)
    if mark == end or data[mark] not in b"*+":
        return end
    return mark + 1 if data[skip_whitespace(data, mark + 1)] == c":" else end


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
    if text[0] == c";" and scanner.is_preprocessed or text[0] in b"[]" and scanner.has_less:
        return mark_at(scanner, start)
    if text[0] == c"@" or starts_hole(scanner, start):
        return word_from(scanner, Token.Word, start + scanner.tree.has_text(start, "@@"), AT_WORD)
    if lower(text[0]) == c"u" and text[1] == c"+" and (is_hex_digit(text[2]) or text[2] == c"?"):
        return word_from(scanner, Token.Word, start + length_of("u+"), VALUE_WORD)
    return word_from(scanner, Token.Word, start, VALUE_WORD)


cdef inline bint starts_slash_comment(Bytes text) noexcept nogil:
    return text[1] == c"/" and not starts_comment(text + 1)


cdef inline bint awaits_operand(unsigned char previous) noexcept nogil:
    """Whether a `-` here would be a sign: `1 -2` is two numbers, and `1-2` a subtraction."""
    return is_space(previous) or previous in b"({[,;:+-*/"


cdef int scan_selector(Scanner scanner, int start) noexcept nogil:
    cdef Bytes text = scanner.data + start
    cdef int end = start
    if text[0] == c">" and text[1] == c">":
        scanner.token = Token.Piercing if text[2] == c">" else Token.Word
        return start + 2 + (text[2] == c">")
    if text[0] == c">" and text[1] == c"=" and scanner.is_preprocessed:
        scanner.token = Token.Word
        return start + 2
    if text[0] == c"|" and text[1] == c"|":
        scanner.token = Token.Column
        return start + 2
    if text[0] in b"()[,>+~&*":
        return mark_at(scanner, start)
    if text[0] == c":":
        return selector_word_from(scanner, Token.Pseudo, start + (text[1] == c":"))
    if starts_digits(text):
        while is_digit(scanner.data[end]) or starts_digits(scanner.data + end):
            end += 1
        scanner.token = Token.Number
        if scanner.data[skip_numeral(scanner.data, start)] == c"%":  # the keyframe `1e+1%`
            end = skip_numeral(scanner.data, start)
        return skip_word(scanner, end, SELECTOR_NAME)
    if text[0] in b".#":
        token = Token.Class if text[0] == c"." else Token.Id
        return selector_word_from(scanner, token, start)
    return selector_word_from(scanner, Token.Word, start)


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


cdef int scan_piece(Scanner scanner, int start) noexcept nogil:
    """Scan a token of a mixin's arguments or of what follows a hole.

    A number that is written onto something, as in `#{$a}.50`, is no number.
    """
    cdef Bytes data = scanner.data
    cdef int previous = scanner.tree.byte(start - 1), end = start + (data[start] in b"@$#.")
    if data[start] in b"()":
        return mark_at(scanner, start)
    if starts_digits(data + start) and previous != c"}" and not continues_name(previous):
        scanner.token = Token.Number
        end = skip_numeral(data, start)
        while c"a" <= lower(data[end]) <= c"z" and not starts_hole(scanner, end):
            end += 1
        return end
    scanner.token = Token.Word
    while end < scanner.size and continues_name(data[end]):
        end += 1 + (data[end] == c"\\")
    return max(end, start + 1)
