# compiled
"""Which names keep their letter case. CSS ignores it, but scripts and preprocessors do not."""

from enum import IntEnum, auto

from fastlex.css.declarations import is_custom_property
from fastlex.css.kinds import Kind
from fastlex.css.names import has_any_of, has_prefix, is_named
from fastlex.css.tokens import Token
from fastlex.node import Node, byte_of
from fastlex.tree import Tree
from fmt.css.printer import Printer
from fmt.source import find_byte


class Answer(IntEnum):
    """The remembered answer to a question about the whole file, which is seldom asked."""

    Unknown = 0
    No = auto()
    Yes = auto()


def is_camel_case(name: Node) -> bool:
    """Whether a name is like `marginTop`. No word of CSS is, so it is the author's own.

    With no two small letters in a row, as in `cOlOr`, it is only an odd spelling.
    """
    has_hump, has_run = False, False
    for index in range(1, name.length):
        if _is_small(byte_of(name, index - 1)):
            has_hump = has_hump or _is_capital(byte_of(name, index))
            has_run = has_run or _is_small(byte_of(name, index))
    return has_hump and has_run


def keeps_case(p: Printer, declaration: Node) -> bool:
    if not _has_capital(declaration) or is_case_sensitive(declaration):
        return True
    if p.has_less and p.looks_up_capitals == Answer.Unknown:
        p.looks_up_capitals = Answer.Yes if _looks_up_capitals(p.tree.root) else Answer.No
    return p.looks_up_capitals == Answer.Yes


def is_case_sensitive(declaration: Node) -> bool:
    """Whether a property is a variable, or a key that something other than a browser reads."""
    if is_custom_property(declaration) or has_any_of(declaration, "$@#%("):
        return True
    if is_camel_case(declaration):
        return True
    owner = declaration.parent.parent
    while owner and not _holds_keys(owner):
        owner = owner.parent.parent
    return bool(owner)


def _holds_keys(owner: Node) -> bool:
    """Whether a block is data: a detached ruleset, a plugin's options or a module's exports."""
    if owner.kind == Kind.Declaration:
        return has_prefix(owner, "@")
    if owner.kind == Kind.AtRule:
        return is_named(owner, "@plugin @icss-export @icss-import")
    first = owner.prelude.first_child.first_child
    return first.kind == Kind.PseudoSelector and is_named(first, ":export :import")


def _has_capital(name: Node) -> bool:
    for index in range(name.length):
        if _is_capital(byte_of(name, index)):
            return True
    return False


def _looks_up_capitals(node: Node) -> bool:
    """Whether Less reads a property by a name with a capital, as in `.sizes[Large]` or `$Color`."""
    if node.kind == Kind.Word and node.parent.kind == Kind.Value and _has_capital(node):
        return node.previous.operator == Token.LeftBracket or has_any_of(node, "[$")
    for child in node.child_nodes:
        if _looks_up_capitals(child):
            return True
    return False


def may_become_name(p: Printer, number: Node) -> bool:
    """Whether a preprocessor may paste a number into a name, as the `2X` of `.icon-#{$size}`.

    That can happen to a variable or an argument. It is taken to if the file interpolates a
    selector, or if the unit is one letter, since the selector may well be in another file.
    """
    if not p.is_preprocessed or not _has_capital(number) or has_any_of(number, "."):
        return False
    statement = number
    while statement.parent and statement.parent.kind not in (Kind.Block, Kind.Stylesheet):
        statement = statement.parent
    if statement.kind == Kind.Declaration and not has_any_of(statement, "$@"):
        return False
    if is_named(statement, "@media @supports"):
        return False
    return byte_of(number, number.length - 2) <= ord("9") or _interpolates_selectors(p)


def _interpolates_selectors(p: Printer) -> bool:
    if p.interpolates_selectors == Answer.Unknown:
        is_found = _has_interpolated_selector(p.tree, p.tree.root)
        p.interpolates_selectors = Answer.Yes if is_found else Answer.No
    return p.interpolates_selectors == Answer.Yes


def _has_interpolated_selector(tree: Tree, block: Node) -> bool:
    for statement in block.statements:
        end = statement.prelude.end
        if statement.kind == Kind.Rule and find_byte(tree, ord("{"), statement.start, end) < end:
            return True
        if _has_interpolated_selector(tree, statement.body):
            return True
    return False


def _is_small(byte: int) -> bool:
    return ord("a") <= byte <= ord("z")


def _is_capital(byte: int) -> bool:
    return ord("A") <= byte <= ord("Z")
