"""Odd inputs that fuzzing has found, with the right output for each."""

import pytest
from properties import check

from fmt.formatting import format_source


def assert_formats(dialect, source, output, style):
    check(source.encode(), dialect, style)
    assert format_source(source.encode(), dialect, style).decode() == output


@pytest.mark.parametrize(
    ("dialect", "source", "output"),
    [
        ("yaml", "\x1a", "\x1a\n"),
        ("yaml", "\u0301", "\u0301\n"),
        ("css", "---\n\x1a\n---", "---\n\x1a\n---\n"),
        ("css", "+++\n\x01\n+++", "+++\n\x01\n+++\n"),
        ("js", "test.each`\na|b\n${1}|\0`", "test.each`\na|b\n${1}|\0`;\n"),
        ("js", "gql`\ufeff`", "gql`\ufeff`;\n"),
        ("js", "markdown`\n\ufeff`", "markdown`\n\ufeff`;\n"),
        ("aura", '<a b="{!c\x12}"></a>', '<a b="{!c\x12}"></a>\n'),
        ("html", " \ufeffa", " \ufeffa\n"),
    ],
)
def test_text_that_does_not_show_is_kept(dialect, source, output):
    assert_formats(dialect, source, output, {})


@pytest.mark.parametrize(
    ("dialect", "source", "output"),
    [
        ("scss", "a{b:[c 2- ]}", "a {\n  b: [c 2- ];\n}\n"),
        ("less", ".a(@b.0){}", ".a(@b.0) {\n}\n"),
        ("graphql", "{a(b: #c\n#d\n1)}", "{\n  a(\n    b:  #c\n    #d\n    1\n  )\n}\n"),
    ],
)
def test_tokens_do_not_run_together(dialect, source, output):
    assert_formats(dialect, source, output, {})


@pytest.mark.parametrize(
    ("source", "output"),
    [
        ("- [X] e\n**2*3*0*", "- [x] e\n  **2*3*0*\n"),
        ("- a\n\n  e\n  **2*3*0*", "- a\n\n  e\n  **2*3*0*\n"),
    ],
)
def test_a_paragraph_that_stays_as_written_gains_no_indentation(source, output):
    assert_formats("markdown", source, output, {"tabWidth": 4})


def test_a_comment_before_a_calls_parenthesis_names_the_language_of_its_argument():
    assert_formats("js", "f/* HTML */(`<b  >a</b>`)", "f(/* HTML */ `<b>a</b>`);\n", {})


@pytest.mark.parametrize(
    ("source", "output"),
    [
        ("`{a}` as const", "`\n  {\n    a\n  }\n` as const"),
        ("`{a}` as B", "`{a}` as B"),
        ("`{a}` as const - b", "(`{a}` as const) - b"),
    ],
)
def test_a_comment_names_the_language_through_as_const_alone(source, output):
    assert_formats("ts", f"x = /* GraphQL */ {source}", f"x = /* GraphQL */ {output};\n", {})


def test_yaml_that_comes_out_as_json_is_settled_as_json():
    assert_formats("json-or-yaml", "'\"\na'", '"\\" a"\n', {"proseWrap": "always"})


@pytest.mark.parametrize(
    ("dialect", "source", "output"),
    [
        ("less", "a{--b://c.org}", "a {\n  --b://c.org;\n}\n"),
        ("scss", "a{--b:file:///c.png}", "a {\n  --b: file:///c.png;\n}\n"),
        ("css", "a{b:c !important,}", "a {\n  b: c !important,;\n}\n"),
        ("css", "a{b:c!important,}", "a {\n  b: c!important,;\n}\n"),
        ("less", "--a:b{c....(d)}", "--a: b{c....(d)};\n"),
        ("css", "---\n--- a\n...", "---\n--- a\n...\n"),
        ("scss", "| ||{}", "| || {\n}\n"),
        ("scss", "c[\na: b]{}", "c[a: b] {\n}\n"),
        ("scss", "a{b:c(,//\n)}", "a {\n  b: c(\n    ,\n    //\n  );\n}\n"),
        ("js", "css`a ${b} , c{}`", "css`\n  a ${b} ,\n  c {\n  }\n`;\n"),
        ("css", "1#{}", "1# {\n}\n"),
        ("css", "a{b:(c@d{})}", "a {\n  b: (c@d{});\n}\n"),
        ("scss", "@supports//a\n{}", "@supports //a\n{\n}\n"),
        ("less", "#a(1e0.)", "#a(1e0.);\n"),
        ("less", "a:b//\n,,", "a:\n  b,\n  ,; //\n"),
        ("less", "a{\\ &:b}", "a {\n  \\ &: b;\n}\n"),
        ("css", "/ *:a", "/ *: a;\n"),
        ("css", "@a 1#{}", "@a 1# {\n}\n"),
        ("scss", "@document://", "@document:; //\n"),
        ("less", "a{b:.0....}", "a {\n  b: .0....;\n}\n"),
        ("scss", "a{b:[ c ]#{$d}}", "a {\n  b: [ c]#{$d};\n}\n"),
        ("scss", "--a:b\n...{}", "--a: b ...{};\n"),
        ("less", "a[{=}]{}", "a[{=}] {\n}\n"),
        ("css", "@media (url((  ()))){}", "@media (url((  ()))) {\n}\n"),
        ("scss", "a{b-#{/*}*/c}:d}", "a {\n  b-#{/*}*/c}: d;\n}\n"),
        ("less", "@@{'@{'}{}", "@@{'@{'} {\n}\n"),
    ],
)
def test_a_stylesheet_is_read_the_same_way_again(dialect, source, output):
    assert_formats(dialect, source, output, {})


@pytest.mark.parametrize(
    ("source", "output"),
    [
        ("union A=#b\n#c\nD", "union A = #b\n  | #c\n  D\n"),
        ('""#b\n#c\ntype A', '"" #b\ntype #c\nA\n'),
    ],
)
def test_stacked_comments_do_not_swap_owners_on_every_run(source, output):
    assert_formats("graphql", source, output, {})


def test_a_longer_run_of_dashes_does_not_close_front_matter():
    style = {"printWidth": 6, "proseWrap": "always"}
    assert_formats("html", "---\n</a> ----\n---", "---\n</a>\n----\n---\n", style)


@pytest.mark.parametrize("value", ['c\\  "d"', '1\\  "d"'])
def test_no_line_ends_in_an_escaped_space(value):
    assert_formats("css", f"a{{b:{value}}}", f"a {{\n  b: {value};\n}}\n", {"printWidth": 1})


@pytest.mark.parametrize(
    ("source", "output"),
    [
        ("--- aaaa bbbb ---", " --- aaaa bbbb\n---\n"),
        ("<script>a</script</script>", "<script>a</script</script>\n"),
    ],
)
def test_a_line_break_makes_no_front_matter_and_no_tag(source, output):
    assert_formats("html", source, output, {"printWidth": 15})


@pytest.mark.parametrize(
    ("markdown", "output"),
    [("    \va", "  \va"), ("\n\ufeff", "  \ufeff"), ("<style \n\na", "  <style \n  \n  a")],
)
def test_markdown_in_a_script_loses_its_margin_on_every_line(markdown, output):
    opening = '<script type="text/markdown">'
    assert_formats("html", f"{opening}{markdown}</script>", f"{opening}\n{output}\n</script>\n", {})
