"""The formulas of a Visualforce page, wherever they stand, and the errors in its markup.

Errors in the formulas of a parsed script are the parser's to report. Those anywhere else do not
keep the scripts from being formatted or linted, so the `vf-` rules take them from here.
"""

import re
from collections.abc import Iterator
from html import unescape
from typing import NamedTuple

from fastlex.parsing import parse
from fastlex.problem import Problem
from fastlex.view import root_of
from lint import Context, Node, Span, per_file
from rules.vf.shared.unparsed import FIELD

DIALECTS = ("visualforce", "vfel")
# A build tool fills these in before it deploys a page, as CumulusCI does `%%%NAMESPACE%%%`.
BUILD_TOKEN = rb"%%%\w+%%%"


class Call(NamedTuple):
    """A call of a function. `place` is that of its `name`."""

    name: str
    argument_count: int
    place: Span


class Formulas(NamedTuple):
    calls: list[Call]
    problems: list[Problem]


@per_file
def formulas_of(context: Context) -> Formulas:
    found = Formulas([], [])
    if b"{!" not in context.source or "aura" in context.dialects:
        return found
    for field in context.root.descendants("MergeField", "HTMLMergeField"):
        if field.expression:
            found.calls.extend(_calls_in(field, 0))
        elif field.kind == "HTMLMergeField":
            _parse_field(context.source[field.start : field.end], field.start, found)
    for start, text in _fields_in_comments(context):
        _parse_field(text, start, found)
    return found


def markup_problems(context: Context) -> list[Problem]:
    markup = context.root.body
    return markup.tree.problems if markup.kind == "HTMLDocument" else []


def report_problems(context: Context, problems: list[Problem], name: str) -> None:
    """Report those of some problems that the parser gave a name."""
    for problem in problems:
        if problem.rule == name and not problem.too_deep:
            context.report(Span(problem.start, problem.end), problem.message)


def _fields_in_comments(context: Context) -> Iterator[tuple[int, bytes]]:
    """The server knows no JavaScript, so it also fills in the fields in a script's comments."""
    for comment in context.comments(0, len(context.source)):
        for field in re.compile(FIELD).finditer(context.source, comment.start, comment.end):
            yield field.start(), field[0]


def _parse_field(text: bytes, start: int, found: Formulas) -> None:
    text = re.sub(BUILD_TOKEN, lambda token: b"_" * len(token[0]), text)
    tree = parse(text, "merge-field")
    if not tree.problems:
        found.calls.extend(_calls_in(root_of(tree), start))
    elif parse(unescape(text.decode(errors="replace")).encode(), "merge-field").problems:
        first = tree.problems[0]
        first.start, first.end = start + first.start, start + first.end
        found.problems.append(first)


def _calls_in(field: Node, shift: int) -> Iterator[Call]:
    for call in field.descendants("VFELCallExpression"):
        place = Span(shift + call.callee.start, shift + call.callee.end)
        yield Call(call.callee.text, len(call.arguments), place)
