# compiled
"""Settings at the very top of a document, between two lines of `---` or `+++`."""

from fastlex.markdown.kinds import Kind
from fastlex.markdown.raw_blocks import add_info
from fastlex.markdown.state import Parser, add_block

FRONT_MATTER_FENCE_SIZE = 3


def take_front_matter(p: Parser) -> None:
    """If the first line opens any, move to the line after it."""
    start = p.line_start()
    is_toml = p.tree.has_text(start, "+++")
    if not is_toml and not p.tree.has_text(start, "---"):
        return
    closer = _find_closer(p, "+++" if is_toml else "---")
    if closer == 0 and not is_toml:
        closer = _find_closer(p, "...")
    if closer == 0:
        return
    node = add_block(p, Kind.FrontMatter, start, start + FRONT_MATTER_FENCE_SIZE)
    add_info(p, node)
    while p.next_line() and p.line_start() < closer:
        if not node.value:
            node.value = p.tree.new_node(Kind.Content, p.line_start(), p.line_end())
        node.value.end = p.line_end()
    node.end = closer + FRONT_MATTER_FENCE_SIZE
    p.next_line()


def _find_closer(p: Parser, fence: str) -> int:
    """The start of the next line that is only this fence, or else zero."""
    closer = 0
    p.save_line()
    while closer == 0 and p.next_line():
        start = p.line_start()
        is_fence = p.tree.has_text(start, fence)
        if is_fence and p.skip_spaces(start + FRONT_MATTER_FENCE_SIZE) == p.line_end():
            closer = start
    p.restore_line()
    return closer
