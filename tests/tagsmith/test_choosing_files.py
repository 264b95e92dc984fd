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
    project.write(dict.fromkeys([*TREE, "node_modules/a.js", "empty/a.png", "views/a.hbs"], MESSY))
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


OPTIONAL = {"src/a.js": TIDY, "src/b.pcss": "", "src/c.es6": TIDY, "src/run": "#!/bin/env node\n"}
FOREIGN = dict.fromkeys(["src/d.mjml", "src/e.mjml", "src/f.hbs", "src/g.js.flow"], "")


def test_markdown_does_not_ask_for_mdx(project):
    project.write({"a.md": "", "b.mdx": "", "tagsmith.toml": "languages = ['markdown']"})
    assert project.found(".") == ["a.md"]
    project.write({"tagsmith.toml": "languages = ['mdx']"})
    assert project.found(".") == ["b.mdx"]


def test_a_template_of_angular_is_known_by_its_name_or_its_parser(project):
    files = dict.fromkeys(["a.component.html", "b.html", "c.html"], "{{a|b}}\n")
    overrides = '{"overrides": [{"files": "b.html", "options": {"parser": "angular"}}]}'
    project.write(files | {".prettierrc": overrides})
    project.run("fmt")
    assert [project.read(name) for name in files] == ["{{ a | b }}\n"] * 2 + ["{{a|b}}\n"]


def test_a_walk_counts_what_it_passes_over(project):
    project.write(OPTIONAL | FOREIGN | {"src/x.png": "", "src/y.mjml": "", ".gitignore": "y.mjml"})
    assert project.run("fmt").err.splitlines() == [
        "Passed over 3 files (2 js, 1 css)."
        ' To include them, put `languages = "all"` at the top of tagsmith.toml',
        "Passed over 4 files (2 mjml, 1 handlebars, 1 flow), which tagsmith does not read",
        "1 file already formatted",
    ]


@pytest.mark.parametrize(
    "settings, taken, also_linted",
    [
        ({".prettierrc": ""}, "a.js b.pcss c.es6 run", False),
        ({".oxfmtrc.json": "{}"}, "a.js b.pcss c.es6 run", False),
        ({"package.json": "{}", ".editorconfig": ""}, "a.js", True),
        ({"tagsmith.toml": "languages = 'all'"}, "a.js b.pcss c.es6 run", True),
        ({"tagsmith.toml": "fmt.languages = ['css']"}, "a.js b.pcss", False),
        ({"tagsmith.toml": "languages = []", ".prettierrc": ""}, "a.js", True),
        ({"tagsmith.toml": "[style]", ".prettierrc": ""}, "a.js", True),
    ],
)
def test_a_walk_takes_optional_languages_where_settings_ask(project, settings, taken, also_linted):
    project.write(OPTIONAL | FOREIGN | settings)
    assert project.found("src") == [f"src/{name}" for name in taken.split()]
    assert linted(project, "src") == (taken.split() if also_linted else ["a.js"])


def test_a_name_or_a_pattern_needs_no_settings(project):
    project.write(OPTIONAL | FOREIGN)
    assert project.found("src/*.{pcss,mjml}", "src/run") == ["src/b.pcss", "src/run"]
    assert "tagsmith does not read mjml files" in project.run("fmt", "src/d.mjml").err


def test_a_dialect_flag_takes_in_no_other_languages(project):
    project.write(OPTIONAL | FOREIGN | {".prettierrc": ""})
    assert project.found("--dialect", "vfel", "src", "src/*") == ["src/a.js"]


def test_json_is_never_read_as_a_script(project):
    project.write({"a.json": '["a",1]'})
    assert project.run("fmt", "--dialect", "js", "a.json").status == 0
    assert project.read("a.json") == '["a", 1]\n'


@pytest.mark.parametrize(
    "name, dialect, text",
    [
        ("a.html", "visualforce", "<p   a>x</b><script>\n  a({!b});\n</script>\n"),
        ("a.gs", "ts", "let a: T;\n"),
        ("a.es6", "vfel", "a({!b});\n"),
    ],
)
def test_a_dialect_beats_an_optional_name(project, name, dialect, text):
    settings = f'[[overrides]]\nfiles = "{name}"\ndialect = "{dialect}"'
    project.write({name: text, "tagsmith.toml": settings})
    assert project.run("fmt", "--check").err == "1 file already formatted\n"
    assert project.run("lint", "--select", "syntax").err == "No problems in 1 file\n"


def test_a_named_file_that_its_parser_rules_out_is_counted(project):
    project.write({".prettierrc": "parser: glimmer", "a.json": "{{ a }}"})
    outcome = project.run("fmt", "a.json")
    assert (outcome.status, outcome.err.splitlines()[0][:30]) == (
        0,
        "Passed over 1 file (1 glimmer)",
    )


@pytest.mark.parametrize(
    "name, parser, dialect",
    [
        ("a.template", "babel", "js"),
        ("a.js", "typescript", "tsx"),
        ("a.ts", "babel", "ts"),
        ("a.js", "flow", "js"),
        ("a.css", "typescript", "css"),
        ("a.tsrx", "typescript", "tsrx-auto"),
        ("a.json", "json5", "json5"),
        ("a.es6", "glimmer", None),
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
