"""The names that statements declare and use, which decide how far a new block must reach."""

from collections.abc import Iterable

from fastlex.view import SyntaxNode as Node
from tagsmith.migration.draft import Draft
from tagsmith.migration.flow import FUNCTIONS, LOOPS
from tagsmith.migration.lines import Line

# These mean the same wherever they stand in their block.
HOISTED = (
    "FunctionDeclaration",
    "Component",
    "TSDeclareFunction",
    "TSInterfaceDeclaration",
    "TSTypeAliasDeclaration",
)
NAMED = (*HOISTED, "ClassDeclaration", "TSEnumDeclaration")
SCOPES = (*FUNCTIONS, *LOOPS, "BlockStatement", "CatchClause", "Element", "Tsrx")


def declared_by(statement: Node | None) -> list[Node]:
    if not statement:
        return []
    if statement.kind == "VariableDeclaration":
        return [name for each in statement.declarations for name in _bound_by(each.id)]
    return [statement.id] if statement.kind in NAMED and statement.id else []


def _bound_by(pattern: Node) -> list[Node]:
    if pattern.kind == "Identifier":
        return [pattern]
    parts = [pattern.left, pattern.value, pattern.argument, *pattern.properties, *pattern.elements]
    return [name for part in parts if part for name in _bound_by(part)]


def declared_in(lines: Iterable[Line]) -> set[str]:
    return {name.word for line in lines for name in declared_by(line.node)}


def used_in(draft: Draft, lines: Iterable[Line]) -> set[str]:
    """The names that these statements take from their own block or from further out."""
    names: set[str] = set()
    for line in lines:
        if line.node:
            names |= _free_names(draft, line.node)
        names |= used_in(draft, line.rest) - declared_in(line.rest)
    return names


def _free_names(draft: Draft, node: Node) -> frozenset[str]:
    """The names that a node uses and does not declare. It may give too many, but never too few."""
    if node not in draft.free_names:
        names: set[str] = set()
        for inner in node.descendants("Identifier", "JSXIdentifier", *SCOPES, outside=SCOPES):
            if inner.kind in SCOPES:
                names |= _free_names(draft, inner)
            elif _is_variable(inner):
                names.add(inner.word)
        names -= {name.word for name in _locals_of(node)}
        if node.kind == "Element":  # its tag is outside the scope of its children
            names |= _free_names(draft, node.opening_element)
        draft.free_names[node] = frozenset(names)
    return draft.free_names[node]


def _is_variable(name: Node) -> bool:
    if name.field in ("key", "property"):
        return name.parent.computed or name.parent.kind in LOOPS
    if name.kind == "Identifier" or name.field == "object":
        return name.field != "label"
    tag = name.parent
    return tag.kind == "JSXOpeningElement" and (tag.directive or not name.text[0].islower())


def _locals_of(scope: Node) -> list[Node]:
    if scope.kind not in SCOPES:
        return []
    if scope.kind in LOOPS:
        return declared_by(scope.left or scope.init) + ([scope.index] if scope.index else [])
    patterns = [*scope.params, scope.param] if scope.param else scope.params
    return [name for pattern in patterns for name in _bound_by(pattern)] + [
        name for statement in scope.statements for name in declared_by(statement)
    ]
