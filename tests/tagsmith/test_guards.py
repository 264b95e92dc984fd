"""What must never be rewritten, or printed raw, by any way in."""

import subprocess

import pytest

import tagsmith

CONFLICTS = {
    "css": "a {\n<<<<<<< HEAD\n  color:red;\n=======\n  color:blue;\n>>>>>>> other\n}\n",
    "tsrx": "const a = <p>\n<<<<<<<< HEAD\nyes\n========\nno\n>>>>>>>>\n</p>;\n",
    "wml": "<p>\n<<<<<<< HEAD\nyes\n=======\nno\n>>>>>>> other\n</p>\n",
}
FORGERY = "a\n::error title=forged::\x1b[2J"


@pytest.mark.parametrize("dialect, text", CONFLICTS.items())
def test_conflict_markers_stop_files_pipes_and_the_api(project, dialect, text):
    name = f"a.{dialect}"
    project.write({name: text})
    for arguments in ["fmt", name], ["fmt", "--stdin-filepath", name], ["lint", "--fix", name]:
        outcome = project.run(*arguments, stdin=text.encode())
        assert (outcome.status, outcome.out, project.read(name)) == (2, "", text)
        assert outcome.err.startswith(f"{name}:2:1: error: This is a merge-conflict marker")
    with pytest.raises(tagsmith.TagsmithError, match="2:1: This is a merge-conflict marker"):
        tagsmith.format(text, dialect)
    assert [(each.line, each.severity) for each in tagsmith.lint(text, dialect)] == [(2, "error")]
    assert tagsmith.fix(text, dialect, unsafe=True) == text


def test_markers_in_a_fence_are_kept_or_refused():
    quoted = f"```text\n{CONFLICTS['tsrx']}```\n"
    assert tagsmith.format(f"Hi\n==\n{quoted}", "markdown").endswith(quoted)
    for text in quoted.replace("text", "tsrx"), f"{quoted}\n{CONFLICTS['wml']}":
        with pytest.raises(tagsmith.TagsmithError, match="merge-conflict marker"):
            tagsmith.format(text, "markdown")


@pytest.mark.parametrize("content", ["f( )", "a \x1b", "debugger"])
@pytest.mark.parametrize(
    "command",
    [
        "fmt --check",
        "fmt -l",
        "fmt --show-settings",
        "fmt --check --output-format github",
        "lint",
        "lint --output-format github",
    ],
)
def test_no_name_or_source_forges_a_line(project, command, content):
    project.write({f"{FORGERY}.js": content, "::error title=forged::.js": content})
    outcome = project.run(*command.split())
    printed = outcome.out + outcome.err
    assert "\x1b" not in printed
    assert not any(line.lstrip().startswith("::error title=forged") for line in printed.split("\n"))


def test_a_diff_quotes_a_name_and_still_applies(project):
    project.write({f"{FORGERY}.js": "f( )"})
    diff = project.run("fmt", "--diff").raw
    assert diff.startswith(rb'--- "a\012::error title=forged::\033[2J.js"' + b"\n")
    subprocess.run(["patch", "-p0", "--quiet"], input=diff, check=True)
    assert project.read(f"{FORGERY}.js") == "f();\n"


def test_a_diff_on_a_terminal_shows_control_characters(project, monkeypatch):
    project.write({"a.js": "\t'\x1b[2J'.at( )\n"})
    monkeypatch.setattr("sys.stdout.isatty", lambda: True)
    assert "-\t'\\x1b[2J'.at( )\n" in project.run("fmt", "--diff").out


def test_arguments_are_escaped_too(project):
    assert "\x1b" not in project.run("fmt", f"--{FORGERY}".replace(" ", "")).err
