"""The functions and classes that `import tagsmith` offers. None of them touches a file."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Literal, TypedDict, Unpack

from fastlex import parsing
from fastlex.releases import FIRST
from fastlex.view import root_of, tokens_of
from fmt.options import DEFAULTS
from lint import Node, Rule, Token
from lint.frameworks import FRAMEWORKS, Project
from lint.linter import Linter, RuleError
from tagsmith import dialects
from tagsmith.errors import TagsmithError
from tagsmith.formatting import format_text
from tagsmith.isolation import own_packages
from tagsmith.linting import fix_text, lint_text, make_linter
from tagsmith.reports.failures import plain_errors
from tagsmith.reports.frames import position_of
from tagsmith.reports.records import Record, records_of
from tagsmith.settings.checking import choice_mistake, style_mistake, suggestion
from tagsmith.settings.plugins import available_rules

UNNAMED = "<string>"
BYTE_ORDER_MARK = "\ufeff"


class Style(TypedDict, total=False):
    """The style options, under Prettier's names."""

    printWidth: int
    tabWidth: int
    useTabs: bool
    semi: bool
    singleQuote: bool
    jsxSingleQuote: bool
    quoteProps: Literal["as-needed", "consistent", "preserve"]
    trailingComma: Literal["all", "es5", "none"]
    bracketSpacing: bool
    bracketSameLine: bool
    arrowParens: Literal["always", "avoid"]
    objectWrap: Literal["preserve", "collapse"]
    singleAttributePerLine: bool
    proseWrap: Literal["preserve", "always", "never"]
    htmlWhitespaceSensitivity: Literal["css", "strict", "ignore"]
    vueIndentScriptAndStyle: bool
    endOfLine: Literal["lf", "crlf", "cr", "auto"]
    embeddedLanguageFormatting: Literal["auto", "off"]
    svelteSortOrder: str
    svelteAllowShorthand: bool
    svelteIndentScriptAndStyle: bool
    astroAllowShorthand: bool | Literal["preserve"]
    astroSkipFrontmatter: bool
    astroCompressHTML: bool | Literal["jsx", "html", "none"]


class Selection(TypedDict, total=False):
    """Which rules run. `rules` is like the table of that name in the settings."""

    select: Collection[str]
    ignore: Collection[str]
    rules: Mapping[str, object]
    custom_rules: Collection[Rule]
    framework: str | None
    lint_fences: bool
    release: int


@dataclass(frozen=True)
class Finding:
    """What a rule reported. Lines and columns count from 1, and the end is exclusive."""

    rule: str
    code: str | None
    severity: str
    message: str
    line: int
    column: int
    end_line: int
    end_column: int
    fixable: bool


@dataclass(frozen=True)
class SyntaxTree:
    """The `tokens` spell the source exactly, even if there are `errors`."""

    root: Node
    errors: list[TagsmithError]

    @property
    def tokens(self) -> list[Token]:
        return tokens_of(self.root.tree)

    def position(self, offset: int) -> tuple[int, int]:
        """The line and column, from 1, of the `start` or `end` of a node or a token."""
        return position_of(self.root.tree.source, offset)


class Visitor:
    """Walks a tree. Define `visit_Kind` or `leave_Kind` for each kind of node that you want.

    If `visit_Kind` returns False, the node's children are skipped.
    """

    def walk(self, root: Node) -> None:
        pending = [("visit", root)]  # no recursion: `a + b + c + ...` is as deep as it is long
        while pending:
            step, node = pending.pop()
            method = getattr(self, f"{step}_{node.kind}", None)
            descends = not method or method(node) is not False
            if step == "visit":
                pending.append(("leave", node))
                if descends:
                    pending += [("visit", child) for child in reversed(node.child_nodes)]


def tokenize(source: str, dialect: str) -> list[Token]:
    """Every token, comment and run of whitespace, in order."""
    return parse(source, dialect).tokens


def parse(source: str, dialect: str) -> SyntaxTree:
    """Parse any text. A syntax error is listed in the result, not raised."""
    with _plain_errors():
        tree = parsing.parse_joined(source.encode(), _dialect(dialect, allows_python=False))
    errors = [
        TagsmithError(problem.message, UNNAMED, *position_of(tree.source, problem.start))
        for problem in tree.problems
    ]
    return SyntaxTree(root_of(tree), errors)


def format(source: str, dialect: str, **style: Unpack[Style]) -> str:
    """Format a text. Raises TagsmithError if it does not parse."""
    mark, text = _split_mark(source)
    with _plain_errors():
        return mark + format_text(text.encode(), _dialect(dialect), _checked(style)).decode()


def lint(source: str, dialect: str, **selection: Unpack[Selection]) -> list[Finding]:
    """The findings in a text, in its order. Syntax errors are among them."""
    with _plain_errors():
        text = _split_mark(source)[1].encode()
        findings = lint_text(text, _dialect(dialect), _linter(**selection))
    return list(map(_finding, records_of(UNNAMED, text, findings, unsafe=False)))


def fix(source: str, dialect: str, *, unsafe: bool = False, **selection: Unpack[Selection]) -> str:
    """Make the fixes that keep the program's behaviour, or with `unsafe` all of them."""
    mark, text = _split_mark(source)
    with _plain_errors():
        fixed, _, _ = fix_text(text.encode(), _dialect(dialect), _linter(**selection), unsafe)
    return mark + fixed.decode()


def _linter(
    *,
    select: Collection[str] = (),
    ignore: Collection[str] = (),
    rules: Mapping[str, object] | None = None,
    custom_rules: Collection[Rule] = (),
    framework: str | None = None,
    lint_fences: bool = False,
    release: int = FIRST,
) -> Linter:
    if framework is not None and (mistake := choice_mistake("framework", framework, FRAMEWORKS)):
        raise TagsmithError(mistake)
    known = [*available_rules(), *custom_rules]
    linter = make_linter(known, rules, select, ignore, release, lint_fences)
    return linter.within(Project(framework))


def _finding(record: Record) -> Finding:
    found = record.finding
    place = (record.line, record.column, record.end_line, record.end_column)
    return Finding(found.rule, found.code, found.severity, found.message, *place, record.fixable)


def _dialect(name: str, allows_python: bool = True) -> str:
    dialect = name if allows_python and name == dialects.PYTHON else dialects.dialect_named(name)
    if not dialect:
        raise TagsmithError(f"Unknown dialect `{name}`. Choose from {', '.join(dialects.NAMES)}")
    return dialect


def _checked(style: Mapping[str, object]) -> dict[str, bool | int | str]:
    for key, value in style.items():
        if key not in DEFAULTS:
            raise TagsmithError(f"Unknown option `{key}`{suggestion(key, DEFAULTS)}")
        if mistake := style_mistake(key, value):
            raise TagsmithError(mistake)
    return {key: value for key, value in style.items() if isinstance(value, int | str)}


def _split_mark(source: str) -> tuple[str, str]:
    text = source.removeprefix(BYTE_ORDER_MARK)
    return source[: len(source) - len(text)], text


@contextmanager
def _plain_errors() -> Iterator[None]:
    try:
        with own_packages, plain_errors(UNNAMED):
            yield
    except RuleError as error:
        raise TagsmithError(error.message, UNNAMED) from error
