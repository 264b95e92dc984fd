"""A `switch` that renders. Each `@case` is a block of its own, and none falls through."""

from fastlex.view import SyntaxNode as Node
from tagsmith.migration import blocks, code
from tagsmith.migration.draft import Draft
from tagsmith.migration.flow import BREAK, always_leaves
from tagsmith.migration.lines import Line, last_statement, lines_between, lines_of, statements_in
from tagsmith.migration.names import declared_by, used_in
from tagsmith.migration.ordering import without_closing_jump

FALLS_THROUGH = (
    "This case falls through, and `@case` does not. End it with `break`, repeating what it shares"
    " with the next case, or write `if` with `||`"
)
SHARED_NAME = (
    "Other cases use `{name}`, but each `@case` is a block. Declare it before the `switch`"
)


def switch_directive(draft: Draft, switch: Node, exits: frozenset[str]) -> str:
    cases = switch.cases
    _refuse_shared_names(draft, cases)
    parts = ["@", code.spliced(draft, switch.start, cases[0].start, [switch.discriminant])]
    for case in cases:
        if case.next and not always_leaves(case):
            draft.refuse(case, FALLS_THROUGH)
        start = draft.after_colon(case)
        lines = lines_between(draft, case.statements, start, case.end)
        parts += ["@", code.spliced(draft, case.start, start, [case.test])]
        parts.append(blocks.block(draft, _unwrapped(draft, lines), exits | BREAK))
        parts.append(draft.text(case.end, case.next.start if case.next else switch.end))
    return "".join(parts)


def _unwrapped(draft: Draft, lines: list[Line]) -> list[Line]:
    """The lines of a case, without a block that holds them all.

    `case 1: { ... }` has its block already, with the `break` inside it or after it.
    """
    shorter = without_closing_jump(draft, lines, BREAK)
    statements = statements_in(shorter)
    if [statement.kind for statement in statements] != ["BlockStatement"]:
        return lines
    index = last_statement(shorter)
    above, beside = Line(None, above=shorter[index].above), Line(None, above=shorter[index].beside)
    return [above, *lines_of(draft, statements[0]), beside, *shorter[index + 1 :]]


def _refuse_shared_names(draft: Draft, cases: list[Node]) -> None:
    declared = {
        case: [name for each in case.statements for name in declared_by(each)] for case in cases
    }
    borrowed: set[str] = set()
    for case, names in declared.items():
        borrowed |= used_in(draft, [Line(case)]) - {name.word for name in names}
    for names in declared.values():
        for name in names:
            if name.word in borrowed:
                draft.refuse(name, SHARED_NAME.format(name=name.word))
