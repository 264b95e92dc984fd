# compiled
"""Reads each tag of a server's template as one piece, wherever it stands."""

from fastlex.html.hooks import Syntax as HtmlSyntax
from fastlex.html.kinds import Kind
from fastlex.html.state import AS_BROWSERS, AS_PLAIN, AS_UNBALANCED, AS_WRITTEN, NO_READING, Parser
from fastlex.html.tokens import Token
from fastlex.node import Node
from fastlex.server_tags.blocks import end_of_block
from fastlex.server_tags.delimiters import has_strings, opens_tag, search_closer
from fastlex.server_tags.sorts import has_statements, is_object_literal, may_be_refilled

UNKNOWN = -1


class Syntax(HtmlSyntax):
    statements: int  # whether the source has any, or `UNKNOWN`
    # Tags in the range that a failed search has crossed are read with no regard for strings.
    failed_start: int
    failed_end: int

    def __init__(self) -> None:
        self.has_front_matter = True
        self.has_interpolations = True
        self.has_server_tags = True
        self.statements = UNKNOWN

    def reading_after(self, failed: int) -> int:
        """The last reading is for a file in which `{{` and `}}` only seem to be a pair."""
        if failed == AS_BROWSERS:
            return AS_WRITTEN
        if failed == AS_WRITTEN:
            return AS_UNBALANCED
        return AS_PLAIN if failed == AS_UNBALANCED else NO_READING

    def may_be_unbalanced(self, p: Parser) -> bool:
        if self.statements == UNKNOWN:
            self.statements = int(has_statements(p.tree))
        return self.statements != 0

    def interpolation_end(self, p: Parser, start: int, limit: int) -> int:
        if not opens_tag(p.tree, start):
            return 0
        end = 0
        if has_strings(p.tree, start) and not self.failed_start < start < self.failed_end:
            end = search_closer(p.tree, start, limit, True)
            if end < 0:
                self.failed_start, self.failed_end = start, -end
        if end <= 0:
            end = search_closer(p.tree, start, limit, False)
        return end_of_block(p.tree, start, end, limit) if end > 0 else 0

    def read_interpolation(self, p: Parser, holder: Node, start: int) -> int:
        end = p.interpolation_end(start, holder.end)
        if not end or (holder.kind == Kind.HTMLRawText and is_object_literal(p.tree, start)):
            return start + 1
        if holder.kind != Kind.HTMLText or not may_be_refilled(p.tree, start, end):
            p.add_part(holder, p.tree.new_node(Kind.HTMLServerTag, start, end), Token.ServerTag)
        return end
