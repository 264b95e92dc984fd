"""Presets, globals and ESLint's spelling, from the settings file to the findings."""

import json

import pytest


def findings(project, *arguments):
    outcome = project.run("lint", "--output-format", "json", *arguments)
    return {(each["file"], each["rule"], each["severity"]) for each in json.loads(outcome.out)}


def test_eslints_spelling(project):
    settings = """
    [rules]
    eqeqeq = ["warn", "smart"]
    no-unused-vars = 0
    "@typescript-eslint/no-unused-vars" = ["warn", { args = "none" }]
    """
    project.write({"tagsmith.toml": settings, "a.ts": "export const f = (a) => f == null; let b;"})
    assert findings(project) == {("a.ts", "no-unused-vars", "warning")}


def test_a_preset_replaces_the_default_rules_and_rules_beat_it(project):
    code = "debugger; if (!!Math.PI) {} <img />;"
    project.write({"tagsmith.toml": "presets = ['eslint']\nrules.no-empty = 1", "a.js": code})
    project.write({"b/tagsmith.toml": "presets = ['eslint']\nrules.core = 0", "b/a.js": code})
    assert findings(project) == {
        ("a.js", "no-debugger", "error"),
        ("a.js", "no-empty", "warning"),
        ("a.js", "no-extra-boolean-cast", "error"),
    }


@pytest.mark.parametrize(
    "settings",
    ["presets = ['tagsmith', 'jsx-a11y']", "[[overrides]]\nfiles = '*.js'\npresets = 'jsx-a11y'"],
)
def test_a_preset_beside_the_default_rules(project, settings):
    project.write({"tagsmith.toml": settings, "a.js": "debugger; f(<img />);"})
    assert findings(project) == {
        ("a.js", "no-debugger", "error"),
        ("a.js", "jsx/alt-text", "error"),
    }


def test_a_preset_treats_typescript_apart(project):
    code = "export var a = { b: 1, b: 2 };"
    project.write(
        {"tagsmith.toml": "presets = ['eslint', 'typescript-eslint']", "a.js": code, "a.ts": code}
    )
    assert findings(project) == {("a.js", "no-dupe-keys", "error"), ("a.ts", "no-var", "error")}


def test_unused_directives_by_setting_and_by_flag(project):
    project.write({"a.js": "f(); // eslint-disable-line no-empty"})
    assert findings(project) == set()
    assert findings(project, "--report-unused-disable-directives") == {
        ("a.js", "unused-directive", "error")
    }
    project.write({"tagsmith.toml": "reportUnusedDisableDirectives = true"})
    assert findings(project) == {("a.js", "unused-directive", "warning")}
    assert findings(project, "--report-unused-disable-directives-severity", "0") == set()


@pytest.mark.parametrize(
    ("settings", "complaint"),
    [
        ("presets = ['eslnt']", "Did you mean `eslint`?"),
        ("environments = ['nod']", "Did you mean `node`?"),
        ("globals = { a = 'yes' }", '`a` must be "readonly", "writable" or "off"'),
        ("reportUnusedDisableDirectives = 3", 'must be "off", "warning" or "error"'),
        ("rules.eqeqeq = [2, 'smrt']", "`mode` must be one of"),
    ],
)
def test_mistakes(project, settings, complaint):
    project.write({"tagsmith.toml": settings, "a.js": ""})
    outcome = project.run("lint")
    assert outcome.status == 2
    assert outcome.err.startswith("tagsmith.toml:1:")
    assert complaint in outcome.err
