"""A comment that a tool obeys keeps governing the same code."""

import pytest

from fastlex.parsing import parse
from fmt.formatting import FormatError, check_output, format_source

LINE_DIRECTIVES = [
    "@ts-expect-error",
    "@ts-ignore: why",
    "eslint-disable-next-line no-undef",
    "oxlint-disable-next-line",
    "biome-ignore lint: why",
    "$FlowFixMe",
    "c8 ignore next",
    "istanbul ignore next",
]


def formatted(source):
    return format_source(source.encode(), "tsx", {}).decode()


def check(source, output):
    check_output(parse(source.encode(), "tsx"), output.encode())


@pytest.mark.parametrize("directive", LINE_DIRECTIVES)
def test_the_check_notices_a_move_to_another_statement(directive):
    with pytest.raises(FormatError, match="govern other code"):
        check(f"// {directive}\na();\nb();\n", f"a();\n// {directive}\nb();\n")


@pytest.mark.parametrize(
    ("source", "output"),
    [
        ("a = // @ts-ignore\n1;", "a = 1; // @ts-ignore\n"),
        ("// @ts-ignore\na;\n// why\nb;", "// why\na;\n// @ts-ignore\nb;"),
        ("/* @ts-ignore */\na;", "/* @ts-ignore */ a;"),
        ("a;\n// @ts-ignore\n", "// @ts-ignore\na;\n"),
        ("<a>{/* @ts-ignore */}<b />{/**/}</a>", "<a>{/**/}<b />{/* @ts-ignore */}</a>"),
        ("f(/* @__PURE__ */ a(), b());", "f(a(), /* @__PURE__ */ b());"),
        ("(/* #__PURE__ */ a()).b();", "/* #__PURE__ */ a().b();"),
    ],
)
def test_the_check_refuses(source, output):
    with pytest.raises(FormatError, match="Left unformatted"):
        check(source, output)


def test_another_comment_may_move():
    check("a = // why\n1;", "a = 1; // why\n")


@pytest.mark.parametrize(
    "kept",
    [
        "const a = // @ts-expect-error\n  1;",
        "a\n  // @ts-expect-error\n  .b.c;",
        "import a from // eslint-disable-next-line\n  'a';",
        "const a = b as // @ts-ignore\n  C;",
        "a = /* @ts-ignore */\n  b;",
        "const a = (/* @__PURE__ */ new Date()).getTime();",
    ],
)
def test_what_would_lose_its_comment_stays_as_written(kept):
    assert formatted(f"{kept}\nnext( );") == f"{kept}\nnext();\n"


@pytest.mark.parametrize(
    ("source", "output"),
    [
        ("x = {a: // @ts-ignore\n b, c:1}", "x = { a: // @ts-ignore\n b, c: 1 };\n"),
        ("if (a) { // @ts-ignore\nb( ) }", "if (a) {\n  // @ts-ignore\n  b();\n}\n"),
        ("f(a,\n// @ts-ignore\nb)", "f(\n  a,\n  // @ts-ignore\n  b,\n);\n"),
        ("a\n// @ts-ignore\n.b( ).c( )", "a\n  // @ts-ignore\n  .b()\n  .c();\n"),
        ("x = (/* @__PURE__ */ a( )).b", "x = /* @__PURE__ */ a().b;\n"),
        (f"// @ts-ignore\nf({'a' * 80})", f"// @ts-ignore\nf(\n  {'a' * 80},\n);\n"),
    ],
)
def test_the_rest_is_formatted(source, output):
    assert formatted(source) == output
