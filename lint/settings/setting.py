"""The ways to write one rule's setting: a severity, a table, or ESLint's array."""

from collections.abc import Mapping

from lint.options import SettingError, suggestion

OFF, WARNING, ERROR = "off", "warning", "error"
SEVERITIES: dict[object, str] = {
    OFF: OFF,
    WARNING: WARNING,
    ERROR: ERROR,
    "warn": WARNING,
    0: OFF,
    1: WARNING,
    2: ERROR,
}


class Setting:
    """What is said about the rule or group `name`, not yet checked against its options.

    `arguments` is what follows the severity in ESLint's array, and None in the other forms.
    Raises SettingError.
    """

    def __init__(self, name: str, value: object) -> None:
        self.name = name
        self.severity: str | None = None
        self.options: dict[str, object] = {}
        self.arguments: list[object] | None = None
        if isinstance(value, Mapping):
            self.options = dict(value)
            if "severity" in value:
                self.severity = severity_of("severity", self.options.pop("severity"))
        elif isinstance(value, list | tuple) and value:
            self.severity, self.arguments = severity_of(name, value[0]), list(value[1:])
        else:
            self.severity = severity_of(name, value)


def severity_of(key: str, value: object) -> str:
    if type(value) in (str, int) and value in SEVERITIES:
        return SEVERITIES[value]
    advice = suggestion(str(value), (OFF, WARNING, ERROR))
    raise SettingError(f'`{key}` must be "off", "warning" or "error"{advice}', key)
