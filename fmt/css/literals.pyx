"""Whether two spellings of a token mean the same. Shares no code with the printer's spelling."""

from libc.string cimport memchr, memcmp

from fastlex.characters cimport is_space
from fastlex.css.characters cimport (
    Bytes,
    is_quote,
    length_of,
    lower,
    skip_whitespace,
)

cdef struct Span:
    Bytes text
    int length


cdef bint same_name(Node old, Node new, bint in_any_case) noexcept nogil:
    cdef Span one = without_operator(old), other = without_operator(new)
    if one.length != other.length or last_byte(old, in_any_case) != last_byte(new, in_any_case):
        return False
    for index in range(one.length):
        if one.text[index] != other.text[index] and not (
            in_any_case and lower(one.text[index]) == lower(other.text[index])
        ):
            return False
    return True


cdef inline int last_byte(Node node, bint in_lowercase) noexcept nogil:
    cdef int byte = node.text[node.length - 1] if node.length else 0
    return lower(byte) if in_lowercase else byte


cdef Span without_operator(Node node) noexcept nogil:
    """A name without its last byte, nor the spaces before that if it is a `*` or a `+`."""
    cdef Span span = Span(<Bytes>node.text, max(node.length - 1, 0))
    if span.text[span.length] in b"*+":
        while span.length and is_space(span.text[span.length - 1]):
            span.length -= 1
    return span


cdef bint same_string(Node old, Node new) noexcept nogil:
    cdef Span one = content_of(old), other = content_of(new)
    if is_quote(old.text[0]) and has_all_quotes_swapped(old, new):
        return True
    while one.length > 0 and other.length > 0:
        if take_character(&one) != take_character(&other):
            return False
    return one.length == other.length


cdef bint has_all_quotes_swapped(Node old, Node new) noexcept nogil:
    """Whether two strings differ only as `'a#{f('b')}'` and `"a#{f("b")}"` do."""
    if old.length != new.length or memchr(old.text, new.text[0], old.length):
        return False
    for index in range(old.length):
        if new.text[index] != (new.text[0] if old.text[index] == old.text[0] else old.text[index]):
            return False
    return is_quote(new.text[0])


cdef Span content_of(Node node) noexcept nogil:
    cdef bint is_quoted = is_quote(node.text[0])
    return Span(<Bytes>node.text + is_quoted, node.length - 2 * is_quoted)


cdef int take_character(Span* span) noexcept nogil:
    """Take the next byte of a string. An escaped one is negative, unless it is a quote."""
    cdef bint is_escaped = span.text[0] == c"\\"
    cdef int byte = span.text[is_escaped]
    span.text += 1 + is_escaped
    span.length -= 1 + is_escaped
    return -byte if is_escaped and not is_quote(byte) else byte


cdef bint same_url(Node old, Node new) noexcept nogil:
    cdef Span one = address_of(old), other = address_of(new)
    return one.length == other.length and memcmp(one.text, other.text, one.length) == 0


cdef Span address_of(Node url) noexcept nogil:
    cdef Bytes text = <Bytes>url.text
    cdef int start = skip_whitespace(text, length_of("url(")), end = url.length - 1
    while end > start and is_space(text[end - 1]):
        end -= 1
    return Span(text + start, end - start)
