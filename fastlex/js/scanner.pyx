"""Scans one token at a time from UTF-8, for the goal that the parser names.

The source ends with a zero byte, which belongs to no class, so most loops need no bounds check.
A malformed token becomes `Invalid`; the parser reports it only if the goal was the right one.
"""

from libc.stdint cimport uint64_t
from libc.string cimport memchr, memcmp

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
from fastlex.js.markup cimport (
    Lexeme,
    merge_field_end,
    opens_merge_field,
    raw_text_end,
    scan_child,
    scan_template_child,
)
from fastlex.js.tokens cimport Goal, Token
from fastlex.words cimport WORD_SIZE, can_read_ahead, first_bytes, word_at

# From `Token.Abstract` on.
cdef list SPELLINGS = (
    b"abstract accessor as assert asserts async await declare defer from get global implements "
    b"infer interface is keyof let module namespace of out override private protected public "
    b"readonly require satisfies set source static type unique using yield break case catch "
    b"class const continue debugger default delete do else enum export extends false finally for "
    b"function if import in instanceof new null return super switch this throw true try typeof "
    b"var void while with ( ) [ ] { } . ... ; , : ? ?. => @ ! ~ ++ -- ?? || && | ^ & == != === "
    b"!== < > <= >= << >> >>> + - * / % ** = ??= ||= &&= |= ^= &= <<= >>= >>>= += -= *= /= %= "
    b"**= {! <> "
).split()
cdef list TYPE_KEYWORDS = (
    b"any bigint boolean never number object string symbol undefined unknown".split()
)

cdef enum:
    LETTER = 1
    DIGIT = 2
    SPACE = 4
    NEWLINE = 8
    ENDS_COMMENT_LINE = 16  # or might: a line separator, or the final zero
    PLAIN_IN_STRING = 32
    TOKEN_LIMIT = 256
    KEYWORD_SLOTS = 1024
    LONGEST_KEYWORD = 10

cdef struct Keyword:
    Text text
    int length
    int token
    uint64_t start  # the first eight bytes

cdef unsigned char[256] classes
cdef Text[TOKEN_LIMIT] spellings
cdef Keyword[KEYWORD_SLOTS] keywords
# Punctuation as a trie: the token that a byte starts, or that it extends another one to.
cdef unsigned char[TOKEN_LIMIT][128] longer


cdef void build_tables():
    for byte in b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ$_":
        classes[byte] = LETTER
    for byte in b"0123456789":
        classes[byte] = DIGIT
    for byte in b" \t\v\f":
        classes[byte] = SPACE
    classes[c"\n"] = classes[c"\r"] = SPACE | NEWLINE | ENDS_COMMENT_LINE
    classes[0] = classes[0xE2] = ENDS_COMMENT_LINE
    for byte in range(256):
        classes[byte] |= PLAIN_IN_STRING * (byte not in b"\0\n\r\\{")
    tokens = {b"": 0}
    for token, text in enumerate(SPELLINGS, <int>Token.Abstract):
        spellings[token] = <bytes>text
        tokens[text] = token
    for text, token in tokens.items():
        if text.isalpha():
            add_keyword(text, token)
        elif text and token < Token.MergeOpen and text[:len(text) - 1] in tokens:
            longer[tokens[text[:len(text) - 1]]][text[len(text) - 1]] = token
    for text in TYPE_KEYWORDS:
        add_keyword(text, Token.TypeKeyword)


cdef void add_keyword(bytes text, int token):
    cdef int slot = keyword_slot(text, len(text))
    cdef bytes padded = text.ljust(WORD_SIZE, b"\0")
    while keywords[slot].token:
        slot = (slot + 1) % KEYWORD_SLOTS
    keywords[slot] = Keyword(text, len(text), token, word_at(<Text>padded))


cdef inline int keyword_slot(const unsigned char* text, int length) noexcept nogil:
    return (text[0] * 61 + text[1] * 19 + text[length - 1] * 7 + length * 131) % KEYWORD_SLOTS


cdef inline bint is_spelled(Keyword* keyword, const unsigned char* text) noexcept nogil:
    if keyword.length <= WORD_SIZE and can_read_ahead(text):
        return word_at(text) & first_bytes(keyword.length) == keyword.start
    return memcmp(keyword.text, text, keyword.length) == 0


cdef inline int word_token(const unsigned char* text, int length) noexcept nogil:
    if length < 2 or length > LONGEST_KEYWORD:
        return Token.Identifier
    cdef int slot = keyword_slot(text, length)
    while keywords[slot].token:
        if keywords[slot].length == length and is_spelled(&keywords[slot], text):
            return keywords[slot].token
        slot = (slot + 1) % KEYWORD_SLOTS
    return Token.Identifier


cdef Text spelling(int token) noexcept nogil:
    return spellings[token] if spellings[token] else <Text>""


build_tables()


cdef class Scanner(Cursor):
    cdef void scan(self, int goal) noexcept nogil:
        cdef int start = self.previous_end
        self.newline_before = False
        if goal < Goal.Children:
            start = skip_trivia(self, start)
        self.token_start = start
        cdef unsigned char byte = self.data[start]
        if start >= self.size:
            produce(self, Token.End, start)
        elif goal != Goal.Code and scan_for_goal(self, goal, start):
            pass
        elif self.merge_fields and spliced_name_end(self, start, False) > start:
            produce(self, Token.Identifier, spliced_name_end(self, start, False))
        elif classes[byte] & LETTER:
            scan_word(self, start)
        elif classes[byte] & DIGIT or byte == c"." and classes[self.data[start + 1]] & DIGIT:
            scan_number(self, start)
        elif byte < 0x80 and longer[0][byte]:
            scan_punctuation(self, start)
        elif byte == c'"' or byte == c"'":
            scan_string(self, start)
        elif byte == c"`":
            scan_template(self, start, Token.Template, Token.TemplateHead)
        else:
            scan_unusual_word(self, start)

    cdef void split_token(self, int token) noexcept nogil:
        produce(self, token, self.token_start + 1)


cdef inline void produce(Scanner self, int token, int end) noexcept nogil:
    self.token = token
    self.token_end = end


cdef void reject(Scanner self, Text problem, int end) noexcept nogil:
    self.token_problem = problem
    produce(self, Token.Invalid, min(end, self.size))


cdef inline int skip_trivia(Scanner self, int position) noexcept nogil:
    cdef const unsigned char* data = self.data
    cdef int start, seen
    while True:
        if classes[data[position]] & SPACE:
            seen = 0
            while classes[data[position]] & SPACE:
                seen |= classes[data[position]]
                position += 1
            self.newline_before |= seen & NEWLINE != 0
            self.tree.add_leaf(Token.Whitespace, position)
        if data[position] < 0x80 and data[position] not in b"/<-#":
            return position
        start = position
        position = skip_unusual_trivia(self, start)
        if position == start:
            return position


cdef int skip_unusual_trivia(Scanner self, int start) noexcept nogil:
    """Add one comment or non-ASCII space, if there is one, and return its end."""
    cdef const unsigned char* text = self.data + start
    cdef int end = start
    cdef Character character
    if text[0] == c"/" and text[1] == c"*":
        end = block_comment_end(self, start)
        if end > start:
            self.tree.add_leaf(Token.BlockComment, end)
    elif starts_line_comment(self, start):
        end = line_end(self, start)
        self.tree.add_leaf(Token.LineComment, end)
    elif text[0] >= 0x80:
        character = decode(text)
        if is_line_separator(text) or is_unicode_space(character.code):
            self.newline_before |= is_line_separator(text)
            end += character.size
            self.tree.add_leaf(Token.Whitespace, end)
    return end


cdef inline bint starts_line_comment(Scanner self, int start) noexcept nogil:
    cdef const unsigned char* text = self.data + start
    if text[0] == c"/":
        return text[1] == c"/"
    if text[0] == c"#":
        return text[1] == c"!" and start == 0
    if not self.html_comments:
        return False
    if text[0] == c"<":
        return text[1] == c"!" and text[2] == c"-" and text[3] == c"-"
    return (
        text[0] == c"-" and text[1] == c"-" and text[2] == c">"
        and (self.newline_before or self.previous_end == 0)
    )


cdef inline bint ends_line(Scanner self, int position) noexcept nogil:
    return classes[self.data[position]] & ENDS_COMMENT_LINE and (
        position >= self.size
        or classes[self.data[position]] & NEWLINE
        or is_line_separator(self.data + position)
    )


cdef int line_end(Scanner self, int position) noexcept nogil:
    cdef const unsigned char* data = self.data
    while True:
        while not classes[data[position]] & ENDS_COMMENT_LINE:
            position += 1
        if ends_line(self, position):
            return position
        position += 1


cdef int block_comment_end(Scanner self, int start) noexcept nogil:
    """The end of a `/* */` comment, or its start if it is never closed."""
    cdef const unsigned char* slash = self.data + min(start + 2, self.size - 1)
    while slash:
        slash = <const unsigned char*>memchr(slash + 1, c"/", self.data + self.size - slash - 1)
        if slash and (slash - 1)[0] == c"*":
            break
    if not slash:
        return start
    cdef int end = slash + 1 - self.data
    cdef int position = start
    while not self.newline_before and position < end:
        self.newline_before = ends_line(self, position)
        position += 1
    return end


cdef inline void scan_word(Scanner self, int start) noexcept nogil:
    cdef const unsigned char* data = self.data
    cdef int end = start + 1
    while classes[data[end]] & (LETTER | DIGIT):
        end += 1
    if data[end] >= 0x80 or data[end] == c"\\":
        if name_end(self, end, False) > end:
            produce(self, Token.Identifier, name_end(self, end, False))
            return
    produce(self, word_token(data + start, end - start), end)


cdef inline Character name_character(Scanner self, int position) noexcept nogil:
    if self.data[position] == c"\\":
        return decode_unicode_escape(self.data + position)
    return decode(self.data + position)


cdef int name_end(Scanner self, int position, bint with_dashes) noexcept nogil:
    cdef Character character
    while True:
        while classes[self.data[position]] & (LETTER | DIGIT):
            position += 1
        character = name_character(self, position)
        if not (is_identifier_part(character.code) or with_dashes and character.code == c"-"):
            return position
        position += character.size


cdef int spliced_name_end(Scanner self, int start, bint with_dashes) noexcept nogil:
    """The end of `{!a}` or `init_{!id}`, or the start again if there is no merge field."""
    cdef int end = name_end(self, start, False if self.data[start] == c"-" else with_dashes)
    if not opens_merge_field(self.data + end):
        return start
    while opens_merge_field(self.data + end):
        end = name_end(self, merge_field_end(self.data, end, self.size), with_dashes)
    return end


cdef inline int next_in_text(Scanner self, int position) noexcept nogil:
    """The position one byte on, or past a merge field, whose quotes and slashes end nothing."""
    if self.merge_fields and opens_merge_field(self.data + position):
        return merge_field_end(self.data, position, self.size)
    return position + 1


cdef void scan_unusual_word(Scanner self, int start) noexcept nogil:
    """Scan a private name, or a name that starts with an escape or beyond ASCII."""
    cdef bint private = self.data[start] == c"#"
    if is_identifier_start(name_character(self, start + private).code):
        produce(
            self,
            Token.PrivateName if private else Token.Identifier,
            name_end(self, start + private, False),
        )
    else:
        reject(self, "Unexpected character {found}", start + decode(self.data + start).size)


cdef inline void scan_punctuation(Scanner self, int start) noexcept nogil:
    cdef const unsigned char* text = self.data + start
    cdef int token = longer[0][text[0]], length = 1
    while text[length] < 0x80 and longer[token][text[length]]:
        token = longer[token][text[length]]
        length += 1
    if token == Token.Dot and text[1] == c"." and text[2] == c".":
        produce(self, Token.Ellipsis, start + 3)
    elif token == Token.QuestionDot and classes[text[2]] & DIGIT:  # a ?.5 : b
        produce(self, Token.Question, start + 1)
    elif token == Token.MinusMinus and text[2] == c"-" and self.ends_at_fence:
        produce(self, Token.End, start + 3)
    elif token == Token.Slash and text[1] == c"*":
        reject(self, "This comment is never closed", self.size)
    else:
        produce(self, token, start + length)


cdef int digits_end(Scanner self, int position, int base) noexcept nogil:
    """The end of a run of digits, which may have single underscores between them."""
    while digit_value(self.data[position]) < base:
        position += 1
        if self.data[position] == c"_" and digit_value(self.data[position + 1]) < base:
            position += 1
    return position


cdef void scan_number(Scanner self, int start) noexcept nogil:
    cdef const unsigned char* data = self.data
    cdef int base = 10, end = start
    cdef bint can_be_big = data[start] != c"."
    if data[start] == c"0" and data[start + 1] in b"xXoObB":
        base = 16 if data[start + 1] in b"xX" else 8 if data[start + 1] in b"oO" else 2
        end = digits_end(self, start + 2, base)
        end = end if end > start + 2 else start + 1
    elif data[start] == c"0":  # alone, or a legacy number: octal, unless it has an 8 or a 9
        base = 8 if classes[data[start + 1]] & DIGIT else 10
        can_be_big = base == 10
        while classes[data[end]] & DIGIT:
            base = 10 if data[end] >= c"8" else base
            end += 1
    else:
        end = digits_end(self, start, base)
    if can_be_big and data[end] == c"n":
        produce(self, Token.BigInt, end + 1)
    else:
        produce(self, Token.Number, fraction_end(self, end) if base == 10 else end)
    end = name_end(self, self.token_end, False)
    if end > self.token_end:
        reject(self, "{found} is not a valid number", end)


cdef int fraction_end(Scanner self, int position) noexcept nogil:
    if self.data[position] == c".":
        position = digits_end(self, position + 1, 10)
    if self.data[position] not in b"eE":
        return position
    cdef int exponent = position + 1 + (self.data[position + 1] in b"+-")
    return digits_end(self, exponent, 10) if classes[self.data[exponent]] & DIGIT else position


cdef void scan_string(Scanner self, int start) noexcept nogil:
    cdef const unsigned char* data = self.data
    cdef int position = start + 1
    cdef bint well_formed = True
    while data[position] != data[start]:
        if classes[data[position]] & PLAIN_IN_STRING:
            position += 1
            continue
        if classes[data[position]] & NEWLINE or position >= self.size:
            reject(self, "This string is never closed", position)
            return
        if data[position] == c"\\" and position + 1 < self.size:
            well_formed &= is_valid_escape(data + position) or self.merge_fields
            position += 1 + (data[position + 1] == c"\r" and data[position + 2] == c"\n")
        position = next_in_text(self, position)
    if well_formed:
        produce(self, Token.String, position + 1)
    else:
        reject(self, "This string has a malformed `\\x` or `\\u` escape", position + 1)


cdef inline bint is_valid_escape(const unsigned char* text) noexcept nogil:
    if text[1] == c"x":
        return digit_value(text[2]) < 16 and digit_value(text[3]) < 16
    return text[1] != c"u" or decode_unicode_escape(text).code >= 0


cdef void scan_template(Scanner self, int start, int closed, int open) noexcept nogil:
    cdef const unsigned char* data = self.data
    cdef int position = start + 1
    while position < self.size:
        if data[position] == c"`":
            produce(self, closed, position + 1)
            return
        if data[position] == c"$" and data[position + 1] == c"{":
            if not (self.merge_fields and opens_merge_field(data + position + 1)):
                produce(self, open, position + 2)
                return
        position = next_in_text(self, position + (data[position] == c"\\"))
    reject(self, "This template is never closed", self.size)


cdef void scan_regexp(Scanner self, int start) noexcept nogil:
    cdef const unsigned char* data = self.data
    cdef int position = start + 1
    cdef bint in_class = False
    while in_class or data[position] != c"/":
        if data[position] == c"\\":
            position += 1
        elif data[position] in b"[]":
            in_class = data[position] == c"["
        if ends_line(self, position):
            reject(self, "This regular expression is never closed", position)
            return
        position = position + 1 if data[position - 1] == c"\\" else next_in_text(self, position)
    produce(self, Token.RegExp, name_end(self, position + 1, False))


cdef bint scan_for_goal(Scanner self, int goal, int start) noexcept nogil:
    """Scan the token that the goal asks for. False if it is the same as in ordinary code."""
    cdef unsigned char byte = self.data[start]
    if goal == Goal.Pattern and byte == c"/":
        scan_regexp(self, start)
    elif goal == Goal.TemplateRest and byte == c"}":
        scan_template(self, start, Token.TemplateTail, Token.TemplateMiddle)
    elif goal >= Goal.Children:
        scan_text(self, goal, start)
    elif goal == Goal.Tag:
        return scan_in_tag(self, start)
    else:
        return False
    return True


cdef void scan_text(Scanner self, int goal, int start) noexcept nogil:
    cdef Lexeme lexeme
    if goal == Goal.TemplateChildren:
        lexeme = scan_template_child(self, start)
        self.token_problem = "This comment is never closed"
    elif goal == Goal.Children:
        lexeme = scan_child(self, start, self.merge_fields)
    else:
        closing_tag = <Text>"</style" if goal == Goal.StyleText else <Text>"</script"
        lexeme = Lexeme(Token.RawText, raw_text_end(self, start, closing_tag))
        if lexeme.end == start:
            lexeme = Lexeme(Token.Less, start + 1)
    produce(self, lexeme.token, lexeme.end)


cdef bint scan_in_tag(Scanner self, int start) noexcept nogil:
    cdef unsigned char byte = self.data[start]
    cdef int end = start + 1
    if byte in b"<>=" or byte == c"/" and self.data[start + 1] != c"*":
        produce(self, longer[0][byte], end)
    elif byte in b"\"'":
        while end < self.size and self.data[end] != byte:
            end = next_in_text(self, end)
        if end < self.size:
            produce(self, Token.String, end + 1)
        else:
            reject(self, "This string is never closed", line_end(self, start))
    elif self.merge_fields and spliced_name_end(self, start, True) > start:
        produce(self, Token.Identifier, spliced_name_end(self, start, True))
    elif is_identifier_start(decode(self.data + start).code):
        produce(self, Token.Identifier, name_end(self, start, True))
    else:
        return False
    return True


def token_spellings():
    """The text of each keyword and piece of punctuation, by token."""
    return {token: text.decode() for token, text in enumerate(SPELLINGS, <int>Token.Abstract)}
