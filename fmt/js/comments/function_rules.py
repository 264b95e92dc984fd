# compiled
"""Comments in and around the signature of a function, and after the decorators of a member."""

from fastlex.js.kinds import Kind
from fastlex.js.tokens import Token
from fastlex.node import Field
from fmt.js.comments.site import Site, breaks_line, dangle, lead, open_block, trail
from fmt.js.printer import Printer
from fmt.js.shapes import has_signature, is_class_field
from fmt.source import ends_line, next_token_start, previous_token_end


def place_in_function(p: Printer, site: Site) -> bool:
    if _follows_member_decorator(site):
        return trail(site.preceding, site.comment)
    if _follows_modifier(p, site):
        return lead(site.enclosing, site.comment)
    function = site.enclosing
    if not has_signature(function):
        return False
    comment = site.comment
    following = p.next_byte(comment.end)
    ends_list = following == ord(")") or (following == ord(",") and not site.preceding.next)
    if ends_list and _is_inside_parameters(p, site):
        if function.params:
            return trail(site.preceding, comment)
        return dangle(function, comment, Token.LeftParen)
    if function.kind == Kind.ArrowFunctionExpression:
        return _place_in_arrow(p, site)
    if site.following.field == Field.body and following == ord("{"):
        return _place_before_body(p, site)
    if following == ord(";") and function.kind == Kind.MethodDefinition:
        return trail(function, comment)
    if following == ord("(") and _stays_with_name(site):
        return bool(site.preceding) and trail(site.preceding, comment)
    return (
        site.following.kind == Kind.TSParameterProperty
        and not site.following.previous
        and lead(site.following, comment)
    )


def _stays_with_name(site: Site) -> bool:
    """Whether a comment before the `(` trails the name, and does not lead the first parameter."""
    function = site.enclosing
    if function.kind == Kind.MethodDefinition:
        return not site.own_line or function.abstract or bool(function.body)
    return not site.own_line and (bool(function.body) or not function.params)


def _place_before_body(p: Printer, site: Site) -> bool:
    if site.comment.is_block and not (site.own_line and ends_line(p.tree, site.comment.end)):
        return not site.ends_line and lead(site.following, site.comment)
    return open_block(site.following, site.comment)


def _follows_member_decorator(site: Site) -> bool:
    member = site.enclosing
    if site.preceding.kind != Kind.Decorator or (site.comment.is_block and not site.own_line):
        return False
    return is_class_field(member) or member.kind in (
        Kind.MethodDefinition,
        Kind.TSParameterProperty,
    )


def _follows_modifier(p: Printer, site: Site) -> bool:
    """Whether a comment stands between a member's modifier and its key.

    A line break after `readonly` or `async` would turn the word into a member of its own.
    """
    member = site.enclosing
    if site.preceding or site.following.field not in (Field.key, Field.param):
        return False
    if member.kind == Kind.TSMappedType or member.computed:
        return False
    is_visible = member.public or member.protected or member.private
    is_qualified = member.readonly or member.abstract or member.override or member.declare
    is_async = member.is_async and not member.generator
    is_marked = is_async or member.component or member.kind == Kind.AccessorProperty
    return (is_visible or is_qualified or is_marked) and breaks_line(p, site)


def _is_inside_parameters(p: Printer, site: Site) -> bool:
    if site.enclosing.params:
        return site.preceding.field == Field.params
    return p.tree.byte(previous_token_end(p.tree, site.comment.start) - 1) == ord("(")


def _place_in_arrow(p: Printer, site: Site) -> bool:
    comment = site.comment
    if p.tree.has_text(next_token_start(p.tree, comment.end), "=>") and not breaks_line(p, site):
        return dangle(site.enclosing, comment, Token.Arrow)
    body = site.following
    if (
        body.kind == Kind.BlockStatement
        and site.ends_line
        and site.preceding
        and not comment.is_block
    ):
        return open_block(body, comment)
    return body.field == Field.body and lead(body, comment)
