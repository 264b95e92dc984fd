"""Workflow commands, which GitHub Actions shows beside the lines of a pull request."""

MESSAGE_ESCAPES = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
PROPERTY_ESCAPES = MESSAGE_ESCAPES | str.maketrans({":": "%3A", ",": "%2C"})


def annotation(severity: str, message: str, **properties: str | int) -> str:
    """Properties are `file`, `line`, `col`, `title` and so on. Empty ones are left out."""
    listed = ",".join(
        f"{name}={str(value).translate(PROPERTY_ESCAPES)}"
        for name, value in properties.items()
        if value
    )
    return f"::{severity} {listed}::{message.translate(MESSAGE_ESCAPES)}"
