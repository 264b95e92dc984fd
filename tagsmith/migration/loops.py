"""A loop that renders. Only `for...of` has a directive."""

from fastlex.view import SyntaxNode as Node
from tagsmith.migration import blocks, code
from tagsmith.migration.draft import Draft
from tagsmith.migration.flow import CONTINUE
from tagsmith.migration.lines import lines_of

OTHER_LOOP = (
    "Only `for...of` can render. Collect the items in an array first, and write"
    " `@for (const item of items)`"
)


def for_directive(draft: Draft, loop: Node) -> str:
    if loop.kind != "ForOfStatement" or loop.is_await:
        draft.refuse(loop.first_token, OTHER_LOOP)
        return blocks.block(draft, lines_of(draft, loop.body), CONTINUE)
    blocks.refuse_var(draft, loop.left)
    head = code.spliced(draft, loop.start, loop.body.start, [loop.left, loop.right, loop.key])
    # A key needs an element or a fragment to go on.
    return "@" + head + blocks.block(draft, lines_of(draft, loop.body), CONTINUE, bool(loop.key))
