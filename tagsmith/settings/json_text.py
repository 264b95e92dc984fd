"""Reads JSON with the standard library's own scanner.

The `json` package around it takes longer to import than a file takes to format, so it is needed
only to word an error.
"""

from types import SimpleNamespace

JSON_SPACE = " \t\r\n"
PLAIN_VALUES = SimpleNamespace(
    strict=True,
    array_hook=None,
    object_hook=None,
    object_pairs_hook=None,
    parse_float=float,
    parse_int=int,
    parse_constant=float,
)


def load_json(text: str, explains: bool = True) -> object:
    """Read JSON as `json.loads` does. Unless it `explains`, its ValueError has no message."""
    try:
        from _json import make_scanner

        value, end = make_scanner(PLAIN_VALUES)(text.lstrip(JSON_SPACE), 0)  # type: ignore[arg-type]
        if end == len(text.strip(JSON_SPACE)):
            return value
    except Exception:
        pass  # bad JSON, or a Python whose scanner, which is private, is called in another way
    if not explains:
        raise ValueError

    import json

    return json.loads(text)
