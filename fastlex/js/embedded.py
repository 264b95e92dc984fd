# compiled
"""Recognises the templates that hold another language, by their tag or by a comment."""

from enum import IntEnum, auto

from fastlex.js.kinds import Kind
from fastlex.js.tokens import Token
from fastlex.node import NO_NODE, Field, Node, spells
from fastlex.tree import Tree


class Language(IntEnum):
    Plain = 0
    Html = auto()


def language_of(tree: Tree, template: Node) -> int:
    tag = template.parent.tag
    name = tag if template.field == Field.quasi and tag.kind == Kind.Identifier else NO_NODE
    if spells(name, "html") or _follows_comment(tree, template, "/* HTML */"):
        return Language.Html
    return Language.Plain


def note_language(tree: Tree, node: Node) -> int:
    """The language of any node. A template that has one is marked as `embeds`."""
    language = language_of(tree, node) if node.kind == Kind.TemplateLiteral else Language.Plain
    if language != Language.Plain:
        node.embeds = True
    return language


def _follows_comment(tree: Tree, template: Node, comment: str) -> bool:
    """Before `` `a` + b ``, a comment is about the sum."""
    parent = template.parent
    is_whole = parent.kind in (Kind.ExpressionStatement, Kind.TSAsExpression)
    if parent.start == template.start and not is_whole:
        return False
    leaf = tree.leaf_at(template.start) - 1
    while leaf >= 0 and _may_precede(tree.leaf_kind(leaf), template):
        if tree.has_text(tree.leaf_start(leaf), comment):
            return True
        leaf -= 1
    return False


def _may_precede(token: int, template: Node) -> bool:
    if token == Token.LeftParen:
        return template.parenthesized
    return token in (Token.Whitespace, Token.LineComment, Token.BlockComment)
