"""Finds the members of a class or an object that replace an earlier one."""

from collections.abc import Iterable, Iterator

from lint import Node
from lint.js.literals import key_of, property_name


def duplicate_members(members: Iterable[Node]) -> Iterator[tuple[Node, str]]:
    """The key and the name of each. A getter and a setter may share a name."""
    taken: set[tuple[str, bool, str]] = set()
    for member in members:
        name = property_name(member)
        if name is None:
            continue
        static, accessor = member.static, member.operator
        slots = (
            {(name, static, accessor)}
            if accessor
            else {(name, static, "get"), (name, static, "set")}
        )
        if not taken.isdisjoint(slots):
            yield key_of(member), name
        taken |= slots
