"""Finds where text ends: between tags, in raw elements, and in Visualforce's merge fields."""

from fastlex.characters cimport decode, is_identifier_part, is_identifier_start
from fastlex.js.tokens cimport Token


cdef Lexeme scan_child(Cursor cursor, int start, bint merge_fields) noexcept nogil:
    cdef const unsigned char* data = cursor.data
    cdef int end = start
    while end < cursor.size and data[end] != c"<":
        if data[end] != c"{":
            end += 1
        elif merge_fields and opens_merge_field(data + end):
            end = merge_field_end(data, end, cursor.size)
        else:
            break
    if end > start:
        return Lexeme(Token.JsxText, end)
    return Lexeme(Token.Less if data[start] == c"<" else Token.LeftBrace, start + 1)


cdef Lexeme scan_template_child(Cursor cursor, int start) noexcept nogil:
    """Scan a TSRX child: as in JSX, or a comment or a directive. A lone `<` is text."""
    cdef const unsigned char* data = cursor.data
    cdef int end = start
    while end < cursor.size and not interrupts_text(data + end, end == start):
        end += 1
    if end > start:
        return Lexeme(Token.JsxText, end)
    if data[start] == c"}":
        return Lexeme(Token.RightBrace, start + 1)
    if data[start] != c"/":
        return Lexeme(
            Token.At if data[start] == c"@" else scan_child(cursor, start, False).token, start + 1
        )
    end = comment_end(data + start) - data
    if data[start + 1] == c"/":
        return Lexeme(Token.LineComment, end)
    cdef bint is_closed = end >= start + 4 and data[end - 2] == c"*" and data[end - 1] == c"/"
    return Lexeme(Token.BlockComment if is_closed else Token.Invalid, end)


cdef inline bint interrupts_text(const unsigned char* text, bint is_first) noexcept nogil:
    if text[0] == c"<":
        return text[1] in b"/>{" or is_identifier_start(decode(text + 1).code)
    if text[0] == c"/":  # but not in `https://`
        return text[1] == c"*" or text[1] == c"/" and (is_first or (text - 1)[0] <= c" ")
    return text[0] in b"{}" or text[0] == c"@" and starts_directive(text + 1)


cdef bint starts_directive(const unsigned char* text) noexcept nogil:
    """Whether the text after an `@` makes it a directive. `me@if.com` and `@try again` are text."""
    if text[0] == c"{" or follows(after_word(text, "try"), c"{"):
        return True
    if follows(after_word(text, "if"), c"(") or follows(after_word(text, "switch"), c"("):
        return True
    text = after_word(text, "for")
    return follows(text, c"(") or text != NULL and follows(after_word(text, "await"), c"(")


cdef inline bint follows(const unsigned char* text, char byte) noexcept nogil:
    return text != NULL and text[0] == byte


cdef const unsigned char* after_word(const unsigned char* text, const char* word) noexcept nogil:
    """Where the token after a word starts, or null if the text does not start with the word."""
    while word[0]:
        if text[0] != word[0]:
            return NULL
        text += 1
        word += 1
    if is_identifier_part(decode(text).code):
        return NULL
    while 0 < text[0] <= c" " or text[0] == c"/" and text[1] in b"/*":
        text = comment_end(text) if text[0] == c"/" else text + 1
    return text


cdef const unsigned char* comment_end(const unsigned char* text) noexcept nogil:
    cdef bint is_block = text[1] == c"*"
    text += 2
    while text[0]:
        if is_block and text[0] == c"*" and text[1] == c"/":
            return text + 2
        if not is_block and text[0] in b"\n\r":
            break
        text += 1
    return text


cdef int raw_text_end(Cursor cursor, int start, const char* closing_tag) noexcept nogil:
    while start < cursor.size and not (
        cursor.data[start] == c"<" and follows(after_word(cursor.data + start, closing_tag), c">")
    ):
        start += 1
    return start


cdef int merge_field_end(const unsigned char* data, int start, int size) noexcept nogil:
    """The position past a merge field's `}`, or past its `{!` if it is never closed."""
    cdef int position = start + 2
    cdef unsigned char quote = 0
    while position < size and (quote or data[position] not in b"{};"):
        if quote and data[position] == c"\\":
            position += 1
        elif data[position] == quote:
            quote = 0
        elif not quote and data[position] in b"\"'":
            quote = data[position]
        elif not quote and data[position] == c"/" and data[position + 1] == c"*":
            position = comment_end(data + position) - data - 1
        position += 1
    return position + 1 if position < size and data[position] == c"}" else start + 2
