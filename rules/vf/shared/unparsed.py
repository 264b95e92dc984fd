"""Finds the merge fields of a script that is JavaScript only once the server has expanded it."""

import re

from fastlex.parsing import parse
from fastlex.view import root_of
from lint import Context, Node, Span

SERVER_TAG = rb"<((?i:apex):\w*|c:[A-Za-z]\w*)"
FIELD = rb"""\{!(?:'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|[^}'"])*+\}"""
STRING = rb"""(?P<quote>['"])(?:%s|\\.|(?!(?P=quote))[^\\\n])*+(?P=quote)""" % FIELD
TEMPLATE = rb"`(?:%s|\\.|[^\\`])*+`" % FIELD
# The fields in a server tag's attributes are not pasted into the script.
NOT_CODE = rb"""//[^\n]*|/\*.*?\*/|<(?i:apex|c):\w(?:%s|"[^"]*"|[^>])*+>""" % FIELD
PIECE = rb"(?s)%s|(?P<string>%s|%s)|(?P<field>%s)" % (NOT_CODE, STRING, TEMPLATE, FIELD)


class LooseField:
    """A merge field, whose `formula` is a tree of its own. `place_of` maps its nodes back."""

    def __init__(self, context: Context, start: int, end: int, is_in_string: bool) -> None:
        self.place = Span(start, end)
        self.is_in_string = is_in_string
        neighbours = context.source[start - 1 : start] + context.source[end : end + 1]
        self.is_in_name = bool(re.search(rb"[\w$]", neighbours))
        tree = parse(context.source[start:end], "vfel")
        self.formula = root_of(tree).first_child.expression.expression

    def place_of(self, part: Node) -> Span:
        return Span(self.place.start + part.start, self.place.start + part.end)


def fields_in(context: Context, script: Node) -> list[LooseField]:
    """The merge fields of an `UnparsedScript`, found by skimming its strings and comments."""
    source, fields = context.source, []
    for piece in re.compile(PIECE).finditer(source, script.start, script.end):
        if piece["string"] or piece["field"]:
            for field in re.compile(FIELD, re.DOTALL).finditer(source, *piece.span()):
                fields.append(LooseField(context, *field.span(), bool(piece["string"])))
    return fields
