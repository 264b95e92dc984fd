# compiled
"""Code, in a line or in a block, and the blocks that are fenced like it."""

from fastlex.markdown.characters import MASK, is_gap, is_indentation
from fastlex.markdown.kinds import Kind
from fastlex.markdown.markers import CODE_INDENT, SHORTEST_CODE_FENCE
from fastlex.node import NO_NODE, Node
from fmt.doc import Doc, hardline, literalline, mark_root, prefixed
from fmt.markdown.printer import Printer, repeated
from fmt.markdown.targets import print_info
from fmt.source import find_byte, source_lines, source_text

FRONT_MATTER_FENCE_SIZE = 3
COUNTED_SIZES = 30  # of runs of backticks, each as a bit


def print_indented_code(p: Printer, node: Node) -> Doc:
    """Code whose indentation mixes spaces with a tab gets a fence instead."""
    is_mixed = p.tree.byte(node.start) == ord(" ") and not p.tree.has_text(node.start, "    ")
    if is_mixed and (bool(node.previous) or node.parent.kind != Kind.ListItem):
        return _print_in_fence(p, NO_NODE, node)
    margin = repeated(ord(" "), CODE_INDENT)
    return [margin, prefixed(margin, p.lines(node.start, node.end, hardline))]


def print_fenced_code(p: Printer, node: Node) -> Doc:
    return _print_in_fence(p, node.name, node.value)


def _print_in_fence(p: Printer, info: Node, code: Node) -> Doc:
    """The fence is longer than any run in the code. Only tildes allow a backtick in the info."""
    has_backtick = p.longest_run(info.start, info.end, ord("`")) > 0
    marker = ord("~") if p.in_template or has_backtick else ord("`")
    longest = p.longest_run(code.start, code.end, marker)
    fence = repeated(marker, max(longest + 1, SHORTEST_CODE_FENCE))
    body = (
        p.lines(code.start, code.end, hardline) if code.printed is None else mark_root(code.printed)
    )
    return [fence, print_info(p, info), hardline, body, hardline, fence]


def print_math(p: Printer, node: Node) -> Doc:
    parts: list[Doc] = ["$$ " if node.name else "$$", print_info(p, node.name), hardline]
    if _has_text(p, node.value):
        parts += [p.lines(node.value.start, node.value.end, hardline), hardline]
    return [parts, "$$"]


def print_front_matter(p: Printer, node: Node) -> Doc:
    """YAML is formatted. Anything else, and YAML that does not parse, stays as written."""
    content = node.value
    is_blank_yaml = p.byte(node.start) == ord("-") and not node.name and not _has_text(p, content)
    if content.printed is None and not is_blank_yaml:
        return source_lines(p.tree, node.start, node.end)
    parts: list[Doc] = ["---", print_info(p, node.name), hardline]
    if content.printed is not None and _has_text(p, content):
        parts += [mark_root(content.printed), hardline]
    return [parts, source_text(p.tree, node.end - FRONT_MATTER_FENCE_SIZE, node.end)]


def _has_text(p: Printer, node: Node) -> bool:
    return _skip_gap(p, node.start, node.end) < node.end


def _skip_gap(p: Printer, position: int, end: int) -> int:
    while position < end and is_gap(p.byte(position)):
        position += 1
    return position


def print_inline_code(p: Printer, node: Node) -> Doc:
    """Code loses a space at each end if it has both, so it keeps them only where it needs them."""
    size = _backticks_at(p, node.start, node.end)
    start, end = node.start + size, node.end - size
    if _is_padded(p, start, end):
        start, end = _skip_masks(p, start + 1), _skip_masks_back(p, end) - 1
    touches_marker = p.byte(start) == ord("`") or p.byte(end - 1) == ord("`")
    padding = " " if touches_marker or _is_padded(p, start, end) else ""
    marker = repeated(ord("`"), min(size, _shortest_absent_run(p, start, end, size)))
    return [marker, padding, _print_code_lines(p, start, end), padding, marker]


def _backticks_at(p: Printer, start: int, end: int) -> int:
    position = start
    while position < end and p.byte(position) == ord("`"):
        position += 1
    return position - start


def _skip_masks(p: Printer, position: int) -> int:
    while p.byte(position) == MASK:
        position += 1
    return position


def _skip_masks_back(p: Printer, position: int) -> int:
    while p.byte(position - 1) == MASK:
        position -= 1
    return position


def _is_padded(p: Printer, start: int, end: int) -> bool:
    first, last = p.byte(start), p.byte(_skip_masks_back(p, end) - 1)
    if first not in (ord(" "), ord("\n")) or last not in (ord(" "), ord("\n")):
        return False
    return _skip_gap(p, start, end) < end


def _shortest_absent_run(p: Printer, start: int, end: int, written_size: int) -> int:
    present = 0
    position = find_byte(p.tree, ord("`"), start, end)
    while position < end:
        size = _backticks_at(p, position, end)
        present |= 1 << min(size, COUNTED_SIZES)
        position = find_byte(p.tree, ord("`"), position + size, end)
    for size in range(1, COUNTED_SIZES):
        if present & 1 << size == 0:
            return size
    return written_size


def _print_code_lines(p: Printer, start: int, end: int) -> Doc:
    """A further line goes without the prefixes of its containers, as any text may.

    A list item would take its indentation for such a prefix, a little more with each run.
    """
    if not p.style.preserve_prose_wrap:
        return p.lines(start, end, " ")
    line_end = find_byte(p.tree, ord("\n"), start, end)
    if line_end == end or p.list_depth == 0:
        return p.lines(start, end, literalline)
    parts: list[Doc] = [source_text(p.tree, start, line_end)]
    while line_end < end:
        start = _skip_masks(p, line_end + 1)
        line_end = find_byte(p.tree, ord("\n"), start, end)
        first = start
        while is_indentation(p.byte(first)):
            first += 1
        start = first if first - start >= CODE_INDENT else start
        parts += [literalline, p.lines(min(start, line_end), line_end, "")]
    return parts
