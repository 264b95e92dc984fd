# compiled
"""Keeps code as written where its usual layout could take a directive comment from its place.

    const limit = // @ts-expect-error          const limit = 10; // @ts-expect-error
      10;                                      next();

On the right, which Prettier prints, the comment has come to govern `next()`. Most comments stand
where the layout has a line break for them, and those need nothing. `fmt.js.governed` checks the
result.
"""

from fastlex.js.kinds import Kind
from fastlex.node import NO_NODE, Field, Node, spells
from fastlex.tree import Tree
from fmt.js.comments.directives import Reach, reach_of
from fmt.js.comments.site import Site
from fmt.js.shapes import is_jsx, leftmost_child
from fmt.js.test_calls import is_test_call
from fmt.source import ends_line, next_token_start


def pin_directive(tree: Tree, site: Site) -> None:
    """Call it once the comment has been given to a node."""
    comment = site.comment
    reach = reach_of(tree, comment.start, comment.end)
    if reach == Reach.Nothing:
        return
    if reach == Reach.NextCall:
        call = _call_that_would_take_over(site.following)
        call.ignored = True
    if not _stays_in_place(tree, site, reach):
        entry = _smallest_entry_around(site.enclosing)
        entry.ignored = True


def _call_that_would_take_over(node: Node) -> Node:
    """The call of `b` in `(/* @__PURE__ */ a()).b()`, which loses its parentheses."""
    call = NO_NODE
    while node and leftmost_child(node.parent) is node:
        node = node.parent
        call = node if node.kind == Kind.CallExpression else call
    return call


def _stays_in_place(tree: Tree, site: Site, reach: int) -> bool:
    comment = site.comment
    if site.following.field == Field.name or site.enclosing.kind == Kind.JSXClosingElement:
        return False
    if comment.is_block and not (reach == Reach.NextLine and ends_line(tree, comment.end)):
        return comment.parent in (site.following, site.preceding) or not site.following
    if comment.is_block and not site.own_line:  # the line break after it is optional
        return site.preceding.field == Field.statements or site.enclosing.kind == Kind.Program
    if not site.following or (comment.trailing and comment.parent.field == Field.params):
        return _has_line_before_closer(site)
    if site.following.field == Field.params and not site.following.previous:
        return site.own_line and next_token_start(tree, comment.end) == site.following.start
    return _has_line_for_comment(site)


def _has_line_before_closer(site: Site) -> bool:
    """Whether a comment that ends its line still does, where no node follows it in its brackets."""
    kind = site.enclosing.kind
    if site.comment.is_block and site.comment.dangling:
        return kind in (Kind.Program, Kind.BlockStatement, Kind.JSXEmptyExpression)
    return kind != Kind.TSTypeParameterDeclaration


def _has_line_for_comment(site: Site) -> bool:
    """Whether a comment that ends its line is printed between the same two nodes, and ends one."""
    following = site.following
    kind = site.enclosing.kind
    if following.kind in (Kind.EmptyStatement, Kind.ImportNamespaceSpecifier):
        return False
    if following.field == Field.body and not following.first_child:
        return False
    if kind == Kind.TSIntersectionType:
        return site.own_line
    if following.field == Field.arguments and spells(site.enclosing.callee, "define"):
        return not following.previous  # the arguments of AMD stay on one line
    if _is_in_list(following):
        return True
    if kind == Kind.ArrowFunctionExpression:
        return following.field == Field.body and following.kind != Kind.BlockStatement
    if kind == Kind.MemberExpression:
        return _is_link_of_chain(site)
    if kind == Kind.LogicalExpression:
        return site.own_line or not is_jsx(following)
    if kind == Kind.TSConditionalType:
        return following.field in (Field.consequent, Field.alternate)
    if kind in (Kind.Property, Kind.PropertyDefinition) and following.field == Field.value:
        return site.own_line
    if kind in (Kind.VariableDeclarator, Kind.AssignmentExpression):
        return site.own_line or following.kind in (Kind.ObjectExpression, Kind.ArrayExpression)
    if kind == Kind.TSTypeAnnotation:
        return following.kind == Kind.TSUnionType
    if kind == Kind.TSTypeAliasDeclaration:
        return following.field != Field.type_parameters
    if site.preceding.kind == Kind.Decorator:
        return True
    return _breaks_at_any_comment(kind)


def _is_in_list(node: Node) -> bool:
    return node.field in (
        Field.statements,
        Field.members,
        Field.properties,
        Field.elements,
        Field.arguments,
        Field.params,
        Field.attributes,
        Field.specifiers,
        Field.declarations,
        Field.decorators,
        Field.cases,
        Field.children,
        Field.expressions,
        Field.types,
        Field.parts,
        Field.extends,
        Field.implements,
    )


def _breaks_at_any_comment(kind: int) -> bool:
    return kind in (
        Kind.AwaitExpression,
        Kind.BinaryExpression,
        Kind.ConditionalExpression,
        Kind.ExportDefaultDeclaration,
        Kind.ExportNamedDeclaration,
        Kind.ExpressionStatement,
        Kind.ForInStatement,
        Kind.ForOfStatement,
        Kind.ForStatement,
        Kind.IfStatement,
        Kind.ImportExpression,
        Kind.JSXExpressionContainer,
        Kind.JSXSpreadAttribute,
        Kind.ReturnStatement,
        Kind.SpreadElement,
        Kind.SwitchCase,
        Kind.SwitchStatement,
        Kind.ThrowStatement,
        Kind.UnaryExpression,
        Kind.WhileStatement,
        Kind.YieldExpression,
    )


def _is_link_of_chain(site: Site) -> bool:
    """Whether the comment is before the `.b` of `a.b()`, or on a line above that of `a.b.c()`."""
    member = site.enclosing
    while member.field == Field.object and site.own_line:
        member = member.parent
    is_called = member.field == Field.callee and member.parent.kind == Kind.CallExpression
    return is_called and not site.enclosing.computed and not is_test_call(member.parent)


def _smallest_entry_around(node: Node) -> Node:
    """The statement, member, property or attribute that a node is, or is in."""
    while node.parent and node.field not in (
        Field.statements,
        Field.members,
        Field.properties,
        Field.attributes,
    ):
        node = node.parent
    return node
