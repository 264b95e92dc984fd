# compiled
"""Parses a whole document."""

from fastlex.entry import entry_point
from fastlex.front_matter import front_matter_end
from fastlex.html.comments import condition_end, endif_start
from fastlex.html.elements import close_element, close_remaining_elements, open_element
from fastlex.html.hooks import Syntax, syntax_of
from fastlex.html.kinds import Kind
from fastlex.html.state import (
    AS_BROWSERS,
    AS_XML,
    NO_READING,
    SYNTAX_ERROR,
    Parser,
)
from fastlex.html.tokens import Goal, Token
from fastlex.html.traits import Trait
from fastlex.languages import DIALECTS
from fastlex.node import Node
from fastlex.tree import Tree

BYTE_ORDER_MARK = "\ufeff"
BYTE_ORDER_MARK_SIZE = 3
UNENDED_COMMENT = "This comment never ends: add `-->`"
UNENDED_DATA = "This section never ends: add `]]>`"
UNENDED_DECLARATION = "This declaration never ends: add `>`, or `?>` after PHP"


@entry_point
def parse_tree(source: bytes, dialect: str) -> Tree:
    for other in DIALECTS[dialect].may_be:
        if DIALECTS[other].module("fastlex", "hooks").recognizes(source):
            dialect = other
    return _read_leniently(source, dialect, syntax_of(dialect))


@entry_point
def _read_leniently(source: bytes, dialect: str, syntax: Syntax) -> Tree:
    """The first tree without errors, as the readings grow more lenient. Else the first of all."""
    reading = AS_XML if syntax.is_xml else AS_BROWSERS
    first = tree = _read(source, dialect, reading)
    while tree.has_syntax_errors and not tree.out_of_memory:
        reading = syntax.reading_after(reading)
        if reading == NO_READING:
            return first
        tree = _read(source, dialect, reading)
    return tree


@entry_point
def _read(source: bytes, dialect: str, reading: int) -> Tree:
    tree = Tree(source, "html", dialect)
    _parse_document(Parser(tree, syntax_of(dialect), reading))
    return tree


def _parse_document(p: Parser) -> None:
    document = p.start_at(Kind.HTMLDocument, 0)
    p.container = document
    if p.tree.has_text(0, BYTE_ORDER_MARK):
        p.skip_to(Token.Whitespace, BYTE_ORDER_MARK_SIZE)
    end = front_matter_end(p.tree, p.previous_end) if p.syntax.has_front_matter else 0
    if end:
        p.offer(Token.FrontMatter, end)
        document.children.append(p.take_node(Kind.HTMLFrontMatter))
    _parse_content(p)
    close_remaining_elements(p)
    p.complete(document)


def _parse_content(p: Parser) -> None:
    """Parse nodes up to the end of the input. Elements may be left open."""
    p.rescan(Goal.Content)
    while not p.at(Token.End) and not p.gave_up and p.container:
        p.syntax.read_child(p)
        keeps_whitespace = p.syntax.traits_of(p.container) & Trait.Preformatted
        p.rescan(Goal.Preformatted if keeps_whitespace else Goal.Content)


def read_child(p: Parser) -> None:
    if p.at(Token.TagOpen):
        open_element(p)
    elif p.at(Token.ClosingTagOpen):
        close_element(p)
    else:
        child = _parse_other(p)
        p.container.children.append(child)


def _parse_other(p: Parser) -> Node:
    if p.at(Token.Text):
        return p.take_characters(Kind.HTMLText)
    if p.at(Token.BlockComment):
        return _parse_comment(p)
    if p.at(Token.Doctype):
        return p.take_node(Kind.HTMLDoctype)
    if p.at(Token.CharacterData):
        return p.take_characters(Kind.HTMLCharacterData)
    start = p.token_start
    message = UNENDED_DATA if p.tree.has_text(start, "<![CDATA[") else UNENDED_DECLARATION
    if p.tree.has_text(start, "<!--"):
        message = UNENDED_COMMENT
    p.error(start, start + 2, SYNTAX_ERROR, message)
    return p.take_node(Kind.Error)


def _parse_comment(p: Parser) -> Node:
    """A conditional comment whose markup is not whole has one child, of raw text."""
    start, end = p.token_start, p.token_end
    inner_start = condition_end(p.tree, start, end)
    inner_end = endif_start(p.tree, end)
    if p.syntax.is_xml or not 0 < inner_start <= inner_end:
        return p.take_node(Kind.HTMLComment)
    p.skip_to(Token.Marker, inner_start)
    comment = _start_conditional_comment(p, start)
    if not _parse_conditional_content(p, comment, inner_end):
        comment = _start_conditional_comment(p, start)
        p.offer(Token.RawText, inner_end)
        comment.children.append(p.take_node(Kind.HTMLRawText))
    p.skip_to(Token.Whitespace, inner_end)
    p.offer(Token.Marker, end)
    comment.closing_element = p.take_node(Kind.HTMLMarker)
    return p.finish(comment)


def _start_conditional_comment(p: Parser, start: int) -> Node:
    comment = p.start_at(Kind.HTMLConditionalComment, start)
    comment.opening_element = p.tree.new_node(Kind.HTMLMarker, start, p.previous_end)
    return comment


def _parse_conditional_content(p: Parser, comment: Node, end: int) -> bool:
    """Parse the markup in a comment. Give it up if it has errors or leaves an element open."""
    before = p.checkpoint()
    outer, outer_end = p.container, p.limit_to(end)
    p.container = comment
    _parse_content(p)
    is_whole = p.container is comment and p.checkpoint().report_count == before.report_count
    close_remaining_elements(p)
    p.container = outer
    p.limit_to(outer_end)
    if not is_whole:
        p.rewind(before)
    return is_whole or p.gave_up
