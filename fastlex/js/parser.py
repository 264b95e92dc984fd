# compiled
"""Parses a whole script or module."""

from fastlex.entry import entry_point
from fastlex.js.kinds import Kind
from fastlex.js.state import ASYNC, Parser
from fastlex.js.statements import parse_statements
from fastlex.js.tokens import Goal, Token
from fastlex.tree import Tree


@entry_point
def parse_tree(source: bytes, dialect: str) -> Tree:
    """`js` and TypeScript may be either: `await` is a name in a script, and `<!--` a comment."""
    tree = _parse_as(source, dialect, dialect != "cjs")
    if tree.has_syntax_errors and dialect != "cjs" and dialect != "mjs":
        script = _parse_as(source, dialect, False)
        if not script.has_syntax_errors:
            return script
    return tree


@entry_point
def _parse_as(source: bytes, dialect: str, module: bool) -> Tree:
    tree = Tree(source, "js", dialect)
    parser = Parser(tree, "ts" in dialect, dialect not in ("ts", "mts"), module)
    parser.saw_module_syntax = dialect == "mjs"
    _parse_program(parser)
    return tree


def _parse_program(p: Parser) -> None:
    """The program's operator is `module` if it can be nothing else."""
    p.context = ASYNC if p.module else 0
    p.rescan(Goal.Code)
    program = p.start(Kind.Program)
    parse_statements(p, program, Token.End, True)
    if p.saw_module_syntax:
        program.operator = Token.Module
    p.complete(program)
