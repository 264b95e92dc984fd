# compiled
"""Comments between the parts of an expression, an assignment or a property."""

from fastlex.js.kinds import Kind
from fastlex.js.patterns import is_destructuring
from fastlex.js.primaries import is_jsdoc_cast
from fastlex.node import NO_NODE, Field, Node
from fmt.js.comments.site import Site, dangle, lead, trail
from fmt.js.parentheses import needs_parentheses
from fmt.js.printer import Printer
from fmt.js.shapes import is_binary, is_call_like, leftmost_child
from fmt.source import previous_token_end, spans_lines


def place_in_expression(p: Printer, site: Site) -> bool:
    if is_call_like(site.enclosing) and _place_in_call(p, site):
        return True
    if (
        _place_in_tag_name(p, site)
        or _place_cast(p, site)
        or _place_before_closing_parenthesis(p, site)
    ):
        return True
    if site.own_line:
        return _place_on_own_line(site)
    return site.ends_line and _place_at_line_end(p, site)


def _place_in_call(p: Printer, site: Site) -> bool:
    call = site.enclosing
    comment = site.comment
    if p.tree.byte(previous_token_end(p.tree, comment.start) - 1) != ord("(") or not site.preceding:
        return False
    if not call.arguments:
        return dangle(call, comment)
    return site.following is call.arguments[0] and lead(site.following, comment)


def _place_on_own_line(site: Site) -> bool:
    node = site.enclosing
    if node.kind == Kind.MemberExpression and site.following.kind == Kind.Identifier:
        return lead(node, site.comment)
    if node.kind == Kind.AssignmentPattern:
        return lead(node.parent if node.field == Field.param else node, site.comment)
    if site.following.kind == Kind.TSTypeAnnotation and is_destructuring(node):
        if site.preceding:
            return trail(site.preceding, site.comment)
        return dangle(node, site.comment)
    return False


def _place_at_line_end(p: Printer, site: Site) -> bool:
    node = site.enclosing
    comment = site.comment
    following = site.following
    if following and _is_type_cast(p, comment):
        return lead(following, comment)
    if following.kind == Kind.TemplateLiteral and node.kind == Kind.TaggedTemplateExpression:
        return lead(following, comment)
    if node.kind == Kind.TSTypeAnnotation and node.parent.kind == Kind.TSPropertySignature:
        is_list = following.kind in (Kind.TSUnionType, Kind.TSIntersectionType)
        return not comment.is_block and not is_list and trail(node.parent.key, comment)
    if node.kind in (Kind.ConditionalExpression, Kind.TSConditionalType):
        is_beside_code = bool(site.preceding) and not spans_lines(
            p.tree, site.preceding.end, comment.start
        )
        return bool(following) and not is_beside_code and lead(following, comment)
    if node.kind == Kind.Property and not node.method:
        return lead(node, comment)
    if node.kind in (
        Kind.VariableDeclarator,
        Kind.AssignmentExpression,
        Kind.TSTypeAliasDeclaration,
    ):
        return _opens_below(following, comment) and lead(following, comment)
    if node.kind == Kind.UnaryExpression and not following:
        return _trail_last_operand(p, site)
    return False


def _is_type_cast(p: Printer, comment: Node) -> bool:
    return comment.is_block and is_jsdoc_cast(p.tree, comment.start, comment.end)


def _opens_below(value: Node, comment: Node) -> bool:
    if not value or value.field == Field.type_parameters:
        return False
    return (
        comment.is_block
        or value.parent.kind == Kind.TSTypeAliasDeclaration
        or value.kind
        in (
            Kind.ObjectExpression,
            Kind.ArrayExpression,
            Kind.TemplateLiteral,
            Kind.TaggedTemplateExpression,
        )
    )


def _trail_last_operand(p: Printer, site: Site) -> bool:
    """Keep the comment of `!(a &&⏎ b // why⏎)` on the line of `b`."""
    chain = site.preceding
    if not is_binary(chain) or not spans_lines(p.tree, chain.start, chain.right.start):
        return False
    is_beside = not spans_lines(p.tree, chain.right.start, site.comment.end)
    return is_beside and trail(chain.right, site.comment)


def _place_cast(p: Printer, site: Site) -> bool:
    """Put `/** @type {T} */` inside any added parenthesis, which would change what is cast."""
    node = site.following
    if node.kind == Kind.ExpressionStatement:
        node = node.expression
    target: Node = NO_NODE
    while node and node.kind != Kind.ParenthesizedExpression:
        if needs_parentheses(p, node):
            target = leftmost_child(node)
        node = leftmost_child(node)
    return bool(target) and _is_type_cast(p, site.comment) and lead(target, site.comment)


def _place_before_closing_parenthesis(p: Printer, site: Site) -> bool:
    """Keep the comment of `a = (b, c /* d */)` inside the parentheses."""
    value = site.preceding
    if site.following or site.own_line or p.next_byte(site.comment.end) != ord(")"):
        return False
    if value.kind not in (Kind.SequenceExpression, Kind.AssignmentExpression):
        return False
    return site.enclosing.kind in (
        Kind.ArrowFunctionExpression,
        Kind.VariableDeclarator,
        Kind.AssignmentExpression,
        Kind.ReturnStatement,
    ) and trail(value.last_child, site.comment)


def _place_in_tag_name(p: Printer, site: Site) -> bool:
    """Move a comment after a tag's name. In TSRX, a `<` that no name touches starts no tag."""
    name = site.enclosing
    if name.kind == Kind.JSXOpeningElement:
        return p.tsrx and site.following.field == Field.name and trail(name.name, site.comment)
    if name.kind not in (Kind.JSXMemberExpression, Kind.JSXNamespacedName):
        return False
    while name.field != Field.name:
        name = name.parent
    return trail(name, site.comment)
