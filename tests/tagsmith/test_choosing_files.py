"""Which files a run takes, and what it says of the rest."""

import json

import pytest

TREE = ["a.ts", "b.js", "app/[id].js", "src/c.ts", "src/gen/d.ts", "src/gen/e.js", "test/f.ts"]
MESSY, TIDY = "f( )", "f();\n"


@pytest.mark.parametrize(
    "arguments, expected",
    [
        ("(src|test)/**/*.ts", "src/c.ts src/gen/d.ts test/f.ts"),
        ("{./src,./test}/**/*.ts", "src/c.ts src/gen/d.ts test/f.ts"),
        ("{.,src}/*.ts", "a.ts src/c.ts"),
        ("{src,src/gen,absent}/**/d.ts", "src/gen/d.ts"),
        ("src/{,gen/}*.ts", "src/c.ts src/gen/d.ts"),
        ("{a.ts,b.js}", "a.ts b.js"),
        ("src/../*.ts", "a.ts"),
        ("*/*.ts", "src/c.ts test/f.ts"),
        ("**/[id].js", "app/[id].js"),
        (r"app/\[id\].js", "app/[id].js"),
        ("src/**/*.ts !src/gen/**", "src/c.ts"),
        ("!src/gen src", "src/c.ts"),
        ("src !**/*.js", "src/c.ts src/gen/d.ts"),
        ("src a.ts !*.ts", "src/c.ts src/gen/d.ts src/gen/e.js"),
        ("src/gen/d.ts a.ts !./src/gen/", "a.ts"),
        ("!{src,app,test}/**", "a.ts b.js"),
        ("!(a).*", "b.js"),
    ],
)
def test_patterns(project, arguments, expected):
    project.write(dict.fromkeys(TREE, ""))
    assert project.found(*arguments.split()) == expected.split()


@pytest.mark.parametrize(
    "arguments, reason",
    [
        ("src/**/*.ts", "src/**/*.ts is ignored"),
        ("**/d.ts", "**/d.ts is ignored"),
        ("src src/c.ts", "src, src/c.ts are ignored"),
        ("node_modules/a.js", "node_modules/a.js is ignored"),
        ("*.less --no-error-on-unmatched-pattern", "nothing matches *.less"),
        ("empty", "there are none in a language that tagsmith reads"),
        ("views", "all were passed over"),
    ],
)
@pytest.mark.parametrize("command, verb", [("fmt", "format"), ("lint", "lint")])
def test_a_run_without_files_says_why(project, command, verb, arguments, reason):
    project.write(dict.fromkeys([*TREE, "node_modules/a.js", "empty/a.png", "views/a.vue"], MESSY))
    project.write({".gitignore": "src"})
    outcome = project.run(command, *arguments.split())
    assert (outcome.status, outcome.err.splitlines()[-1]) == (0, f"No files to {verb}: {reason}")


def test_a_file_in_node_modules_is_left_alone_unless_that_is_where_one_works(project, monkeypatch):
    path = "node_modules/m/a.js"
    project.write({path: MESSY})
    assert project.found(path, "node_modules", "node_modules/**/*.js") == []
    assert project.run("fmt", "--stdin-filepath", path, stdin=b"f( )").out == MESSY
    assert project.found("--with-node-modules") == [path]
    monkeypatch.chdir("node_modules/m")
    assert project.found("a.js") == ["a.js"]


def linted(project, *arguments):
    outcome = project.run("lint", "--format", "json", *arguments)
    assert outcome.status != 2, outcome.err
    return sorted(each["filePath"].rpartition("/")[2] for each in json.loads(outcome.out))


def test_prettier_ignores_in_any_letter_case_and_git_does_not(project):
    project.write({".gitignore": "dist", ".prettierignore": "*.MIN.js"})
    project.write({"Dist/a.js": "", "b.min.js": ""})
    assert (project.found(), linted(project)) == ([], ["a.js"])


def test_ignore_path_replaces_the_usual_files(project, monkeypatch):
    project.write({**dict.fromkeys(TREE, ""), ".gitignore": "*", "tools/skip": "../src\n*.js"})
    assert project.found("--ignore-path", "tools/skip") == ["a.ts", "test/f.ts"]
    project.write({"skip": "/src/gen/"})
    monkeypatch.chdir("src")
    assert project.found("--ignore-path", "../skip", "--ignore-path", "absent") == ["c.ts"]


def test_each_command_has_its_own_exclude(project):
    settings = 'exclude = ["a.js"]\nfmt.exclude = ["b.js"]\nlint.exclude = ["c.js"]\n'
    project.write({"tagsmith.toml": settings, ".prettierignore": "d.js"})
    project.write({f"{name}.js": "" for name in "abcd"})
    assert (project.found(), linted(project)) == (["c.js"], ["b.js"])
    project.write({"tagsmith.toml": settings + 'lint.ignoreFiles = [".gitignore"]'})
    assert (project.found(), linted(project)) == (["c.js"], ["b.js", "d.js"])


@pytest.mark.parametrize(
    "name, parser, dialect",
    [
        ("a.template", "babel", "js"),
        ("a.js", "typescript", "tsx"),
        ("a.ts", "babel", "ts"),
        ("a.js", "flow", "js"),
        ("a.css", "typescript", "css"),
        ("a.tsrx", "typescript", "tsrx-auto"),
        ("a.es6", "vue", None),
    ],
)
def test_the_parser_of_an_override(project, name, parser, dialect):
    override = {"files": name, "options": {"parser": parser}}
    project.write({".prettierrc": json.dumps({"overrides": [override]}), f"src/{name}": ""})
    shown = project.run("fmt", "--show-settings", "src").out
    assert f'dialect = "{dialect}"' in shown if dialect else not shown


def test_a_parser_for_the_whole_project_takes_in_no_pictures(project):
    project.write({".prettierrc": "parser: typescript", "src/a.png": "", "src/b.js": "let a:T"})
    assert project.run("fmt", "src").err == "1 file reformatted\n"
