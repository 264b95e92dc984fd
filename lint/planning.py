"""The calls to make for a file of one dialect, and the making of them."""

from collections.abc import Iterable

from fastlex.view import SyntaxNode
from lint.context import Context
from lint.matching import Matcher
from lint.rule import EACH_NODE, FILE, SHARING_SCRIPT, VARIABLES, Filter
from lint.settings.selection import Choice

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from typing import Any

    from lint.js.scopes.views import VariableQuery

Call = tuple[Choice, int]  # a rule, and which of its triggers
PAGE_KINDS = ("HTML", "VFEL")  # how the kinds start that a page has in its markup


class RuleError(Exception):
    """A rule raised an exception, while it looked at the byte `offset`."""

    def __init__(self, rule: str, cause: Exception, offset: int = 0) -> None:
        super().__init__(rule, cause, offset)
        self.message = f"The rule `{rule}` failed with {cause!r}"
        self.offset = offset


class Plan:
    """The calls for one dialect. It reads only triggers, so a rule that is idle is not loaded."""

    def __init__(self, language: str, choices: Iterable[Choice]) -> None:
        self._for_file: list[Call] = []
        self._for_sharing_script: list[Call] = []
        self._for_page_nodes: list[tuple[Call, Filter]] = []
        self._for_variables: list[Call] = []
        self._for_nodes: list[Call] = []
        self._queries: list[VariableQuery] = []
        filters = []
        for choice in choices:
            for index, (sort, languages, when_set, details) in enumerate(choice.rule.triggers):
                if language not in languages or (
                    when_set is not None and when_set != choice.is_set
                ):
                    continue
                if sort == FILE:
                    self._for_file.append((choice, index))
                elif sort == VARIABLES:
                    self._for_variables.append((choice, index))
                    self._add_query(*details)
                elif sort == SHARING_SCRIPT:
                    self._for_sharing_script.append((choice, index))
                elif language == "js" and _reaches_into_page(details):
                    self._for_page_nodes.append(((choice, index), details))
                else:
                    self._for_nodes.append((choice, index))
                    filters.append(details)
        self._matcher = Matcher(language, filters)

    def run(self, context: Context) -> None:
        node = context.root
        try:
            calls = self._for_file + (self._for_sharing_script if context.namespace else [])
            for context.choice, index in calls:
                context.choice.rule.checks[index](context)
            if self._queries:
                for number, variables in sorted(
                    self._scopes_of(context).answer(self._queries).items()
                ):
                    context.choice, index = self._for_variables[number]
                    context.choice.rule.checks[index](context, variables)
            for call, nodes in self._matches(context):
                context.choice, index = call
                rule, node = context.choice.rule, nodes[0]
                check = rule.checks[index]
                if rule.triggers[index][0] != EACH_NODE:
                    check(context, nodes)
                    continue
                for node in nodes:
                    check(context, node)
        except MemoryError:
            raise
        except Exception as error:
            raise RuleError(context.choice.rule.name, error, node.start) from error

    def _matches(self, context: Context) -> list[tuple[Call, list[SyntaxNode]]]:
        found = sorted(self._matcher.match(context.tree).items())
        matches = [(self._for_nodes[number], nodes) for number, nodes in found]
        for call, wanted in self._for_page_nodes:
            from lint.markup.page_filters import matching_nodes

            context.choice = call[0]
            if nodes := matching_nodes(context.root, wanted):
                matches.append((call, nodes))
        return matches

    def _add_query(self, *details: "Any") -> None:
        from lint.js.analysis import scopes_of
        from lint.js.scopes.views import VariableQuery

        self._scopes_of = scopes_of
        self._queries.append(VariableQuery(*details))


def _reaches_into_page(wanted: Filter) -> bool:
    """Whether a filter names a kind of node that may be in the markup of a Visualforce page."""
    kinds, where, unless = wanted
    named = list(kinds)
    for path, values in (*where.items(), *unless.items()):
        if path.endswith("kind") and not isinstance(values, bool):
            named += [values] if isinstance(values, str) else values
    if not any(kind.startswith(PAGE_KINDS) for kind in named):
        return False

    from lint.markup.page_filters import check_kinds

    check_kinds(named)
    return True
