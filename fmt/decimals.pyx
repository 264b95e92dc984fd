"""Compares numbers digit by digit, so that no rounding hides a change."""

from fastlex.characters cimport ascii_lower
from fastlex.node cimport Text

cdef struct Digits:
    Text start
    Text end

cdef struct Numeral:
    Digits whole
    Digits fraction
    bint is_exponent_negative
    Digits exponent
    Digits rest  # a unit, or what follows the `0` of `0xFF`


cdef bint same_magnitude(Node old, Node new) noexcept nogil:
    cdef Numeral one = read_numeral(old), other = read_numeral(new)
    return (
        same_digits(one.whole, other.whole)
        and same_digits(one.fraction, other.fraction)
        and one.is_exponent_negative == other.is_exponent_negative
        and same_digits(one.exponent, other.exponent)
        and same_digits(one.rest, other.rest)
    )


cdef bint same_digits(Digits one, Digits other) noexcept nogil:
    if one.end - one.start != other.end - other.start:
        return False
    for index in range(one.end - one.start):
        if ascii_lower(one.start[index]) != ascii_lower(other.start[index]):
            return False
    return True


cdef Numeral read_numeral(Node node) noexcept nogil:
    """The parts of a number, less the zeros that do not count."""
    cdef bint is_quoted = node.text[0] in b"\"'"
    cdef Digits rest = Digits(node.text + is_quoted, node.text + node.length - is_quoted)
    cdef Numeral numeral
    take_sign(&rest)
    numeral.whole = without_leading_zeros(take_digits(&rest))
    rest.start += rest.start < rest.end and rest.start[0] == c"."
    numeral.fraction = take_digits(&rest)
    while numeral.fraction.end > numeral.fraction.start and (numeral.fraction.end - 1)[0] == c"0":
        numeral.fraction.end -= 1
    numeral.rest = rest
    numeral.exponent, numeral.is_exponent_negative = Digits(NULL, NULL), False
    if rest.start < rest.end and rest.start[0] in b"eE":
        read_exponent(&numeral, Digits(rest.start + 1, rest.end))
    return numeral


cdef void read_exponent(Numeral* numeral, Digits rest) noexcept nogil:
    """Read the exponent after an `e`. With no digit there, the `e` starts a unit."""
    cdef bint is_negative = take_sign(&rest)
    cdef Digits digits = take_digits(&rest)
    if digits.end > digits.start:
        numeral.exponent = without_leading_zeros(digits)
        numeral.is_exponent_negative = is_negative and numeral.exponent.start < digits.end
        numeral.rest = rest


cdef bint take_sign(Digits* rest) noexcept nogil:
    """Take a leading sign, if there is one, and say whether it is a minus."""
    if rest.start == rest.end or rest.start[0] not in b"+-":
        return False
    rest.start += 1
    return (rest.start - 1)[0] == c"-"


cdef Digits take_digits(Digits* rest) noexcept nogil:
    cdef Text start = rest.start
    while rest.start < rest.end and (c"0" <= rest.start[0] <= c"9" or rest.start[0] == c"_"):
        rest.start += 1
    return Digits(start, rest.start)


cdef Digits without_leading_zeros(Digits digits) noexcept nogil:
    while digits.start < digits.end and digits.start[0] == c"0":
        digits.start += 1
    return digits
