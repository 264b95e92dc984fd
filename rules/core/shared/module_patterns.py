"""Matches the name of a module against patterns that are written as in `.gitignore`."""

import re
from functools import cache

PIECE = r"\\.|(?:^|(?<=/))\*\*/|(?<=/)\*\*$|\*+|\[[^\]/]+\]|."
WILDCARDS = {"**/": "(?:[^/]*/)*", "**": ".+", "?": "[^/]"}


def is_in_group(module: str, patterns: list[str], is_case_sensitive: bool) -> bool:
    """Whether a module matches some patterns.

    As for files, a module is in the group if a folder above it is, whatever `!` follows.
    """
    compiled = [
        _compiled(each, is_case_sensitive) for each in patterns if each.strip() and each[0] != "#"
    ]
    folders = [module[: slash.end()] for slash in re.finditer("/", module)]
    for path in (*folders, module):
        verdicts = [is_included for pattern, is_included in compiled if pattern.fullmatch(path)]
        if verdicts and verdicts[-1]:
            return True
    return False


@cache
def _compiled(pattern: str, is_case_sensitive: bool) -> tuple[re.Pattern[str], bool]:
    """The expression, and whether a match includes the module or, after `!`, leaves it out."""
    glob = pattern.removeprefix("!").rstrip(" ")
    start = "" if "/" in glob.rstrip("/") else "(?:.*/)?"
    pieces = re.findall(PIECE, glob.removeprefix("/"))
    middle = "".join(map(_translated, pieces))
    if glob.endswith("/*"):
        middle += "(?<!/)"
    end = "" if glob.endswith("/") else "/?"
    return (
        re.compile(start + middle + end, 0 if is_case_sensitive else re.IGNORECASE),
        pattern[0] != "!",
    )


def _translated(piece: str) -> str:
    if piece in WILDCARDS:
        return WILDCARDS[piece]
    if piece[0] == "*":
        return "[^/]*"
    if piece[0] == "[" and len(piece) > 1:
        return _class_for(piece[1:-1])
    return re.escape(piece[-1])


def _class_for(members: str) -> str:
    """The regular expression for a glob's `[a-z]`. A range out of order matches nothing."""
    ranges = [(low, high or low) for low, high in re.findall(r"(.)(?:-(.))?", members)]
    valid = "".join(f"{re.escape(low)}-{re.escape(high)}" for low, high in ranges if low <= high)
    return f"[{valid}]" if valid else "(?!)"
