"""Rules that are loaded only when a file triggers them, by what `rules/index.py` says of them."""

from functools import cache

from fastlex.loading import import_module
from lint import Rule

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from typing import Any

# All that is needed to choose a rule and to know when to call it, and what most rules have there.
HEADING: dict[str, object] = {
    "since": 1,
    "group": "",
    "severity": "error",
    "languages": ("js",),
    "dialects": (),
    "code": None,
    "aliases": (),
    "gives_way_to": "",
    "triggers": (),
}


class IndexedRule(Rule):
    """Stands for a rule. To ask for anything that the index lacks loads the rule's module."""

    def __init__(self, name: str, module: str, heading: "dict[str, Any]") -> None:
        self.__dict__ = {**HEADING, **heading, "name": name, "module": module}

    def __getattr__(self, name: str) -> "Any":
        if name.startswith("__"):  # which `copy` and `pickle` ask of an instance with no module yet
            raise AttributeError(name)
        value = getattr(import_module(self.module).rule, name)
        setattr(self, name, value)
        return value


@cache
def indexed_rules() -> tuple[Rule, ...]:
    """The built-in rules, read from the index, which is many times quicker than importing them."""
    from rules.index import INDEX

    return tuple(IndexedRule(name, *entry) for name, entry in INDEX.items())
