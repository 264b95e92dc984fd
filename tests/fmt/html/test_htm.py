"""htm follows JSX: names keep their case, and beside a tag a line break is no space."""

import pytest

from fastlex.parsing import parse
from fmt.formatting import FormatError, check_output, format_source

HTM = 'import { html } from "htm/preact";\n'
LONG = "word " * 14


def formatted(source):
    return format_source(source.encode(), "js", {}).decode()


@pytest.mark.parametrize(
    ("sign", "is_for_htm"),
    [
        (HTM, True),
        ('import htm from "https://example.org/htm@3?module";', True),
        ("const html = htm.bind(h);", True),
        ('import { h } from "preact";', True),
        ("html`<${A} />`;", True),
        ("html`<a onClick=${b}></a>`;", True),
        ('import { html } from "./view.js";', True),
        ('import { html } from "./view.js";\nhtml`<a @click=${b}></a>`;', False),
        ('import { html } from "lit/static-html.js";\nhtml`<${a} />`;', False),
        ('import { html } from "common-tags";', False),
        ("", False),
    ],
)
def test_the_script_shows_who_reads_its_templates(sign, is_for_htm):
    assert ("<INPUT />" in formatted(f"{sign}\nhtml`<INPUT/>`")) == is_for_htm


def test_a_comment_marks_plain_html():
    assert "<input />" in formatted(f"{HTM}/* HTML */ `<INPUT/>`")


@pytest.mark.parametrize(
    ("template", "expected"),
    [
        ("<input   readOnly=${true}/>", "<input readOnly=${true} />"),
        (f"<p>{LONG}a b <b>c</b></p>", f"<p>\n  {LONG}a b <b\n    >c</b\n  >\n</p>"),
        (f"<p>{LONG}abcdef ${{g}} h</p>", f"<p>\n  {LONG.strip()}\n  abcdef ${{g}} h\n</p>"),
        ("<p>a\n<b>c</b>\n${d}\ne\nf</p>", "<p>\n  a\n  <b>c</b>\n  ${d}\n  e f\n</p>"),
        ("\n<${A}>\n<b/>\n<//>\n", "\n  <${A}>\n    <b />\n  <//>\n"),
        ("<b> a </b>", None),
        ("\n<b>a\n", "\n  <b\n    >a\n  </b>\n"),
        ("\n<b> a\n</b>c\n", "\n  <b> a\n  </b\n  >c\n"),
        ("<b>\n</b>", None),
        (" <b>a</b>\n", None),
        ("<a title='&quot;' />", None),
        ("<pre>\na</pre>", None),
    ],
)
def test_layout(template, expected):
    assert formatted(f"{HTM}html`{template}`") == f"{HTM}html`{expected or template}`;\n"


@pytest.mark.parametrize(
    "template",
    ["a@<b/>", "<b/>@<b/>", "a@${b}", "${a}@b", "<b>@a</b>", "<b>a@</b>", "<b>@</b>", "@a", "a@"],
)
def test_the_check_tells_a_space_from_a_line_break(template):
    spaced, broken = (f"{HTM}html`{template}`".replace("@", gap).encode() for gap in " \n")
    for source, output in [(spaced, broken), (broken, spaced)]:
        with pytest.raises(FormatError, match="would change"):
            check_output(parse(source, "js"), output)


def test_the_check_holds_the_case_of_names():
    with pytest.raises(FormatError, match="would change"):
        check_output(parse(f"{HTM}html`<A/>`".encode(), "js"), f"{HTM}html`<a/>`".encode())


def test_a_value_that_looks_like_a_binding_of_lit_is_no_sign():
    source = b"html`<${A} b= .c=${d}><//>`;\n"
    assert format_source(source, "js", {}) == b'html`<${A} b=".c=${d}"><//>`;\n'
