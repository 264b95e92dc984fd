# compiled
"""The safety check: whether two trees are the same stylesheet."""

from fastlex.css.declarations import is_custom_property
from fastlex.css.kinds import Kind
from fastlex.css.names import has_prefix, is_named
from fastlex.css.tokens import Token
from fastlex.entry import entry_point
from fastlex.node import Node, byte_of, same_text
from fastlex.problem import Problem
from fastlex.tree import Tree
from fmt.comparison import compare_trees
from fmt.css.declarations import is_case_sensitive
from fmt.css.front_matter import is_blank_front_matter
from fmt.css.gaps import touches_previous
from fmt.css.literals import same_letters, same_number, same_string, same_url
from fmt.css.values import is_case_insensitive, keeps_trailing_comma


@entry_point
def find_difference(before: Tree, after: Tree) -> Problem | None:
    return compare_trees(before, after, _is_layout, _same_content)


def _is_layout(node: Node) -> bool:
    """Comments are compared as leaves, and a loose sign together with its number."""
    return node.kind == Kind.Comment or _is_loose_plus(node)


def _is_loose_plus(node: Node) -> bool:
    """The sign in `f(+ 1)`."""
    if node.kind != Kind.Operator or node.operator != Token.Plus or node.previous:
        return False
    return node.next.kind == Kind.Number and byte_of(node.next, 0) not in (ord("+"), ord("-"))


def _same_content(old: Node, new: Node) -> bool:
    if old.parent.kind == Kind.AttributeSelector and old.parent.value == old:
        return same_string(old, new)
    kind = old.kind
    if kind != new.kind:
        return False
    if kind in (Kind.ValueList, Kind.Function, Kind.Parentheses):
        return _same_list(old, new)
    if kind == Kind.SelectorList:
        return old.trailing_comma or not new.trailing_comma
    if kind == Kind.Number:
        return same_number(old, new) and _has_plus(old) == _has_plus(new)
    if kind == Kind.String:
        return same_string(old, new)
    if kind == Kind.Url:
        return same_url(old, new)
    if kind == Kind.Operator:
        return same_text(old, new) and _same_spacing(old, new)
    if kind == Kind.FrontMatter:
        return same_text(old, new) or (is_blank_front_matter(old) and is_blank_front_matter(new))
    if not _is_text(kind):
        return True
    return same_text(old, new) or (same_letters(old, new) and _ignores_case(old))


def _is_text(kind: int) -> bool:
    """The meaning of every other kind lies in its children and its operator."""
    return kind in (
        Kind.Name,
        Kind.Word,
        Kind.TypeSelector,
        Kind.ClassSelector,
        Kind.IdSelector,
        Kind.KeyframeSelector,
    )


def _same_list(old: Node, new: Node) -> bool:
    if old.trailing_comma != new.trailing_comma and (
        new.trailing_comma or keeps_trailing_comma(old)
    ):
        return False
    if old.kind == Kind.ValueList and is_custom_property(old.parent):
        return (old.start == old.end) == (new.start == new.end)  # `--on: ;` is not `--on:;`
    # `not (a: b)` must not become a call.
    return not (old.previous.kind == Kind.Word and touches_previous(new)) or touches_previous(old)


def _has_plus(number: Node) -> bool:
    return byte_of(number, 0) == ord("+") or _is_loose_plus(number.previous)


def _same_spacing(old: Node, new: Node) -> bool:
    """A sum needs both its spaces, and the `-` of `var(--a)-1px` must stay a sign."""
    if old.operator not in (Token.Plus, Token.Minus) or not old.previous or not old.next:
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
    if owner.kind in (Kind.AtRule, Kind.PseudoSelector, Kind.Priority):
        return not has_prefix(node, ":--")
    if owner.kind != Kind.Value or has_prefix(node, "--"):
        return False
    return is_case_insensitive(node) or _is_in_media_query(node)


def _is_in_media_query(node: Node) -> bool:
    while node and node.kind not in (Kind.Declaration, Kind.AtRule):
        node = node.parent
    return is_named(node, "@media @custom-media")
