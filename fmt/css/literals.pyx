"""Whether two spellings of a token mean the same. Shares no code with the printer's spelling."""

from libc.string cimport memcmp

from fastlex.css.characters cimport (
    Bytes,
    is_quote,
    is_space,
    length_of,
    lower,
    skip_digits,
    skip_numeral,
    skip_whitespace,
)

cdef struct Span:
    Bytes text
    int length

cdef struct Numeral:
    bint is_negative
    Span whole
    Span fraction
    bint is_exponent_negative
    Span exponent
    Span unit


cdef bint same_letters(Node old, Node new) noexcept nogil:
    return same_folded(Span(<Bytes>old.text, old.length), Span(<Bytes>new.text, new.length))


cdef bint same_folded(Span old, Span new) noexcept nogil:
    if old.length != new.length:
        return False
    for index in range(old.length):
        if lower(old.text[index]) != lower(new.text[index]):
            return False
    return True


cdef bint same_number(Node old, Node new) noexcept nogil:
    cdef Numeral one = read_numeral(old), other = read_numeral(new)
    return (
        one.is_negative == other.is_negative
        and same_folded(one.whole, other.whole)
        and same_folded(one.fraction, other.fraction)
        and one.is_exponent_negative == other.is_exponent_negative
        and same_folded(one.exponent, other.exponent)
        and same_folded(one.unit, other.unit)
    )


cdef Numeral read_numeral(Node node) noexcept nogil:
    """The parts of a number, less the zeros that do not count."""
    cdef Bytes text = <Bytes>node.text
    cdef int start = text[0] in b"+-", unit = min(skip_numeral(text, 0), node.length)
    cdef int point = skip_digits(text, start)
    cdef int end = skip_digits(text, point + 1) if point < unit and text[point] == c"." else point
    cdef int exponent = min(end + 1, unit)
    cdef Numeral numeral
    numeral.is_negative = text[0] == c"-"
    numeral.whole = without_leading_zeros(text + start, point - start)
    numeral.fraction = Span(text + point + 1, max(end - point - 1, 0))
    while numeral.fraction.length and text[point + numeral.fraction.length] == c"0":
        numeral.fraction.length -= 1
    numeral.exponent = without_leading_zeros(text + exponent, unit - exponent)
    numeral.is_exponent_negative = numeral.exponent.length > 0 and text[exponent] == c"-"
    numeral.unit = Span(text + unit, node.length - unit)
    return numeral


cdef Span without_leading_zeros(Bytes text, int length) noexcept nogil:
    while length and text[0] in b"+-0":
        text += 1
        length -= 1
    return Span(text, length)


cdef bint same_string(Node old, Node new) noexcept nogil:
    cdef Span one = content_of(old), other = content_of(new)
    while one.length > 0 and other.length > 0:
        if take_character(&one) != take_character(&other):
            return False
    return one.length == other.length


cdef Span content_of(Node node) noexcept nogil:
    cdef bint is_quoted = is_quote(node.text[0])
    return Span(<Bytes>node.text + is_quoted, node.length - 2 * is_quoted)


cdef int take_character(Span* span) noexcept nogil:
    """An escaped byte is negative, unless it is a quote: those mean the same either way."""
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
