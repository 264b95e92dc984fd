# compiled
"""The three forms of snippet in a template: a binding, an action and microsyntax."""

from fastlex.angular_expressions.microsyntax import parse_bindings
from fastlex.angular_expressions.operators import parse_pipes
from fastlex.js.kinds import Kind
from fastlex.js.snippets import form_of, unparsed_script
from fastlex.js.state import MAY_ASSIGN, NO_PIPES, Parser
from fastlex.js.tokens import Goal, Token
from fastlex.node import Node, spells
from fastlex.snippet_forms import Form
from fastlex.tree import Tree

NOT_A_TARGET = "A two-way binding needs something to assign to, such as `a`, `a.b` or `a[b]`"


def parse_template_snippet(p: Parser, snippet: Node, end: int) -> None:
    """Parse a snippet. If a comment hides lines of it, its text is also its `body`, and stays."""
    form, start = form_of(snippet), snippet.end
    comment = _comment_start(p.tree, start, end)
    hides_code = _spans_lines(p.tree, comment, end)
    if comment < end and (form & Form.Mask == Form.Microsyntax or p.tree.has_text(comment, "/*")):
        p.fail_at(comment, comment + 2, "A comment like this cannot stand here")
    elif hides_code:
        p.stop_at(comment)
        p.rescan(Goal.Code)
    _parse_form(p, snippet, form)
    if hides_code:
        snippet.body = unparsed_script(p.tree, start, end)


def _parse_form(p: Parser, snippet: Node, form: int) -> None:
    p.context = NO_PIPES if form & Form.LacksPipes else 0
    if form & Form.Mask == Form.Microsyntax:
        parse_bindings(p, snippet)
    elif form & Form.Mask == Form.Action:
        p.context = NO_PIPES | MAY_ASSIGN
        _parse_steps(p, snippet)
    else:
        snippet.expression = parse_pipes(p)
        if form & Form.IsAssigned and not _is_target(snippet.expression):
            p.complain(snippet.expression, "syntax-error", NOT_A_TARGET)


def _parse_steps(p: Parser, action: Node) -> None:
    is_due = True
    while is_due:
        action.expressions.append(parse_pipes(p))
        is_due = p.at(Token.Semicolon)
        while p.eat(Token.Semicolon):
            is_due = not p.at(Token.End)


def _is_target(node: Node) -> bool:
    """Whether a two-way binding can write to an expression. `$any(a)` is only a cast."""
    while node.kind == Kind.TSNonNullExpression:
        node = node.expression
    if node.kind == Kind.CallExpression:
        return node.callee.kind == Kind.Identifier and spells(node.callee, "$any")
    return node.kind == Kind.Identifier or (
        node.kind == Kind.MemberExpression and not node.optional
    )


def _comment_start(tree: Tree, position: int, end: int) -> int:
    """Where the first `//` or `/*` outside quotes is, or else the end. All after `//` is lost."""
    quote = 0
    while position < end:
        byte = tree.byte(position)
        if byte == ord("\\"):
            position += 1
        elif quote:
            quote = 0 if byte == quote else quote
        elif byte in (ord("'"), ord('"'), ord("`")):
            quote = byte
        elif byte == ord("/") and tree.byte(position + 1) in (ord("/"), ord("*")):
            return position
        position += 1
    return end


def _spans_lines(tree: Tree, start: int, end: int) -> bool:
    """Whether a range has more than whitespace after its first line."""
    is_past_line = False
    for position in range(start, end):
        if is_past_line and tree.byte(position) > ord(" "):
            return True
        is_past_line = is_past_line or tree.byte(position) == ord("\n")
    return False
