# compiled
"""A screen for regular expressions, which knows the everyday part of their grammar."""

from fastlex.node import Node, byte_of

UNSURE = -1
FIRST_NON_ASCII = 0x80


def may_be_invalid(literal: Node) -> bool:
    end = literal.length - 1
    flags = 0
    while byte_of(literal, end) != ord("/"):
        flag = byte_of(literal, end)
        if (
            flag not in (ord("g"), ord("i"), ord("m"), ord("s"), ord("y"))
            or flags >> (flag - ord("a")) & 1
        ):
            return True
        flags |= 1 << (flag - ord("a"))
        end -= 1
    index, depth, can_repeat = 1, 0, False
    while 0 < index < end and depth >= 0:
        byte = byte_of(literal, index)
        depth += int(byte == ord("(")) - int(byte == ord(")"))
        if byte in (ord("*"), ord("+"), ord("?"), ord("{")):
            index = _after_quantifier(literal, index) if can_repeat else UNSURE
            can_repeat = False
        else:
            can_repeat = _can_be_repeated(literal, index)
            index = _after_term(literal, index)
    return index != end or depth != 0


def _can_be_repeated(literal: Node, index: int) -> bool:
    if byte_of(literal, index) == ord("\\"):
        return byte_of(literal, index + 1) not in (ord("b"), ord("B"))
    return byte_of(literal, index) not in (ord("("), ord("|"), ord("^"), ord("$"))


def _after_term(literal: Node, index: int) -> int:
    byte, following = byte_of(literal, index), byte_of(literal, index + 1)
    if byte == ord("["):
        return _after_class(literal, index + 1 + int(following == ord("^")))
    if byte == ord("(") and following == ord("?"):
        is_plain = byte_of(literal, index + 2) in (ord(":"), ord("="), ord("!"))
        return index + 3 if is_plain else UNSURE
    return index + 1 + int(byte == ord("\\"))


def _after_quantifier(literal: Node, index: int) -> int:
    """Skip the quantifier at a position, if there is one.

    Braces are known only with one digit for each bound.
    """
    if byte_of(literal, index) == ord("{"):
        least = byte_of(literal, index + 1)
        index += 2
        if byte_of(literal, index) == ord(","):
            index += 1 + int(least <= byte_of(literal, index + 1) <= ord("9"))
        if not ord("0") <= least <= ord("9") or byte_of(literal, index) != ord("}"):
            return UNSURE
    return index + 1 + int(byte_of(literal, index + 1) == ord("?"))


def _after_class(literal: Node, index: int) -> int:
    """Skip a character class that is plainly valid.

    A range is known only between two ASCII characters that are in no escape.
    """
    low = UNSURE
    while byte_of(literal, index) not in (ord("]"), 0):
        byte, following = byte_of(literal, index), byte_of(literal, index + 1)
        if byte == ord("-") and following != ord("]"):
            if not 0 <= low <= following < FIRST_NON_ASCII or following == ord("\\"):
                return UNSURE
            low = UNSURE
            index += 2
        elif byte == ord("\\"):
            if following in (ord("c"), ord("u"), ord("x")) or ord("0") <= following <= ord("9"):
                return UNSURE
            low = UNSURE
            index += 2
        else:
            low = byte
            index += 1
    return index + 1 if byte_of(literal, index) else UNSURE
