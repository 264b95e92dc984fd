"""Turns the options about sorting, ours or another formatter's, into the sorters of `fmt/sorting`.

Another tool's options never stop a run. If they cannot be followed exactly, nothing is sorted by
them, and the summary names the tool with the reason.
"""

from collections.abc import Mapping

from fmt.sorting.step import Sorter
from tagsmith.errors import TagsmithError
from tagsmith.settings.documents import Document

SortOptions = Mapping[str, tuple[object, Document]]


class Sorting:
    """The `sorters` that some options ask for, and which plugins and extras are still `not_run`."""

    def __init__(self, options: SortOptions, not_run: list[str]) -> None:
        self.sorters: list[Sorter] = []
        self.not_run = [name for name in not_run if not _sorts_imports(name)]
        tools = [name for name in not_run if _sorts_imports(name)]
        try:
            if sorter := _import_sorter(options):
                self.sorters.append(sorter)
        except TagsmithError as error:
            self.not_run += [f"{name} ({error.message})" for name in tools]


def _sorts_imports(name: str) -> bool:
    return name == "sortImports" or any(
        f"@{author}/prettier-plugin-sort-imports" in name for author in ("trivago", "ianvs")
    )


def _import_sorter(options: SortOptions) -> Sorter | None:
    if "sortImports" in options or "oxfmt.sortImports" in options:
        from tagsmith.settings.sorting.selectors import own_order, oxfmt_order

        own = options.get("sortImports")
        return own_order(*own) if own else oxfmt_order(*options["oxfmt.sortImports"])
    if "plugins" in options:
        from tagsmith.settings.sorting.patterns import plugin_order

        return plugin_order(options)
    return None
