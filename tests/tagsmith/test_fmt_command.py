import pytest

import tagsmith

MESSY, TIDY = "let  a = 'b'\n", 'let a = "b";\n'


def test_rewrites_only_the_files_that_change(project):
    project.write({"a.js": MESSY, "src/b.ts": TIDY, "notes.txt": MESSY})
    inode = (project.root / "src/b.ts").stat().st_ino
    outcome = project.run("fmt")
    assert (outcome.status, outcome.err) == (0, "1 file reformatted, 1 file already formatted\n")
    assert (project.read("a.js"), project.read("notes.txt")) == (TIDY, MESSY)
    assert (project.root / "src/b.ts").stat().st_ino == inode


def test_check_names_the_file_and_writes_nothing(project):
    project.write({"a.js": MESSY, "b.js": TIDY})
    outcome = project.run("fmt", "--check")
    assert (outcome.status, outcome.out) == (1, "Would reformat a.js\n")
    assert project.read("a.js") == MESSY
    assert project.run("fmt", "b.js", "--check").status == 0


def test_diff(project):
    project.write({"a.js": "a;\nb"})
    outcome = project.run("fmt", "--diff")
    assert outcome.status == 0
    assert outcome.out == (
        "--- a.js\n+++ a.js\n@@ -1,2 +1,2 @@\n a;\n-b\n\\ No newline at end of file\n+b;\n"
    )
    assert project.read("a.js") == "a;\nb"
    assert project.run("fmt", "--diff", "--check").status == 1


def test_github_annotations(project):
    project.write({"a,b.js": TIDY + MESSY, "broken.js": "\nlet = = 1"})
    first, second = project.run("fmt", "--check", "--output-format", "github").out.splitlines()
    assert first.startswith("::error file=a%2Cb.js,line=2,title=tagsmith fmt::")
    assert second.startswith("::error file=broken.js,line=2::")


def test_a_syntax_error_is_framed_and_stops_no_other_file(project):
    broken = "one;\r\ntwo;\r\n\tlet é = ;\r\n"
    project.write({"a.js": broken, "b.js": MESSY})
    outcome = project.run("fmt")
    heading, *frame = outcome.err.splitlines()[:5]
    assert outcome.status == 2
    assert heading.startswith("a.js:3:10: error: ")
    assert frame == ["  1 | one;", "  2 | two;", "  3 |     let é = ;", "    |             ^"]
    assert (project.read("a.js"), project.read("b.js")) == (broken, TIDY)


def test_a_frame_shows_only_part_of_a_minified_line(project):
    project.write({"a.js": "a;" * 5000 + "@@@" + "a;" * 5000})
    assert max(map(len, project.run("fmt").err.splitlines())) < 140


def test_standard_input_takes_the_settings_of_its_path(project):
    project.write({"src/.prettierrc": '{"semi": false}'})
    outcome = project.run("fmt", "-", "--stdin-filepath", "src/new.ts", stdin=b"let a:T;")
    assert (outcome.status, outcome.out, outcome.err) == (0, "let a: T\n", "")


def test_standard_input_needs_a_name_or_a_dialect(project):
    assert "--dialect" in project.run("fmt", "-", stdin=b"a").err
    assert project.run("fmt", "-", "--dialect", "js", stdin=b"a").out == "a;\n"
    assert project.run("fmt", "-", "--dialect", "js", "--check", stdin=b"a").status == 1


def test_ignored_standard_input_comes_back_unchanged(project):
    project.write({".prettierignore": "vendor"})
    outcome = project.run("fmt", "-", "--stdin-filepath", "vendor/a.js", stdin=MESSY.encode())
    assert (outcome.status, outcome.out) == (0, MESSY)


def test_flags_beat_settings(project):
    project.write({".prettierrc": '{"tabWidth": 8, "semi": true}', "a.js": "if (a) { b('c') }"})
    project.run("fmt", "--tab-width", "3", "--no-semi", "--single-quote")
    assert project.read("a.js") == "if (a) {\n   b('c')\n}\n"


def test_dialect_js_keeps_a_module_a_module(project):
    project.write(dict.fromkeys(["a.mjs", "b.js"], "await = 1;\n"))
    assert project.run("fmt", "--dialect", "js", "b.js").status == 0
    assert project.run("fmt", "--dialect", "js", "a.mjs").status == 2


@pytest.mark.parametrize(
    "arguments, complaint",
    [
        ([], "COMMAND"),
        (["format"], "invalid choice"),
        (["fmt", "--dialect", "mjs"], "invalid choice"),
        (["fmt", "--print-width", "wide"], "whole number"),
        (["fmt", "--encoding", "hex"], "unknown encoding"),
        (["fmt", "-", "a.js"], "not both"),
        (["fmt", "missing.js"], "missing.js: error: There is no such file"),
    ],
)
def test_bad_usage(project, arguments, complaint):
    outcome = project.run(*arguments)
    assert outcome.status == 2
    assert complaint in outcome.err


def test_version(project):
    assert project.run("--version").out == f"tagsmith {tagsmith.__version__}\n"


def test_python_m_fmt(project):
    project.write({"a.js": MESSY})
    assert project.start("-m", "fmt", "--check").communicate()[0] == b"Would reformat a.js\n"


def test_a_plain_run_imports_nothing_slow(project):
    project.write({"a.js": MESSY, ".prettierrc": "{}", ".gitignore": "/dist\n*.log\n.env.*\n"})
    project.write({".editorconfig": "[*]\nindent_size=2\n[*.{md,yml}]\nindent_size=4\n"})
    script = (
        "import sys; before = set(sys.modules); from tagsmith.cli import main;"
        "main(['fmt', '--check']); print(*set(sys.modules) - before)"
    )
    imported = set(project.start("-c", script).communicate()[0].decode().split())
    slow = {"typing", "dataclasses", "pathlib", "shutil", "wcmatch", "editorconfig", "yaml"}
    assert "tagsmith.workers.batch" in imported
    assert not slow & imported
