# compiled
"""Tells the type parameters of an arrow function from the opening tag of an element."""

from fastlex.js.state import Parser
from fastlex.js.tag_names import skip_blanks, skip_name
from fastlex.js.tokens import Token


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
    """Whether `<T>(` or `<const T>(` is next, which is as likely a tag and its text.

    The draft edition of TSRX allows an arrow function to start so.
    """
    if not p.at(Token.Less):
        return False
    name = p.token_end
    if p.tree.has_text(name, "const "):
        name = skip_blanks(p.tree, skip_name(p.tree, name))
    position = skip_name(p.tree, name)
    if position == name or p.tree.byte(position) != ord(">"):
        return False
    position += 1
    while p.tree.byte(position) == ord(" "):
        position += 1
    return p.tree.byte(position) == ord("(")
