"""The options of the Prettier plugins of @trivago and @ianvs."""

import re
import warnings

from fmt.sorting.by_patterns import BUILT_IN, THIRD_PARTY, IanvsOrder, TrivagoOrder
from fmt.sorting.step import Sorter
from tagsmith.errors import TagsmithError
from tagsmith.settings.sorting import SortOptions
from tagsmith.settings.sorting.values import Values
from tagsmith.settings.sorting.versions import refuse_older, version_in

TRIVAGO, IANVS = "@trivago/prettier-plugin-sort-imports", "@ianvs/prettier-plugin-sort-imports"
OLDEST = {TRIVAGO: (4, 0), IANVS: (4, 0)}
TRIVAGO_SWITCHES = {
    "importOrderSeparation": False,
    "importOrderSortSpecifiers": False,
    "importOrderGroupNamespaceSpecifiers": False,
    "importOrderCaseInsensitive": False,
    "importOrderSideEffects": True,
}
LENGTH_FACTORS = {"none": 0, "asc": 1, "desc": -1}
FIRST_WITH_INLINE_TYPES = (4, 5)  # of TypeScript


def plugin_order(options: SortOptions) -> Sorter | None:
    """The sorter of the listed plugin, if any. Raises TagsmithError if it cannot be followed."""
    listed, document = options["plugins"]
    names = [name for name in document.patterns("plugins", listed) if "-imports" in name]
    plugin = next((each for each in OLDEST if any(each in name for name in names)), None)
    if not plugin:
        return None
    if len(names) > 1:
        raise TagsmithError("another plugin sorts imports too")
    refuse_older(plugin, OLDEST[plugin], document)
    values = Values({key: value for key, (value, _) in options.items()}, document)
    try:
        with warnings.catch_warnings(action="ignore"):  # about `[[` and `--` in a class
            return _trivago(values) if plugin == TRIVAGO else _ianvs(values)
    except (re.error, OverflowError, RecursionError) as error:
        raise TagsmithError(f"a pattern cannot be read: {error}") from None


def _trivago(values: Values) -> Sorter | None:
    if values.get("importOrderExclude", None) is True:  # as an override says of its files
        return None
    by_length = LENGTH_FACTORS[values.choice("importOrderSortByLength", *LENGTH_FACTORS)]
    return TrivagoOrder(values.strings("importOrder"), values.switches(TRIVAGO_SWITCHES), by_length)


def _ianvs(values: Values) -> Sorter | None:
    words = values.strings("importOrder", (BUILT_IN, THIRD_PARTY, "^[.]"))
    if not words:
        return None
    typescript = version_in(values.get("importOrderTypeScriptVersion", ""))
    (is_case_sensitive,) = values.switches({"importOrderCaseSensitive": False}).values()
    has_inline_types = typescript is not None and typescript >= FIRST_WITH_INLINE_TYPES
    safe_side_effects = values.strings("importOrderSafeSideEffects")
    return IanvsOrder(words, safe_side_effects, is_case_sensitive, has_inline_types)
