# compiled
"""The safety check: whether two trees are the same stylesheet."""

from fastlex.css.declarations import is_custom_property
from fastlex.css.kinds import Kind
from fastlex.css.names import has_prefix, has_suffix, is_hole, is_named, is_spliced
from fastlex.css.tokens import Token
from fastlex.entry import entry_point
from fastlex.languages import DIALECTS
from fastlex.node import Node, byte_of, same_text
from fastlex.problem import Problem
from fastlex.tree import Tree
from fmt.comparison import compare_trees
from fmt.css.gaps import is_line_comment, touches_previous
from fmt.css.letter_case import is_camel_case, is_case_sensitive
from fmt.css.literals import same_name, same_string, same_url
from fmt.css.maps import comma_makes_list, keeps_trailing_comma
from fmt.css.values import is_case_insensitive
from fmt.decimals import same_magnitude


@entry_point
def find_difference(before: Tree, after: Tree) -> Problem | None:
    if DIALECTS[before.dialect].has_sass:
        return compare_trees(before, after, _is_layout, _same_in_sass)
    return compare_trees(before, after, _is_layout, _same_content)


def _is_layout(node: Node) -> bool:
    """Whether the comparison passes over a node.

    Comments are compared as leaves, and a loose sign together with its number.
    """
    return node.kind == Kind.Comment or node.dangling or _is_loose_sign(node)


def _is_loose_sign(node: Node) -> bool:
    """Whether a node is the sign in `f(+ 1)`, or in a preprocessor's `f(- 1)`."""
    is_plus = node.operator == Token.Plus and not node.previous
    if node.kind != Kind.Operator or not (is_plus or node.prefix):
        return False
    return node.next.kind == Kind.Number and byte_of(node.next, 0) not in (ord("+"), ord("-"))


def _same_in_sass(old: Node, new: Node) -> bool:
    """Compare two nodes of Sass, where a list may gain a last comma unless that makes it a list."""
    kind = old.kind
    if kind != new.kind or kind not in (Kind.ValueList, Kind.Function, Kind.Parentheses):
        return _same_content(old, new)
    is_free = not keeps_trailing_comma(old) and not comma_makes_list(old)
    return (is_free or old.trailing_comma == new.trailing_comma) and _same_start(old, new)


def _same_content(old: Node, new: Node) -> bool:
    if old.parent.kind == Kind.AttributeSelector and old.parent.value == old:
        return same_string(old, new)
    kind = old.kind
    if kind != new.kind:
        return False
    if kind == Kind.Word and not _same_contact(old, new):
        return False
    if kind in (Kind.ValueList, Kind.Function, Kind.Parentheses):
        return _same_end(old, new) and _same_start(old, new)
    if kind == Kind.SelectorList:
        return old.trailing_comma or not new.trailing_comma
    if kind == Kind.Number:
        return _same_number(old, new)
    if kind == Kind.String:
        return same_string(old, new)
    if kind == Kind.Url:
        return same_url(old, new)
    if kind == Kind.Operator:
        return same_text(old, new) and _same_spacing(old, new)
    if kind == Kind.Splice:
        return _is_apart(old) == _is_apart(new)
    if not _is_text(kind):
        return True
    return same_text(old, new) or same_name(old, new, _ignores_case(old))


def _is_text(kind: int) -> bool:
    """Whether a kind's meaning lies in its text, rather than its children, operator or region."""
    return kind in (
        Kind.Name,
        Kind.Word,
        Kind.TypeSelector,
        Kind.ClassSelector,
        Kind.IdSelector,
        Kind.KeyframeSelector,
    )


def _same_end(old: Node, new: Node) -> bool:
    if old.trailing_comma == new.trailing_comma:
        return True
    return old.trailing_comma and not keeps_trailing_comma(old)


def _same_start(old: Node, new: Node) -> bool:
    if old.kind == Kind.ValueList and is_custom_property(old.parent):
        return (old.start == old.end) == (new.start == new.end)  # `--on: ;` is not `--on:;`
    if old.kind != Kind.Parentheses:
        return _same_contact(old, new)
    # `not (a: b)` must not become a call.
    return not (old.previous.kind == Kind.Word and touches_previous(new)) or touches_previous(old)


def _same_number(old: Node, new: Node) -> bool:
    if (is_spliced(old) or is_spliced(new)) and not _opens_block_after_hash(old):
        return same_text(old, new) and is_spliced(old) == is_spliced(new)
    return same_magnitude(old, new) and _sign_of(old) == _sign_of(new)


def _opens_block_after_hash(number: Node) -> bool:
    """Whether a number is that of `1#{}`, which in plain CSS holds no interpolation."""
    last = number.next or number
    return has_suffix(last, "#") and number.parent.parent.parent.body.start == last.end


def _sign_of(number: Node) -> int:
    first = byte_of(number.previous if _is_loose_sign(number.previous) else number, 0)
    return first if first in (ord("+"), ord("-")) else 0


def _is_apart(splice: Node) -> bool:
    """Whether a space follows a statement's hole: `${a} .b` is not `${a}.b`."""
    return splice.prelude.first_child.start > splice.name.end


def _same_contact(old: Node, new: Node) -> bool:
    """Whether a part touches a hole or an interpolation in both trees, or in neither."""
    if has_prefix(old, "]"):
        return True
    left = old.previous
    is_computed = is_hole(old) or is_hole(left) or old.next.operator == Token.LeftBrace
    follows_text = left.kind in (Kind.Word, Kind.Number)
    if left.operator == Token.RightBrace or (is_computed and follows_text):
        return touches_previous(old) == touches_previous(new)
    return True


def _same_spacing(old: Node, new: Node) -> bool:
    """Whether a `+` or `-` is spaced alike, where that matters.

    A sum needs both its spaces, and the `-` of `var(--a)-1px` must stay a sign.
    """
    if old.operator not in (Token.Plus, Token.Minus) or not old.previous or not old.next:
        return True
    if old.prefix or old.next.operator in (Token.Colon, Token.Semicolon, Token.RightBracket):
        return True
    if old.previous.operator == Token.LeftBracket or is_line_comment(old.next):
        return True
    if old.previous.operator == Token.LeftBrace or old.next.operator == Token.RightBrace:
        return True
    if not touches_previous(old) and not touches_previous(old.next):
        return not touches_previous(new) and not touches_previous(new.next)
    if old.operator == Token.Plus or old.next.kind == Kind.Parentheses:
        return True
    return touches_previous(old.next) == touches_previous(new.next)


def _ignores_case(node: Node) -> bool:
    owner = node.parent
    if node.kind == Kind.KeyframeSelector:
        return True
    if owner.kind == Kind.Declaration:
        return not is_case_sensitive(owner)
    if owner.kind == Kind.AtRule:
        return not is_camel_case(node)
    if owner.kind in (Kind.PseudoSelector, Kind.Priority):
        return not has_prefix(node, ":--")
    if owner.kind != Kind.Value or has_prefix(node, "--"):
        return False
    return is_case_insensitive(node) or _is_in_media_query(node)


def _is_in_media_query(node: Node) -> bool:
    while node and node.kind not in (Kind.Declaration, Kind.AtRule):
        node = node.parent
    return is_named(node, "@media @custom-media")
