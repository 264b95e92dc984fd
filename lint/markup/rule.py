"""A rule that reads elements, in every language that has them."""

from collections.abc import Callable, Collection

from fastlex.loading import import_module
from fastlex.view import SyntaxNode as Node
from lint.context import Context, per_file
from lint.markup.elements import Markup
from lint.rule import ALL_NODES, FILE, Conditions, FileCheck, Rule

# Each has a module of its name here, whose `read_elements(context)` gives its elements.
OTHER_LANGUAGES = ("html", "wml", "domex")
# The dialects that have a module of their own here instead
DIALECT_READERS = {
    "svelte": "svelte",
    "vue": "vue",
    "vue-page": "vue",
    "angular": "angular",
    "angular-template": "angular",
}
# The release that brought each of those readers
SINCE = {"jsx": 1, "html": 2, "wml": 2, "domex": 2, "svelte": 3, "vue": 3, "angular": 3}

MarkupCheck = Callable[[Context, Markup], None]


class MarkupRule(Rule):
    """A rule whose checks are given elements, whichever language they were written in."""

    def on_markup(self, check: MarkupCheck) -> MarkupCheck:
        """Call a function with the elements of a file, and with those of each template in it."""
        self._on_whole_markup(check, for_jsx_when_set=None)
        return check

    def on_markup_around(
        self, kinds: Collection[str], where: Conditions, with_descendants: bool = False
    ) -> Callable[[MarkupCheck], MarkupCheck]:
        """Call a function as `on_markup` does, but more cheaply, for a rule that is on by default.

        Until its options are set, its JSX is just the elements that are, or whose tags hold, a node
        that passes a filter of `Rule.on`. Their parents and children are all there.
        """

        def register(check: MarkupCheck) -> MarkupCheck:
            @self.upon((ALL_NODES, ("js",), False, (kinds, where, {})))
            def check_nodes(context: Context, nodes: list[Node]) -> None:
                from lint.markup.jsx import elements_around

                check(context, Markup(elements_around(context, nodes, with_descendants)))

            self._on_whole_markup(check, for_jsx_when_set=True)
            return check

        return register

    def _on_whole_markup(self, check: MarkupCheck, for_jsx_when_set: bool | None) -> None:
        self.languages = ("js", *OTHER_LANGUAGES)
        self.upon((FILE, OTHER_LANGUAGES, None, ()))(_checker(check, None))
        self.upon((FILE, ("js",), for_jsx_when_set, ()))(_checker(check, "jsx"))


def _checker(check: MarkupCheck, reader: str | None) -> FileCheck:
    def check_file(context: Context) -> None:
        tree, outer = context.tree, context.since
        name = reader or DIALECT_READERS.get(tree.dialect, tree.language)
        if markup := markup_of(context, name):
            context.since = max(context.elements_since, SINCE[name])
            check(context, markup)
            context.since = outer

    return check_file


def markup_of(context: Context, reader: str) -> Markup | None:
    """The elements that one of the modules here finds in a tree, or None if it finds none."""
    known = _known_markup(context)
    if reader not in known:
        elements = import_module(f"lint.markup.{reader}").read_elements(context)
        known[reader] = Markup(elements) if elements else None
    return known[reader]


@per_file
def _known_markup(context: Context) -> dict[str, Markup | None]:
    return {}
