# compiled
"""Parses the small pieces of script that `fastlex.snippets` has joined into one text."""

from fastlex.entry import entry_point
from fastlex.js.excusing import excuse_errors_since, has_errors_since
from fastlex.js.expressions import parse_assignment, parse_expression
from fastlex.js.functions import parse_parameter, parse_signature
from fastlex.js.hooks import parse_dialect_snippet
from fastlex.js.kinds import Kind
from fastlex.js.modules import is_import_or_export
from fastlex.js.patterns import check_rest_is_last
from fastlex.js.primaries import parse_identifier
from fastlex.js.state import ASYNC, TEMPLATE_EXPRESSION, Parser
from fastlex.js.statements import parse_statements
from fastlex.js.tokens import Goal, Token
from fastlex.js.types import parse_type_parameter
from fastlex.js.variables import parse_variables
from fastlex.node import NO_NODE, Node, byte_of
from fastlex.snippet_forms import Form
from fastlex.tree import Tree


@entry_point
def parse_snippets(source: bytes, dialect: str, is_module: bool) -> Tree:
    """Parse snippets, each of which has an `UnparsedScript` for its `body` if it has errors."""
    parser = Parser(Tree(source, "js", dialect), is_module)
    parser.copy_source()
    _parse_all(parser)
    if parser.tree.out_of_memory:
        raise MemoryError
    return parser.tree


def form_of(snippet: Node) -> int:
    """The `Form` of a snippet, with its flags. The node's first token is its header."""
    form = 0
    for index in range(1, snippet.length - 1):
        form = form * 10 + byte_of(snippet, index) - ord("0")
    return form


def is_script(form: int) -> bool:
    """Whether a form is JavaScript, and not a language that only shares its nodes."""
    return form & Form.Mask < Form.Binding


def is_bare_snippet(node: Node) -> bool:
    """Whether a node is a snippet whose expression is printed as a statement's would be."""
    return node.kind == Kind.Snippet and not form_of(node) & Form.AsOperand


def lends_children(element: Node) -> bool:
    """Whether an element is only there to hold the children that a snippet consists of."""
    snippet = element.parent
    return snippet.kind == Kind.Snippet and form_of(snippet) & Form.Mask == Form.Children


def is_reference(node: Node) -> bool:
    """Whether an expression names or is a function, which as a handler is called with the event."""
    if node.kind in (Kind.ArrowFunctionExpression, Kind.FunctionExpression):
        return True
    while node.kind in (Kind.MemberExpression, Kind.TSNonNullExpression):
        node = node.first_child
    return node.kind in (Kind.Identifier, Kind.ThisExpression)


def _parse_all(p: Parser) -> None:
    program = p.start_at(Kind.Program, 0)
    program.operator = Token.Module if p.module else 0
    while p.previous_end < p.tree.size and not p.gave_up:
        header = p.previous_end
        start = _next_edge(p.tree, header + 1) + 1
        program.children.append(_parse_snippet(p, header, start, _next_edge(p.tree, start)))
    p.complete(program)


def _next_edge(tree: Tree, position: int) -> int:
    while tree.byte(position):
        position += 1
    return position


def _parse_snippet(p: Parser, header: int, start: int, end: int) -> Node:
    p.skip_to(Token.Markup, start)
    p.stop_at(end)
    p.context = ASYNC if p.module else 0
    p.rescan(Goal.Code)
    before = p.begin_attempt()  # so that nothing recovers from an error
    snippet = p.tree.new_node(Kind.Snippet, header, start)
    if is_script(form_of(snippet)):
        _parse_content(p, snippet, form_of(snippet) & Form.Mask)
    else:
        parse_dialect_snippet(p, snippet, end)
    if form_of(snippet) & Form.StrictText:
        _refuse_closers_in_text(p, start)
    if not p.at(Token.End):
        p.expected("nothing more")
    p.open_attempts -= 1
    if has_errors_since(p.tree, before.report_count):
        snippet = p.tree.new_node(Kind.Snippet, header, start)
        snippet.body = unparsed_script(p.tree, start, end)
        if not (form_of(snippet) & Form.Required or p.gave_up):
            excuse_errors_since(p.tree, before.report_count)
    p.skip_to(Token.Invalid, end)
    snippet.end = end
    return snippet


def unparsed_script(tree: Tree, start: int, end: int) -> Node:
    while start < end and tree.byte(start) <= ord(" "):
        start += 1
    while start < end and tree.byte(end - 1) <= ord(" "):
        end -= 1
    return tree.new_node(Kind.UnparsedScript, start, end)


def _parse_content(p: Parser, snippet: Node, form: int) -> None:
    if form == Form.Unread:
        p.fail("This code is not read")
    elif form in (Form.Expression, Form.Children):
        snippet.expression = parse_expression(p)
        if form_of(snippet) & Form.HasFilters:
            _keep_groups_among_filters(snippet.expression)
    elif form in (Form.Statements, Form.Handler):
        snippet.expression = _try_handler(p) if form == Form.Handler else NO_NODE
        parse_statements(p, snippet, Token.End, False)
    elif form == Form.Module:
        parse_statements(p, snippet, Token.End, False)
        for statement in snippet.statements:
            if not is_import_or_export(statement):
                p.refuse(statement, "Expected an import or an export")
    elif form == Form.Expressions:
        snippet.expressions.append(parse_assignment(p))
        while p.eat(Token.Comma):
            snippet.expressions.append(parse_assignment(p))
    elif form == Form.Declaration:
        snippet.declaration = parse_variables(p)
        p.eat(Token.Semicolon)
    elif form == Form.Signature:
        function = p.start(Kind.FunctionDeclaration)
        function.id = parse_identifier(p)
        parse_signature(p, function)
        snippet.declaration = p.finish(function)
    elif form == Form.LoopVariables and p.eat(Token.LeftParen):
        _parse_list(p, snippet, form, Token.RightParen)
        p.expect(Token.RightParen)
    else:
        typescript = p.typescript
        p.typescript = typescript or form == Form.TypeParameters
        _parse_list(p, snippet, form, Token.End)
        p.typescript = typescript


def _keep_groups_among_filters(node: Node) -> None:
    """Note that the parentheses of `(a | b) | c` matter: without them, `b` would be a filter."""
    while node.kind == Kind.BinaryExpression and node.operator == Token.Pipe:
        if node.parenthesized:
            node.keeps_grouping = True
            return
        node = node.left


def _try_handler(p: Parser) -> Node:
    """Parse a handler that is one expression. `go;` is not: unlike `go`, it calls nothing."""
    start = p.begin_attempt()
    is_statement = _skip_semicolons(p)
    expression = parse_expression(p)
    is_statement = _skip_semicolons(p) or is_statement
    is_whole = p.at(Token.End) and not (is_statement and is_reference(expression))
    return expression if p.end_attempt(start, TEMPLATE_EXPRESSION, is_whole) else NO_NODE


def _skip_semicolons(p: Parser) -> bool:
    found = p.at(Token.Semicolon)
    while p.at(Token.Semicolon):
        p.next()
    return found


def _parse_list(p: Parser, snippet: Node, form: int, closer: int) -> None:
    while p.before(closer):
        if form == Form.TypeParameters:
            snippet.params.append(parse_type_parameter(p))
        elif form == Form.LoopVariables and p.at(Token.Comma):
            snippet.params.append(p.start_at(Kind.Elision, p.token_start))
        else:
            snippet.params.append(parse_parameter(p))
        if not p.eat(Token.Comma):
            break
    check_rest_is_last(p, snippet)


def _refuse_closers_in_text(p: Parser, start: int) -> None:
    for leaf in range(p.tree.leaf_at(start), p.tree.leaf_count):
        if p.tree.leaf_kind(leaf) == Token.JsxText:
            for position in range(p.tree.leaf_start(leaf), p.tree.leaf_end(leaf)):
                if p.tree.byte(position) in (ord(">"), ord("}")):
                    p.error(position, position + 1, "jsx-text", "Write `{text}` as `{'{text}'}`")
