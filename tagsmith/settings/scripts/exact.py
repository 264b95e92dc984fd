"""Reads scripts so that each value is either right or unknown, and never a guess."""

from fastlex.view import SyntaxNode as Node
from tagsmith.errors import TagsmithError
from tagsmith.settings.scripts.expressions import FUNCTIONS, Function, Scope
from tagsmith.settings.scripts.library import PACKAGE_FUNCTIONS
from tagsmith.settings.scripts.modules import Modules, Script
from tagsmith.settings.scripts.statements import Returned
from tagsmith.settings.scripts.values import (
    Alternatives,
    External,
    Import,
    Record,
    Unknown,
    Unreadable,
    loaded,
)

# Calls that change nothing, and so can be made in a branch that may never run
HARMLESS_CALLS = ("require", "require.resolve", "import.meta.resolve", "defineConfig")


class ExactModules(Modules):
    """Settings files whose values are exact: what unknown code may change becomes unknown too.

    A module is read only once its value is needed, so a plugin that is just listed never is.
    """

    most_work = 1_000_000

    def run(self, path: str) -> Record:
        return _ExactScript(self, path).exports()

    def while_running(self, path: str) -> Record:
        raise TagsmithError("The settings files refer to one another in a circle", path)


class _ExactScript(Script):
    _is_in_doubt = False  # whether the expression at hand is in a branch that may never run

    def exports(self) -> Record:
        exports = super().exports()
        if exports.get("default") is self.first_exports and not self.first_exports:
            return {}  # the script says nothing, which is not to say `{}`
        return exports

    def module(self, specifier: str, node: Node) -> Record | Unknown:
        if specifier.removeprefix("node:") in PACKAGE_FUNCTIONS:
            return External(self.path, node, specifier.removeprefix("node:"))

        def load() -> object:
            try:
                if path := self.modules.resolve(specifier, self.folder):
                    return self.modules.exports_of(path)
            except TagsmithError as error:
                return Unreadable(self.path, node, error)
            return External(self.path, node, specifier)

        return Import(self.path, node, specifier, load)

    def export_of(self, module: object, name: str, node: Node) -> object:
        if not isinstance(module, Import):
            return super().export_of(module, name, node)
        export_of = super().export_of
        return Import(
            self.path, node, module.package, lambda: loaded(export_of(module.load(), name, node))
        )

    def resolved(self, specifier: str) -> str:
        """The result of `require.resolve`: the specifier itself, by which a plugin is known."""
        return specifier

    def call(self, node: Node, scope: Scope) -> object:
        callee = node.callee.text
        is_own = isinstance(scope.get(callee), Function)
        if self._is_in_doubt and (is_own or callee not in HARMLESS_CALLS):
            return self.not_evaluated(node, scope)
        if callee == "defineConfig" and node.arguments and not is_own:
            return self.value(node.arguments[0], scope)  # by convention, it is only for types
        return super().call(node, scope)

    def assign(self, node: Node, scope: Scope) -> object:
        return self.not_evaluated(node, scope) if self._is_in_doubt else super().assign(node, scope)

    def undecided(self, node: Node, test: Unknown, scope: Scope) -> object:
        """The outcomes of a choice whose test is unknown.

        `a && b` is `b`, or else something false, which adds nothing where it is spread.
        """
        was_in_doubt, self._is_in_doubt = self._is_in_doubt, True
        branches = [node.consequent, node.alternate] if node.test else [node.right]
        outcomes = [self.held(each, scope) for each in branches]
        self._is_in_doubt = was_in_doubt
        if node.operator == "&&":
            return Alternatives(self.path, node, outcomes, may_be_falsy=True)
        return Alternatives(self.path, node, outcomes if node.test else [test, *outcomes])

    def not_evaluated(self, node: Node, scope: Scope) -> Unknown:
        from tagsmith.settings.scripts.effects import Effects  # which most scripts never need

        cause = self.unknown(node)
        Effects(cause).forget_mentioned(node, scope)
        return cause

    def skip(self, node: Node, scope: Scope) -> None:
        """Pass over code that cannot be followed, and forget what it may change.

        After a `return` that may or may not happen, the rest of a function is in doubt too.
        """
        cause = self.not_evaluated(node, scope)
        if node.descendants("ReturnStatement", outside=FUNCTIONS):
            body = node.ancestor(*FUNCTIONS).body or node.ancestor("Program")
            self.not_evaluated(body, scope)
            raise Returned(cause)

    def are_all_known(self, items: list[object]) -> bool:
        return not any(isinstance(each, Unknown) for each in items)
