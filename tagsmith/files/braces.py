"""Expands a pattern's braces, within limits: `{a,b}` written 26 times is 67 million patterns."""

import re

from bracex import ExpansionLimitException, expand

from tagsmith.errors import TagsmithError
from tagsmith.reports.escaping import abridged

FEW_PATTERNS = 500  # as many as are quick to compile
MOST_PATTERNS = 10_000
MOST_BRACES = 200  # the library takes quadratic time over those that are never closed
CHOICE_OF_WORDS = r"(?<!\\)\{([\w.-]+(?:,[\w.-]+)+)\}"


def expansion_of(pattern: str, limit: int) -> list[str] | None:
    """The patterns without braces that one stands for. None if there are more than a limit."""
    if pattern.count("{") > MOST_BRACES:
        return None
    try:
        return expand(pattern, keep_escapes=True, limit=limit)
    except (ExpansionLimitException, ValueError, OverflowError):
        return None


def without_braces(pattern: str) -> list[str]:
    """The patterns that one stands for, in Git's syntax. Raises TagsmithError if too many."""
    if (patterns := expansion_of(pattern, MOST_PATTERNS)) is None:
        raise TagsmithError(f"The pattern `{abridged(pattern)}` has too many alternatives")
    return patterns


def with_groups_for_braces(pattern: str) -> list[str]:
    """The patterns that one stands for. Where they would be many, `{a,b}` becomes `@(a|b)`."""
    patterns = expansion_of(pattern, FEW_PATTERNS)
    return (
        without_braces(re.sub(CHOICE_OF_WORDS, _group, pattern)) if patterns is None else patterns
    )


def _group(choice: re.Match[str]) -> str:
    return f"@({'|'.join(dict.fromkeys(choice[1].split(',')))})"
