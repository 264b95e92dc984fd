# compiled
"""Tells the type parameters of an arrow function from the opening tag of an element."""

from fastlex.js.state import Parser
from fastlex.js.tokens import Token
from fastlex.node import Node, byte_of


def at_type_parameters_in_tsx(p: Parser) -> bool:
    """Whether `<T,>`, `<T = U>` or `<T extends U>` starts here. Anything else is an element."""
    here = p.checkpoint()
    p.next()
    p.eat(Token.Const)
    found = p.at_identifier()
    p.next()
    if p.eat(Token.Extends):
        found = found and p.token not in (Token.Assign, Token.Greater, Token.Slash)
    else:
        found = found and p.token in (Token.Comma, Token.Assign)
    p.rewind(here)
    return found


def at_lone_type_parameter(p: Parser) -> bool:
    """Whether `<T>(` starts here: a generic arrow in draft TSRX, or a tag and its text."""
    if not p.at(Token.Less):
        return False
    position = p.token_end
    while _is_in_name(p.tree.byte(position)):
        position += 1
    if position == p.token_end or p.tree.byte(position) != ord(">"):
        return False
    position += 1
    while p.tree.byte(position) == ord(" "):
        position += 1
    return p.tree.byte(position) == ord("(")


def is_closed_later(p: Parser, arrow: Node) -> bool:
    """Whether a closing tag with the name of the type parameter follows, anywhere."""
    name = arrow.type_parameters.params[0]
    position = p.token_end
    while p.tree.byte(position):
        if p.tree.has_text(position, "</") and _repeats_name(p, name, position + 2):
            return True
        position += 1
    return False


def _repeats_name(p: Parser, name: Node, position: int) -> bool:
    for index in range(name.length):
        if p.tree.byte(position + index) != byte_of(name, index):
            return False
    return not _is_in_name(p.tree.byte(position + name.length))


def _is_in_name(byte: int) -> bool:
    is_letter = ord("a") <= byte | ord(" ") <= ord("z") or byte > ord("~")
    return is_letter or ord("0") <= byte <= ord("9") or byte in (ord("_"), ord("$"))
