# compiled
"""Where TSRX reads a statement differently from TSX."""

from fastlex.js.jsx import parse_element
from fastlex.js.jsx_lookalikes import at_html_comment, skip_html_comment
from fastlex.js.kinds import Kind
from fastlex.js.state import ISLAND, TEMPLATE, Parser
from fastlex.js.tokens import Goal, Token
from fastlex.node import NO_NODE, Node
from fastlex.tsrx.components import at_component, parse_component
from fastlex.tsrx.directives import at_directive, parse_directive
from fastlex.tsrx.elements import at_island, parse_element_statement
from fastlex.tsrx.template_expressions import try_quoted_text, try_template_expression

CURRENT_ONLY = "Directives belong to the current edition of TSRX: in the draft, leave out the `@`"


def try_tsrx_statement(p: Parser) -> Node:
    """Parse a statement that only TSRX has, if one starts here. Otherwise consume nothing."""
    if at_component(p, True):
        return parse_component(p)
    if p.draft:
        return _try_draft_statement(p)
    is_output = p.at(Token.Less) and p.within(TEMPLATE)
    if not is_output and not at_directive(p):
        return NO_NODE
    node = p.start(Kind.ExpressionStatement)
    node.output = True
    node.expression = parse_element(p, Goal.Code) if is_output else parse_directive(p, Goal.Code)
    p.eat(Token.Semicolon)
    return p.finish(node)


def _try_draft_statement(p: Parser) -> Node:
    if at_html_comment(p):
        return skip_html_comment(p, Goal.Code)
    if p.at(Token.At) and p.peek() in (Token.If, Token.For, Token.Switch, Token.Try):
        p.fail(CURRENT_ONLY)
    if p.at(Token.Less):
        is_value = not p.within(TEMPLATE) and (p.within(ISLAND) or at_island(p))
        return NO_NODE if is_value else parse_element_statement(p)
    if not p.within(TEMPLATE):
        return NO_NODE
    return try_template_expression(p) if p.at(Token.LeftBrace) else try_quoted_text(p)
