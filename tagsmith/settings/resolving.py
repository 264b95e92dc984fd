"""Gathers the settings of a file from the command line and from the files above it."""

import json
import os

from fmt.options import DEFAULTS, Value
from tagsmith.errors import TagsmithError


class Settings:
    """What applies to one file.

    `rules` maps the name of a rule or a group to its table in `[rules]`: `severity` (if given)
    is "off", "warning" or "error", and any other key is an option of the rule.
    """

    def __init__(self) -> None:
        self.style: dict[str, Value] = {}
        self.rules: dict[str, dict[str, object]] = {}
        self.dialect: str | None = None
        self.encoding: str | None = None


class Resolver:
    def __init__(self, flags: Settings) -> None:
        self._flags = flags

    def settings_for(self, path: str) -> Settings:
        settings = Settings()
        settings.style = {**self._nearest(os.path.dirname(path)), **self._flags.style}
        settings.dialect = self._flags.dialect
        settings.encoding = self._flags.encoding
        return settings

    def _nearest(self, folder: str) -> dict[str, Value]:
        path = os.path.join(folder, ".prettierrc")
        if os.path.isfile(path):
            with open(path, "rb") as file:
                try:
                    return {key: value for key, value in json.load(file).items() if key in DEFAULTS}
                except ValueError as error:
                    raise TagsmithError(str(error), path) from None
        parent = os.path.dirname(folder)
        return {} if parent == folder else self._nearest(parent)
