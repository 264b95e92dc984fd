"""What may stand between the braces of a template."""

import re

NAME = r"(?:[^\W\d]|\$)[\w$]*"
PATH = rf"[\s(]*+({NAME})(?:[\s)]*+\.\s*{NAME})*[\s)]*"
_KEYWORDS = """
break case catch class const continue debugger default delete do else enum export extends false
finally for function if import in instanceof new null return super switch this throw true try typeof
var void while with
"""
_ALSO_RESERVED = "await implements interface let package private protected public static yield"
KEYWORDS = frozenset(_KEYWORDS.split())
STRICT_KEYWORDS = KEYWORDS.union(_ALSO_RESERVED.split())


def first_name(expression: str) -> re.Match[str] | None:
    """For a name or a path such as `a.b`, a match whose group 1 is `a`. Otherwise None."""
    path = re.fullmatch(PATH, expression)
    is_whole = expression.count("(") == expression.count(")")
    return path if path and is_whole and path[1] not in KEYWORDS else None


def can_be_declared(name: str) -> bool:
    return bool(re.fullmatch(NAME, name)) and name not in STRICT_KEYWORDS
