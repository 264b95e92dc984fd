# compiled
"""Comments in and around the signature of a function, and after the decorators of a member."""

from fastlex.js.kinds import Kind
from fastlex.js.tokens import Token
from fastlex.node import Field
from fmt.js.comments.site import Site, dangle, lead, open_block, trail
from fmt.js.printer import Printer
from fmt.js.shapes import has_signature, is_class_field
from fmt.source import next_token_start, previous_token_end


def place_in_function(p: Printer, site: Site) -> bool:
    if _follows_member_decorator(site):
        return trail(site.preceding, site.comment)
    function = site.enclosing
    if not has_signature(function):
        return False
    comment = site.comment
    following = p.next_byte(comment.end)
    if following == ord(")") and _is_inside_parameters(p, site):
        if function.params:
            return trail(site.preceding, comment)
        return dangle(function, comment, Token.LeftParen)
    if function.kind == Kind.ArrowFunctionExpression:
        return _place_in_arrow(p, site)
    if site.following.field == Field.body and following == ord("{"):
        if site.own_line or site.ends_line:
            return open_block(site.following, comment)
        return lead(site.following, comment)
    if following == ord("(") and site.preceding.field in (Field.id, Field.key):
        return trail(site.preceding, comment)
    return False


def _follows_member_decorator(site: Site) -> bool:
    member = site.enclosing
    if site.preceding.kind != Kind.Decorator or (site.comment.is_block and not site.own_line):
        return False
    return is_class_field(member) or member.kind in (
        Kind.MethodDefinition,
        Kind.TSParameterProperty,
    )


def _is_inside_parameters(p: Printer, site: Site) -> bool:
    if site.enclosing.params:
        return site.preceding.field == Field.params
    return p.tree.byte(previous_token_end(p.tree, site.comment.start) - 1) == ord("(")


def _place_in_arrow(p: Printer, site: Site) -> bool:
    comment = site.comment
    if p.tree.has_text(next_token_start(p.tree, comment.end), "=>"):
        return dangle(site.enclosing, comment, Token.Arrow)
    return site.following.field == Field.body and lead(site.following, comment)
