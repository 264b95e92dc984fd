"""A `try` that renders, which is a boundary for loading and for errors."""

from fastlex.view import SyntaxNode as Node
from tagsmith.migration import blocks, code
from tagsmith.migration.draft import Draft
from tagsmith.migration.lines import lines_of

FINALLY = "`@try` has no `finally`. Move this block after the `try`, or into both of its branches"


def try_directive(draft: Draft, statement: Node, exits: frozenset[str]) -> str:
    if statement.finalizer:
        draft.refuse(statement.finalizer.first_token.previous, FINALLY)
    handler = statement.handler
    clauses = [
        ("try", [], statement.block),
        ("pending", [], statement.pending),
        ("catch", [handler.param, *handler.params], handler.body),
    ]
    parts = []
    start = statement.start
    for word, parameters, body in clauses:
        if body:
            sign = code.at_sign(draft.keyword(word, start, body.start).start)
            parts.append(code.spliced(draft, start, body.start, parameters, sign))
            parts.append(blocks.block(draft, lines_of(draft, body), exits))
            start = body.end
    return "".join(parts)
