# compiled
"""The blocks of control flow by their names, and which of them continue another."""

from enum import IntEnum, auto

from fastlex.angular.scanning import skip_keyword
from fastlex.html.kinds import Kind
from fastlex.node import Node, slice_spells, spells
from fastlex.tree import Tree


class Block(IntEnum):
    Unknown = 0
    If = auto()
    ElseIf = auto()
    Else = auto()
    For = auto()
    Empty = auto()
    Switch = auto()
    Case = auto()
    Default = auto()
    DefaultNever = auto()
    Content = auto()
    Defer = auto()
    Placeholder = auto()  # this and the rest continue `@defer`
    Loading = auto()
    Error = auto()


def sort_of(tree: Tree, block: Node) -> int:
    """The `Block` that a node is, if it is any."""
    return sort_named(tree, block.opening_element.name) if block.kind == Kind.HTMLBlock else 0


def sort_named(tree: Tree, name: Node) -> int:
    if spells(name, "if") or spells(name, "else"):
        return Block.If if spells(name, "if") else Block.Else
    if spells(name, "for") or spells(name, "empty"):
        return Block.For if spells(name, "for") else Block.Empty
    if spells(name, "switch") or spells(name, "case"):
        return Block.Switch if spells(name, "switch") else Block.Case
    if spells(name, "default") or spells(name, "content"):
        return Block.Default if spells(name, "default") else Block.Content
    if spells(name, "defer") or spells(name, "placeholder"):
        return Block.Defer if spells(name, "defer") else Block.Placeholder
    if spells(name, "loading") or spells(name, "error"):
        return Block.Loading if spells(name, "loading") else Block.Error
    if _has_words(tree, name, "else", "if"):
        return Block.ElseIf
    return Block.DefaultNever if _has_words(tree, name, "default", "never") else Block.Unknown


def _has_words(tree: Tree, name: Node, first: str, second: str) -> bool:
    rest = skip_keyword(tree, name.start, name.end, first)
    return rest != 0 and slice_spells(name, rest - name.start, name.length, second)


def continues(sort: int, previous: int) -> bool:
    """Whether one sort of block is a further branch of the one before it."""
    if sort in (Block.ElseIf, Block.Else):
        return previous in (Block.If, Block.ElseIf)
    if sort == Block.Empty:
        return previous == Block.For
    return sort >= Block.Placeholder and previous >= Block.Defer
