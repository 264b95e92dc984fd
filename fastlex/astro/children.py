# compiled
"""What stands between tags: JSX's children, and also comments, a doctype and a bare `<`."""

from fastlex.astro.fragments import parse_braces
from fastlex.js.jsx import parse_element
from fastlex.js.kinds import Kind
from fastlex.js.state import MATH, Parser
from fastlex.js.tokens import Goal, Token
from fastlex.node import Node, spells
from fastlex.tree import Tree

COMMENT_OPENER_SIZE = 4
COMMENT_CLOSER_SIZE = 3

STRAY_BRACE = 'This `}` closes nothing: write `{"}"}` or `&#125;`'
UNENDED_COMMENT = "This comment never ends: add `-->`"
UNENDED_DOCTYPE = "This declaration never ends: add `>`"
MISPLACED_DOCTYPE = "A declaration such as `<!doctype html>` cannot stand in an element"


def parse_children(p: Parser, owner: Node) -> None:
    """Parse children up to a closing tag, or the end of the file."""
    outer = p.change_context(MATH if spells(owner.opening_element.name, "math") else 0, 0)
    while not p.at(Token.End) and not p.tree.has_text(p.token_start, "</"):
        owner.children.append(parse_child(p, owner))
    p.context = outer


def parse_child(p: Parser, owner: Node) -> Node:
    start = p.token_start
    if starts_markup(p.tree, start):
        return parse_markup(p, Goal.Children)
    if p.tree.has_text(start, "<!"):
        return _parse_doctype(p, owner)
    if p.at(Token.LeftBrace) and not p.within(MATH):
        return parse_braces(p)
    if p.tree.byte(start) == ord("}") and not p.within(MATH):
        p.error(start, start + 1, "syntax-error", STRAY_BRACE)
    return take(p, Kind.JSXText, Token.JsxText, _text_end(p, start), Goal.Children)


def starts_markup(tree: Tree, position: int) -> bool:
    """Whether an element, a fragment or a comment starts at a position."""
    following = tree.byte(position + 1)
    is_tag = ord("a") <= following | ord(" ") <= ord("z") or following == ord(">")
    return tree.byte(position) == ord("<") and (is_tag or tree.has_text(position, "<!--"))


def parse_markup(p: Parser, goal_after: int) -> Node:
    """Parse an element, a fragment or a comment."""
    start = p.token_start
    if not p.tree.has_text(start, "<!--"):
        return parse_element(p, goal_after)
    closer = find(p.tree, start + COMMENT_OPENER_SIZE, "-->")
    if closer == p.tree.size:
        p.error(start, start + COMMENT_OPENER_SIZE, "syntax-error", UNENDED_COMMENT)
        return take(p, Kind.Error, Token.Invalid, closer, goal_after)
    comment = take(p, Kind.JSXComment, Token.BlockComment, closer + COMMENT_CLOSER_SIZE, goal_after)
    comment.is_block = True
    return comment


def take(p: Parser, kind: int, leaf: int, end: int, goal_after: int) -> Node:
    """Consume all from the start of the current token to a position, as one leaf and one node."""
    node = p.tree.new_node(kind, p.token_start, end)
    p.skip_to(leaf, end)
    p.rescan(goal_after)
    return node


def find(tree: Tree, position: int, text: str) -> int:
    """Where a text next starts, or else the end of the source."""
    while position < tree.size and not tree.has_text(position, text):
        position += 1
    return position


def _parse_doctype(p: Parser, owner: Node) -> Node:
    start = p.token_start
    closer = find(p.tree, start, ">")
    if closer == p.tree.size:
        p.error(start, start + 2, "syntax-error", UNENDED_DOCTYPE)
    elif owner.kind != Kind.Program:
        p.error(start, closer + 1, "syntax-error", MISPLACED_DOCTYPE)
    return take(p, Kind.Doctype, Token.Doctype, min(closer + 1, p.tree.size), Goal.Children)


def _text_end(p: Parser, start: int) -> int:
    """Where a text ends. To Astro each `<` starts another, so it drops a line break before one."""
    has_braces = p.within(MATH)
    for position in range(start + 1, p.tree.size):
        byte = p.tree.byte(position)
        if byte == ord("<") or (byte in (ord("{"), ord("}")) and not has_braces):
            return position
    return p.tree.size
