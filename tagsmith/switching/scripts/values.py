"""The values of a script: JSON's, and stand-ins for those that only running it would give.

A stand-in that is spread into an object becomes one of its keys, and into an array one of its
items. So a reader sees all that is known, in order, and the exact places of what is not.
"""

from collections.abc import Callable

from fastlex.view import SyntaxNode
from tagsmith.reports.frames import position_of

LONGEST_QUOTE = 70

Record = dict[object, object]
Callback = Callable[..., object]  # a function of the script, or one that JavaScript provides


class Unknown:
    """`node` is the code that would have to run, in the file at `path`."""

    def __init__(self, path: str, node: SyntaxNode) -> None:
        self.path = path
        self.node = node

    @property
    def position(self) -> tuple[int, int]:
        return position_of(self.node.tree.source, self.node.start)

    @property
    def quote(self) -> str:
        text = " ".join(self.node.text.split())
        return text if len(text) <= LONGEST_QUOTE else f"{text[:LONGEST_QUOTE]}…"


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


def is_truthy(value: object) -> bool:
    return isinstance(value, list | dict) or bool(value)


def as_list(value: object) -> list[object]:
    """Most settings take one item in place of a list."""
    return value if isinstance(value, list) else [] if value is None else [value]


def as_record(value: object) -> Record:
    """What a spread of the value adds to an object."""
    if isinstance(value, Unknown):
        return {value: None}
    return value if isinstance(value, dict) else {}


def first_unknown(value: object) -> Unknown | None:
    """At any depth."""
    parts = [*value, *value.values()] if isinstance(value, dict) else value
    if isinstance(parts, list):
        return next(filter(None, map(first_unknown, parts)), None)
    return value if isinstance(value, Unknown) else None
