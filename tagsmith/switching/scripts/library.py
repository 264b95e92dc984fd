"""The functions that settings scripts use to put their data together. None has any effect outside.

Each raises TypeError or ValueError for arguments that it cannot take, and the call is then unknown.
"""

import os
from functools import partial
from typing import Any

from tagsmith.switching.scripts.values import (
    Callback,
    External,
    Record,
    Unknown,
    as_list,
    as_record,
    is_truthy,
)

COMPATIBLE = "eslintrc"  # the key of a flat config that holds one in the older form


def known(value: object) -> Any:
    if isinstance(value, Unknown):
        raise TypeError
    return value


def _same(value: object, *_: object) -> object:
    return value


def _assign(target: object, *sources: object) -> Record:
    record = as_record(target)
    for source in sources:
        record |= as_record(source)
    return record


def _entries(record: Record) -> list[list[object]]:
    return [[known(key), value] for key, value in dict(record).items()]


def _join(*parts: str) -> str:
    return os.path.normpath(os.path.join(*parts))


def _url(relative: str, base: str) -> str:
    """A file's URL is kept as its path."""
    return _join(os.path.dirname(base), relative)


GLOBALS: Record = {
    "undefined": None,
    "Boolean": lambda value, *_: is_truthy(value),
    "URL": _url,
    "Array": {"isArray": lambda value: isinstance(known(value), list)},
    "Object": {
        "assign": _assign,
        "entries": _entries,
        "freeze": _same,
        "fromEntries": dict,
        "keys": lambda record: [key for key, _ in _entries(record)],
        "values": lambda record: [value for _, value in _entries(record)],
    },
}


def _flat(items: list[object], *_: object) -> list[object]:
    return [part for item in items for part in (item if isinstance(item, list) else [item])]


def _map(items: list[object], callback: Callback) -> list[object]:
    return [callback(item, index) for index, item in enumerate(list(items))]


def _filter(items: list[object], callback: Callback) -> list[object]:
    verdicts = _map(items, callback)
    return [
        item for item, verdict in zip(items, verdicts, strict=False) if is_truthy(known(verdict))
    ]


def _reduce(items: list[object], callback: Callback, total: object) -> object:
    for item in list(items):
        total = callback(total, item)
    return total


LIST_METHODS: dict[str, Any] = {
    "concat": lambda items, *more: items + _flat(list(more)),
    "filter": _filter,
    "find": lambda items, callback: next(iter(_filter(items, callback)), None),
    "flat": _flat,
    "flatMap": lambda items, callback: _flat(_map(items, callback)),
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
    if isinstance(owner, External) and name in PRESET_METHODS:
        owner = [owner]
    methods = (
        LIST_METHODS if isinstance(owner, list) else TEXT_METHODS if isinstance(owner, str) else {}
    )
    return partial(methods[name], owner) if name in methods else None


def _ignore_file(path: str, *_: object) -> Record:
    return {"ignoreFile": known(path)}


def _flat_compat(*_: object) -> Record:
    return {
        "config": lambda config: [{COMPATIBLE: config}],
        "env": lambda environments: [{COMPATIBLE: {"env": environments}}],
        "extends": lambda *names: [{COMPATIBLE: {"extends": list(names)}}],
        "plugins": lambda *_: [],
    }


_ESLINT_HELPERS: dict[str, Callback] = {
    "defineConfig": lambda *configs: _flat(list(configs)),
    "globalIgnores": lambda patterns, *_: {"ignores": as_list(patterns)},
    "includeIgnoreFile": _ignore_file,
}
# package: the functions of it that are understood
PACKAGE_FUNCTIONS: dict[str, dict[str, Callback]] = {
    "@eslint/compat": {"fixupConfigRules": _same, "includeIgnoreFile": _ignore_file},
    "@eslint/config-helpers": _ESLINT_HELPERS,
    "@eslint/eslintrc": {"FlatCompat": _flat_compat},
    "eslint/config": _ESLINT_HELPERS,
    "eslint-define-config": {"defineConfig": _same, "defineFlatConfig": _same},
    "oxlint": {"defineConfig": _same},
    "path": {"dirname": os.path.dirname, "join": _join, "resolve": _join},
    "typescript-eslint": {"config": _ESLINT_HELPERS["defineConfig"]},
    "url": {"fileURLToPath": _same, "URL": _url},
}
