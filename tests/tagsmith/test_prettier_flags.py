"""A script written for Prettier works with only the tool's name changed."""

import pytest

MESSY, TIDY = "if(a){f( )}", "if (a) {\n  f();\n}\n"


@pytest.mark.parametrize(
    "flags, status, printed, writes",
    [
        ("--write", 0, "", True),
        ("-w --cache --cache-location x --cache-strategy content --no-color", 0, "", True),
        ("-c", 1, "Would reformat a.js\n", False),
        ("-l", 1, "a.js\n", False),
        ("-lw", 0, "a.js\n", True),
        ("--check --write", 0, "Reformatted a.js\n", True),
        ("--check=false", 0, "", True),
        ("--check --log-level error", 1, "", False),
    ],
)
def test_checking_and_writing(project, flags, status, printed, writes):
    project.write({"a.js": MESSY, "b.js": TIDY})
    outcome = project.run("fmt", *flags.split(), ".")
    assert (outcome.status, outcome.out) == (status, printed)
    assert project.read("a.js") == (TIDY if writes else MESSY)


def test_log_levels(project):
    project.write({"a.js": "("})
    lines = {
        level: project.run("fmt", f"--log-level={level}").err.splitlines()
        for level in ("silent", "warn", "log")
    }
    assert lines["log"] == [*lines["warn"], "1 error"]
    assert lines["warn"][0].startswith("a.js:1:2: error")
    assert (lines["silent"], project.run("fmt", "--loglevel", "silent").status) == ([], 2)


@pytest.mark.parametrize(
    "flags, expected",
    [
        ("--use-tabs false", "useTabs = false, tabWidth = 4"),
        ("--use-tabs=true --semi=false", "useTabs = true, tabWidth = 4, semi = false"),
        ("--no-config", ""),
        ("--no-editorconfig", "useTabs = true"),
        ("--config tools/style.json", "tabWidth = 4, singleQuote = true"),
        ("--config tools/own.toml", "printWidth = 60"),
        ("--config-precedence file-override --no-use-tabs", "useTabs = true, tabWidth = 4"),
        ("--config-precedence prefer-file --no-semi", "useTabs = true, tabWidth = 4"),
    ],
)
def test_settings_flags(project, flags, expected):
    project.write({".prettierrc": "useTabs: true", ".editorconfig": "[*]\ntab_width = 4"})
    override = '{"overrides": [{"files": "../*.js", "options": {"singleQuote": true}}]}'
    project.write({"tools/style.json": override, "tools/own.toml": "style.printWidth = 60"})
    assert set(project.settings("a.js", *flags.split())) == set(filter(None, expected.split(", ")))


def test_a_parser_with_no_path_reads_standard_input(project):
    project.write({"a.js": MESSY})
    assert project.run("fmt", "--parser", "css", stdin=b"a{b:c}").out == "a {\n  b: c;\n}\n"
    assert project.read("a.js") == MESSY


def test_unknown_files(project):
    project.write({"a.js": MESSY, "b.txt": MESSY})
    assert project.run("fmt", "--check", "a.js", "b.txt").status == 2
    outcome = project.run("fmt", "-u", "a.js", "b.txt")
    assert outcome.err == "Passed over 1 file of no known language: b.txt\n1 file reformatted\n"
    assert project.run("fmt", "-u", "--stdin-filepath", "b.txt", stdin=b"a  b").out == "a  b"
    assert project.run("fmt", "--parser", "babel", "*.txt").status == 0
    assert project.read("b.txt") == TIDY


@pytest.mark.parametrize(
    "arguments, advice",
    [
        ("--range-start=3 a.js", "There is no --range-start. Editors can format a range"),
        ("--find-config-path a.js", "--show-settings"),
        ("--parser mjml", "tagsmith has no parser 'mjml'. Choose from babel"),
        ("--config absent.json", "absent.json: error: Cannot read the file"),
    ],
)
def test_other_flags_get_advice(project, arguments, advice):
    outcome = project.run("fmt", *arguments.split())
    assert outcome.status == 2
    assert advice in outcome.err


def test_one_line_names_the_plugins(project):
    script = """
        import sorting from "sorting";
        import base from "./base.json";
        export default { plugins: [...base.plugins, sorting, require.resolve("classes")] };
    """
    project.write({"prettier.config.js": script, "base.json": '{"plugins": ["xml"]}'})
    project.write({"a.js": TIDY, "b.js": TIDY})
    assert project.run("fmt", "a.js", "b.js", "--plugin", "apex").err.splitlines() == [
        "tagsmith does not run these formatter plugins: xml, sorting, classes, apex",
        "2 files already formatted",
    ]


@pytest.mark.parametrize(
    "name, pragma, text",
    [
        ("a.css", "/* @format */", "a{}"),
        ("a.graphql", "# @prettier", "{a}"),
        ("a.md", "<!-- @format -->", "*  a"),
    ],
)
def test_the_pragmas_of_other_languages(project, name, pragma, text):
    project.write({f"with/{name}": f"{pragma}\n\n{text}", f"without/{name}": text})
    outcome = project.run("fmt", "-l", "--require-pragma", f"*/{name}")
    assert outcome.out == f"with/{name}\n"


@pytest.mark.parametrize(
    "setting, comment, formats",
    [
        ("requirePragma", "", False),
        ("requirePragma", "/** @format */", True),
        ("requirePragma", "#!/bin/node\n\n/*\n * Go.\n * @prettier\n */", True),
        ("requirePragma", "// @format", False),
        ("requirePragma", "/** See @format */", False),
        ("requirePragma", "/* a */ /*\n@format */", False),
        ("checkIgnorePragma", "", True),
        ("checkIgnorePragma", "/** @noformat */", False),
    ],
)
def test_pragmas(project, setting, comment, formats):
    text = f"{comment}\n{MESSY}"
    project.write({".prettierrc": f"{setting}: true", "a.js": text})
    piped = project.run("fmt", "--stdin-filepath", "a.js", stdin=text.encode()).out
    summary = "reformatted" if formats else "left alone by a pragma setting"
    assert project.run("fmt", "a.js").err == f"1 file {summary}\n"
    assert project.read("a.js") == piped
    assert (piped != text) == formats
