# compiled
"""Decides whether two trees are the same program.

They may differ in empty statements, in the spelling of literals and keys, in how `&&` is grouped,
and in how JSX text is spread over lines.
"""

from fastlex.entry import entry_point
from fastlex.js.kinds import Kind
from fastlex.languages import DIALECTS
from fastlex.node import Field, Node, byte_of, same_text
from fastlex.problem import Problem
from fastlex.tree import Tree
from fmt.comparison import compare_trees
from fmt.js.each_tables import is_blank
from fmt.js.governed import find_moved_directive
from fmt.js.hooks import has_exact_text, is_name_with_holes
from fmt.js.jsx_text import same_rendered_text
from fmt.js.literals import same_number
from fmt.js.normalize import normalize
from fmt.js.shapes import is_jsx
from fmt.js.strings import string_spells
from fmt.js.test_calls import is_each_table
from fmt.quoting import holds_plain_number, same_string


@entry_point
def find_difference(before: Tree, after: Tree) -> Problem | None:
    normalize(before)
    normalize(after)
    if DIALECTS[before.dialect].has_templates:
        change = compare_trees(before, after, is_layout, _same_template_content)
    else:
        change = compare_trees(before, after, is_layout, same_content)
    return change or find_moved_directive(before, after)


def is_layout(node: Node) -> bool:
    if node.kind == Kind.RawText:  # compared as a language of its own
        return True
    if node.field == Field.children:
        return node.kind == Kind.JSXText or string_spells(node.expression, " ")
    return node.kind == Kind.EmptyStatement and node.field == Field.statements


def same_content(old: Node, new: Node) -> bool:
    kind = old.kind
    if kind == Kind.Identifier and new.kind == kind and not old.first_child:
        return same_text(old, new)  # by far the most common
    if old.field == Field.key and not old.parent.computed and kind != new.kind:
        return _same_key(old, new)
    if kind != new.kind:
        return False
    if old.keeps_grouping and old.parenthesized != new.parenthesized:
        return False
    if is_name_with_holes(old):
        return _same_around_merge_fields(old, new)
    if kind == Kind.MergeField:
        return new.parenthesized or not old.parenthesized
    if old.parts[0].kind == Kind.MergeField or (
        old.parent.kind == Kind.Text and old.start == old.parent.start
    ):
        return same_text(old, new)
    if kind == Kind.StringLiteral:
        return same_string(old, new, old.parent.kind in (Kind.JSXAttribute, Kind.Attribute))
    if kind in (Kind.NumericLiteral, Kind.BigIntLiteral):
        return same_number(old, new)
    if kind == Kind.RegExpLiteral:
        return _same_regexp(old, new)
    if kind == Kind.TemplateElement and old.parent.embeds and new.parent.embeds:
        return True  # compared as a language of its own
    if kind == Kind.TemplateElement and is_each_table(old.parent):
        # Jest reads only the names in a table's header, and the order of its cells.
        return bool(old.previous) or _same_apart_from_blanks(old, new)
    if kind == Kind.VFELIdentifier:
        return _same_apart_from_blanks(old, new)
    if is_jsx(old):
        return _same_children(old, new)
    if kind == Kind.UnparsedScript and old.parent.kind == Kind.Snippet:
        return same_text(old, new)
    return not _is_word(old) or same_text(old, new)


def _same_template_content(old: Node, new: Node) -> bool:
    return same_content(old, new) and (not is_jsx(old) or same_rendered_text(old, new, True))


def _same_children(old: Node, new: Node) -> bool:
    if has_exact_text(old) and not _same_texts(old, new):
        return False
    return same_rendered_text(old, new, False)


def _is_word(node: Node) -> bool:
    return node.kind in (
        Kind.Identifier,
        Kind.PrivateIdentifier,
        Kind.JSXIdentifier,
        Kind.BooleanLiteral,
        Kind.TemplateElement,
        Kind.TSKeywordType,
        Kind.VFELLiteral,
    )


def _same_key(old: Node, new: Node) -> bool:
    quoted = old if old.kind == Kind.StringLiteral else new
    bare = new if quoted is old else old
    if quoted.kind != Kind.StringLiteral:
        return False
    if bare.kind == Kind.NumericLiteral:
        return holds_plain_number(quoted) and same_number(old, new)
    return bare.kind == Kind.Identifier and same_string(old, new, False)


def _same_regexp(old: Node, new: Node) -> bool:
    """Whether two regular expressions differ at most in the order of their flags."""
    flags = 0
    in_flags = True
    for index in range(old.length - 1, -1, -1):
        in_flags = in_flags and byte_of(old, index) != ord("/")
        if in_flags:
            flags ^= 1 << byte_of(old, index) % 32 ^ 1 << byte_of(new, index) % 32
        elif byte_of(old, index) != byte_of(new, index):
            return False
    return old.length == new.length and not flags


def _same_apart_from_blanks(old: Node, new: Node) -> bool:
    left = _after_blanks(old, 0)
    right = _after_blanks(new, 0)
    while left < old.length and right < new.length and byte_of(old, left) == byte_of(new, right):
        left = _after_blanks(old, left + 1)
        right = _after_blanks(new, right + 1)
    return left == old.length and right == new.length


def _after_blanks(node: Node, index: int) -> int:
    while index < node.length and is_blank(byte_of(node, index)):
        index += 1
    return index


def _same_texts(old: Node, new: Node) -> bool:
    other = new.children[0]
    for child in old.children:
        if child.kind == Kind.JSXText and not same_text(child, other):
            return False
        other = other.next
    return True


def _same_around_merge_fields(old: Node, new: Node) -> bool:
    left = 0
    right = 0
    old_field = old.parts[0]
    new_field = new.parts[0]
    while left < old.length and byte_of(old, left) == byte_of(new, right):
        if old_field and old_field.start == old.start + left:
            left = old_field.end - old.start
            right = new_field.end - new.start
            old_field = old_field.next
            new_field = new_field.next
        else:
            left += 1
            right += 1
    return left == old.length and right == new.length
