"""The check notices each change of meaning, and the printer steers clear of them."""

import pytest

from fastlex.parsing import parse
from fmt.formatting import FormatError, check_output, describe_layout, format_source


def formatted(source, **style):
    return format_source(source.encode(), "markdown", style).decode()


@pytest.mark.parametrize(
    ("source", "output"),
    [
        ("a b", "ab"),
        ("中 文", "中文"),
        ("*a*", "**a**"),
        ("a  \nb", "a\nb"),
        ("\\&amp;", "&amp;"),
        ("\\\\*", "\\*"),
        ("# a", "## a"),
        ("a\n=", "a\n-"),
        ("a\nb", "a\n\nb"),
        ("- a\n- b", "- a\n\n- b"),
        ("- a\n* b", "- a\n- b"),
        ("2. a", "1. a"),
        ("- [ ] a", "- [x] a"),
        ("- a\n\nb", "- a\n\n  b"),
        ("` a`", "`a`"),
        ("    a  b", "    a b"),
        ("```\na\n```", "```a\na\n```"),
        ("```text\n a\n```", "```text\na\n```"),
        ("```js\na\n```", "```js\nb\n```"),
        ("+++\na = 1\n+++", "+++\na=1\n+++"),
        ("[a](b)", "[a](c)"),
        ("[a](b 'c')", "[a](b)"),
        ("[a]: b", "[c]: b"),
        ("<a b>", "<a  b>"),
        ("{{ a }}", "{{a}}"),
        ("|a|\n|-|", "|a|\n|-:|"),
        ("a", ""),
        ("", "a"),
    ],
)
def test_a_change_is_refused(source, output):
    with pytest.raises(FormatError, match="Left unformatted"):
        check_output(parse(source.encode(), "markdown"), output.encode())


# Prettier changes how each of these renders.
KEPT = {
    "emphasis that would run into an underscore": ("*a _*\n\n*b*\n", "*a _*\n\n_b_\n"),
    "only the paragraph, in a list": ("* *a _*\n* *b*\n", "- *a _*\n- _b_\n"),
    "only the cell": ("|*a _*|*b*|\n|-|-|\n", "| *a _* | _b_ |\n| ----- | --- |\n"),
    "only the heading": (">#  *a _*\n", "> # *a _*\n"),
    "text that would become a rule": ("a\n    ___\n", "a\n    ___\n"),
    "a pipe in a destination": ("|[a](b\\|c)|\n|-|\n", "| [a](b\\|c) |\n| --------- |\n"),
    "an escape in a label": ("[a\\_b]\n\n[a\\_b]:  c\n", "[a\\_b]\n\n[a\\_b]: c\n"),
    "a rule that would underline": ("- a\n+ b\n  ***\n", "- a\n\n* b\n  ***\n"),
    "a break before a template tag": ("a  \n{{ b }}\n", "a  \n{{ b }}\n"),
    "a fence inside math": ("$$$\n$$\n$$$\n*a*\n", "$$$\n$$\n$$$\n\n_a_\n"),
    "HTML that a list would take in": ("*   a\n\n  <p>\n\n*b*\n", "*   a\n\n  <p>\n\n_b_\n"),
    "text that would become front matter": ("\n+++\n\n+++\n", "\n+++\n\n+++\n"),
    "a fence that never closes": (
        "<!-- prettier-ignore -->\n* ```a\nb\n",
        "<!-- prettier-ignore -->\n* ```a\nb\n",
    ),
}


@pytest.mark.parametrize("name", KEPT)
def test_the_meaning_comes_before_the_layout(name):
    source, expected = KEPT[name]
    assert formatted(source) == expected
    assert format_source(source.encode(), "markdown", {}, verify=False).decode() == expected


def test_wrapping_starts_no_block():
    source = "aaaa ```\n\naaaa <div>\n\naaaa bbbb\n"
    assert formatted(source, proseWrap="always", printWidth=5) == source.replace(" b", "\nb")


def test_indented_code_in_a_span_settles():
    assert formatted("- `a\n" + " " * 20 + "b`\n") == "- `a\nb`\n"


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("", ""),
        ("\n \n", ""),
        ("\ufeff#  a", "\ufeff# a\n"),
        ("a\0  b", "a\0 b\n"),
        ("***\n", "***\n"),
        (">\t\ta", ">       a\n"),
        ("> ```\n>\ta\n> ```", "> ```\n>   a\n> ```\n"),
        (" \ta", "```\na\n```\n"),
        ("> `\n> a\n> `", "> `a`\n"),
        ("[a]:\nb\nc\n=", "[a]: b\n\nc\n=\n"),
        ("[a](<b\nc>)  d", "[a](<b\nc>) d\n"),
        ("http://a.b/[c](*d*)", "http://a.b/[c](_d_)\n"),
        ("``\na \n``", "`a `\n"),
        ("---  \n\n---\na", "---\n---\n\na\n"),
        ("[a](&#0;&#xD800;)", "[a](\ufffd\ufffd)\n"),
    ],
)
def test_edges(source, expected):
    assert formatted(source) == expected


def test_other_languages_can_be_left_alone():
    source = "```js\nlet  a\n```\n"
    assert formatted(source, embeddedLanguageFormatting="off") == source


@pytest.mark.parametrize(
    ("language", "code", "expected"),
    [
        ("tsrx", "const A=()=>@{<p>a</p>}", "const A = () => @{\n  <p>a</p>\n};"),
        ("wml", "<p   a={{1}}/>", "<p a={{1}} />"),
        ("domex", "ul>li*", "ul > li*"),
        ("node", "a=1", "a = 1;"),
        ("visualforce", '<p  a="{!b}" >c</p>', '<p a="{!b}">c</p>'),
        ("typescript", "let a:B", "let a: B;"),
        ("graphql", "{a}", "{\n  a\n}"),
    ],
)
def test_a_fence_in_any_of_our_languages_is_formatted(language, code, expected):
    assert formatted(f"```{language}\n{code}\n```\n") == f"```{language}\n{expected}\n```\n"


def test_a_template_gets_fences_of_tildes():
    assert format_source(b"```\na\n```", "markdown-template", {}) == b"~~~\na\n~~~\n"


def test_the_layout_can_be_shown():
    assert b"hardline" in describe_layout(b"*a*\n\nb", "markdown", {})


def test_a_backslash_in_a_templates_code_stays_escaped():
    source = rb"markdown`\`\\\``;" + b"\n"
    assert rb"\`\\\`" in format_source(source, "js", {})


def test_yaml_in_a_fence_loses_the_spaces_that_end_it():
    assert formatted("```yml\na:   |\n  b \n```\n") == "```yml\na: |\n  b\n```\n"
