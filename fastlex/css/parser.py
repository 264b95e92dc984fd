# compiled
"""Parses a whole stylesheet."""

from fastlex.css.kinds import Kind
from fastlex.css.state import Parser
from fastlex.css.statements import parse_statements
from fastlex.css.tokens import Goal, Token
from fastlex.entry import entry_point
from fastlex.front_matter import front_matter_end
from fastlex.tree import Tree


@entry_point
def parse_tree(source: bytes, dialect: str) -> Tree:
    tree = Tree(source, "css", dialect)
    _parse_stylesheet(Parser(tree))
    return tree


def _parse_stylesheet(p: Parser) -> None:
    p.rescan(Goal.Statement)
    stylesheet = p.start(Kind.Stylesheet)
    end = front_matter_end(p.tree, p.token_start)
    if end and p.space_before:
        p.error(p.token_start, p.token_end, "syntax-error", "Front matter must start the file")
    if end:
        p.stretch(Token.FrontMatter, end)
        stylesheet.statements.append(p.leaf(Kind.FrontMatter))
    parse_statements(p, stylesheet)
    while p.at(Token.RightBrace):
        p.error(p.token_start, p.token_end, "syntax-error", "This `}` closes nothing")
        stylesheet.statements.append(p.leaf(Kind.Error))
        parse_statements(p, stylesheet)
    p.complete(stylesheet)
