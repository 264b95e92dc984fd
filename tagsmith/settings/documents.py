"""A settings file's data, in any of its formats, and errors that point into its text."""

import os
from collections.abc import Callable, Collection

from fmt.options import Value
from tagsmith.errors import TagsmithError
from tagsmith.files.reading import read_source
from tagsmith.settings.checking import choice_mistake, mismatch, style_mistake
from tagsmith.settings.json_text import load_json

Table = dict[str, object]

SCRIPT_EXTENSIONS = (".js", ".ts", ".mjs", ".mts", ".cjs", ".cts")
USUAL_BRACES = 3
UNLIMITED = 1 << 28  # a width that no line reaches


class Document:
    def __init__(self, path: str) -> None:
        self.path = shortest_path(path)
        self.text = read_source(self.path).text.decode()

    def load(self, allows_comments: bool = False, merges: bool = False) -> object:
        """The data, by the file's extension. `merges` is for YAML's `<<`, which ESLint knows."""
        extension = os.path.splitext(self.path)[1]
        load = _load_json_with_comments if allows_comments else LOADERS.get(extension)
        try:
            return load(self.text) if load else self._load_yaml(merges)
        except RecursionError:
            raise TagsmithError("The settings are nested too deeply", self.path, 1, 1) from None
        except ValueError as error:
            raise self._syntax_error(str(error)) from None

    def error(self, message: str, key: str, value: object = "") -> TagsmithError:
        """An error about a key and its value, placed in the text.

        The loaders keep no positions, so look for the key, at best on a line with its value.
        """
        for part in value if isinstance(value, list) else [value]:
            if isinstance(part, TagsmithError):  # a part of a script that could not be read
                return part

        import re

        places = [
            (str(value).lower() not in line.lower(), number, found.start() + 1)
            for number, line in enumerate(self.text.split("\n"), 1)
            if not line.lstrip().startswith(("#", "//", "*"))
            and (found := re.search(rf"(?<![\w-]){re.escape(key)}(?![\w-])", line))
        ]
        return TagsmithError(message, self.path, *min(places, default=(False, 1, 1))[1:])

    def table(self, key: str, value: object) -> Table:
        if not isinstance(value, dict):
            raise self.bad_value(key, value, "a table of keys and values")
        return value

    def tables(self, key: str, value: object) -> list[Table]:
        if not isinstance(value, list) or not all(isinstance(item, dict) for item in value):
            raise self.bad_value(key, value, "a list of tables")
        return value

    def patterns(self, key: str, value: object) -> list[str]:
        patterns: list[object] = value if isinstance(value, list) else [value]
        if not all(isinstance(pattern, str) for pattern in patterns):
            raise self.bad_value(key, value, "a pattern or a list of patterns")
        return list(map(str, patterns))

    def globs(self, key: str, value: object) -> list[str]:
        """Patterns that may have braces. One with too many is reported here, where it stands."""
        patterns = self.patterns(key, value)
        for pattern in patterns:
            if pattern.count("{") > USUAL_BRACES or ("{" in pattern and ".." in pattern):
                from tagsmith.files.braces import with_groups_for_braces

                try:
                    with_groups_for_braces(pattern)
                except TagsmithError as error:
                    raise self.error(error.message, key, pattern) from None
        return patterns

    def choice(self, key: str, value: object, choices: Collection[str]) -> str:
        if mistake := choice_mistake(key, value, choices):
            raise self.error(mistake, key, value)
        return str(value)

    def switch(self, key: str, value: object) -> bool:
        if not isinstance(value, bool):
            raise self.bad_value(key, value, "true or false")
        return value

    def style_value(self, key: str, value: object) -> Value:
        if isinstance(value, float) and (value.is_integer() or value > UNLIMITED):
            value = int(min(value, UNLIMITED))
        if mistake := style_mistake(key, value):
            raise self.error(mistake, key, value)
        assert isinstance(value, Value)
        return value

    def bad_value(self, key: str, value: object, expected: str) -> TagsmithError:
        return self.error(mismatch(key, value, expected), key, value)

    def _load_yaml(self, merges: bool) -> object:
        """Read the text as YAML. JSON is YAML too, and is tried first, as its loader is quicker."""
        try:
            return load_json(self.text, explains=False)
        except ValueError:
            from tagsmith.settings.yaml_text import load_yaml

            return load_yaml(self.text, self.path, merges)

    def _syntax_error(self, message: str) -> TagsmithError:
        """An error from a loader's message, with the place that each words in its own way."""
        import re

        place = re.search(r"(?:line |<string>:)(\d+)\b.*?column (\d+)", message)
        line, column = map(int, place.groups()) if place else (self.text.count("\n") + 1, 1)
        message = re.sub(r"<string>:\d+ |:? \(?(at )?(line \d|column \d|end of doc).*", "", message)
        return TagsmithError(f"Cannot read the settings: {message}", self.path, line, column)


def shortest_path(path: str) -> str:
    return os.path.normpath(path).removeprefix(os.path.join(os.getcwd(), ""))


def _load_json5(text: str) -> object:
    import json5

    return json5.loads(text)


def _load_json_with_comments(text: str) -> object:
    try:
        return load_json(text)
    except ValueError:
        return _load_json5(text)


def _load_toml(text: str) -> object:
    import tomllib

    return tomllib.loads(text)


LOADERS: dict[str, Callable[[str], object]] = {
    ".json": load_json,
    ".json5": _load_json5,
    ".toml": _load_toml,
}
