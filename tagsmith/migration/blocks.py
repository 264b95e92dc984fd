"""Lists of statements, which become code and then one output."""

from fastlex.view import SyntaxNode as Node
from tagsmith.migration import boundaries, code, conditions, elements, islands, loops, switches
from tagsmith.migration.children import Child, expression_child, join_children, quoted_child
from tagsmith.migration.draft import Draft
from tagsmith.migration.flow import LOOPS, NO_EXITS, find, jumps_out_of
from tagsmith.migration.lines import Comment, Line, lines_of, statements_in
from tagsmith.migration.ordering import (
    count_code,
    end_of_block,
    fold_guard,
    hoist,
    is_output,
    last_uses,
    without_closing_jump,
)
from tagsmith.migration.styles import is_scoped_style

TAGS = ("Element", "Tsx", "Tsrx", "TsxCompat")
IN_BRACES = ("Text", "Html", "TSRXExpression")
ONLY_CHILDREN = (*IN_BRACES, "BlockStatement")  # which are no output by themselves

JUMP = {
    "ReturnStatement": "A template cannot `return` from here. Put what it skips under an `@if`",
    "BreakStatement": "A template cannot `break` from here."
    " Cut the list short before the loop, or put what it skips under an `@if`",
    "ContinueStatement": "A template cannot `continue` from here."
    " Filter the list before the loop, or put what it skips under an `@if`",
}
VAR = "This `var` would belong to a nested block, not to the component. Write `let` or `const`"
LABEL = "A directive cannot have a label. Remove it, and write its jumps as `@if`"


def block(draft: Draft, lines: list[Line], exits: frozenset[str], needs_tag: bool = False) -> str:
    """Lines as the braces of a directive. `exits` are the jumps that do no more than leave them."""
    return _braces(draft, prepare(draft, lines, exits), needs_tag)


def prepare(draft: Draft, lines: list[Line], exits: frozenset[str]) -> list[Line]:
    lines = [line for line in lines if not is_scoped_style(line.node)]
    lines = without_closing_jump(draft, lines, exits)
    setup, rest = hoist(draft, lines, count_code(lines))
    return setup + fold_guard(rest, exits)


def _braces(draft: Draft, lines: list[Line], needs_tag: bool = False) -> str:
    setup = count_code(lines)
    statements = [line.around(_nested_code(draft, line.node)) for line in lines[:setup]]
    return "{\n" + "".join(statements) + output(draft, lines[setup:], needs_tag) + "}"


def _nested_code(draft: Draft, statement: Node | None) -> str:
    if not statement:
        return ""
    for jump in jumps_out_of(statement):
        draft.refuse(jump, JUMP[jump.kind])
    refuse_var(draft, statement)
    return code.statement(draft, statement)


def refuse_var(draft: Draft, node: Node) -> None:
    for declaration in find(node, "VariableDeclaration"):
        if declaration.operator == "var":
            draft.refuse(declaration, VAR)


def output(draft: Draft, lines: list[Line], needs_tag: bool = False) -> str:
    """One element, directive or fragment, for lines that start with an output."""
    statements = statements_in(lines)
    if not statements or (len(statements) == 1 and _stands_alone(draft, statements[0], needs_tag)):
        return "".join([line.around(_markup(draft, line)) for line in lines])
    first = next(line for line in lines if line.node)
    gap = "\n" if (first.above[0] if first.above else first).breaks > 1 else ""
    return f"{gap}<>{children(draft, lines)}</>\n"


def _stands_alone(draft: Draft, statement: Node, needs_tag: bool) -> bool:
    if statement.kind in LOOPS and not statement.key:
        # @tsrx/react 0.2 drops a directive from a loop that is not the child of a tag.
        inside = [line.kind for line in lines_of(draft, statement.body) if is_output(line)]
        needs_tag = needs_tag or any(kind not in TAGS + IN_BRACES for kind in inside)
    return statement.kind in TAGS or not (needs_tag or statement.kind in ONLY_CHILDREN)


def children(draft: Draft, lines: list[Line]) -> str:
    found: list[Child] = []
    last_use = last_uses(draft, lines)
    index = 0
    while index < len(lines):
        line = lines[index]
        if line.node and not is_output(line):
            end = end_of_block(lines, index, last_use)
            found.append(Child("@" + _braces(draft, lines[index:end]), line.breaks))
            index = end
            continue
        found += [_comment(each, each.breaks or 1) for each in line.above]
        if line.node:
            found.append(_child(draft, line, line.node))
        found += [_comment(each, 0) for each in line.beside]
        index += 1
    return join_children(found)


def _comment(comment: Comment, breaks: int) -> Child:
    if comment.in_braces and comment.text.startswith("/*"):
        return Child(f"{{{comment.text}}}", comment.breaks)
    return Child(comment.text, breaks, is_comment=True)


def _child(draft: Draft, line: Line, node: Node) -> Child:
    if node.kind == "Text" and node.text.startswith('"'):
        return quoted_child(node.text[1:-1], line.breaks)
    if node.kind in IN_BRACES:
        return expression_child(elements.container(draft, node), line.breaks)
    return Child(_markup(draft, line), line.breaks)


def _markup(draft: Draft, line: Line) -> str:
    node = line.node
    if not node:
        return ""
    if node.kind == "Element":
        return elements.element(draft, node)
    if node.kind in TAGS:
        return islands.island(draft, node)
    if node.kind == "IfStatement":
        return conditions.if_directive(draft, node, line.exits, line.rest)
    if node.kind == "SwitchStatement":
        return switches.switch_directive(draft, node, line.exits)
    if node.kind == "TryStatement":
        return boundaries.try_directive(draft, node, line.exits)
    if node.kind in LOOPS:
        return loops.for_directive(draft, node)
    if node.kind == "BlockStatement":
        return "@" + block(draft, lines_of(draft, node), line.exits)
    draft.refuse(node.first_token, LABEL)
    return block(draft, lines_of(draft, node.body), NO_EXITS)
