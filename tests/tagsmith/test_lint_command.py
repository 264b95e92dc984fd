import json
import re
from pathlib import Path

import pytest

from tagsmith.settings.plugins import available_rules

CAST, PLAIN = "if (!!a) b();\n", "if (a) b();\n"


def test_text_shows_a_frame_and_exits_1_on_an_error(project):
    project.write({"a.js": "a();\n  debugger;\n"})
    outcome = project.run("lint")
    assert (outcome.status, outcome.err) == (1, "1 error in 1 file\n")
    assert outcome.out == (
        "a.js:2:3: error: Remove this `debugger` statement [no-debugger]\n"
        "  1 | a();\n"
        "  2 |   debugger;\n"
        "    |   ^^^^^^^^^\n\n"
    )


def test_a_warning_alone_exits_0(project):
    project.write({"a.js": CAST})
    outcome = project.run("lint", "--output-format", "concise")
    assert (outcome.status, outcome.err) == (0, "1 warning in 1 file, 1 fixable with --fix\n")
    assert outcome.out == "a.js:1:5: warning: This `!!` changes nothing [no-extra-boolean-cast]\n"


def test_colour(project, monkeypatch):
    project.write({"a.js": CAST})
    monkeypatch.setenv("FORCE_COLOR", "1")
    monkeypatch.setenv("NO_COLOR", "")
    assert "\x1b[" in project.run("lint").out
    monkeypatch.setenv("NO_COLOR", "1")
    assert "\x1b[" not in project.run("lint").out


def test_json_counts_columns_in_characters(project):
    project.write({"a.js": "é('😀'); if (!!a) b(!a in c);"})
    first, second = json.loads(project.run("lint", "--output-format", "json").out)
    assert first == {
        "file": "a.js",
        "line": 1,
        "column": 13,
        "end_line": 1,
        "end_column": 16,
        "rule": "no-extra-boolean-cast",
        "code": None,
        "severity": "warning",
        "message": "This `!!` changes nothing",
        "fixable": True,
    }
    assert (second["column"], second["fixable"]) == (20, False)


def test_file_names_are_escaped_for_each_format(project):
    project.write({"a, b\n%.js": "debugger;"})
    assert project.run("lint", "--output-format", "concise").out.startswith("a, b\\n%.js:1:1: ")
    github = project.run("lint", "--output-format", "github").out
    assert github.startswith("::error file=a%2C b%0A%25.js,line=1,endLine=1,col=1,endColumn=10,")
    (run,) = json.loads(project.run("lint", "--output-format", "sarif").out)["runs"]
    (result,) = run["results"]
    assert result["locations"][0]["physicalLocation"]["artifactLocation"] == {
        "uri": "a%2C%20b%0A%25.js"
    }
    assert run["tool"]["driver"]["rules"][result["ruleIndex"]]["id"] == "no-debugger"


def test_fix_and_unsafe_fixes(project):
    project.write({"a.js": CAST + "c = !d in e;\r\n"})
    assert project.run("lint", "--fix").status == 1
    assert project.read("a.js") == PLAIN + "c = !d in e;\r\n"
    assert project.run("lint", "--fix", "--unsafe-fixes").status == 0
    assert project.read("a.js") == PLAIN + "c = !(d in e);\r\n"


def test_diff_writes_nothing(project):
    project.write({"a.js": CAST})
    outcome = project.run("lint", "--diff")
    assert (outcome.status, project.read("a.js")) == (1, CAST)
    assert outcome.out.endswith(f"-{CAST}+{PLAIN}")


def test_piped_text_is_fixed_to_standard_output(project):
    outcome = project.run(
        "lint", "--fix", "--stdin-filepath", "a.js", stdin=f"{CAST}debugger;".encode()
    )
    assert outcome.out == f"{PLAIN}debugger;"
    assert outcome.err.startswith("a.js:2:1: error:")


def test_a_misspelt_rule(project):
    outcome = project.run("lint", "--select", "no-debuger")
    assert outcome.status == 2
    assert "Did you mean `no-debugger`?" in outcome.err


def test_settings(project):
    settings = '[rules]\nno-debugger = "warning"\nno-unused-vars = { varsIgnorePattern = "^_" }'
    project.write({"tagsmith.toml": settings, "a.js": "let _a; debugger;"})
    assert project.run("lint").err == "1 warning in 1 file\n"


def test_many_files_report_in_order(project):
    project.write({f"{number:02}.js": "debugger;" for number in range(40)})
    found = json.loads(project.run("lint", "--output-format", "json").out)
    assert [each["file"] for each in found] == project.names()


@pytest.fixture
def documented_rule():
    page = (Path(__file__).parents[2] / "docs" / "custom-rules.md").read_text(encoding="utf-8")
    available_rules.cache_clear()
    yield re.search(r"(?s)```python\n(.*?)```", page)[1]
    available_rules.cache_clear()


def test_the_documented_plugin_by_flag(project, documented_rule):
    project.write({"acme.py": documented_rule, "a.js": "console.log(1);"})
    project.run("lint", "a.js", "--plugin", "acme.py", "--fix", "--unsafe-fixes")
    assert project.read("a.js") == "logger.log(1);"


def test_the_documented_plugin_by_entry_point(project, documented_rule, monkeypatch):
    project.write(
        {
            "site/acme_rules.py": documented_rule,
            "site/acme-1.dist-info/METADATA": "Name: acme\nVersion: 1\n",
            "site/acme-1.dist-info/entry_points.txt": "[tagsmith.rules]\nacme = acme_rules\n",
        }
    )
    monkeypatch.syspath_prepend(project.root / "site")
    assert "Disallow `console.log`" in project.run("rule", "acme/no-console-log").out


def test_a_plugin_with_a_mistake(project, documented_rule):
    project.write({"acme.py": documented_rule.replace("CallExpression", "Call")})
    outcome = project.run("lint", "--plugin", "acme.py")
    assert outcome.status == 2
    assert "There is no kind of node `Call`" in outcome.err


def test_rule_lists_and_explains(project):
    assert re.search(r"no-var +off +fix +Require", project.run("rule").out)
    assert "no-var" not in project.run("rule", "jsx").out
    assert '- `argsIgnorePattern`: `"^_"`' in project.run("rule", "no-unused-vars").out
    assert project.run("rule", "no-such").status == 2


@pytest.mark.parametrize(
    ("name", "opener"), [("a.js", "["), ("a.css", "a{"), ("a.wml", "<a>"), ("a.dx", "(")]
)
def test_nesting_past_the_limit_is_a_failure_and_not_a_finding(project, name, opener):
    project.write({name: opener * 600})
    outcome = project.run("lint")
    assert outcome.status == 2
    assert "Nesting is deeper than 500 levels" in outcome.err


def test_only_a_module_script_of_a_page_may_import_and_has_its_own_names(project):
    module = '<script type="module">import a from "a"; const b = await a(`\\u{!c}`)</script>\n'
    project.write({"a.page": module * 2 + '<script>import "a"</script>'})
    outcome = project.run("lint", "--select", "syntax", "--output-format", "concise")
    assert re.findall(r"a.page:(\d).*\[(.*)\]", outcome.out) == [("3", "module-syntax-in-script")]
