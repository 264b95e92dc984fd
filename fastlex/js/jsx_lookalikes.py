# compiled
"""What starts with `<` in another language, and is a mistake where `<` starts an element."""

from fastlex.js.expressions import parse_type_assertion
from fastlex.js.kinds import Kind
from fastlex.js.state import TYPE_ARGUMENTS, Parser
from fastlex.js.tag_names import is_closed_later, skip_blanks, skip_name
from fastlex.js.tokens import Token
from fastlex.node import NO_NODE, Node, spells

COMMENT_END_SIZE = 3  # `-->`

HTML_COMMENT = "JSX has no `<!-- -->`: write a comment among children as `{/* ... */}`"
ASSERTION = "`<{detail}>` would open an element here: write a type assertion as `... as {detail}`"


def at_html_comment(p: Parser) -> bool:
    return p.at(Token.Less) and p.tree.has_text(p.token_start, "<!--")


def skip_html_comment(p: Parser, goal_after: int) -> Node:
    """Report a `<!-- -->`, and return an error node that covers it."""
    start = end = p.token_start
    while end < p.tree.size and not p.tree.has_text(end, "-->"):
        end += 1
    end = min(end + COMMENT_END_SIZE, p.tree.size)
    p.error(start, end, "jsx-html-comment", HTML_COMMENT)
    p.skip_to(Token.JsxText, end)
    p.rescan(goal_after)
    return p.finish(p.start_at(Kind.Error, start))


def try_type_assertion(p: Parser) -> Node:
    """Read and report the `<any>b` of a `.ts` file, if it cannot be an element."""
    if not _may_start_assertion(p) or not p.may_attempt(TYPE_ARGUMENTS):
        return NO_NODE
    if is_closed_later(p.tree, p.token_start):
        return NO_NODE
    start = p.begin_attempt()
    node = parse_type_assertion(p)
    if not p.end_attempt(start, TYPE_ARGUMENTS, _ends_assertion(p, node)):
        return NO_NODE
    p.error(node.start, node.end, "jsx-type-assertion", ASSERTION, node.type_annotation)
    return node


def _may_start_assertion(p: Parser) -> bool:
    """Whether a type might stand in the brackets, as against a tag with attributes or of HTML."""
    if not p.typescript:
        return False
    position = skip_name(p.tree, p.token_end)
    while p.tree.byte(position) == ord("."):
        position = skip_name(p.tree, position + 1)
    following = p.tree.byte(skip_blanks(p.tree, position))
    if following == ord("<"):  # unlike `<List<T> items={a} />`
        return p.tree.byte(_skip_type_arguments(p, position)) in (ord(">"), ord("["))
    if following != ord(">"):
        return following in (ord("["), ord("|"), ord("&"))
    return ord("A") <= p.tree.byte(p.token_end) <= ord("Z") or _names_keyword_type(p)


def _skip_type_arguments(p: Parser, position: int) -> int:
    depth = 0
    while position < p.tree.size:
        byte = p.tree.byte(position)
        depth += byte == ord("<")
        depth -= byte == ord(">") and p.tree.byte(position - 1) != ord("=")
        position += 1
        if byte == ord(">") and depth <= 0:
            break
    return position


def _names_keyword_type(p: Parser) -> bool:
    name = p.token_end
    return (
        p.tree.has_text(name, "any>")
        or p.tree.has_text(name, "boolean>")
        or p.tree.has_text(name, "const>")
        or p.tree.has_text(name, "never>")
        or p.tree.has_text(name, "number>")
        or p.tree.has_text(name, "string>")
        or p.tree.has_text(name, "unknown>")
    )


def _ends_assertion(p: Parser, node: Node) -> bool:
    """Whether an assertion clearly ends here. `<Card>Hello, you</card>` starts like one too."""
    if p.at(Token.Less):
        return False
    type_name = node.type_annotation
    is_name = type_name.kind == Kind.TSTypeReference and not spells(type_name, "const")
    could_be_tag = is_name and not type_name.type_arguments
    is_closer = p.token in (Token.RightParen, Token.RightBracket)
    return not could_be_tag or is_closer or p.at_statement_end()
