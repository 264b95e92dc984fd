"""What is known of a value in markup without running the program."""


class Marker:
    """A value that Python has no constant for. Compare it with `is`."""

    def __init__(self, name: str, is_truthy: bool) -> None:
        self._name = name
        self._is_truthy = is_truthy

    def __bool__(self) -> bool:
        return self._is_truthy

    def __repr__(self) -> str:
        return self._name


DYNAMIC = Marker("DYNAMIC", is_truthy=True)  # known only when the program runs
UNDEFINED = Marker("UNDEFINED", is_truthy=False)  # also the value of an attribute that is missing
GAP = "{…}"  # stands for the dynamic part of a text

Value = str | bool | float | Marker | None

_BOOLEANS = {"true": True, "false": False}
_DROPPED_FROM_URLS = str.maketrans("", "", "\t\r\n")
_CONTROL_OR_SPACE = "".join(map(chr, range(ord(" ") + 1)))


def from_text(text: str) -> Value:
    """The value of a text. `"true"` is True, since it renders as `{true}` does."""
    return _BOOLEANS.get(text.lower(), text)


def is_nothing(value: Value) -> bool:
    return value is None or value is UNDEFINED


def as_number(value: Value) -> float | None:
    """The number that a value is or spells, or None."""
    if isinstance(value, float):
        return value
    if not isinstance(value, str) or not value[-1:].strip(". ").isdigit():
        return None
    try:
        return float(value)
    except ValueError:
        return None


def as_url(text: str) -> str:
    """An address as a browser reads it: in lower case, without spaces and control characters."""
    return text.translate(_DROPPED_FROM_URLS).lstrip(_CONTROL_OR_SPACE).lower()


def without_entities(text: str) -> str:
    if "&" not in text:
        return text
    from html import unescape

    return unescape(text)
