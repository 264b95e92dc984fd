"""The ways in which sorting tools compare names, each as a function that gives a string's key."""

import re
import sys
from functools import lru_cache

DIGITS = re.compile("[0-9]+")
LOWEST, HIGHEST = "\0", chr(sys.maxunicode)
# As `Intl.Collator("en")` orders them. All come before the digits, and those before the letters.
PUNCTUATION = "\t\n _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$"
ALPHABETICAL = str.maketrans(
    PUNCTUATION, "".join(chr(rank) for rank in range(1, len(PUNCTUATION) + 1))
)
REMEMBERED = 1 << 14


@lru_cache(maxsize=REMEMBERED)
def natural_key(text: str) -> str:
    """Compare by code points, but numbers by their value: `a-b`, `a2`, `a10`, `ab`."""
    return DIGITS.sub(_as_written, text.replace(" ", ""))


@lru_cache(maxsize=REMEMBERED)
def numbers_first_key(text: str) -> str:
    """Compare as `natural_key` does, but put a number before any character: `a2`, `a-b`."""
    return DIGITS.sub(lambda digits: LOWEST + _as_written(digits), text)


@lru_cache(maxsize=REMEMBERED)
def alphabetical_key(text: str) -> str:
    """Compare as a dictionary does, without case or accents, and numbers by their value."""
    if not text.isascii():
        from unicodedata import combining, normalize

        text = "".join(each for each in normalize("NFD", text) if not combining(each))
    return DIGITS.sub(_by_value, text.casefold().translate(ALPHABETICAL))


def descending(key: str) -> str:
    """The key that sorts the other way round."""
    return "".join(chr(sys.maxunicode - ord(each)) for each in key) + HIGHEST


def _by_value(digits: re.Match[str]) -> str:
    number = digits[0].lstrip("0")
    return f"1{chr(min(len(number), sys.maxunicode))}{number}"


def _as_written(digits: re.Match[str]) -> str:
    """The key of a number. One that starts with a zero is compared digit by digit."""
    return digits[0] + LOWEST if digits[0][0] == "0" else _by_value(digits)
