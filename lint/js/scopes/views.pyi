"""The scopes and variables of a script, for rules. See `lint.js.analysis.scopes_of`."""

from collections.abc import Collection

from fastlex.view import SyntaxNode
from lint.js.scopes.symbols import Symbols

class Scope:
    node: SyntaxNode
    kind: str  # a `ScopeKind`: "Module", "Function", "Block" and so on
    is_strict: bool
    outer: Scope | None
    home: Scope  # the function, namespace or file around it, where a `var` belongs
    def variable_named(self, name: str) -> Variable | None:
        """The variable that this scope declares. The scopes around it are not searched."""

class Declaration:
    identifier: SyntaxNode
    node: SyntaxNode  # the declarator, function, class, specifier or catch clause
    kind: str  # a `Declared`: "Const", "Parameter", "Import" and so on

class Reference:
    identifier: SyntaxNode
    scope: Scope
    is_read: bool
    is_write: bool
    is_initializer: bool  # the write that a declaration makes
    is_type: bool  # it may mean a type, as in `a: Name` and `export { Name }`
    is_value: bool  # it may mean a value, also in `a: typeof name`
    variable: Variable | None  # None for a global

class Variable:
    """A declared name. A type and a value with one name in one scope are one variable."""

    name: str
    scope: Scope
    declarations: list[Declaration]
    references: list[Reference]
    is_exported: bool
    is_ambient: bool  # under `declare`, or a parameter of a signature with no body
    is_reassigned: bool

class VariableQuery:
    """The arguments of `Scopes.variables`, ready for any number of files."""

    def __init__(
        self,
        kinds: Collection[str],
        named: Collection[str] = (),
        reassigned: bool = False,
        redeclared: bool = False,
        maybe_unused: bool = False,
        passes: str = "",
    ) -> None: ...

class Scopes:
    def __init__(self, symbols: Symbols) -> None: ...
    def variables(
        self,
        *kinds: str,
        named: Collection[str] = (),
        reassigned: bool = False,
        redeclared: bool = False,
        maybe_unused: bool = False,
    ) -> list[Variable]:
        """The variables that are declared as one of these kinds, or as any, and pass each filter.

        `maybe_unused` leaves out what is exported, ambient, or plainly read.
        """

    def answer(self, queries: list[VariableQuery]) -> dict[int, list[Variable]]:
        """The variables that each query finds, by its index, for those that find any."""

    def variable_of(self, identifier: SyntaxNode) -> Variable | None:
        """What an identifier declares or refers to. None for a global."""

    def references_in(self, node: SyntaxNode, unresolved: bool = False) -> list[Reference]:
        """The references within a node, in source order. `unresolved` keeps those to globals."""

    def unresolved(self, kind: str = "Identifier") -> list[SyntaxNode]:
        """The references to globals that are nodes of one kind."""
