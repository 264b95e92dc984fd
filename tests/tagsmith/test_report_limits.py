"""Reports stay aligned and short, whatever the source."""

import pytest

from tagsmith.reports.frames import MOST_PROBLEMS


@pytest.mark.parametrize(("text", "columns"), [("e\u0301", 1), ("中", 2), ("é", 1)])
def test_the_caret_counts_columns_as_a_terminal_does(project, text, columns):
    def caret_after(content):
        project.write({"a.js": f'"{content}" b'})
        (line,) = (each for each in project.run("fmt", "a.js").err.splitlines() if "^" in each)
        return line.index("^")

    assert caret_after(text) == caret_after("a" * columns)


def test_only_the_first_syntax_errors_are_shown(project):
    project.write({"a.js": "a b;\n" * (MOST_PROBLEMS + 2)})
    assert "a.js: and 2 more" in project.run("fmt", "a.js").err


def test_parse_shows_the_layout_only_of_a_whole_tree(project):
    project.write({"a.js": "a()", "b.js": "a(", "c.py": ""})
    assert project.run("parse", "--layout", "a.js").out != project.run("parse", "a.js").out
    assert project.run("parse", "--layout", "b.js").status == project.run("parse", "b.js").status
    assert "inside Python files" in project.run("parse", "c.py").err
