"""Programs and settings written for a released version keep working.

The files beside this one are copies from the first release's manual, and those in a numbered folder
are from that release. Add to them at a release, and never edit them.
"""

import doctest
import json
import re
from functools import reduce
from importlib import import_module
from pathlib import Path

import pytest

import tagsmith

HERE = Path(__file__).parent
LISTS = "".join(path.read_text() for path in sorted(HERE.rglob("names.txt")))
NAMES = re.findall(r"^(\w\S*)\n((?: .*\n)+)", LISTS, re.M)


def test_the_examples_of_the_python_api():
    results = doctest.testfile(str(HERE / "python-api.txt"), module_relative=False)
    assert (results.failed, results.attempted) == (0, 8)


@pytest.mark.parametrize(("module", "names"), NAMES, ids=[module for module, _ in NAMES])
def test_each_name_can_be_imported(module, names):
    def exists(name):
        *owners, last = name.split(".")
        return hasattr(reduce(getattr, owners, import_module(module)), last)

    assert [name for name in names.split() if not exists(name)] == []


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("lint.selection", "lint.settings.selection"),
        ("lint.globals", "lint.js.globals"),
        ("rules.a11y.aria", "rules.a11y.shared.aria"),
    ],
)
def test_a_module_that_moved_keeps_its_old_name(old, new):
    assert import_module(old) is import_module(new)


@pytest.mark.parametrize("name", ["rules.txt", "2/rules.txt", "2/aliases.txt"])
def test_each_rule_keeps_its_name(name):
    assert tagsmith.lint("", "js", select=(HERE / name).read_text().split()) == []


def test_the_custom_rule(run, tmp_path):
    flags = ("lint", "--plugin", str(HERE / "acme_rules.py"), "--select", "acme")
    (finding,) = json.loads(
        run({"a.js": "console.log(1);\n"}, *flags, "--output-format=json").stdout
    )
    assert (finding["rule"], finding["line"], finding["column"]) == ("acme/no-console-log", 1, 1)
    run({}, *flags, "--fix", "--unsafe-fixes")
    assert (tmp_path / "a.js").read_text() == "logger.log(1);\n"


@pytest.mark.parametrize("name", ["tagsmith.toml", "pyproject.toml"])
def test_the_settings(name, run, tmp_path):
    settings = (HERE / "settings.toml").read_text()
    if name == "pyproject.toml":
        settings = "[tool.tagsmith]\n" + re.sub(r"(?m)^(\[+)", r"\1tool.tagsmith.", settings)
    source = 'if (a) { debugger; go("b") }\n'
    sources = dict.fromkeys(("a.js", "vendor/b.js", "c.min.js", "staticresources/x/d.js"), source)
    assert run({name: settings, **sources}, "fmt").returncode == 0
    formatted = "if (a) {\n  debugger;\n  go('b');\n}\n"
    expected = [formatted, source, source, formatted.replace("  ", "    ")]
    assert [(tmp_path / each).read_text() for each in sources] == expected
    linted = run({}, "lint", "--select", "no-debugger", "--output-format=json")
    found = [(each["file"], each["severity"]) for each in json.loads(linted.stdout)]
    assert ("a.js", "warning") in found


@pytest.mark.parametrize(
    ("source", "dialect", "group", "rule"),
    [
        ("console.log(1);", "js", "core", "no-console"),
        ("console.log(1);", "js", "all", "no-console"),
        ('<apex:page action="{!go}"></apex:page>', "visualforce", "vf", "vf/no-action-on-load"),
        ("html`<img>`;", "js", "jsx", "jsx/alt-text"),
    ],
)
def test_what_joins_a_group_warns_until_it_is_named(source, dialect, group, rule):
    def severities(rules):
        return [
            each.severity for each in tagsmith.lint(source, dialect, rules=rules, select=[rule])
        ]

    assert severities({group: "error"}) == ["warning"]
    assert severities({group: "error", rule: "error"}) == ["error"]


@pytest.mark.parametrize(
    ("source", "group"), [("a == b;", "core"), ('<p role="buton" />;', "a11y"), ("<img />;", "jsx")]
)
def test_a_group_makes_errors_of_the_rules_that_it_began_with(source, group):
    assert "error" in [
        each.severity for each in tagsmith.lint(source, "js", rules={group: "error"})
    ]


def test_a_group_does_not_weaken_a_preset(run):
    files = {"a.js": "absent();\n", "tagsmith.toml": 'presets = ["eslint"]\nrules.core = "error"'}
    assert run(files, "lint").returncode == 1


def test_a_custom_rule_keeps_a_name_that_tagsmith_took_later(run):
    plugin = (HERE / "acme_rules.py").read_text()
    files = {"a.js": "console.log(1);\n", "own.py": plugin.replace("acme/no-console-log", "curly")}
    outcome = run(files, "lint", "--plugin", "own.py")
    assert (outcome.returncode, "Use `logger.log` [curly]" in outcome.stdout) == (0, True)
    files["own.py"] = plugin.replace("acme/no-console-log", "eqeqeq")
    assert "already a rule named `eqeqeq`" in run(files, "lint", "--plugin", "own.py").stderr
