# compiled
"""Opens, continues and closes blocks. Each branch is a block of its own, after the one before."""

from fastlex.html.blocks import close_block, innermost_block, open_block
from fastlex.html.elements import name_of
from fastlex.html.kinds import Kind
from fastlex.html.state import Parser
from fastlex.node import NO_NODE, Node, same_text, spells
from fastlex.svelte.names import has_name
from fastlex.svelte.word_lists import is_listed

UNOPENED = "{found} closes nothing: its block has already ended, or was never opened"
WRONG_END = "Expected the end of the `{detail}` block but found {found}"
MISPLACED_BRANCH = "{found} cannot continue a block here"
REPEATED_BRANCH = "This block already has a `{detail}`"


def place_block_tag(p: Parser, tag: Node) -> None:
    sigil = p.tree.byte(tag.name.start - 1)
    if sigil == ord("#"):
        open_block(p, tag)
    elif sigil == ord(":"):
        _continue_block(p, tag)
    else:
        _end_block(p, tag)


def is_branch(node: Node) -> bool:
    """Whether a node continues the block before it."""
    return node.kind == Kind.HTMLBlock and is_listed(name_of(node), "else then catch")


def next_branch(block: Node) -> Node:
    return block.next if block.kind == Kind.HTMLBlock and not block.closing_element else NO_NODE


def last_branch(node: Node) -> Node:
    """The last branch of a block. Any other node is its own."""
    while next_branch(node):
        node = node.next
    return node


def outcome_of(branch: Node) -> Node:
    """The `then` or `catch` under which a branch of `{#await}` shows. None while it is pending."""
    return branch.opening_element.label if has_name(branch, "await") else name_of(branch)


def is_idle(branch: Node) -> bool:
    """Whether a branch of `{#await}` could be left out. An empty `catch` still catches."""
    if branch.children or spells(outcome_of(branch), "catch"):
        return False
    return is_listed(name_of(branch), "await then")


def shown_from(branch: Node) -> Node:
    """The first branch, from one on, that is not idle."""
    while is_idle(branch):
        branch = next_branch(branch)
    return branch


def _continue_block(p: Parser, tag: Node) -> None:
    block = innermost_block(p)
    if not is_listed(tag.name, "else then catch"):  # which has been reported
        p.container.children.append(tag)
    elif not _may_continue(block, tag):
        p.refuse(tag, MISPLACED_BRANCH, tag)
        p.container.children.append(tag)
    elif not spells(tag.name, "else") and _has_outcome(block, tag.name):
        p.refuse(tag, REPEATED_BRANCH, tag.name)
        p.container.children.append(tag)
    else:
        close_block(p, block, NO_NODE)
        open_block(p, tag)


def _may_continue(block: Node, tag: Node) -> bool:
    if not spells(tag.name, "else"):
        return is_listed(name_of(block), "await then catch")
    is_test = has_name(block, "if") or spells(block.opening_element.label, "if")
    return is_test or (has_name(block, "each") and not tag.label)


def _has_outcome(block: Node, outcome: Node) -> bool:
    while is_branch(block) and not same_text(outcome_of(block), outcome):
        block = block.previous
    return same_text(outcome_of(block), outcome)


def _end_block(p: Parser, tag: Node) -> None:
    block = head = innermost_block(p)
    if not block:
        p.refuse(tag, UNOPENED, tag)
        p.container.children.append(tag)
        return
    while is_branch(head) and head.previous:
        head = head.previous
    if not same_text(name_of(head), tag.name):
        p.refuse(tag, WRONG_END, name_of(head))
    close_block(p, block, tag)
