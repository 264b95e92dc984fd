"""HTML's character references. Few links hold one, so this is loaded when one does."""

import re
import sys
from html.entities import html5

SURROGATES = range(0xD800, 0xE000)
NUMERIC = re.compile(r"#(?:([0-9]{1,7})|[xX]([0-9a-fA-F]{1,6}));")


def expansion_of(name: str) -> str:
    """The text that `amp;` or `#38;` stands for, which is empty if it is no entity."""
    number = NUMERIC.fullmatch(name)
    if not number:
        return html5.get(name, "")
    code = int(number[1]) if number[1] else int(number[2], 16)
    is_character = 0 < code <= sys.maxunicode and code not in SURROGATES
    return chr(code) if is_character else "\N{REPLACEMENT CHARACTER}"
