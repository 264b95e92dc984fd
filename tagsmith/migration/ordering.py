"""Makes a list of statements ready for the current edition, where code comes before the output."""

from dataclasses import replace

from fastlex.view import SyntaxNode as Node
from tagsmith.migration.draft import Draft
from tagsmith.migration.flow import always_leaves, branches_of, is_bare_jump, jumps_out_of, renders
from tagsmith.migration.lines import Line, last_statement
from tagsmith.migration.names import HOISTED, declared_by, declared_in, used_in

USED_EARLIER = (
    "`{name}` is used above the output that this declaration follows, and a nested `@{{ }}` would"
    " hide it from there. Declare it before the first output"
)


def is_output(line: Line) -> bool:
    """Whether a line renders, or decides what does.

    An `if` that only jumps decides what renders. A plain block could be misread as `{a}`.
    """
    if not line.node:
        return False
    is_guard = line.kind == "IfStatement" and bool(jumps_out_of(line.node))
    return is_guard or line.kind == "BlockStatement" or renders(line.node)


def count_code(lines: list[Line], start: int = 0) -> int:
    """The index of the first output from `start` on."""
    return next((at for at in range(start, len(lines)) if is_output(lines[at])), len(lines))


def without_closing_jump(draft: Draft, lines: list[Line], exits: frozenset[str]) -> list[Line]:
    last = last_statement(lines)
    node = lines[last].node if last >= 0 else None
    if not node or not is_bare_jump(node, exits):
        return lines
    return [*lines[:last], lines[last].without_statement(draft), *lines[last + 1 :]]


def hoist(draft: Draft, lines: list[Line], setup: int) -> tuple[list[Line], list[Line]]:
    """Split at `setup`, and move up the functions and types that are used before they stand."""
    code, rest = lines[:setup], lines[setup:]
    while late := _declared_after_use(draft, code, rest):
        movable = {id(line) for line, _ in late if line.kind in HOISTED}
        if not movable:
            for _, name in late:
                draft.refuse(name, USED_EARLIER.format(name=name.word))
            break
        code += [line for line in rest if id(line) in movable]
        rest = [line for line in rest if id(line) not in movable]
    return code, rest


def _declared_after_use(
    draft: Draft, code: list[Line], rest: list[Line]
) -> list[tuple[Line, Node]]:
    if not declared_in(rest):
        return []
    used = used_in(draft, code)
    late: list[tuple[Line, Node]] = []
    run: list[Line] = []  # statements with no output between them share a block
    for line in rest:
        late += [(line, name) for name in declared_by(line.node) if name.word in used]
        run.append(line)
        if is_output(line):
            used |= used_in(draft, run)
            run = []
    return late


def fold_guard(lines: list[Line], exits: frozenset[str]) -> list[Line]:
    """Give the first guard all that it can skip, and tell the last statement that it is last."""
    last = last_statement(lines)
    if not exits:
        return lines
    for index, line in enumerate(lines[:last]):
        if line.node and _is_guard(line.node):
            return [*lines[:index], replace(line, exits=exits, rest=lines[index + 1 :])]
    return [replace(line, exits=exits) if at == last else line for at, line in enumerate(lines)]


def _is_guard(statement: Node) -> bool:
    """Whether a statement is an `if` in which every branch but one jumps away."""
    if statement.kind != "IfStatement" or not jumps_out_of(statement):
        return False
    return sum(not always_leaves(branch) for branch in branches_of(statement)) == 1


def last_uses(draft: Draft, lines: list[Line]) -> dict[str, int]:
    """For each name that these lines declare, the index of the last one that uses it."""
    declared = declared_in(lines)
    numbered = enumerate(lines if declared else [])
    return {name: index for index, line in numbered for name in used_in(draft, [line]) & declared}


def end_of_block(lines: list[Line], start: int, last_use: dict[str, int]) -> int:
    """How far the block for the code at `start` must reach, for all to see what they saw."""
    end = count_code(lines, start)
    while start < end:
        for name in declared_by(lines[start].node):
            if (user := last_use.get(name.word, 0)) >= end:
                end = max(user + 1, count_code(lines, user))
        start += 1
    return end
