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


def test_yaml_that_comes_out_as_json_is_settled_as_json():
    assert_formats("json-or-yaml", "'\"\na'", '"\\" a"\n', {"proseWrap": "always"})
