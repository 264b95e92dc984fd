"""A command's flags, and a quick way to read the plainest command lines.

Importing and setting up argparse takes longer than formatting a file. So a command declares its
flags here, in argparse's terms, and `tagsmith.commands.parsing` hands them to argparse only for
help, mistakes and the rarer forms.
"""

from types import SimpleNamespace

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from typing import Any

Arguments = SimpleNamespace

HIDDEN = object()  # as `help`: it is not listed. As `default`: it has none.
NEGATABLE = "negatable"  # as `action`: a switch that also has a `--no-` form
SWITCH_VALUES = {"store_true": True, "store_false": False, NEGATABLE: True}
SWITCH_DEFAULTS = {"store_true": False, "store_false": True}


class BadValue(Exception):
    """Raised by a flag's `type`, with the whole message."""


class Flag:
    def __init__(self, names: tuple[str, ...], details: "dict[str, Any]", group: "Flags") -> None:
        self.names = names
        self.details = details
        self.group = group
        self.action = details.get("action", "store")
        long_name = next((name for name in names if name.startswith("--")), names[0])
        self.destination = details.get("dest") or long_name.lstrip("-").replace("-", "_")


class Flags:
    """The flags of a command, or one group of them. All groups share one list, `declared`."""

    def __init__(self, title: str = "", is_exclusive: bool = False) -> None:
        self.title = title
        self.is_exclusive = is_exclusive
        self.declared: list[Flag] = []

    def add_argument(self, *names: str, **details: "Any") -> None:
        self.declared.append(Flag(names, details, self))

    def add_argument_group(self, title: str = "", is_exclusive: bool = False) -> "Flags":
        group = Flags(title, is_exclusive)
        group.declared = self.declared
        return group

    def read_plainly(self, words: list[str]) -> Arguments | None:
        """Read a command line of paths, switches and `--flag value`. None if it has more."""
        by_name = {name: flag for flag in self.declared for name in flag.names}
        if "paths" not in by_name:
            return None
        values, paths, pending = self._defaults(), [], words[::-1]
        while pending:
            word = pending.pop()
            flag = by_name.get(word)
            if not _is_flag(word):
                paths.append(word)
            elif not flag or flag.group.is_exclusive or not _take(flag, pending, values):
                return None
        return Arguments(**values | {"paths": paths})

    def _defaults(self) -> dict[str, object]:
        values: dict[str, object] = {}
        for flag in self.declared:
            default = flag.details.get("default", SWITCH_DEFAULTS.get(flag.action))
            if default is not HIDDEN:
                values.setdefault(flag.destination, default)
        return values


def _is_flag(word: str) -> bool:
    return word.startswith("-") and word != "-"


def _take(flag: Flag, pending: list[str], values: dict[str, object]) -> bool:
    following = pending[-1] if pending else "--"
    if flag.action in SWITCH_VALUES:
        values[flag.destination] = SWITCH_VALUES[flag.action]
        return following not in ("true", "false")
    if flag.action != "store" or "type" in flag.details or _is_flag(following):
        return False
    values[flag.destination] = pending.pop()
    return following in flag.details.get("choices", [following])
