"""The way in: rewrite a file, check the result, and format it."""

import re
from collections import Counter
from functools import partial

from fastlex.parsing import parse
from fastlex.problem import Problem
from fastlex.stack import with_frames_for
from fastlex.tree import Tree
from fastlex.view import comments_between
from fmt.formatting import FormatError, format_source, refuse_syntax_errors, with_line_feeds
from fmt.options import Options
from lint.frameworks import Project
from lint.linter import Linter
from tagsmith.migration import code
from tagsmith.migration.draft import Draft
from tagsmith.migration.styles import refuse_misplaced_styles
from tagsmith.migration.targets import refuse_conditional_hooks, refuse_lazy_patterns

FRAMES_PER_LEVEL = 16  # what the rewrites use for one level of a tree, or for one nested block
MOST_NESTED_BLOCKS = 200  # that statements side by side may turn into
WORD = re.compile(rb"\w+")

TOO_DEEP = "The blocks for the statements in this file would nest too deeply. Split its components"
CHANGED_COMMENTS = "Migrating would lose or repeat a comment. Move it to a line of its own"


class ManualWork(Exception):
    """The places of `source`, whose line endings may have been changed, that a person must port."""

    def __init__(self, source: bytes, problems: list[Problem]) -> None:
        super().__init__(problems[0].message)
        self.source = source
        self.problems = problems


def migrate_source(source: bytes, dialect: str, options: Options, linter: Linter) -> bytes:
    """The file in the current edition. `linter` has the syntax rules, which the result must pass.

    Its project tells which framework the file is for.
    Raises ManualWork, and FormatError for a file that does not parse.
    """
    tree = parse(with_line_feeds(source), dialect)
    refuse_syntax_errors(tree)
    if tree.dialect != "tsrx-draft":
        return source
    text = _rewrite(tree, linter.project)
    _check(tree, text, linter)
    if b"\r\n" in source:  # for `endOfLine: auto` to find
        text = text.replace(b"\n", b"\r\n")
    try:
        return format_source(text, "tsrx", options)
    except FormatError as error:
        raise _failure(tree, error.source, error.problems[0].start, str(error)) from None


def _rewrite(tree: Tree, project: Project) -> bytes:
    draft = Draft(tree)
    refuse_lazy_patterns(draft)
    refuse_conditional_hooks(draft, project)
    refuse_misplaced_styles(draft)
    frames = (tree.depth + MOST_NESTED_BLOCKS) * FRAMES_PER_LEVEL
    rewrite = partial(code.spliced, draft, 0, len(tree.source), [draft.root])
    try:
        text = with_frames_for(tree, frames, rewrite)
    except RecursionError:
        text = ""
        draft.refuse(draft.root.descendants("Component", "Tsrx")[0].first_token, TOO_DEEP)
    if draft.refusals:
        raise ManualWork(tree.source, draft.refusals)
    return text.encode()


def _check(tree: Tree, text: bytes, linter: Linter) -> None:
    result = parse(text, "tsrx")
    for finding in linter.lint_tree(result):
        if linter.is_syntax(finding):
            raise _failure(tree, text, finding.start, finding.message)
    before = comments_between(tree, 0, len(tree.source))
    kept = Counter(comment.text for comment in comments_between(result, 0, len(text)))
    kept.subtract(comment.text for comment in before)
    if any(kept.values()):
        start = next((comment.start for comment in before if kept[comment.text]), 0)
        raise ManualWork(tree.source, [Problem(start, start, CHANGED_COMMENTS)])


def _failure(tree: Tree, text: bytes, offset: int, reason: str) -> ManualWork:
    """A fault in the result, at the place in the draft that it most likely came from."""
    start = _origin(tree.source, text, offset)
    message = f"The migrated code would not be valid here: {reason}"
    return ManualWork(tree.source, [Problem(start, start, message)])


def _origin(source: bytes, text: bytes, offset: int) -> int:
    """The place in the draft that an offset in the migrated text most likely came from.

    The rewrites keep the words of the source and their order, so count the word at `offset`.
    """
    word = WORD.search(text, offset)
    if not word:
        return 0
    earlier = WORD.findall(text, 0, word.start()).count(word[0])
    places = [each.start() for each in WORD.finditer(source) if each[0] == word[0]]
    return places[min(earlier, len(places) - 1)] if places else 0
