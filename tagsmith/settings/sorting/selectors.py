"""`sortImports`, in oxfmt's settings and in our own."""

from collections.abc import Collection, Mapping

from fastlex.js.imports.orders import BARRIER, FIXED
from fmt.sorting import by_selectors
from fmt.sorting.by_selectors import MODIFIERS, SELECTORS, CustomGroup, SelectorOrder
from fmt.sorting.step import Sorter
from tagsmith.files.globs import Glob
from tagsmith.settings.checking import suggestion
from tagsmith.settings.documents import Document
from tagsmith.settings.sorting.values import Values
from tagsmith.settings.sorting.versions import refuse_older

KEY = "sortImports"
BIOME = "biome"
OLDEST_OXFMT = (0, 36)
SWITCHES = {
    "ignoreCase": True,
    "newlinesBetween": True,
    "partitionByComment": False,
    "partitionByNewline": False,
    "sortSideEffects": False,
    "sortSpecifiers": False,
}
DIRECTIONS = ("asc", "desc")


def _table(fields: Mapping[str, object]) -> dict[str, object]:
    return {"type": "object", "properties": fields, "additionalProperties": False}


def _list(item: object) -> dict[str, object]:
    return {"type": "array", "items": item}


_TEXT, _FLAG = {"type": "string"}, {"type": "boolean"}
CUSTOM_GROUP_FIELDS = {
    "groupName": _TEXT,
    "elementNamePattern": _list(_TEXT),
    "selector": {"enum": list(SELECTORS)},
    "modifiers": _list({"enum": list(MODIFIERS)}),
}
FIELDS = {
    "groups": _list({"anyOf": [_TEXT, _list(_TEXT), _table({"newlinesBetween": _FLAG})]}),
    "customGroups": _list(_table(CUSTOM_GROUP_FIELDS)),
    "internalPattern": _list(_TEXT),
    "order": {"enum": list(DIRECTIONS)},
    **{name: {**_FLAG, "default": default} for name, default in SWITCHES.items()},
}
SCHEMA: dict[str, object] = {"anyOf": [_FLAG, {"enum": [BIOME]}, _table(FIELDS)]}


def own_order(setting: object, document: Document) -> Sorter | None:
    """Our own order or Biome's. In both, nothing passes an import for its side effects."""
    if isinstance(setting, str):
        from fmt.sorting.by_distance import DistanceOrder

        document.choice(KEY, setting, [BIOME])
        return DistanceOrder()
    return _order(setting, document, BARRIER)


def oxfmt_order(setting: object, document: Document) -> SelectorOrder | None:
    if setting is not False:
        refuse_older("oxfmt", OLDEST_OXFMT, document)
    return _order(setting, document, FIXED)


def _order(setting: object, document: Document, side_effects: int) -> SelectorOrder | None:
    if setting is False:
        return None
    values = Values({} if setting is True else document.table(KEY, setting), document)
    values.refuse_other_keys(FIELDS)
    switches = values.switches(SWITCHES)
    switches["descending"] = values.choice("order", *DIRECTIONS) == "desc"
    tables = document.tables("customGroups", values.get("customGroups", []))
    custom_groups = [_custom_group(Values(table, document)) for table in tables]
    names = [each.name for each in custom_groups]
    groups, gaps = _groups(values, names, switches["newlinesBetween"])
    prefixes = values.strings("internalPattern", by_selectors.INTERNAL_PREFIXES)
    return SelectorOrder(groups, gaps, custom_groups, prefixes, switches, side_effects)


def _groups(
    values: Values, custom_names: Collection[str], has_gaps: bool
) -> tuple[list[list[str]], list[bool]]:
    """The names in each group, and whether a blank line follows it."""
    document, entries = values.document, values.get("groups", list(by_selectors.DEFAULT_GROUPS))
    if not isinstance(entries, list):
        raise document.bad_value("groups", entries, "a list")
    groups, gaps = [], []
    for entry in entries:
        if not isinstance(entry, dict):
            groups.append(document.patterns("groups", entry))
            gaps.append(has_gaps)
        elif gaps:
            gaps[-1] = document.switch("newlinesBetween", entry.get("newlinesBetween"))
    for name in (name for names in groups for name in names):
        if name not in custom_names and not by_selectors.is_predefined(name):
            advice = suggestion(name, [*SELECTORS, *custom_names])
            raise document.error(f"There is no group `{name}`{advice}", name)
    return groups, gaps


def _custom_group(values: Values) -> CustomGroup:
    values.refuse_other_keys(CUSTOM_GROUP_FIELDS)
    patterns = values.document.globs("elementNamePattern", values.strings("elementNamePattern"))
    modifiers = values.strings("modifiers")
    return CustomGroup(
        str(values.get("groupName", "")),
        [_ModuleGlob(pattern).matches for pattern in patterns],
        values.choice("selector", *reversed(SELECTORS)),
        [values.document.choice("modifiers", each, MODIFIERS) for each in modifiers],
    )


class _ModuleGlob:
    """A pattern for the whole name of a module, in which `.` and `..` are names like any other."""

    def __init__(self, pattern: str) -> None:
        self._is_negated = pattern.startswith("!")
        self._glob = Glob(_as_path(pattern.removeprefix("!")))

    def matches(self, module: str) -> bool:
        return self._glob.matches(_as_path(module)) != self._is_negated


def _as_path(text: str) -> str:
    return "module/" + text.replace(".", "\N{MIDDLE DOT}")
