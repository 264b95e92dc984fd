# compiled
"""Attributes, whose names say what their values are: `[property]`, `(event)`, `*directive`."""

from fastlex.angular.scanning import skip_spaces
from fastlex.html.elements import name_of, traits_of
from fastlex.html.kinds import Kind
from fastlex.html.state import SYNTAX_ERROR, Parser
from fastlex.html.tags import read_attribute
from fastlex.html.tokens import Goal, Token
from fastlex.html.traits import Trait
from fastlex.node import Node, byte_of, slice_spells, spells
from fastlex.snippet_forms import Form

COMMENT_MARK_SIZE = 2
ON_SIZE = 3  # `on-`
LET_SIZE = 4  # `let-`, and also `ref-`
BIND_SIZE = 5  # `bind-`, and also `i18n-`
BINDON_SIZE = 7

SECOND_DIRECTIVE = "An element can have only one attribute that starts with `*`"
MISPLACED_LET = "{found} can stand only on an `<ng-template>`"
HYPHEN_IN_NAME = "The name that {found} declares cannot have a hyphen"
SELF_CLOSED = "Only void, custom and foreign elements can end in `/>`: add `</{detail}>`"


def form_of_value(name: Node) -> int:
    """The `Form` of an attribute's value, or zero if that is text."""
    first, last = byte_of(name, 0), byte_of(name, name.length - 1)
    if first == ord("[") and last == ord("]"):
        return Form.Binding | (Form.IsAssigned if byte_of(name, 1) == ord("(") else 0)
    if (first == ord("(") and last == ord(")")) or slice_spells(name, 0, ON_SIZE, "on-"):
        return Form.Action
    if first == ord("*"):
        return Form.Microsyntax
    if slice_spells(name, 0, BINDON_SIZE, "bindon-"):
        return Form.Binding | Form.IsAssigned
    return Form.Binding if slice_spells(name, 0, BIND_SIZE, "bind-") or _is_legacy(name) else 0


def _is_legacy(name: Node) -> bool:
    """Whether a name is one of the directives of AngularJS whose values Prettier formats."""
    if spells(name, "ng-if") or spells(name, "ng-show") or spells(name, "ng-hide"):
        return True
    return spells(name, "ng-class") or spells(name, "ng-style")


def holds_message_note(name: Node) -> bool:
    """Whether an attribute describes a message to translators: `meaning|description@@id`."""
    return spells(name, "i18n") or slice_spells(name, 0, BIND_SIZE, "i18n-")


def read_attribute_or_comment(p: Parser) -> Node:
    """Read an attribute. A comment among them is one whose name is an `HTMLComment`."""
    start = p.token_start
    end = _comment_end(p, start)
    if end:
        p.skip_to(Token.Whitespace, start)
        p.offer(Token.BlockComment, end)
        attribute = p.start(Kind.HTMLAttribute)
        attribute.name = p.take_node(Kind.HTMLComment)
        p.rescan(Goal.Tag)
        return attribute
    if p.at(Token.Name) and p.tree.byte(start) == ord("["):
        end = max(p.token_end, _brackets_end(p, start))
        p.skip_to(Token.Whitespace, start)
        p.offer(Token.Name, end)
    return read_attribute(p)


def _comment_end(p: Parser, start: int) -> int:
    """The end of the comment that starts here, or zero. One that is not closed takes the rest."""
    if p.at(Token.End):
        return 0
    if p.tree.has_text(start, "/*"):
        closer = p.find(start + COMMENT_MARK_SIZE, "*/")
        return closer + COMMENT_MARK_SIZE if p.tree.has_text(closer, "*/") else closer
    if not p.tree.has_text(start, "//"):
        return 0
    end = p.find(start, "\n")
    while p.tree.byte(end - 1) <= ord(" "):
        end -= 1
    return end


def _brackets_end(p: Parser, start: int) -> int:
    """The end of a name such as `[class.w-1/2]`, in which only whitespace is special. Else zero."""
    depth = 0
    for position in range(start, p.tree.size):
        byte = p.tree.byte(position)
        depth += (byte == ord("[")) - (byte == ord("]"))
        if not depth:
            return position + 1
        if byte <= ord(" ") or (byte == ord("=") and depth == 1):
            break
    return 0


def read_bound_value(p: Parser, attribute: Node) -> Node:
    """Read a value that is one snippet. A blank one is none, unless a handler is due."""
    value = p.start(Kind.HTMLValue)
    is_blank = skip_spaces(p.tree, value.start, value.end) == value.end
    if not is_blank or form_of_value(attribute.name) == Form.Action:
        p.add_part(value, p.start(Kind.HTMLSnippet), Token.Snippet)
    p.take()
    return value


def check_opening_tag(p: Parser, element: Node) -> None:
    """Report what Angular refuses in a tag, none of which stands in the way of formatting."""
    tag = element.opening_element
    traits = traits_of(element)
    is_foreign = bool(p.foreign_root) or not ord("a") <= byte_of(tag.name, 0) <= ord("z")
    if tag.self_closing and traits & Trait.Standard and not traits & Trait.Void and not is_foreign:
        p.early_error(tag.start, tag.end, SYNTAX_ERROR, SELF_CLOSED, tag.name)
    has_directive = False
    for attribute in tag.attributes:
        name = attribute.name
        is_directive = byte_of(name, 0) == ord("*")
        if is_directive and has_directive:
            p.complain(name, SECOND_DIRECTIVE)
        elif slice_spells(name, 0, LET_SIZE, "let-") and not spells(
            name_of(element), "ng-template"
        ):
            p.complain(name, MISPLACED_LET)
        elif _declares_with_hyphen(name):
            p.complain(name, HYPHEN_IN_NAME)
        has_directive = has_directive or is_directive


def _declares_with_hyphen(name: Node) -> bool:
    has_prefix = slice_spells(name, 0, LET_SIZE, "let-") or slice_spells(name, 0, LET_SIZE, "ref-")
    if has_prefix or byte_of(name, 0) == ord("#"):
        for index in range(LET_SIZE if has_prefix else 1, name.length):
            if byte_of(name, index) == ord("-"):
                return True
    return False
