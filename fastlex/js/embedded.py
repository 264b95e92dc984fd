# compiled
"""Recognises the templates that hold another language, by their tag or by a comment."""

from enum import IntEnum, auto

from fastlex.js.kinds import Kind
from fastlex.js.stylesheet_templates import holds_stylesheet
from fastlex.js.tokens import Token
from fastlex.node import NO_NODE, Field, Node, spells
from fastlex.tree import Tree


class Language(IntEnum):
    Plain = 0
    Html = auto()
    Css = auto()
    Graphql = auto()
    Markdown = auto()
    Domex = auto()
    Angular = auto()


def language_of(tree: Tree, template: Node) -> int:
    tag = template.parent.tag if template.field == Field.quasi else NO_NODE
    if holds_stylesheet(template):
        return Language.Css
    if _is_graphql_argument(template, tag) or _follows_comment(tree, template, "/* GraphQL */"):
        return Language.Graphql
    if is_word(tag, "html") or _follows_comment(tree, template, "/* HTML */"):
        return Language.Html
    if is_component_entry(template.parent, "template"):
        return Language.Angular
    if is_word(tag, "domex"):
        return Language.Domex
    is_markdown = is_word(tag, "markdown") or is_word(tag, "md")
    return Language.Markdown if is_markdown and not template.first_child.next else Language.Plain


def is_word(node: Node, name: str) -> bool:
    return node.kind == Kind.Identifier and spells(node, name)


def is_member(node: Node, owner: str, name: str) -> bool:
    is_access = node.kind == Kind.MemberExpression
    return is_access and is_word(node.object, owner) and is_word(node.property, name)


def is_component_entry(entry: Node, key: str) -> bool:
    """Whether a node is an entry in Angular's `@Component({ template: a, styles: b })`."""
    if entry.kind != Kind.Property or entry.computed or not is_word(entry.key, key):
        return False
    call = entry.parent.parent
    return call.parent.kind == Kind.Decorator and is_word(call.callee, "Component")


def _is_graphql_argument(template: Node, tag: Node) -> bool:
    if template.field == Field.arguments and template.parent.kind == Kind.CallExpression:
        return is_word(template.parent.callee, "graphql")
    is_plain_tag = is_word(tag, "gql") or is_word(tag, "graphql")
    return is_plain_tag or is_member(tag, "graphql", "experimental")


def note_language(tree: Tree, node: Node) -> int:
    """The language that a node holds, if any. A template that has one is marked as `embeds`."""
    language = language_of(tree, node) if node.kind == Kind.TemplateLiteral else Language.Plain
    if language != Language.Plain:
        node.embeds = True
    return language


def _follows_comment(tree: Tree, template: Node, comment: str) -> bool:
    """Whether this comment labels the template. Before `` `a` + b ``, it is about the sum."""
    parent = template.parent
    if parent.kind == Kind.TSAsExpression and spells(parent.last_child, "const"):
        parent = parent.parent
    is_whole = parent.kind == Kind.ExpressionStatement
    leaf = tree.leaf_at(template.start) - 1
    while leaf >= 0 and _may_precede(tree.leaf_kind(leaf), template):
        if tree.has_text(tree.leaf_start(leaf), comment):
            return is_whole or tree.leaf_start(leaf) > parent.start
        leaf -= 1
    return False


def _may_precede(token: int, template: Node) -> bool:
    if token == Token.LeftParen:
        return template.parenthesized or template.field == Field.arguments
    return token in (Token.Whitespace, Token.LineComment, Token.BlockComment)
