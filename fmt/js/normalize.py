# compiled
"""Gives one shape to what can be written in two ways, before a tree is printed or compared."""

from fastlex.js.kinds import Kind
from fastlex.node import NO_NODE, Node, attach, detach
from fastlex.tree import Tree
from fmt.source import ends_line, previous_token_end, starts_line


def normalize(tree: Tree) -> None:
    """Give one shape to what can be written in two ways. Children go first, with no recursion."""
    if tree.root.normalized:
        return
    tree.root.normalized = True
    node = _first_leaf(tree.root)
    while node:
        _normalize_node(tree, node)
        node = _first_leaf(node.next_sibling) if node.next_sibling else node.parent


def _first_leaf(node: Node) -> Node:
    while node.first_child:
        node = node.first_child
    return node


def _normalize_node(tree: Tree, node: Node) -> None:
    kind = node.kind
    if kind == Kind.LogicalExpression:
        _lean_left(node)
    elif kind == Kind.MethodDefinition or (kind == Kind.Property and node.method):
        _absorb_function(node)
    elif ends_with_semicolon(node):
        if tree.byte(node.end - 1) == ord(";"):
            node.end = _content_end(tree, node.end - 1)
    elif keeps_semicolon(node):
        guards_line = starts_line(tree, node.end - 1) and not ends_line(tree, node.end)
        if guards_line and tree.byte(node.end - 1) == ord(";"):
            node.end = _content_end(tree, node.end - 1)
    elif kind in (
        Kind.IfStatement,
        Kind.ForStatement,
        Kind.ForInStatement,
        Kind.ForOfStatement,
        Kind.WhileStatement,
        Kind.WithStatement,
        Kind.LabeledStatement,
    ):
        node.end = node.last_child.end


def ends_with_semicolon(node: Node) -> bool:
    """Whether a statement's range stops before its semicolon, which may stand lines later."""
    return node.kind in (
        Kind.ExpressionStatement,
        Kind.Directive,
        Kind.VariableDeclaration,
        Kind.ReturnStatement,
        Kind.ThrowStatement,
        Kind.BreakStatement,
        Kind.ContinueStatement,
        Kind.DebuggerStatement,
        Kind.DoWhileStatement,
        Kind.ImportDeclaration,
        Kind.ExportNamedDeclaration,
        Kind.ExportDefaultDeclaration,
        Kind.ExportAllDeclaration,
        Kind.PropertyDefinition,
        Kind.AccessorProperty,
    )


def keeps_semicolon(node: Node) -> bool:
    """Whether a statement's range includes its semicolon, unless that guards the next statement."""
    return node.kind in (
        Kind.TSTypeAliasDeclaration,
        Kind.TSDeclareFunction,
        Kind.TSImportEqualsDeclaration,
        Kind.TSExportAssignment,
    )


def _content_end(tree: Tree, semicolon: int) -> int:
    before = tree.byte(semicolon - 1)
    if ord(" ") < before <= ord("~") and before != ord("/"):
        return semicolon
    return previous_token_end(tree, semicolon)


def _absorb_function(method: Node) -> None:
    """Move the parameters and the body of a method's function onto the method itself."""
    function = detach(method.value)
    for child in function.child_nodes:
        attach(method, child.field, detach(child))


def _lean_left(node: Node) -> None:
    """Turn `a && (b && c)` into `(a && b) && c`. The right side already leans left."""
    if not _continues(node, node.right) or node.right.keeps_grouping:
        return
    left = detach(node.left)
    right = detach(node.right)
    innermost = right
    while _continues(node, innermost.left):
        innermost = innermost.left
    # `right` has one operator too many, and `node` too few: rotate every operand along by one.
    link = innermost
    carried: Node = NO_NODE
    while link:
        outer = link.parent
        operand = carried or detach(link.left)
        detach(link)
        carried = detach(link.right)
        link.left = left
        link.right = operand
        link.start = left.start
        link.end = operand.end
        link.parenthesized = False
        left = link
        link = outer
    node.left = left
    node.right = carried


def _continues(node: Node, operand: Node) -> bool:
    return operand.kind == Kind.LogicalExpression and operand.operator == node.operator
