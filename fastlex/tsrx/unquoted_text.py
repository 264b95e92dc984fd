# compiled
"""Text without its quotes among the children of a draft element, where it is read as statements.

`<p>Save the file</p>` is no statement, and gets an error that says what is missing. `<p>Save</p>`
is a valid one, and is noted as `like_text` for the linter and the formatter.
"""

from fastlex.js.jsx import at_closing_tag
from fastlex.js.kinds import Kind
from fastlex.js.state import CHILD_STATEMENTS, Parser
from fastlex.js.statements import parse_statement
from fastlex.js.tag_names import may_close, skip_blanks
from fastlex.js.tokens import Goal, Token
from fastlex.node import Node, byte_of, detach
from fastlex.tsrx.prose import prose_end

UNQUOTED = 'Text needs double quotes in the draft edition: write `"{text}"`'


def parse_prose(p: Parser, element: Node) -> bool:
    """If what starts here looks like prose, add it to the element, as statements or as an error."""
    start = p.token_start
    end = prose_end(p.tree, start)
    if end == start:
        return False
    if not _try_statements(p, element, end):
        p.error(start, end, "tsrx-unquoted-text", UNQUOTED)
        p.skip_to(Token.JsxText, end)
        p.rescan(Goal.Code)
        element.statements.append(p.finish(p.start_at(Kind.Error, start)))
    return True


def _try_statements(p: Parser, element: Node, end: int) -> bool:
    """Add statements up to a position, unless one of them fails or takes a tag for operators."""
    if not p.may_attempt(CHILD_STATEMENTS):
        return False
    last = element.last_child
    start = p.begin_attempt()
    while p.token_start < end and not p.at(Token.End):
        element.statements.append(parse_statement(p))
    if p.end_attempt(start, CHILD_STATEMENTS, not _has_compared_tag(p, element, end)):
        return True
    while element.last_child != last:
        detach(element.last_child)
    return False


def _has_compared_tag(p: Parser, element: Node, end: int) -> bool:
    """Whether `Click <b>here</b>` was just read as `Click < b > here`."""
    tag_start = skip_blanks(p.tree, end)
    if p.previous_end <= tag_start or p.tree.byte(tag_start) != ord("<"):
        return False
    return at_closing_tag(p) and not may_close(p.tree, p.token_start, element.start)


def note_text_like_children(element: Node) -> None:
    for child in element.statements:
        if child.kind == Kind.LabeledStatement:
            child.like_text = _is_content(child.body)  # `Name: {name}`
        elif child.kind == Kind.ExpressionStatement:
            child.like_text = not _has_effect(child) or _is_word_with_aside(child)


def _is_content(node: Node) -> bool:
    if node.kind == Kind.ExpressionStatement:
        return not _has_effect(node)
    if node.kind == Kind.BlockStatement:  # after a label, `{name}` is read as a block
        return len(node.statements) == 1 and node.statements[0].kind == Kind.ExpressionStatement
    return node.kind in (Kind.Element, Kind.Text, Kind.Html, Kind.TSRXExpression)


def _has_effect(statement: Node) -> bool:
    node = statement.first_child
    while node and not _is_action(node):
        if node.first_child:
            node = node.first_child
            continue
        while node != statement and not node.next_sibling:
            node = node.parent
        if node == statement:
            return False
        node = node.next_sibling
    return True


def _is_action(node: Node) -> bool:
    if node.kind == Kind.NewExpression:
        return node.end > node.callee.end  # unlike the `new messages` after a count
    return node.operator in (Token.Delete, Token.Void) or node.kind in (
        Kind.AssignmentExpression,
        Kind.AwaitExpression,
        Kind.CallExpression,
        Kind.ImportExpression,
        Kind.TaggedTemplateExpression,
        Kind.Tsrx,
        Kind.UpdateExpression,
        Kind.YieldExpression,
    )


def _is_word_with_aside(statement: Node) -> bool:
    """Whether a call is rather `<b>Total (net)</b>`: capitalised, and touching the opening tag."""
    callee = statement.expression.callee
    is_word = callee.kind == Kind.Identifier and ord("A") <= byte_of(callee, 0) <= ord("Z")
    is_bare = statement.end == statement.expression.end
    return is_word and is_bare and statement.start == statement.previous_sibling.end
