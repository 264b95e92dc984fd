"""Finds the control flow in a template that was meant as a directive, and lacks only its `@`.

Among children it is read as text, so the tree cannot say where it ends. The file is therefore
parsed once more, with an `@` before each candidate. That also shows which of its clauses need one.
"""

import re
from bisect import bisect_left
from collections.abc import Iterator
from operator import attrgetter

from fastlex.parsing import parse
from fastlex.problem import Problem
from fastlex.view import root_of
from lint import Context, Fix, Node, Span, insert, per_file
from lint.js.templates import is_template_block, shows_code

HEAD = re.compile(
    rb"(?<![\w@$.])(?<!else )(?<!@ )(?:(?:if|for|switch)\s*(?:await\s*)?\(|(try)\s*\{)"
)
KEYWORDS = ("if", "for", "switch", "try")
# A text with none of these has no head, and need not be shown to a rule.
OPENINGS = ("if (", "if(", "for (", "for(", "for await", "switch (", "switch(", "try")
LONGEST_CONDITION = 1000  # in bytes: prose may open a parenthesis that it never closes
CLAUSE_WITHOUT_SIGN = "tsrx-missing-at-sign"


class MeantDirective:
    """A keyword without its `@`.

    `signs` are the offsets at which it and its clauses lack one: none if it needs more than that.
    `is_error` says whether it keeps the file from parsing as it stands.
    """

    def __init__(self, start: int, word: str, signs: list[int], is_error: bool) -> None:
        self.keyword = Span(start, start + len(word))
        self.word = word
        self.signs = signs
        self.is_error = is_error

    def fix(self) -> Fix | None:
        """The fix that adds the `@`s. It changes what renders, unless the file did not build."""
        edits = [insert(sign, "@") for sign in self.signs]
        return Fix(f"Write `@{self.word}`", *edits, safe=self.is_error) if edits else None


def report_in_text(context: Context, text: Node, errors: bool) -> None:
    """Report the directives that a text was meant to start: the syntax errors, or the others."""
    for start in _heads_in(context, text):
        meant = meant_directives(context).get(start)
        if meant and meant.is_error == errors:
            message = f"This is read as text: write `@{meant.word}` for a directive"
            context.report(meant.keyword, message, meant.fix())


@per_file
def meant_directives(context: Context) -> dict[int, MeantDirective]:
    """The candidates that prove to be directives, by the offset of their keyword."""
    source, starts = context.source, sorted(_candidates(context))
    pieces = zip([0, *starts], [*starts, len(source)], strict=True)
    tree = parse(b"@".join(source[start:end] for start, end in pieces), context.dialect)
    signs = [start + count for count, start in enumerate(starts)]  # the same places in that tree
    directives = {node.start: node for node in root_of(tree).descendants("JSXDirective")}
    before, after = [each for each in context.tree.problems if each.blocking], tree.problems
    found = {}
    for start, sign in zip(starts, signs, strict=True):
        directive = directives.get(sign)
        if not directive:
            if source.startswith(b"switch", start) and _starts_line(context, start):
                found[start] = MeantDirective(start, "switch", [], bool(before))  # bare `case`s
            continue
        inside = _problems_between(after, sign, directive.end)
        is_likely = _starts_line(context, start) or _has_output(directive)
        if is_likely and all(problem.rule == CLAUSE_WITHOUT_SIGN for problem in inside):
            clauses = [each.start - bisect_left(signs, each.start) for each in inside]
            end = directive.end - bisect_left(signs, directive.end)
            is_error = bool(_problems_between(before, start, end))
            word = directive.first_token.next.text
            found[start] = MeantDirective(start, word, [start, *clauses], is_error)
    return found


def _problems_between(problems: list[Problem], start: int, end: int) -> list[Problem]:
    place = attrgetter("start")
    return problems[bisect_left(problems, start, key=place) : bisect_left(problems, end, key=place)]


def _candidates(context: Context) -> Iterator[int]:
    for text in context.root.descendants("JSXText"):
        yield from _heads_in(context, text)
    for block in filter(is_template_block, context.root.descendants("BlockStatement")):
        for statement in block.statements:
            if statement.first_token.text in KEYWORDS and _has_output(statement):
                yield statement.start


def _has_output(node: Node) -> bool:
    """Whether an element is a statement inside, unlike in the prose `Sizes for (all) {count}`."""
    return any(each.output for each in node.descendants("ExpressionStatement"))


def _heads_in(context: Context, text: Node) -> Iterator[int]:
    """Where `if (a) {` and its kin start. The brace, and any in the parentheses, end the text."""
    for head in HEAD.finditer(context.source, text.start, text.end + len("{")):
        if (head[1] or _opens_block(context.source, head.end())) and not shows_code(text):
            yield head.start()


def _opens_block(source: bytes, condition_start: int) -> bool:
    depth = 1
    rest = source[condition_start : condition_start + LONGEST_CONDITION]
    for parenthesis in re.finditer(rb"\(|\)\s*(\{)?", rest):
        depth += 1 if parenthesis[0] == b"(" else -1
        if depth == 0:
            return bool(parenthesis[1])
    return False


def _starts_line(context: Context, position: int) -> bool:
    """Whether only spaces stand between a position and the line break or the tag before it."""
    while context.source[position - 1] in b" \t":
        position -= 1
    return context.source[position - 1] in b"\r\n>"
