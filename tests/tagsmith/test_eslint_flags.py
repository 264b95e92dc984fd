"""A script written for ESLint works with only the tool's name changed."""

import json

import pytest

SETTINGS = "rules = { no-debugger = 'warning', no-var = 'error' }"


@pytest.fixture(autouse=True)
def sources(project):
    project.write({"tagsmith.toml": SETTINGS, "src/a.js": "debugger;\ndebugger;\n"})


@pytest.mark.parametrize(
    "flags, status, findings",
    [
        ("--cache --cache-location x --no-warn-ignored --concurrency auto", 0, 2),
        ("--max-warnings 2", 0, 2),
        ("--max-warnings=1", 1, 2),
        ("--max-warnings -1", 0, 2),
        ("--quiet", 0, 0),
        ("--quiet --max-warnings 0", 1, 0),
        ("--ignore-pattern ./src/*.js --max-warnings 0", 0, 0),
        ("--ignore-pattern src --no-ignore", 0, 2),
    ],
)
def test_warnings(project, flags, status, findings):
    outcome = project.run("lint", "-f", "unix", *flags.split())
    assert (outcome.status, len(outcome.out.splitlines())) == (status, findings)


def test_ext_adds_to_what_a_walk_takes(project):
    project.write({"src/b.es6": "debugger", "src/c.script": "debugger", "src/d.mjml": "<p>"})
    assert project.run("lint", "--ext", ".es6,script", "--ext=.mjml").err.splitlines() == [
        "Passed over 1 file (1 mjml), which tagsmith does not read",
        "4 warnings in 3 files",
    ]


def test_eslints_json_in_a_file(project):
    project.write({"src/b.js": ""})
    assert project.run("lint", "--format", "json", "-o", "out/report.json").out == ""
    first, second = json.loads(project.read("out/report.json"))
    assert first["filePath"] == str(project.root / "src/a.js")
    assert (first["errorCount"], first["warningCount"], second["messages"]) == (0, 2, [])
    message = first["messages"][1]
    assert (message["ruleId"], message["severity"], message["line"]) == ("no-debugger", 1, 2)


def test_standard_input_with_other_settings(project):
    project.write({"strict.toml": "rules.no-debugger = 'error'"})
    flags = ["--stdin", "--stdin-filename", "b.js", "-c", "strict.toml", "--color"]
    outcome = project.run("lint", *flags, stdin=b"debugger")
    assert (outcome.status, outcome.out[:2]) == (1, "\x1b[")


@pytest.mark.parametrize(
    "flags, advice",
    [
        ("--fix-dry-run", "There is no --fix-dry-run. Use `--diff`"),
        ("--rule no-var:off", "`--select`"),
        ("--deny-warnings", "Use `--max-warnings 0`"),
        ("-D correctness", "severities in tagsmith.toml"),
        ("-c .eslintrc.js", "Run `tagsmith init`"),
        ("--plugin react-hooks", "for one of ESLint's, run `tagsmith init`"),
        ("--format junit", "Choose from text"),
        ("-o src", "src: error: Cannot write the report"),
    ],
)
def test_other_flags_get_advice(project, flags, advice):
    outcome = project.run("lint", *flags.split())
    assert outcome.status == 2
    assert advice in outcome.err


@pytest.mark.parametrize("pattern", ["{src,lib}/**", "{./src,./lib}", "**/*.{js,mjs}"])
def test_an_ignore_pattern_may_have_braces(project, pattern):
    project.write({"lib/b.mjs": "debugger"})
    outcome = project.run("lint", "src", "lib", "--ignore-pattern", pattern)
    assert (outcome.status, outcome.err[:16]) == (0, "No files to lint")


def test_code_hosts_get_paths_from_the_repositorys_root(project, monkeypatch):
    project.write({".git/HEAD": "", "src/b.js": "f( )"})
    monkeypatch.chdir("src")
    assert "file=src/a.js," in project.run("lint", "--output-format", "github").out
    assert "file=src/b.js," in project.run("fmt", "--check", "--output-format", "github").out
    [run] = json.loads(project.run("lint", "a.js", "-f", "sarif").out)["runs"]
    place = run["results"][0]["locations"][0]["physicalLocation"]
    assert place["artifactLocation"]["uri"] == "src/a.js"
    [rule] = run["tool"]["driver"]["rules"]
    assert rule["fullDescription"]["text"].startswith(rule["shortDescription"]["text"])
    assert "```" not in rule["fullDescription"]["text"]
