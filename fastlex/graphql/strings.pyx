"""The values of strings, as the specification defines them. Lines end in line feeds here."""

from libc.string cimport memchr, memcmp, strchr

from fastlex.characters cimport decode, decode_unicode_escape

cdef enum:
    QUOTES = 3
    LEADING_SURROGATES = 0xD800
    TRAILING_SURROGATES = 0xDC00
    SURROGATE_BITS = 10
    FIRST_PAIRED_CODE = 0x10000

cdef Text ESCAPES = b'"\\/bfnrt'
cdef Text ESCAPED = b'"\\/\b\f\n\r\t'


cdef Character read_character(Text text) noexcept nogil:
    """Read one character of a valid string, which an escape or a pair of them may spell."""
    cdef const unsigned char* data = <const unsigned char*>text
    if text[0] != c"\\":
        return decode(data)
    if text[1] != c"u":
        return Character(ESCAPED[strchr(ESCAPES, text[1]) - ESCAPES], 2)
    cdef Character first = decode_unicode_escape(data), second
    if (first.code - LEADING_SURROGATES) >> SURROGATE_BITS or text[first.size] != c"\\":
        return first
    second = decode_unicode_escape(data + first.size)
    if (second.code - TRAILING_SURROGATES) >> SURROGATE_BITS:
        return first
    first.code = (first.code - LEADING_SURROGATES) << SURROGATE_BITS
    first.code += second.code - TRAILING_SURROGATES + FIRST_PAIRED_CODE
    return Character(first.code, first.size + second.size)


cdef bint same_quoted_string(Node one, Node other) noexcept nogil:
    cdef int left = 0, right = 0
    cdef Character first, second
    while left < one.length and right < other.length:
        first, second = read_character(one.text + left), read_character(other.text + right)
        if first.code != second.code:
            return False
        left += first.size
        right += second.size
    return left == one.length and right == other.length


cdef inline Text end_of_line(Text text, Text limit) noexcept nogil:
    cdef Text found = <Text>memchr(text, c"\n", limit - text)
    return found if found else limit


cdef inline Text past_spaces(Text text, Text limit) noexcept nogil:
    while text < limit and text[0] in b" \t":
        text += 1
    return text


cdef BlockLines block_lines(Node string) noexcept nogil:
    """Find the lines of a block string's value, which has no blank line at either end."""
    cdef Text start = string.text + QUOTES
    cdef Text limit = string.text + string.length - QUOTES
    cdef BlockLines lines = BlockLines(start, NULL, NULL, string.length, False)
    cdef Text position = start
    cdef Text end
    cdef Text words
    while position <= limit:
        end = end_of_line(position, limit)
        words = past_spaces(position, end)
        if words < end:
            lines.is_one_line = not lines.position
            lines.position = lines.position if lines.position else position
            lines.end = end
            if position > start:
                lines.indentation = min(lines.indentation, <int>(words - position))
        position = end + 1
    return lines


cdef bint next_line(BlockLines* lines, Line* line) noexcept nogil:
    if not lines.position or lines.position > lines.end:
        return False
    cdef Text start = lines.position
    cdef Text end = end_of_line(start, lines.end)
    lines.position = end + 1
    if start > lines.start:
        start += min(lines.indentation, <int>(end - start))
    line.padded_text, line.padded_length = start, end - start
    while end > start and (end - 1)[0] in b" \t":
        end -= 1
    line.text = past_spaces(start, end) if lines.is_one_line else start
    line.length = end - line.text
    return True


cdef bint same_block_string(Node one, Node other, bint ignores_padding) noexcept nogil:
    cdef BlockLines left = block_lines(one), right = block_lines(other)
    cdef Line first, second
    while next_line(&left, &first):
        if not next_line(&right, &second):
            return False
        if not ignores_padding:
            first.text, first.length = first.padded_text, first.padded_length
            second.text, second.length = second.padded_text, second.padded_length
        if first.length != second.length or memcmp(first.text, second.text, first.length):
            return False
    return not next_line(&right, &second)
