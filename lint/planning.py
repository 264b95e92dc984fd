"""The calls to make for a file of one dialect, and the making of them."""

from collections.abc import Iterable

from lint.context import Context
from lint.matching import Matcher
from lint.rule import EACH_NODE, FILE, VARIABLES
from lint.settings.selection import Choice

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from typing import Any

    from lint.js.scopes.views import VariableQuery

Call = tuple[Choice, int]  # a rule, and which of its triggers


class RuleError(Exception):
    """A rule raised an exception, while it looked at the byte `offset`."""

    def __init__(self, rule: str, cause: Exception, offset: int = 0) -> None:
        super().__init__(rule, cause, offset)
        self.message = f"The rule `{rule}` failed with {cause!r}"
        self.offset = offset


class Plan:
    """It reads only the triggers of the rules, so that one which never fires is never loaded."""

    def __init__(self, language: str, choices: Iterable[Choice]) -> None:
        self._for_file: list[Call] = []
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
                else:
                    self._for_nodes.append((choice, index))
                    filters.append(details)
        self._matcher = Matcher(language, filters)

    def run(self, context: Context) -> None:
        node = context.root
        try:
            for context.choice, index in self._for_file:
                context.choice.rule.checks[index](context)
            if self._queries:
                for number, variables in sorted(
                    self._scopes_of(context).answer(self._queries).items()
                ):
                    context.choice, index = self._for_variables[number]
                    context.choice.rule.checks[index](context, variables)
            for number, nodes in sorted(self._matcher.match(context.tree).items()):
                context.choice, index = self._for_nodes[number]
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

    def _add_query(self, *details: "Any") -> None:
        from lint.js.analysis import scopes_of
        from lint.js.scopes.views import VariableQuery

        self._scopes_of = scopes_of
        self._queries.append(VariableQuery(*details))
