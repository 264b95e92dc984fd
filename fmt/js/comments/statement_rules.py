# compiled
"""Comments between the parts of a statement, a class head, an import or an export."""

from fastlex.js.kinds import Kind
from fastlex.js.tokens import Token
from fastlex.node import Field
from fmt.js.comments.site import Site, dangle, lead, open_block, trail
from fmt.js.printer import Printer
from fmt.source import ends_line, next_token_start, spans_lines


def place_in_statement(p: Printer, site: Site) -> bool:
    kind = site.enclosing.kind
    if kind == Kind.ImportAttributes and not site.enclosing.properties:
        return trail(site.enclosing.parent.source, site.comment)
    if not site.following and _closes_expression_statement(p, site):
        return True
    if kind in (Kind.Element, Kind.Tsrx):
        return _place_among_statements(site)
    if p.tsrx and _place_before_clause(p, site):
        return True
    if kind == Kind.IfStatement:
        return _place_in_if(p, site)
    if kind in (Kind.WhileStatement, Kind.WithStatement):
        return _place_around_condition(p, site)
    if kind in (Kind.ForStatement, Kind.ForInStatement, Kind.ForOfStatement):
        return _place_in_for(p, site)
    if kind == Kind.SwitchStatement:
        return _place_in_empty_switch(p, site)
    if kind in (Kind.ClassDeclaration, Kind.ClassExpression, Kind.TSInterfaceDeclaration):
        return _place_in_class_head(p, site)
    if site.preceding.kind == Kind.Decorator and site.following.field == Field.declaration:
        return trail(site.preceding, site.comment)
    if site.following.kind == Kind.ImportAttributes:
        return trail(site.preceding, site.comment)
    if site.following.field == Field.exported and p.next_byte(site.comment.end) == ord("*"):
        return dangle(site.enclosing, site.comment)
    if kind in (Kind.ImportDeclaration, Kind.ExportNamedDeclaration):
        return _place_among_specifiers(p, site)
    if not (site.own_line or site.ends_line):
        return False
    if site.following.kind in (Kind.TSEnumBody, Kind.TSModuleBlock):
        return open_block(site.following, site.comment)
    if kind in (Kind.TryStatement, Kind.CatchClause):
        return _place_in_try(site)
    if kind in (Kind.LabeledStatement, Kind.ImportSpecifier, Kind.ExportSpecifier):
        return lead(site.enclosing, site.comment)
    return kind == Kind.SwitchCase and _place_after_default(site)


def _place_around_condition(p: Printer, site: Site) -> bool:
    if not site.preceding or not site.following:
        return False
    if p.next_byte(site.comment.end) == ord(")"):
        return trail(site.preceding, site.comment)
    return lead(site.following, site.comment)


def _place_in_if(p: Printer, site: Site) -> bool:
    consequent = site.preceding
    if site.following.field != Field.alternate or not _precedes_keyword(p, site):
        return _place_around_condition(p, site)
    comment = site.comment
    is_on_its_line = not spans_lines(p.tree, consequent.end, comment.end)
    if consequent.kind != Kind.BlockStatement and is_on_its_line:
        return trail(consequent, comment)
    return dangle(site.enclosing, comment, Token.Else)


def _precedes_keyword(p: Printer, site: Site) -> bool:
    """Whether a keyword such as `else` or `of` stands between the comment and the next node."""
    position = next_token_start(p.tree, site.comment.end)
    return position < site.following.start and p.tree.byte(position) != ord("(")


def _place_in_for(p: Printer, site: Site) -> bool:
    if site.following.field == Field.body:
        is_after_head = next_token_start(p.tree, site.comment.end) == site.following.start
        return is_after_head and lead(site.following, site.comment)
    if site.following.field != Field.right:
        return False
    if _precedes_keyword(p, site):
        return trail(site.preceding, site.comment)
    return lead(site.following, site.comment)


def _place_in_empty_switch(p: Printer, site: Site) -> bool:
    if site.enclosing.cases or p.next_byte(site.comment.end) != ord("}"):
        return False
    return dangle(site.enclosing, site.comment)


def _place_in_try(site: Site) -> bool:
    following = site.following
    if site.enclosing.kind == Kind.CatchClause and site.preceding:
        return trail(site.preceding, site.comment)
    if following.kind == Kind.CatchClause:
        following = following.body
    return following.kind == Kind.BlockStatement and open_block(following, site.comment)


def _place_after_default(site: Site) -> bool:
    case = site.enclosing
    if not site.ends_line or case.test or site.preceding or not site.following:
        return False
    if site.following.kind == Kind.BlockStatement and not site.comment.is_block:
        return open_block(site.following, site.comment)
    return dangle(case, site.comment)


def _place_in_class_head(p: Printer, site: Site) -> bool:
    if not (site.own_line or site.ends_line):
        return False
    node = site.enclosing
    preceding = site.preceding
    following = site.following
    if preceding.kind == Kind.Decorator and following.kind != Kind.Decorator:
        return trail(preceding, site.comment)
    if following.field == Field.body:
        return open_block(following, site.comment)
    if following.field == Field.super_class:
        return trail(preceding, site.comment) if preceding else lead(node, site.comment)
    if following.field in (Field.implements, Field.extends) and not following.previous:
        is_named = preceding.field in (Field.id, Field.type_parameters, Field.super_class)
        return is_named and _precedes_keyword(p, site) and trail(preceding, site.comment)
    return False


def _place_among_specifiers(p: Printer, site: Site) -> bool:
    comment = site.comment
    if site.preceding.kind not in (Kind.ImportSpecifier, Kind.ExportSpecifier):
        return False
    return ends_line(p.tree, comment.end) and trail(site.preceding, comment)


def _closes_expression_statement(p: Printer, site: Site) -> bool:
    """Move the comment of `(a /* c */);` past the semicolon, since the parentheses go."""
    if site.enclosing.kind != Kind.ExpressionStatement:
        return False
    return trail(site.enclosing, site.comment)


def _place_among_statements(site: Site) -> bool:
    """Place a comment between the tags of a draft TSRX element. It never belongs to a tag."""
    after_opening = site.preceding.field == Field.opening_element
    if site.following.field != Field.closing_element:
        return after_opening and lead(site.following, site.comment)
    return (
        dangle(site.enclosing, site.comment)
        if after_opening
        else trail(site.preceding, site.comment)
    )


def _place_before_clause(p: Printer, site: Site) -> bool:
    """Keep a comment before TSRX's `@empty`, `pending` and `catch`, as it stays before `else`.

    An ordinary `try` is left to Prettier's rule, so that plain TSX prints as it always does.
    """
    node = site.enclosing
    field = site.following.field
    if node.kind == Kind.TryStatement:
        is_plain = not (p.draft or node.directive)
        if is_plain or field not in (Field.pending, Field.handler):
            return False
        if field == Field.pending and not _precedes_keyword(p, site):
            return False
        return dangle(
            node, site.comment, Token.Catch if field == Field.handler else Token.Identifier
        )
    is_loop = node.directive and node.kind != Kind.IfStatement
    if not is_loop or field != Field.alternate:
        return False
    if not _precedes_keyword(p, site):
        return lead(site.following, site.comment)
    return dangle(node, site.comment, Token.Else)
