"""The code before a component's first output, where a guard can still return."""

from fastlex.view import SyntaxNode as Node
from tagsmith.migration import blocks, code
from tagsmith.migration.draft import Draft
from tagsmith.migration.flow import RETURN, branches_of, is_bare_jump, links_of, renders
from tagsmith.migration.lines import Line, lines_between, lines_of, statements_in
from tagsmith.migration.ordering import fold_guard, hoist, without_closing_jump
from tagsmith.migration.targets import refuse_awaits


def split_setup(draft: Draft, lines: list[Line], may_render: bool = True) -> tuple[str, list[Line]]:
    """The code before the first output, rewritten, and the lines from that output on."""
    outputs = (at for at, line in enumerate(lines) if not _is_code(draft, line.node, may_render))
    setup, rest = hoist(draft, lines, next(outputs, len(lines)))
    refuse_awaits(draft, statements_in(rest))
    return "".join([line.around(_code(draft, line.node)) for line in setup]), fold_guard(
        rest, RETURN
    )


def _is_code(draft: Draft, statement: Node | None, may_render: bool = True) -> bool:
    """Whether a statement renders nothing, or returns straight after all that it renders."""
    if not statement or not renders(statement):
        return True
    if statement not in draft.guards:
        bodies = _bodies_of(statement)
        draft.guards[statement] = bool(bodies) and all(
            _returns_its_output(draft, body) for body in bodies
        )
    return may_render and draft.guards[statement]


def _bodies_of(statement: Node) -> list[Node]:
    if statement.kind == "IfStatement":
        return [branch for branch in branches_of(statement) if branch]
    return [statement] if statement.kind == "BlockStatement" else statement.cases


def _statements_of(body: Node) -> list[Node]:
    statements = body.statements if body.kind in ("BlockStatement", "SwitchCase") else [body]
    return [statement for statement in statements if statement.kind != "EmptyStatement"]


def _ends_in_return(body: Node) -> bool:
    return any(is_bare_jump(last, RETURN) for last in _statements_of(body)[-1:])


def _returns_its_output(draft: Draft, body: Node) -> bool:
    return _ends_in_return(body) or all(_is_code(draft, each) for each in _statements_of(body))


def _code(draft: Draft, statement: Node | None) -> str:
    if not statement:
        return ""
    if not renders(statement):
        return code.statement(draft, statement)
    edits = [_edit_for(draft, body) for body in _bodies_of(statement)]
    links = links_of(statement) if statement.kind == "IfStatement" else statement.cases
    tests = [statement.discriminant, *(link.test for link in links)]
    return code.spliced(draft, statement.start, statement.end, tests, *edits)


def _edit_for(draft: Draft, body: Node) -> "code.Edit":
    if body.kind == "SwitchCase":
        start = draft.after_colon(body)
        lines = lines_between(draft, body.statements, start, body.end)
        return code.Edit(start, body.end, "\n" + _returning(draft, lines).rstrip())
    if not renders(body):
        return code.Edit(body.start, body.end, code.rewritten(draft, body))
    return code.Edit(body.start, body.end, f"{{\n{_returning(draft, lines_of(draft, body))}}}")


def _returning(draft: Draft, lines: list[Line]) -> str:
    if all(_is_code(draft, line.node) for line in lines):
        return split_setup(draft, lines)[0]
    setup, rest = split_setup(draft, without_closing_jump(draft, lines, RETURN))
    return f"{setup}return (\n{blocks.output(draft, rest, needs_tag=True)});\n"
