"""An `if` that renders, and a guard that skips the rest of its block."""

from fastlex.view import SyntaxNode as Node
from tagsmith.migration import blocks, code
from tagsmith.migration.draft import Draft
from tagsmith.migration.flow import always_leaves, is_bare_jump, links_of
from tagsmith.migration.lines import Comment, Line, lines_of, statements_in
from tagsmith.migration.names import declared_in, used_in

OPPOSITES = {"===": "!==", "!==": "===", "==": "!=", "!=": "=="}

SHADOWED = (
    "What follows this `if` moves into this branch, where `{name}` would be another variable."
    " Rename one of the two"
)


def if_directive(draft: Draft, chain: Node, exits: frozenset[str], rest: list[Line]) -> str:
    """An `if` as `@if`. `rest`, which follows it, goes into the one branch that does not jump."""
    if rest and _only_jumps(draft, chain, exits):
        return _inverted(draft, chain, exits, rest)
    links = links_of(chain)
    parts = []
    start = chain.start
    for link in links:
        parts.append(_head(draft, start, link.consequent.start, link))
        parts.append(_branch(draft, link.consequent, exits, rest))
        start = link.consequent.end
    if last := links[-1].alternate:
        parts += [_head(draft, start, last.start, None), _branch(draft, last, exits, rest)]
    elif rest:
        parts.append(" @else " + blocks.block(draft, rest, exits))
    return "".join(parts)


def _head(draft: Draft, start: int, end: int, link: Node | None) -> str:
    """The head of one branch: `@if (a)`, `@else if (a)` or `@else`."""
    keyword = start if link and link.start == start else draft.keyword("else", start, end).start
    return code.spliced(draft, start, end, [link.test] if link else [], code.at_sign(keyword))


def _branch(draft: Draft, body: Node, exits: frozenset[str], rest: list[Line]) -> str:
    lines = lines_of(draft, body)
    if rest and not always_leaves(body):
        captured = declared_in(lines) & used_in(draft, rest)
        for name in sorted(captured | (declared_in(rest) & used_in(draft, lines))):
            draft.refuse(body, SHADOWED.format(name=name))
        lines += rest
    return blocks.block(draft, lines, exits)


def _only_jumps(draft: Draft, guard: Node, exits: frozenset[str]) -> bool:
    statements = statements_in(lines_of(draft, guard.consequent))
    return not guard.alternate and len(statements) == 1 and is_bare_jump(statements[0], exits)


def _inverted(draft: Draft, guard: Node, exits: frozenset[str], rest: list[Line]) -> str:
    test = guard.test
    tokens = draft.comments(guard.start, test.start) + draft.comments(test.end, guard.end)
    comments = Line(None, above=[Comment(token.text, 1) for token in tokens])
    return f"@if ({_negated(draft, test)}) {blocks.block(draft, [comments, *rest], exits)}"


def _negated(draft: Draft, test: Node) -> str:
    if test.kind == "UnaryExpression" and test.operator == "!":
        return code.rewritten(draft, test, code.Edit(test.start, test.first_token.end, ""))
    if test.kind == "BinaryExpression" and test.operator in OPPOSITES:
        sign = draft.keyword(test.operator, test.left.end, test.right.start)
        return code.rewritten(draft, test, code.Edit(sign.start, sign.end, OPPOSITES[sign.text]))
    return f"!({code.rewritten(draft, test)})"
