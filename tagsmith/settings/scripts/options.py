"""A formatter's options, from the value that a script exports.

What is unknown becomes an error in the place of its value, to be raised only if a style needs it.
"""

from itertools import takewhile

from tagsmith.errors import TagsmithError
from tagsmith.settings.documents import Table, shortest_path
from tagsmith.settings.packages import resolve
from tagsmith.settings.scripts.exact import ExactModules
from tagsmith.settings.scripts.values import Alternatives, External, Unknown, Unreadable, loaded

NOT_RUN = "Cannot read the settings without running this code, which tagsmith never does"


def exported_options(path: str, way_out: str) -> object:
    """The default export of a script, as plain data. `way_out` ends the message of each error."""
    modules = ExactModules(resolve)
    try:
        exports = modules.exports_of(path)
        if "default" not in exports:
            message = "The file has no `export default` and no `module.exports`"
            raise TagsmithError(message, shortest_path(path), 1, 1)
        return _Reader(modules, way_out).plain(exports["default"])
    except RecursionError:
        raise TagsmithError("The settings are nested too deeply", shortest_path(path)) from None


class _Reader:
    def __init__(self, modules: ExactModules, way_out: str) -> None:
        self._modules = modules
        self._way_out = way_out

    def plain(self, value: object) -> object:
        self._modules.spend(1)
        value = loaded(value)
        if isinstance(value, list):
            return list(map(self.plain, value))
        if isinstance(value, Alternatives) and not value.may_be_falsy:
            first, *others = outcomes = list(map(loaded, value.outcomes))
            if all(_is_same(first, other) for other in others):
                return self.plain(first)
            if all(isinstance(each, dict | Alternatives) for each in outcomes):
                value = {value: None}
        if isinstance(value, dict):
            value = self._spread(value, {})
        if isinstance(value, dict):
            return {key: self._option(key, each) for key, each in value.items()}
        return self._error_for(value) if isinstance(value, Unknown) else value

    def _option(self, key: str, value: object) -> object:
        if key == "plugins":
            return self._plugins(value)
        return self._overrides(value) if key == "overrides" else self.plain(value)

    def _spread(self, value: object, table: Table) -> Table | Unknown:
        """A table after `...value`, or the unknown that may have added any key to it."""
        self._modules.spend(1 + len(table))
        value = loaded(value)
        if isinstance(value, Alternatives):
            tables = [self._spread(each, table) for each in value.outcomes]
            return _in_common(value, tables + [table] * value.may_be_falsy)
        if isinstance(value, Unknown):
            return value
        table = dict(table)
        for key, each in value.items() if isinstance(value, dict) else ():
            if not isinstance(key, Unknown):
                table[str(key)] = each
            elif isinstance(spread := self._spread(key, table), Unknown):
                return spread
            else:
                table = spread
        return table

    def _plugins(self, value: object) -> list[object]:
        """The name of each plugin that may be listed, and None for one that has no name."""
        self._modules.spend(1)
        if isinstance(value, Alternatives):
            value = value.outcomes
        if isinstance(value, list):
            return list(dict.fromkeys(name for each in value for name in self._plugins(each)))
        if isinstance(value, External):
            return [value.package]
        return [value if isinstance(value, str) else None] if value else []

    def _overrides(self, value: object) -> object:
        """The overrides as plain data. One that may not be there has errors for its options."""
        value = loaded(value)
        if not isinstance(value, list | Alternatives):
            return self.plain(value)
        return [
            _in_doubt(self.plain(entry), self._error_for(doubt) if doubt else None)
            for entry, doubt in self._entries(value)
        ]

    def _entries(self, value: object) -> list[tuple[object, Unknown | None]]:
        """The items that a list may have, each with the choice that it depends on, if any."""
        self._modules.spend(1)
        value = loaded(value)
        if isinstance(value, list):
            return [entry for each in value for entry in self._entries(each)]
        if not isinstance(value, Alternatives):
            return [(value, None)] if value else []
        lists = [self._entries(each) for each in value.outcomes] + [[]] * value.may_be_falsy
        shared = list(takewhile(_is_shared, zip(*lists, strict=False)))
        doubtful = [(item, value) for each in lists for item, _ in each[len(shared) :]]
        return [*lists[0][: len(shared)], *doubtful]

    def _error_for(self, value: Unknown) -> TagsmithError:
        if isinstance(value, Unreadable):
            return value.error
        message = f"{NOT_RUN}. {self._way_out}"
        if isinstance(value, External) and not value.members:
            message = f'Cannot find the shared settings "{value.package}"'
        return TagsmithError(message, shortest_path(value.path), *value.position)


def _in_common(choice: Alternatives, outcomes: list[Table | Unknown]) -> Table | Unknown:
    """One table for several: where they differ, it has the alternatives."""
    tables = [each for each in outcomes if isinstance(each, dict)]
    if len(tables) < len(outcomes):
        return choice
    common: Table = {}
    for key in {key: None for table in tables for key in table}:
        first, *others = values = [table.get(key) for table in tables]
        is_agreed = all(_is_same(first, other) for other in others)
        common[key] = first if is_agreed else Alternatives(choice.path, choice.node, values)
    return common


def _is_shared(entries: tuple[tuple[object, Unknown | None], ...]) -> bool:
    return len({(id(item), doubt) for item, doubt in entries}) == 1


def _is_same(one: object, other: object) -> bool:
    return one is other or (
        type(one) is type(other) and not isinstance(one, dict | list) and one == other
    )


def _in_doubt(override: object, error: TagsmithError | None) -> object:
    if not error:
        return override
    if not isinstance(override, dict) or not isinstance(override.get("options"), dict):
        return error
    options = override["options"]
    return override | {
        "options": {key: options[key] if key == "plugins" else error for key in options}
    }
