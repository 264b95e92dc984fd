import pytest

from tagsmith.files.languages import dialect_of_script

FILES = ["a.js", "a.min.js", "dist/b.js", "src/a.js", "src/dist/c.js", "src/x y.js"]


@pytest.mark.parametrize("name", [".gitignore", ".prettierignore"])
@pytest.mark.parametrize(
    "patterns, ignored",
    [
        ("a.js", ["a.js", "src/a.js"]),
        ("/a.js", ["a.js"]),
        ("a.js/", []),
        ("dist/", ["dist/b.js", "src/dist/c.js"]),
        ("src/dist", ["src/dist/c.js"]),
        ("src/*.js", ["src/a.js", "src/x y.js"]),
        ("src/**/[ac].js", ["src/a.js", "src/dist/c.js"]),
        ("**/dist/**", ["dist/b.js", "src/dist/c.js"]),
        ("*.min.js  \r\n# a.js", ["a.min.js"]),
        ("[bc].j?", ["dist/b.js", "src/dist/c.js"]),
        ("x\\ y.js", ["src/x y.js"]),
        ("{a,b}.js", []),
        ("dist\n!dist/b.js", ["dist/b.js", "src/dist/c.js"]),
        ("*\n!*/\n!a.js", ["a.min.js", "dist/b.js", "src/dist/c.js", "src/x y.js"]),
        ("/*\n!/src", ["a.js", "a.min.js", "dist/b.js"]),
    ],
)
def test_ignore_patterns(project, name, patterns, ignored):
    project.write({name: patterns, **dict.fromkeys(FILES, "")})
    expected = [file for file in FILES if file not in ignored]
    assert project.found() == expected
    assert project.found(*FILES) == expected


def test_a_nearer_ignore_file_overrules_one_of_its_kind(project):
    project.write({".gitignore": "a.js", ".prettierignore": "b.js", "a.js": ""})
    project.write({"src/.gitignore": "!a.js\n!b.js", "src/a.js": "", "src/b.js": ""})
    assert project.found() == ["src/a.js"]


def test_ignore_files_above_count_only_within_a_repository(project, monkeypatch):
    project.write({".gitignore": "a.js", "app/a.js": "", "app/b.js": ""})
    monkeypatch.chdir("app")
    assert project.found() == ["a.js", "b.js"]
    project.write({".git/HEAD": ""})
    assert project.found() == ["b.js"]


def test_working_inside_an_ignored_folder(project, monkeypatch):
    project.write({".git/HEAD": "", ".gitignore": "build", "build/a.js": ""})
    assert project.found("build") == []
    monkeypatch.chdir("build")
    assert project.found() == ["a.js"]


def test_dependencies_are_skipped(project):
    project.write({"node_modules/a.js": "", "env/pyvenv.cfg": "", "env/a.js": "", ".h/B.JSX": ""})
    assert project.found() == [".h/B.JSX"]


def test_each_file_is_taken_once(project):
    project.write({"src/a.js": ""})
    (project.root / "link.js").symlink_to("src/a.js")
    assert project.found(".", "src", "./src/a.js", "link.js") == ["src/a.js"]


def test_quoted_patterns(project):
    project.write(dict.fromkeys(["src/a.ts", "src/b/c.tsx", "src/d.js", "e.ts", "[id].ts"], ""))
    assert project.found("src/**/*.{ts,tsx}") == ["src/a.ts", "src/b/c.tsx"]
    assert project.found("e*.ts", "[id].ts") == ["[id].ts", "e.ts"]
    assert project.run("fmt", "lib/*.ts").status == project.run("fmt", "src/*.vue").status == 2


def test_symlinks_in_a_walk(project):
    project.write({"src/a.js": "a;\n"})
    (project.root / "src/up").symlink_to("..")
    (project.root / "src/loop.js").symlink_to("loop.js")
    outcome = project.run("fmt")
    assert outcome.status == 2
    assert outcome.err.splitlines() == [
        "src/loop.js: error: The symlink is part of a loop",
        "1 file already formatted, 1 error",
    ]


@pytest.mark.parametrize(
    ("name", "text", "formatted"),
    [
        (".prettierrc", "singleQuote: true", "if (a) {\n  b('c');\n}\n"),
        (".editorconfig", "[*]\nindent_size = 3", 'if (a) {\n   b("c");\n}\n'),
        ("tagsmith.toml", "[style]\nsemi = false", 'if (a) {\n  b("c")\n}\n'),
        (".prettierignore", "*.js", 'if(a){b("c")}'),
    ],
)
def test_a_walk_passes_settings_down_and_not_sideways(project, name, text, formatted):
    inside = ["a/b/x.js", "a/b/c/x.js", "a/b/c/d/x.js"]
    outside = ["x.js", "a/x.js", "a/c/x.js", "z/b/x.js"]
    project.write({f"a/b/{name}": text} | dict.fromkeys(inside + outside, 'if(a){b("c")}'))
    assert project.run("fmt").status == 0
    assert {project.read(path) for path in inside} == {formatted}
    assert {project.read(path) for path in outside} == {'if (a) {\n  b("c");\n}\n'}


def test_a_shebang_chooses_the_language_only_of_a_file_without_an_extension(project):
    project.write(dict.fromkeys(("run", "run.txt"), "#!/usr/bin/env node\ngo();\n"))
    paths = [str(project.root / name) for name in ("run", "run.txt")]
    assert [bool(dialect_of_script(path)) for path in paths] == [True, False]
