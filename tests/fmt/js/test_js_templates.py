"""The safety check sees into tagged templates, and other files do not pay for them."""

import subprocess
import sys

import pytest

from fastlex.parsing import parse
from fmt.formatting import UNSAFE_OUTPUT, FormatError, check_output, format_source


@pytest.mark.parametrize(
    ("source", "output"),
    [
        ("css`a: b`", "css`a: c`"),
        ("css`a: b`", "css``"),
        ("css`a: ${b}px`", "css`a: ${b} px`"),
        ("css`a: 1${b}`", "css`a: 1 ${b}`"),
        ("css`a: scale${b}(2)`", "css`a: scale ${b}(2)`"),
        ("css`a: ${b} c`", "css`a: c ${b}`"),
        ("css`a: ${b}`", "css`a: ${c}`"),
        ("css`${a}; b: c;`", "css`${a} b: c;`"),
        ("css`a {`", "css`a{`"),
        ("gql`{ a }`", "gql`{ b }`"),
        ('gql`{ a(b: "\\\\n") }`', 'gql`{ a(b: "n") }`'),
        ("gql`{ a } ${b} { c }`", "gql`{ a } { c } ${b}`"),
        ("gql`{ a(b: ${c}) }`", "gql`{ a(b:${c}) }`"),
        ("md`*a*`", "md`**a**`"),
        ("md`\\`a\\``", "md`a`"),
    ],
)
def test_damage_is_refused(source, output):
    with pytest.raises(FormatError) as refusal:
        check_output(parse(source.encode(), "js"), output.encode())
    assert refusal.value.problems[0].rule == UNSAFE_OUTPUT


def test_what_touches_a_hole_stays_with_it():
    output = format_source(b"css`a:1.0${b} 0.${c} +${d} f(+${e}) scale${g}(2)`", "js", {})
    assert b"a: 1.0${b} 0.${c} +${d} f(+${e}) scale${g}(2);" in output


def test_a_component_has_templates_too():
    output = format_source(b"function A() @{ const b = css`top:0`; <p /> }", "tsrx-auto", {})
    assert b"css`\n    top: 0;\n  `" in output


def test_a_comment_in_a_fence_keeps_the_margin_of_the_fence():
    output = format_source(b"> ```css\n> /* a\n> b */ c{}\n> ```\n", "markdown", {})
    assert output == b"> ```css\n> /* a\n> b */\n> c {\n> }\n> ```\n"


def test_a_plain_template_loads_no_other_language():
    script = (
        "import sys; from fmt.formatting import format_source;"
        "format_source(b'a( `b${c}`, d`e` )', 'ts', {}); print(*sys.modules)"
    )
    modules = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    packages = {name.split(".")[1] for name in modules if name.startswith(("fmt.", "fastlex."))}
    assert not packages & {"css", "graphql", "html", "json", "markdown", "yaml"}


def test_a_fence_outgrows_those_that_formatting_makes_inside_it():
    output = format_source(b"~~~~md\n~~~\na\n~~~\n~~~~\n", "markdown", {})
    assert output == b"````md\n```\na\n```\n````\n"


def test_a_leading_semicolon_does_not_part_a_template_from_its_label():
    output = format_source(b"/* GraphQL */ `{a}`;", "js", {"semi": False})
    assert output.startswith(b";/* GraphQL */ `\n")


def test_wrapped_markdown_gains_no_hard_break_after_a_backslash():
    style = {"proseWrap": "always", "printWidth": 8}
    assert format_source(b"md`\nabcdef \\ gh\n`;", "js", style) == b"md`\nabcdef\n\\ gh\n`;\n"
