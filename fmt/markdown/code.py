# compiled
"""Blocks of code, and the blocks that are fenced like them."""

from fastlex.markdown.kinds import Kind
from fastlex.markdown.markers import CODE_INDENT, SHORTEST_CODE_FENCE
from fastlex.node import NO_NODE, Node
from fmt.layout.doc import Doc, hardline, mark_root, prefixed
from fmt.markdown.inline_code import has_text
from fmt.markdown.printer import Printer, longest_printed_run, repeated
from fmt.markdown.targets import print_info


def print_indented_code(p: Printer, node: Node) -> Doc:
    """Print indented code. If its indentation mixes spaces with a tab, it gets a fence instead."""
    is_mixed = p.tree.byte(node.start) == ord(" ") and not p.tree.has_text(node.start, "    ")
    if is_mixed and (bool(node.previous) or node.parent.kind != Kind.ListItem):
        return _print_in_fence(p, NO_NODE, node)
    margin = repeated(ord(" "), CODE_INDENT)
    return [margin, prefixed(margin, p.lines(node.start, node.end, hardline))]


def print_fenced_code(p: Printer, node: Node) -> Doc:
    return _print_in_fence(p, node.name, node.value)


def _print_in_fence(p: Printer, info: Node, code: Node) -> Doc:
    """Print code in a fence longer than any run in it. Only tildes allow a backtick in the info.

    Formatting the code may turn a fence of tildes inside it into one of backticks, or the reverse.
    """
    has_backtick = p.longest_run(info.start, info.end, ord("`")) > 0
    marker = ord("~") if p.in_template or has_backtick else ord("`")
    longest = p.longest_run(code.start, code.end, marker)
    if code.printed is not None and (
        p.in_template or p.longest_run(code.start, code.end, ord("~"))
    ):
        longest = max(longest, longest_printed_run(code.printed, marker))
    fence = repeated(marker, max(longest + 1, SHORTEST_CODE_FENCE))
    body = (
        p.lines(code.start, code.end, hardline) if code.printed is None else mark_root(code.printed)
    )
    return [fence, print_info(p, info), hardline, body, hardline, fence]


def print_math(p: Printer, node: Node) -> Doc:
    parts: list[Doc] = ["$$ " if node.name else "$$", print_info(p, node.name), hardline]
    if has_text(p.tree, node.value.start, node.value.end):
        parts += [p.lines(node.value.start, node.value.end, hardline), hardline]
    return [parts, "$$"]
