"""Reads the options about sorting, with errors that point into their file."""

from collections.abc import Collection, Mapping

from tagsmith.errors import TagsmithError
from tagsmith.settings.checking import suggestion
from tagsmith.settings.documents import Document


class Values:
    """A table of options, of which each is checked as it is asked for."""

    def __init__(self, table: Mapping[str, object], document: Document) -> None:
        self.table = table
        self.document = document

    def refuse_other_keys(self, known: Collection[str]) -> None:
        for key in self.table:
            if key not in known:
                raise self.document.error(f"Unknown key `{key}`{suggestion(key, known)}", key)

    def get(self, key: str, default: object) -> object:
        value = self.table.get(key)
        if any(isinstance(each, TagsmithError) for each in _parts(value)):
            raise self.document.error(f"`{key}` cannot be read without running code", key)
        return default if value is None else value

    def switches(self, defaults: Mapping[str, bool]) -> dict[str, bool]:
        return {key: self.document.switch(key, self.get(key, defaults[key])) for key in defaults}

    def strings(self, key: str, default: Collection[str] = ()) -> list[str]:
        return self.document.patterns(key, self.get(key, list(default)))

    def choice(self, key: str, *choices: str) -> str:
        """One of some words, of which the first is the default."""
        return self.document.choice(key, self.get(key, choices[0]), choices)


def _parts(value: object) -> list[object]:
    return value if isinstance(value, list) else [value]
