# compiled
"""Comments in unions, mapped types and casts."""

from fastlex.js.kinds import Kind
from fastlex.node import Field, spells
from fmt.ignore_comments import is_ignore_comment
from fmt.js.comments.site import Site, breaks_line, dangle, lead, trail
from fmt.js.printer import Printer
from fmt.js.shapes import is_cast
from fmt.js.unions import union_holds_comments
from fmt.source import next_token_start, spans_lines


def place_in_type(p: Printer, site: Site) -> bool:
    node = site.enclosing
    if node.kind == Kind.TSMappedType:
        return _place_in_mapped_type(p, site)
    if node.kind == Kind.TSPropertySignature and site.following.field == Field.type_annotation:
        if site.own_line:
            return lead(site.following.type_annotation, site.comment)
        return trail(node.key, site.comment)
    if (
        node.kind == Kind.TSTypeAliasDeclaration
        and site.preceding.field == Field.type_parameters
        and site.following.kind == Kind.TSUnionType
    ):
        return _place_before_union(p, site) or lead(site.following, site.comment)
    if node.kind == Kind.TSUnionType:
        return _place_in_union(site)
    if _place_before_union(p, site):
        return True
    if site.preceding.kind == Kind.TSUnionType and site.ends_line:
        is_parenthesized = node.kind in (Kind.TSArrayType, Kind.TSIntersectionType)
        return is_parenthesized and trail(site.preceding.last_child, site.comment)
    return is_cast(node) and _place_in_cast(p, site)


def _place_in_mapped_type(p: Printer, site: Site) -> bool:
    node = site.enclosing
    is_adjacent = next_token_start(p.tree, site.comment.end) == site.following.start
    if is_adjacent and (
        site.following.field == Field.type_annotation or site.following.kind == Kind.TSUnionType
    ):
        return lead(site.following, site.comment)
    if site.preceding or next_token_start(p.tree, site.comment.end) == node.key.start:
        return False
    if is_ignore_comment(site.comment):
        node.ignored = True
    return dangle(node, site.comment)


def _place_in_union(site: Site) -> bool:
    """Place a comment between two members of a union, so that it is above the second's `|`."""
    if not (site.own_line or site.ends_line) or not site.preceding:
        return False
    if is_ignore_comment(site.comment) and site.own_line:
        site.following.ignored = True
        site.comment.ignored = True
    if site.preceding.kind == Kind.TSUnionType and not site.own_line:
        return trail(site.preceding.last_child, site.comment)
    return trail(site.preceding, site.comment)


def _place_before_union(p: Printer, site: Site) -> bool:
    union = site.following
    comment = site.comment
    if union.kind != Kind.TSUnionType:
        return False
    if is_ignore_comment(comment) and (site.own_line or site.ends_line):
        union.first_child.ignored = True
        comment.ignored = True
        return False
    is_beside = comment.is_block and not spans_lines(p.tree, comment.start, union.start)
    is_adjacent = next_token_start(p.tree, comment.end) == union.start
    if is_beside and is_adjacent and union_holds_comments(union):
        return lead(union.first_child, comment)
    return False


def _place_in_cast(p: Printer, site: Site) -> bool:
    """Place a comment within `a as T`, so that no line break comes before `as`."""
    comment = site.comment
    target = site.following
    if target.field != Field.type_annotation:
        return False
    is_tall = spans_lines(p.tree, comment.start, comment.end)
    if spells(target.name, "const"):
        return trail(site.enclosing if breaks_line(p, site) else site.preceding, comment)
    if not breaks_line(p, site):
        return False
    if site.own_line or is_tall or target.kind == Kind.TSUnionType:
        return lead(target, comment)
    return trail(site.enclosing, comment)
