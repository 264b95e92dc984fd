# compiled
"""`{#if}`, `{#each}`, `{#await}`, `{#key}` and `{#snippet}`."""

from fastlex.html.elements import name_of
from fastlex.node import Node
from fastlex.svelte.blocks import last_branch, next_branch, outcome_of, shown_from
from fastlex.svelte.names import has_name
from fmt.html.printer import Printer
from fmt.layout.doc import Doc, break_parent, group, hardline, indent, line, text_of
from fmt.svelte.children import print_children, staying_from
from fmt.svelte.interpolations import print_on_one_line, print_snippet
from fmt.svelte.patterns import print_pattern
from fmt.svelte.whitespace import Gap, Mode, gap_at_end, gap_at_start


def print_block(p: Printer, head: Node, mode: int) -> Doc:
    """Print a block with all its branches."""
    closing: Doc = ["{/", text_of(name_of(head)), "}"]
    if has_name(head, "await"):
        return group([_print_promise(p, head, mode), closing])
    if has_name(head, "snippet"):
        signature = print_snippet(p, head.opening_element.declaration)
        return ["{#snippet ", signature, "}", _print_content(p, head, mode), closing]
    parts: list[Doc] = []
    branch = head
    while branch:
        tag = _print_tag(p, branch.opening_element)
        parts += ["{#" if branch is head else "{:", tag, "}", _print_content(p, branch, mode)]
        branch = next_branch(branch)
    # Prettier lets the very last block of the markup stay on one line.
    ends_markup = head.parent is p.tree.root and not staying_from(last_branch(head).next)
    return group([parts, closing, "" if ends_markup else break_parent])


def _print_tag(p: Printer, tag: Node) -> Doc:
    parts: list[Doc] = [text_of(tag.name)]
    if tag.label:
        parts += [" ", text_of(tag.label)]
    if tag.expression:
        parts += [" ", print_on_one_line(p, tag.expression)]
    if tag.param:
        parts += [" as ", print_pattern(p, tag.param)]
    if tag.index:
        parts += [", ", text_of(tag.index)]
    if tag.key:
        parts += [" (", print_on_one_line(p, tag.key), ")"]
    return parts


def _print_promise(p: Printer, head: Node, mode: int) -> Doc:
    """Print the branches of `{#await}`. If none is pending, the first outcome joins the head."""
    parts: list[Doc] = ["{#await ", print_on_one_line(p, head.opening_element.expression)]
    branch = first = shown_from(head)
    while branch:
        if outcome_of(branch):
            parts += [" " if branch is first else "{:", text_of(outcome_of(branch))]
        if branch.opening_element.param:
            parts += [" ", print_pattern(p, branch.opening_element.param)]
        parts += ["}", _print_content(p, branch, mode)]
        branch = shown_from(next_branch(branch))
    return [parts, "" if first else "}"]


def _print_content(p: Printer, branch: Node, mode: int) -> Doc:
    children = group(print_children(p, branch, mode))
    if mode & Mode.Everything:
        return indent(children)
    start, end = gap_at_start(p.tree, branch), gap_at_end(p.tree, branch)
    space = hardline if max(start, end) >= Gap.Line else line
    return [indent([space if start else "", children]), space if end else ""]
