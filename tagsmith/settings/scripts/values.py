"""The values of a script: JSON's, and stand-ins for those that only running it would give.

A stand-in that is spread into an object becomes one of its keys, and into an array one of its
items. So a reader sees all that is known, in order, and the exact places of what is not.
"""

from collections.abc import Callable

from fastlex.view import SyntaxNode
from tagsmith.errors import TagsmithError
from tagsmith.reports.escaping import abridged
from tagsmith.reports.frames import position_of

Record = dict[object, object]
Callback = Callable[..., object]  # a function of the script, or one that JavaScript provides


class Unknown:
    """A value that only running would give. `node` is the code for it, in the file at `path`."""

    def __init__(self, path: str, node: SyntaxNode) -> None:
        self.path = path
        self.node = node

    @property
    def position(self) -> tuple[int, int]:
        return position_of(self.node.tree.source, self.node.start)

    @property
    def quote(self) -> str:
        return abridged(" ".join(self.node.text.split()))


class External(Unknown):
    """Part of a package that was not read, such as a plugin. `()` among `members` is a call."""

    def __init__(
        self, path: str, node: SyntaxNode, package: str, members: tuple[str, ...] = ()
    ) -> None:
        super().__init__(path, node)
        self.package = package
        self.members = members

    def member(self, name: str, place: Unknown) -> "External":
        members = self.members if name == "default" else (*self.members, name)
        return External(place.path, place.node, self.package, members)


class Import(External):
    """An export of another module, or all of them. `load` reads it, when its value is needed."""

    def __init__(
        self, path: str, node: SyntaxNode, package: str, load: Callable[[], object]
    ) -> None:
        super().__init__(path, node, package)
        self.load = load


class Unreadable(Unknown):
    """Part of a module that could not be read, for the reason that `error` gives."""

    def __init__(self, path: str, node: SyntaxNode, error: TagsmithError) -> None:
        super().__init__(path, node)
        self.error = error


class Alternatives(Unknown):
    """One of some `outcomes`, by an unknown test. After `&&` it may also be any false value."""

    def __init__(
        self, path: str, node: SyntaxNode, outcomes: list[object], may_be_falsy: bool = False
    ) -> None:
        super().__init__(path, node)
        self.outcomes = outcomes
        self.may_be_falsy = may_be_falsy


def loaded(value: object) -> object:
    """The value itself, or what it stands for if it is an import that has not been read."""
    return value.load() if isinstance(value, Import) else value


def is_truthy(value: object) -> bool:
    return isinstance(value, list | dict) or bool(value)


def as_list(value: object) -> list[object]:
    """A setting as a list, where one item may stand in place of the list."""
    return value if isinstance(value, list) else [] if value is None else [value]


def as_record(value: object) -> Record:
    """What a spread of the value adds to an object."""
    if isinstance(value, Unknown):
        return {value: None}
    return value if isinstance(value, dict) else {}


def spread_into(record: Record, value: object) -> None:
    for key, each in list(as_record(loaded(value)).items()):
        set_member(record, key, each)


def set_member(record: Record, key: object, value: object) -> None:
    """Set a key. If an unknown spread follows it, move it behind that, since it now wins."""
    if key in record and spread_after(record, key):
        del record[key]
    record[key] = value


def spread_after(record: Record, key: object) -> Unknown | None:
    """The last unknown spread that may have set a key, or replaced it."""
    for each in reversed(record):
        if each == key:
            return None
        if isinstance(each, Unknown) and _may_set(each, key):
            return each
    return None


def _may_set(value: object, key: object) -> bool:
    if isinstance(value, Alternatives):
        return any(_may_set(each, key) for each in value.outcomes)
    if isinstance(value, dict):
        return key in value or bool(spread_after(value, key))
    return isinstance(value, Unknown)


def first_unknown(value: object) -> Unknown | None:
    """The first stand-in within a value, at any depth."""
    parts = [*value, *value.values()] if isinstance(value, dict) else value
    if isinstance(parts, list):
        return next(filter(None, map(first_unknown, parts)), None)
    return value if isinstance(value, Unknown) else None
