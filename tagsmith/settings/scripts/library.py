"""The functions that settings scripts use to put their data together. None has any effect outside.

Each raises TypeError or ValueError for arguments that it cannot take, and the call is then unknown.
"""

import os
from functools import partial

from tagsmith.settings.scripts.values import (
    Callback,
    External,
    Record,
    Unknown,
    as_record,
    is_truthy,
    loaded,
    spread_into,
)

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from typing import Any


def known(value: object) -> "Any":
    """Return an argument that a function cannot do without, or give the call up."""
    value = loaded(value)
    if isinstance(value, Unknown):
        raise TypeError
    return value


def unchanged(value: object, *_: object) -> object:
    return value


def _assign(target: object, *sources: object) -> Record:
    record = as_record(target)
    for source in sources:
        spread_into(record, source)
    return record


def _define_property(record: Record, key: str, _: object) -> Record:
    """`Object.defineProperty`, for just the mark that compilers put on a module."""
    if key != "__esModule":
        raise ValueError
    return record


def _entries(record: Record) -> list[list[object]]:
    return [[known(key), value] for key, value in dict(record).items()]


def _join(*parts: str) -> str:
    return os.path.normpath(os.path.join(*parts))


def _url(relative: str, base: str) -> str:
    """`new URL(relative, base)`, for a file. Its URL is kept as its path."""
    return _join(os.path.dirname(base), relative)


GLOBALS: Record = {
    "undefined": None,
    "Infinity": float("inf"),
    "Boolean": lambda value, *_: is_truthy(known(value)),
    "URL": _url,
    "Array": {"isArray": lambda value: isinstance(known(value), list)},
    "Object": {
        "assign": _assign,
        "defineProperty": _define_property,
        "entries": _entries,
        "freeze": unchanged,
        "fromEntries": dict,
        "keys": lambda record: [key for key, _ in _entries(record)],
        "values": lambda record: [value for _, value in _entries(record)],
    },
}


def flattened(items: list[object], *_: object) -> list[object]:
    return [part for item in items for part in (item if isinstance(item, list) else [item])]


def _map(items: list[object], callback: Callback) -> list[object]:
    return [callback(item, index) for index, item in enumerate(list(items))]


def _filter(items: list[object], callback: Callback) -> list[object]:
    if callback is GLOBALS["Boolean"]:  # a stand-in may as well stand for nothing
        return list(filter(is_truthy, items))
    verdicts = _map(items, callback)
    return [
        item for item, verdict in zip(items, verdicts, strict=False) if is_truthy(known(verdict))
    ]


def _reduce(items: list[object], callback: Callback, total: object) -> object:
    for item in list(items):
        total = callback(total, item)
    return total


LIST_METHODS: "dict[str, Any]" = {
    "concat": lambda items, *more: items + flattened(list(more)),
    "filter": _filter,
    "find": lambda items, callback: next(iter(_filter(items, callback)), None),
    "flat": flattened,
    "flatMap": lambda items, callback: flattened(_map(items, callback)),
    "forEach": _map,
    "includes": lambda items, item: known(item) in map(known, items),
    "join": lambda items, separator=",": separator.join(items),
    "map": _map,
    "push": lambda items, *more: items.extend(more),
    "reduce": _reduce,
    "unshift": lambda items, *more: items.__setitem__(slice(0), more),
}
TEXT_METHODS: dict[str, Callback] = {
    "endsWith": str.endswith,
    "includes": str.__contains__,
    "split": str.split,
    "startsWith": str.startswith,
    "trim": str.strip,
}
# A plugin's preset is one config or a list of them. These treat it as a list that holds itself.
PRESET_METHODS = ("concat", "flatMap", "map")


def method_of(owner: object, name: str) -> Callback | None:
    if type(owner) is External and name in PRESET_METHODS:
        owner = [owner]
    methods = (
        LIST_METHODS if isinstance(owner, list) else TEXT_METHODS if isinstance(owner, str) else {}
    )
    return partial(methods[name], owner) if name in methods else None


# The functions that are understood, by the module of Node's that has them
PACKAGE_FUNCTIONS: dict[str, dict[str, Callback]] = {
    "module": {},  # each script adds its own `createRequire`
    "path": {"dirname": os.path.dirname, "join": _join, "resolve": _join},
    "url": {"fileURLToPath": unchanged, "URL": _url},
}
