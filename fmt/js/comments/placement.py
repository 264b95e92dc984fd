# compiled
"""Gives every comment to a node, in one pass over the comments and the p.tree.

A comment on its own line leads what follows it, and one that ends a line trails what precedes it.
One in the middle of a line leads what follows if only spaces and `(` stand between. The modules
beside this one hold the exceptions.
"""

from fastlex.js.kinds import FIRST_FORMULA, FIRST_TYPE, LAST_FORMULA, Kind
from fastlex.js.tokens import Token
from fastlex.node import NO_NODE, Field, Node
from fmt.comment_printing import is_doc_comment
from fmt.ignore_comments import is_ignore_comment
from fmt.js.comments.expression_rules import place_in_expression
from fmt.js.comments.function_rules import place_in_function
from fmt.js.comments.pinning import pin_directive
from fmt.js.comments.site import Site, dangle, lead, next_attachable, trail
from fmt.js.comments.statement_rules import place_in_statement
from fmt.js.comments.type_rules import place_in_type
from fmt.js.jsx_children import is_rendered_text
from fmt.js.printer import Printer
from fmt.js.shapes import is_jsx
from fmt.source import (
    ends_line,
    next_comment_leaf,
    next_token_start,
    skip_spaces,
    skip_spaces_back,
    starts_line,
)


def place_comments(p: Printer) -> None:
    site: Site = Site(NO_NODE, p.tree.root, NO_NODE, NO_NODE, False, False)
    index = next_comment_leaf(p.tree, 0)
    while index < p.tree.leaf_count:
        first = index
        while _nestles(p, index):
            index += 1
        comment = p.tree.new_node(Kind.Comment, p.tree.leaf_start(first), p.tree.leaf_end(index))
        if not comment:
            return
        comment.is_block = p.tree.leaf_kind(index) == Token.BlockComment
        site = _locate(p, comment, site)
        _place(p, site)
        pin_directive(p.tree, site)
        index = next_comment_leaf(p.tree, index + 1)


def _is_comment(p: Printer, index: int) -> bool:
    return p.tree.leaf_kind(index) in (Token.LineComment, Token.BlockComment)


def _nestles(p: Printer, index: int) -> bool:
    """Whether two JSDoc comments touch, as `*//**` between overloads, and must stay joined."""
    if not p.tree.has_text(p.tree.leaf_end(index) - 2, "*//*") or not _is_comment(p, index + 1):
        return False
    one = p.tree.new_node(Kind.Comment, p.tree.leaf_start(index), p.tree.leaf_end(index))
    other = p.tree.new_node(Kind.Comment, p.tree.leaf_end(index), p.tree.leaf_end(index + 1))
    return is_doc_comment(one) and is_doc_comment(other)


def _locate(p: Printer, comment: Node, last: Site) -> Site:
    """Find the nodes around a comment, walking on from the site of the comment before."""
    enclosing = last.enclosing
    preceding = last.preceding
    while enclosing.parent and enclosing.end <= comment.start:
        preceding = enclosing
        enclosing = enclosing.parent
    following = next_attachable(preceding.next_sibling if preceding else enclosing.first_child)
    while following and following.start <= comment.start:
        if following.end <= comment.start:
            preceding = following
            following = next_attachable(following.next_sibling)
        else:
            enclosing = following
            preceding = NO_NODE
            following = next_attachable(enclosing.first_child)
    if p.astro and not enclosing.parent and following.field == Field.children:
        following = NO_NODE  # the comment stays in the front matter
    own_line = _is_first_on_line(p, comment, preceding)
    is_last = not own_line and _is_last_on_line(p, comment, following)
    return Site(comment, enclosing, preceding, following, own_line, is_last)


def _is_first_on_line(p: Printer, comment: Node, preceding: Node) -> bool:
    position = comment.start
    while preceding and p.tree.has_text(skip_spaces_back(p.tree, position) - 2, "*/"):
        index = p.tree.leaf_at(skip_spaces_back(p.tree, position) - 1)
        if not _is_comment(p, index):
            break
        position = p.tree.leaf_start(index)
    return starts_line(p.tree, position)


def _is_last_on_line(p: Printer, comment: Node, following: Node) -> bool:
    position = comment.end
    while following and p.tree.byte(skip_spaces(p.tree, position)) == ord("/"):
        index = p.tree.leaf_at(skip_spaces(p.tree, position))
        if not _is_comment(p, index):
            break
        position = p.tree.leaf_end(index)
    return ends_line(p.tree, position)


def _place(p: Printer, site: Site) -> None:
    if site.enclosing.kind == Kind.JSXComment:  # a child in its own right
        if is_ignore_comment(site.comment):
            _ignore_next_element(site.enclosing)
        return
    if FIRST_FORMULA <= site.enclosing.kind <= LAST_FORMULA:
        _place_in_formula(site)
        return
    if site.enclosing.kind == Kind.JSXEmptyExpression and is_ignore_comment(site.comment):
        _ignore_next_element(site.enclosing.parent)
    if not (
        place_in_function(p, site)
        or place_in_statement(p, site)
        or place_in_type(p, site)
        or place_in_expression(p, site)
    ):
        _place_by_default(p, site)


def _place_in_formula(site: Site) -> None:
    if site.following:
        lead(site.following, site.comment)
    else:
        trail(site.preceding or site.enclosing, site.comment)


def _ignore_next_element(container: Node) -> None:
    """Mark the element after a `{/* prettier-ignore */}` as ignored."""
    child = container.next
    if child.kind == Kind.JSXText and not is_rendered_text(child):
        child = child.next
    if is_jsx(child) or child.kind == Kind.JSXDirective:
        child.ignored = True


def _place_by_default(p: Printer, site: Site) -> None:
    preceding = site.preceding
    following = site.following
    if site.enclosing.kind in (Kind.TemplateLiteral, Kind.TSTemplateLiteralType):
        # It must not leave its own `${}`.
        if preceding.kind == Kind.TemplateElement or preceding.next.start < site.comment.end:
            preceding = NO_NODE
        if following.kind == Kind.TemplateElement or following.previous.end > site.comment.start:
            following = NO_NODE
    if not preceding and not following:
        dangle(site.enclosing, site.comment)
    elif not following or (preceding and not site.own_line and _belongs_behind(p, site)):
        trail(preceding, site.comment)
    else:
        lead(following, site.comment)


def _belongs_behind(p: Printer, site: Site) -> bool:
    if site.ends_line:
        return True
    position = next_token_start(p.tree, site.comment.end)
    while position < site.following.start and _opens(p.tree.byte(position), site):
        position = next_token_start(p.tree, position + 1)
    return position < site.following.start


def _opens(byte: int, site: Site) -> bool:
    """Whether a byte is `(`, or the operator before the lone member of `type A = B`."""
    if byte in (ord("|"), ord("&")):
        return site.following.kind >= FIRST_TYPE and site.following.field != Field.types
    return byte == ord("(")
