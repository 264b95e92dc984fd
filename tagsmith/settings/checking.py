"""Says what is wrong with a value, and what was probably meant."""

from collections.abc import Collection

from fmt.options import CHOICES, DEFAULTS
from tagsmith.reports.escaping import abridged


def style_mistake(key: str, value: object) -> str | None:
    if key in CHOICES:
        return choice_mistake(key, value, CHOICES[key])
    if isinstance(DEFAULTS[key], bool):
        return None if isinstance(value, bool) else mismatch(key, value, "true or false")
    if isinstance(value, bool) or not isinstance(value, int) or value < 0:
        return mismatch(key, value, "a whole number")
    return None


def choice_mistake(key: str, value: object, choices: Collection[str | bool]) -> str | None:
    if isinstance(value, str | bool) and value in choices:
        return None
    expected = "one of " + ", ".join(map(spelled, choices))
    return mismatch(key, value, expected) + suggestion(str(value), list(map(str, choices)))


def mismatch(key: str, value: object, expected: str) -> str:
    return f"`{key}` must be {expected}, not {abridged(spelled(value))}"


def suggestion(word: str, choices: Collection[str]) -> str:
    """A sentence to append to an error about a misspelt word, if any choice is close to it."""
    from difflib import get_close_matches

    by_lower_case = {choice.lower(): choice for choice in choices}
    close = get_close_matches(word.lower(), by_lower_case, n=1)
    return f". Did you mean `{by_lower_case[close[0]]}`?" if close else ""


def spelled(value: object) -> str:
    import json

    return json.dumps(value, ensure_ascii=False, default=str, skipkeys=True)
