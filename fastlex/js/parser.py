# compiled
"""Parses a whole script or module."""

from fastlex.entry import entry_point
from fastlex.js.kinds import Kind
from fastlex.js.state import ASYNC, Parser
from fastlex.js.statements import parse_statements
from fastlex.js.tokens import Goal, Token
from fastlex.node import Node
from fastlex.tree import Tree


@entry_point
def parse_tree(source: bytes, dialect: str) -> Tree:
    """Parse a source as a module, or else as a script if the dialect may be either.

    In a script, `await` is a name and `<!--` starts a comment.
    """
    if dialect == "cjs":
        return _parse_script(source, dialect)
    tree = parse_module(source, dialect)[0]
    if tree.has_syntax_errors and dialect != "mjs" and not tree.out_of_memory:
        script = _parse_script(source, dialect)
        if not script.has_syntax_errors:
            return script
    return tree


@entry_point
def parse_module(source: bytes, dialect: str) -> tuple[Tree, bool]:
    """Parse a source as a module, and say whether it has syntax of TSRX's draft edition."""
    parser = Parser(Tree(source, "js", dialect), True)
    parser.complete(parse_program(parser))
    return parser.tree, parser.saw_draft_syntax


@entry_point
def _parse_script(source: bytes, dialect: str) -> Tree:
    parser = Parser(Tree(source, "js", dialect), False)
    parser.complete(parse_program(parser))
    return parser.tree


def parse_program(p: Parser) -> Node:
    """Parse a whole file. The program's operator is `module` if it can be nothing else."""
    p.context = ASYNC if p.module else 0
    p.rescan(Goal.Code)
    program = p.start(Kind.Program)
    parse_statements(p, program, Token.End, True)
    if p.saw_module_syntax:
        program.operator = Token.Module
    return program
