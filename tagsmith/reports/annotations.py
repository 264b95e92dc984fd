"""Workflow commands, which GitHub Actions shows beside the lines of a pull request."""

from tagsmith.reports.escaping import visible
from tagsmith.reports.paths import path_in_repository

MESSAGE_ESCAPES = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
PROPERTY_ESCAPES = MESSAGE_ESCAPES | str.maketrans({":": "%3A", ",": "%2C"})


def annotation(severity: str, message: str, **properties: str | int) -> str:
    """One workflow command, as a line.

    Properties are `file`, `line`, `col`, `title` and so on. Empty ones are left out.
    """
    if properties.get("file"):
        properties["file"] = path_in_repository(str(properties["file"]))
    listed = ",".join(
        f"{name}={str(value).translate(PROPERTY_ESCAPES)}"
        for name, value in properties.items()
        if value
    )
    return visible(f"::{severity} {listed}::{message.translate(MESSAGE_ESCAPES)}")
