# compiled
"""`if`, loops, `switch`, `try`, labels and jumps."""

from fastlex.js.kinds import Kind
from fastlex.js.tokens import Token
from fastlex.node import NO_NODE, Field, Node
from fmt.js.comments.printing import print_dangling, print_dangling_in_place
from fmt.js.comments.queries import (
    has_dangling,
    has_leading_own_line_comment,
    has_multiline_leading_comment,
    has_trailing_line_comment,
)
from fmt.js.dispatch import print_node
from fmt.js.printer import Printer
from fmt.js.shapes import is_binary, is_jsx, leftmost_child
from fmt.js.statements import blank_line_follows_statement, print_statements
from fmt.layout.doc import (
    Doc,
    group,
    hardline,
    if_break,
    indent,
    is_empty,
    line,
    line_suffix_boundary,
    softline,
    text_of,
)
from fmt.source import blank_line_before, ends_line, spans_lines, starts_line


def print_condition(p: Printer, condition: Node) -> Doc:
    printed = print_node(p, condition)
    if _is_negated_logical(condition):
        return ["(", printed, ")"]
    return ["(", group([indent([softline, printed]), softline]), ")"]


def _is_negated_logical(node: Node) -> bool:
    """Whether a condition is `!(a && b)` or `!!(a && b)`, with its own parentheses to break in."""
    if node.comments or not _is_negation(node):
        return False
    operand = node.argument.argument if _is_negation(node.argument) else node.argument
    return operand.kind == Kind.LogicalExpression


def _is_negation(node: Node) -> bool:
    return node.kind == Kind.UnaryExpression and node.operator == Token.Bang


def print_clause(p: Printer, body: Node) -> Doc:
    """Print the statement after `if (a)`, `else`, `do` or the head of a loop."""
    printed = print_node(p, body)
    first = body.comments[0]
    if body.kind == Kind.EmptyStatement:
        return [" ", printed] if first.leading else printed
    is_block = body.kind == Kind.BlockStatement
    if first.leading and (
        starts_line(p.tree, first.start) or spans_lines(p.tree, first.start, first.end)
    ):
        return [hardline, printed] if is_block else indent([hardline, printed])
    if is_block or (body.kind == Kind.IfStatement and body is body.parent.alternate):
        return [" ", printed]
    return indent([line, printed])


def print_if(p: Printer, node: Node) -> Doc:
    is_first = node.field != Field.alternate
    opening = group(
        [
            "@if " if node.directive and is_first else "if ",
            print_condition(p, node.test),
            print_clause(p, node.consequent),
        ]
    )
    if not node.alternate:
        return opening
    return [opening, _print_alternate(p, node, "@else" if node.directive else "else")]


def _print_alternate(p: Printer, node: Node, keyword: Doc) -> Doc:
    """Print the `else` of an `if`, or the clause for a `@for` that found nothing."""
    if not node.alternate:
        return ""
    after_block = node.alternate.previous_sibling.kind == Kind.BlockStatement
    gap = _print_before_keyword(p, node, Token.Else, after_block)
    return [gap, keyword, group(print_clause(p, node.alternate))]


def _sign(node: Node) -> Doc:
    return "@" if node.directive else ""


def _print_before_keyword(p: Printer, node: Node, keyword: int, after_block: bool) -> Doc:
    """Print the gap before a keyword such as `else`, with the comments that stand there."""
    first: Node = NO_NODE
    last: Node = NO_NODE
    for comment in node.comments:
        if comment.dangling and comment.place == keyword:
            first = first or comment
            last = comment
    if not first:
        return " " if after_block else hardline
    own_line = not after_block or starts_line(p.tree, first.start)
    return [
        hardline if own_line else " ",
        hardline if blank_line_before(p.tree, first.start) else "",
        print_dangling_in_place(p, node, keyword),
        hardline if ends_line(p.tree, last.end) else " ",
    ]


def print_while(p: Printer, node: Node) -> Doc:
    """Print a `while` loop, or a `with` statement, which has the same shape."""
    condition = print_condition(p, node.first_child)
    return group([text_of(node), " ", condition, print_clause(p, node.body)])


def print_do_while(p: Printer, node: Node) -> Doc:
    return [
        group(["do", print_clause(p, node.body)]),
        " " if node.body.kind == Kind.BlockStatement else hardline,
        "while ",
        print_condition(p, node.test),
        p.semicolon(),
    ]


def print_for(p: Printer, node: Node) -> Doc:
    comments = print_dangling(p, node)
    comments = [comments, "" if is_empty(comments) else softline, _sign(node)]
    body: Doc = [print_clause(p, node.body), _print_alternate(p, node, "@empty")]
    if not (node.init or node.test or node.update):
        return [comments, group(["for (;;)", body])]
    clauses: Doc = [
        print_node(p, node.init),
        ";",
        line,
        print_node(p, node.test),
        ";",
        [line, print_node(p, node.update)] if node.update else "",
    ]
    return [comments, group(["for (", group([indent([softline, clauses]), softline]), ")", body])]


def print_for_each(p: Printer, node: Node) -> Doc:
    return group(
        [
            _sign(node),
            "for await (" if node.is_await else "for (",
            print_node(p, node.left),
            line_suffix_boundary,
            " in " if node.kind == Kind.ForInStatement else " of ",
            print_node(p, node.right),
            ["; index ", print_node(p, node.index)] if node.index else "",
            ["; key ", print_node(p, node.key)] if node.key else "",
            ")",
            print_clause(p, node.body),
            _print_alternate(p, node, "@empty"),
        ]
    )


def print_jump(p: Printer, node: Node) -> Doc:
    return [text_of(node), [" ", print_node(p, node.label)] if node.label else "", p.semicolon()]


def print_labeled(p: Printer, node: Node) -> Doc:
    is_bare = node.body.kind == Kind.EmptyStatement and not node.body.comments[0].leading
    return [print_node(p, node.label), ":" if is_bare else ": ", print_node(p, node.body)]


def print_exit(p: Printer, node: Node) -> Doc:
    """Print a `return` or a `throw` statement."""
    if not node.argument:
        return [text_of(node), p.semicolon()]
    return [text_of(node), " ", print_operand_of_keyword(p, node.argument), p.semicolon()]


def print_operand_of_keyword(p: Printer, operand: Node) -> Doc:
    """Print what is returned or thrown, in parentheses if a line break would end the statement."""
    printed = print_node(p, operand)
    if starts_with_comment_line(p, operand):
        return ["(", indent([hardline, printed]), hardline, ")"]
    if is_binary(operand):
        return group([if_break("("), indent([softline, printed]), softline, if_break(")")])
    return printed


def starts_with_comment_line(p: Printer, node: Node) -> bool:
    if not is_jsx(node) and has_multiline_leading_comment(p, node):
        return True
    while node:
        if has_leading_own_line_comment(p, node):
            return True
        node = leftmost_child(node)
    return False


def print_switch(p: Printer, node: Node) -> Doc:
    head = group(["switch (", indent([softline, print_node(p, node.discriminant)]), softline, ")"])
    parts: list[Doc] = []
    for case in node.cases:
        parts += [hardline, print_node(p, case)]
        if case.next and blank_line_follows_statement(p, case):
            parts.append(hardline)
    if has_dangling(node):
        parts += [hardline, print_dangling(p, node)]
    return [_sign(node), head, " {", indent(parts), hardline, "}"]


def print_switch_case(p: Printer, node: Node) -> Doc:
    label: Doc = ["case ", print_node(p, node.test), ":"] if node.test else "default:"
    label = [_sign(node), label]
    if has_dangling(node):
        label = [label, " ", print_dangling(p, node)]
    body = print_statements(p, node)
    if is_empty(body):
        return label
    return [label, " ", body] if _is_one_block(node) else [label, indent([hardline, body])]


def _is_one_block(case: Node) -> bool:
    blocks = 0
    for statement in case.statements:
        if statement.kind not in (Kind.BlockStatement, Kind.EmptyStatement):
            return False
        blocks += statement.kind == Kind.BlockStatement
    return blocks == 1


def print_try(p: Printer, node: Node) -> Doc:
    parts: list[Doc] = [_sign(node), "try ", print_node(p, node.block)]
    if node.pending:
        gap = _print_before_keyword(p, node, Token.Identifier, True)
        parts += [gap, _sign(node), "pending ", print_node(p, node.pending)]
    if node.handler:
        parts += [_print_before_keyword(p, node, Token.Catch, True), print_node(p, node.handler)]
    return [parts, [" finally ", print_node(p, node.finalizer)] if node.finalizer else ""]


def print_catch(p: Printer, node: Node) -> Doc:
    if not node.param:
        return [_sign(node), "catch ", print_node(p, node.body)]
    parameter = print_node(p, node.param)
    if node.params:
        parameter = [parameter, ", ", print_node(p, node.params[0])]
    if _has_comment_on_own_line(p, node.param) or _has_comment_on_own_line(p, node.params[0]):
        parameter = [indent([softline, parameter]), softline]
    return [_sign(node), "catch (", parameter, ") ", print_node(p, node.body)]


def _has_comment_on_own_line(p: Printer, node: Node) -> bool:
    for comment in node.comments:
        if comment.trailing and starts_line(p.tree, comment.start):
            return True
    return has_trailing_line_comment(node) or has_leading_own_line_comment(p, node)
