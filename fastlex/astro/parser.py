# compiled
"""Parses a component as a program, with front matter for `statements` and markup for `children`."""

from fastlex.astro.children import parse_children
from fastlex.astro.names import learn_names
from fastlex.entry import entry_point
from fastlex.js.kinds import Kind
from fastlex.js.state import ASYNC, Parser
from fastlex.js.statements import parse_statements
from fastlex.js.tag_names import skip_blanks
from fastlex.js.tokens import Goal, Token
from fastlex.node import Node
from fastlex.tree import Tree

FENCE = "---"
FENCE_SIZE = 3
BYTE_ORDER_MARK = "\ufeff"
BYTE_ORDER_MARK_SIZE = 3

UNENDED = "This front matter never ends: add a line of `---`"
UNOPENED = "This closing tag has no element to close"


@entry_point
def parse_tree(source: bytes, dialect: str) -> Tree:
    learn_names()
    parser = Parser(Tree(source, "js", dialect), True)
    _parse_component(parser)
    return parser.tree


def _parse_component(p: Parser) -> None:
    program = p.start_at(Kind.Program, 0)
    program.operator = Token.Module
    p.context = ASYNC
    if p.tree.has_text(0, BYTE_ORDER_MARK):
        p.skip_to(Token.Whitespace, BYTE_ORDER_MARK_SIZE)
    fence = _opening_fence(p.tree)
    if fence < p.tree.size:
        _parse_front_matter(p, program, fence)
    p.astro = True
    p.rescan(Goal.Children)
    parse_children(p, program)
    while not p.at(Token.End):
        p.error(p.token_start, p.token_start + 2, "jsx-mismatched-tag", UNOPENED)
        p.next_as(Goal.Children)
        parse_children(p, program)
    p.complete(program)


def _opening_fence(tree: Tree) -> int:
    """Where the first of two fences starts, if no markup is before it. Else the source's size."""
    opening = 0
    while opening < tree.size and not tree.has_text(opening, FENCE):
        if tree.byte(opening) in (ord("<"), ord("{")):
            return tree.size
        opening += 1
    for position in range(opening + FENCE_SIZE, tree.size):
        if tree.has_text(position, FENCE):
            return opening
    return tree.size


def _parse_front_matter(p: Parser, program: Node, fence: int) -> None:
    """Each fence is a leaf of `Markup`. Astro drops any text before the first, which joins it."""
    p.skip_to(Token.Whitespace, skip_blanks(p.tree, p.previous_end))
    p.skip_to(Token.Markup, fence + FENCE_SIZE)
    p.ends_at_fence = True
    p.rescan(Goal.Code)
    parse_statements(p, program, Token.End, True)
    p.ends_at_fence = False
    if p.failed:
        return
    if p.token_start < p.tree.size:
        p.skip_to(Token.Markup, p.token_start + FENCE_SIZE)
    else:
        p.fail_at(fence, fence + FENCE_SIZE, UNENDED)
