# compiled
"""Finds the ends of the merge fields in markup. Their formulas are parsed as regions."""

from fastlex.characters import is_space
from fastlex.html.kinds import Kind
from fastlex.html.state import Parser
from fastlex.html.tokens import Token
from fastlex.node import Node
from fastlex.tree import Tree

FIELD_OPENER_SIZE = 2
SHORTEST_COMMENT = 3  # from the `/` of `/**/` to its last byte
UNCLOSED_FIELD = "This merge field is never closed"


def formula_end(tree: Tree, position: int, limit: int) -> int:
    """Where the first brace outside strings and comments is, or else the limit."""
    quote = 0
    while position < limit and (quote or tree.byte(position) not in (ord("{"), ord("}"))):
        byte = tree.byte(position)
        if byte == ord("&") and tree.has_text(position, "&quot;"):
            byte = ord('"')
        if quote:
            position += int(byte == ord("\\"))
            quote = 0 if byte == quote else quote
        elif byte in (ord('"'), ord("'")):
            quote = byte
        elif byte == ord("/") and tree.byte(position + 1) == ord("*"):
            position += SHORTEST_COMMENT
            while position < limit and not tree.has_text(position - 1, "*/"):
                position += 1
        position += 1
    return min(position, limit)


def read_merge_field(p: Parser, holder: Node, start: int) -> int:
    """Add the field that opens at `start` to its holder, and return where to go on."""
    end = p.interpolation_end(start, holder.end)
    if end:
        p.add_part(holder, p.tree.new_node(Kind.HTMLMergeField, start, end), Token.MergeField)
        return end
    end = start + FIELD_OPENER_SIZE
    if holder.kind != Kind.HTMLRawText:  # where a pattern may look for merge fields
        p.error(start, end, "vf-unclosed-merge-field", UNCLOSED_FIELD)
    return end


def holds_only_a_name(tree: Tree, field: Node) -> bool:
    """Whether a field is as simple as `{! a.b }`. Most are, and those need no parser."""
    position = field.start + FIELD_OPENER_SIZE
    while is_space(tree.byte(position)):
        position += 1
    start = position
    while _is_name_part(tree.byte(position)):
        position += 1
    has_name = position > start
    while is_space(tree.byte(position)):
        position += 1
    return has_name and position == field.end - 1


def _is_name_part(byte: int) -> bool:
    if ord("a") <= byte <= ord("z") or ord("A") <= byte <= ord("Z"):
        return True
    return ord("0") <= byte <= ord("9") or byte in (ord("$"), ord("_"), ord("."))
