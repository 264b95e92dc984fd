"""YAML through the command line and the API."""

import pytest

import tagsmith

BROKEN = "name: shop\nports:\n\t- 80\n"


def test_a_named_file_is_formatted_with_prettiers_settings(project):
    project.write({".prettierrc": "proseWrap:   never\n", "a.yml": "a:   b\n  c\n"})
    assert project.run("fmt", "a.yml", ".prettierrc").status == 0
    assert (project.read("a.yml"), project.read(".prettierrc")) == (
        "a: b c\n",
        "proseWrap: never\n",
    )


@pytest.mark.parametrize(("command", "status"), [("fmt", 2), ("lint", 1)])
def test_a_syntax_error_has_a_code_frame(project, command, status):
    project.write({"a.yaml": BROKEN})
    outcome = project.run(command, "a.yaml")
    report = outcome.out + outcome.err
    assert outcome.status == status
    assert "a.yaml:3:2: error: YAML is indented with spaces" in report
    assert "2 | ports:" in report
    assert project.read("a.yaml") == BROKEN


def test_the_api():
    assert tagsmith.format("a:   'b'", "yml", singleQuote=True) == "a: 'b'\n"
    assert [(each.rule, each.line) for each in tagsmith.lint(BROKEN, "yaml")] == [
        ("syntax-error", 3)
    ]
    pair = tagsmith.parse("a: &b c", "yaml").root.children[0].body.members[0]
    assert (pair.key.text, pair.value.body.text) == ("a", "c")


@pytest.mark.parametrize("name", ["a.yaml", ".lintstagedrc"])
def test_a_block_scalar_keeps_the_last_line_break_where_files_have_none(project, name):
    project.write({".oxfmtrc.json": '{"insertFinalNewline": false}', name: "a:  |\n  b\n"})
    assert project.run("fmt", name).status == 0
    assert project.read(name) == "a: |\n  b\n"
