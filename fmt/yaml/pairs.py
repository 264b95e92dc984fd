# compiled
"""A key and its value: `key: value` where that can be, and otherwise `? key` above `: value`."""

from fastlex.node import Node, spells
from fastlex.yaml.kinds import Kind
from fmt.layout.doc import (
    Doc,
    align,
    choice,
    flat_width,
    hardline,
    if_break,
    if_group_breaks,
    line,
    marked_group,
    new_mark,
    will_break,
)
from fmt.source import spans_lines
from fmt.yaml.block_scalars import ends_in_white_space, line_break_after
from fmt.yaml.comments import (
    Place,
    comment_at,
    print_comment_lines,
    print_end_comments,
    print_trailing_comment,
)
from fmt.yaml.flow_scalars import is_unbreakable, needs_its_colon, starts_like_marker
from fmt.yaml.printer import Printer, grouped, print_node
from fmt.yaml.shapes import (
    INDICATOR_WIDTH,
    content_of,
    is_block_collection,
    is_block_entry,
    is_explicit,
    is_flow_collection,
    is_inline,
)

LONGEST_IMPLICIT_KEY = 1024


def print_pair(p: Printer, pair: Node) -> Doc:
    key = _print_key(p, pair)
    if not _has_value(pair) and not _colon_closes_key(p, pair):
        return _print_lone_key(p, pair, key)
    if not _has_key(pair) and not comment_at(pair, Place.BeforeColon):
        return [_print_empty_key(p, pair), _print_after_colon(p, pair)]
    if _needs_explicit_key(p, pair, key):
        return _print_explicit(p, pair, key)
    if _is_one_line(p, pair):
        return [key, _print_colon(pair), " ", _print_value(p, pair, "")]
    return _print_flexible(p, pair, key)


def _has_key(pair: Node) -> bool:
    return bool(pair.key or comment_at(pair, Place.KeyEnd))


def _has_value(pair: Node) -> bool:
    """Whether a pair has a value, or comments that need the colon to keep their place."""
    return bool(pair.value) or pair.comments[-1].operator > Place.KeyEnd


def _colon_closes_key(p: Printer, pair: Node) -> bool:
    """Whether a colon with no value must stay, as the white space before it is the key's data."""
    if pair.comments[-1].end == pair.end or pair.key.end == pair.end:
        return False
    return ends_in_white_space(p.tree, pair.key)


def is_empty_pair(node: Node) -> bool:
    return node.kind == Kind.Pair and not _has_key(node) and not _has_value(node)


def _print_key(p: Printer, pair: Node) -> Doc:
    key = print_node(p, pair.key)
    if not pair.comments and not pair.key.comments and pair.key.kind != Kind.Annotated:
        return key
    return grouped([key, print_end_comments(p.tree, pair, Place.KeyEnd, pair.key)])


def _print_value(p: Printer, pair: Node, space: str) -> Doc:
    """Print a pair's value. `space` goes before a comment that stands where the value would."""
    value = print_node(p, pair.value)
    if not pair.comments and not pair.value.comments and pair.value.kind != Kind.Annotated:
        return value
    is_bare = not pair.value and is_block_entry(pair)
    trailing = print_trailing_comment(p.tree, pair, space if is_bare else " ")
    return [grouped(value), trailing, print_end_comments(p.tree, pair, Place.End, pair.value)]


def _print_colon(pair: Node) -> Doc:
    """Print the colon after a key, with a space before it if it would join an alias's name."""
    return " :" if pair.key.kind == Kind.Alias else ":"


def _print_after_colon(p: Printer, pair: Node) -> Doc:
    return [": ", align(INDICATOR_WIDTH, _print_value(p, pair, ""))]


def _print_empty_key(p: Printer, pair: Node) -> Doc:
    """Print a `?` for an empty key, where a colon alone would give the key above a value."""
    above = pair.previous
    if is_block_entry(pair) and _has_key(above) and not _has_value(above):
        return "" if _can_end_with_colon(p, above) else ["?", hardline]
    return ""


def _print_lone_key(p: Printer, pair: Node, key: Doc) -> Doc:
    if not _has_key(pair):
        return [_print_empty_key(p, pair), ": "]
    if needs_its_colon(p.tree, pair.key):
        return [key, ":"]
    if pair.parent.kind == Kind.FlowMapping:
        return key
    if is_block_entry(pair) and _can_end_with_colon(p, pair):
        return [key, _print_colon(pair)]
    return ["? ", align(INDICATOR_WIDTH, key)]


def _can_end_with_colon(p: Printer, pair: Node) -> bool:
    """Whether a key with no value is written `key:`. The members of a set are not."""
    key = pair.key
    if not _is_simple_key(p, pair) or _is_too_long(pair, key.end - key.start):
        return False
    return not starts_like_marker(p.tree, key) and not _is_set(pair.parent)


def _is_set(mapping: Node) -> bool:
    if mapping.parent.kind != Kind.Annotated:
        return False
    for tag in mapping.parent.attributes:
        if spells(tag, "!!set") or spells(tag, "!<tag:yaml.org,2002:set>"):
            return True
    return False


def _is_simple_key(p: Printer, pair: Node) -> bool:
    """Whether the key has no comment, and is sure to take one line."""
    if pair.key.comments or comment_at(pair, Place.KeyEnd):
        return False
    return is_unbreakable(p, content_of(pair.key))


def _is_too_long(pair: Node, width: int) -> bool:
    return is_explicit(pair) and width >= LONGEST_IMPLICIT_KEY


def _needs_explicit_key(p: Printer, pair: Node, key: Doc) -> bool:
    if not is_inline(pair.key) or comment_at(pair, Place.BeforeColon):
        return True
    if comment_at(pair.key, Place.Trailing) and comment_at(pair, Place.Trailing):
        return True
    return _is_too_long(pair, flat_width(key)) or starts_like_marker(p.tree, pair.key)


def _print_explicit(p: Printer, pair: Node, key: Doc) -> Doc:
    parts: list[Doc] = ["? ", align(INDICATOR_WIDTH, key), line_break_after(p.tree, pair.key)]
    if comment_at(pair, Place.BeforeColon):
        parts += [print_comment_lines(p.tree, pair, Place.BeforeColon), hardline]
    parts.append(_print_after_colon(p, pair))
    return parts


def _is_one_line(p: Printer, pair: Node) -> bool:
    """Whether a pair stays on one line, however long."""
    value = pair.value
    if comment_at(value, Place.Leading) or comment_at(value, Place.Middle):
        return False
    if comment_at(pair, Place.End) or not is_unbreakable(p, content_of(value)):
        return False
    return _is_simple_key(p, pair) and not spans_lines(p.tree, pair.key.start, pair.key.end)


def _print_flexible(p: Printer, pair: Node, key: Doc) -> Doc:
    """Print a pair whose value starts on the key's line if its own first line fits there.

    A key that breaks gets a `?`.
    """
    value = _print_value(p, pair, " ")
    implicit = align(p.step, [_print_colon(pair), _gap_after_colon(pair), value])
    layouts: list[Doc] = []
    if _is_simple_key(p, pair) or needs_its_colon(p.tree, pair.key):
        layouts.append([key, implicit])
    else:
        mark = new_mark()
        after_colon = value if pair.value else _print_value(p, pair, "")
        explicit: Doc = [hardline, ": ", align(INDICATOR_WIDTH, after_colon)]
        is_tall = will_break(key) and spans_lines(p.tree, pair.key.start, pair.key.end)
        opening = marked_group(mark, [if_break("? "), align(INDICATOR_WIDTH, key)], is_tall)
        layouts.append([opening, if_group_breaks(mark, explicit, implicit)])
    return choice(layouts)


def _gap_after_colon(pair: Node) -> Doc:
    value = pair.value
    if not value:
        return "" if is_block_entry(pair) else " "
    if is_block_collection(value) or comment_at(value, Place.Leading):
        return hardline
    content = content_of(value)
    if comment_at(pair, Place.End) and not is_block_collection(content):
        return " " if is_flow_collection(content) and not content.first_child else hardline
    if is_block_entry(pair) and comment_at(pair.key, Place.Trailing):
        return hardline if is_inline(value) else line
    return line
