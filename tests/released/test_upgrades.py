"""What the release in the making adds fails no run that passed under the second release."""

import json
import re
from pathlib import Path

import pytest

import tagsmith
from fastlex.languages import DIALECTS
from fastlex.releases import CURRENT
from lint import Rule
from lint.documentation import by_group
from lint.linter import Linter
from lint.markup.rule import SINCE
from lint.settings.presets import FOR_TYPESCRIPT, PRESETS
from lint.settings.selection import choose
from rules import built_in_rules

FIRST, SECOND = Path(__file__).parent, Path(__file__).parent / "2"
ORDINARY = [rule for rule in built_in_rules() if rule.group != "syntax"]
RELEASED_PRESETS = dict(
    re.findall(r"^(\w\S*)\n((?: .*\n)+)", (SECOND / "presets.txt").read_text(), re.M)
)
SETTINGS = {
    "none": "",
    "starter": (SECOND / "starter.toml").read_text(),
    "from-eslint": (SECOND / "from-eslint.toml").read_text(),
    "groups": 'rules = { core = "error", jsx = "error", a11y = "error", syntax = "error" }',
    "names": 'rules = { no-debugger = "error", "a11y/aria-role" = ["error"] }',
}
TAGS = "export const { css, domex, dx, gql, html } = globalThis;\n"
# A mistake in each place that the second release did not lint. Add one with each new place.
UNLINTED = {
    "script.html": "<script>debugger;</script>\n",
    "broken.html": "<script>go(</script>\n<style>a {</style>\n",
    "handler.html": '<button type="button" onclick="debugger">Go</button>\n',
    "directive.html": "<script>\n// eslint-disable-next-line no-debugger\n</script>\n",
    "marked.js": 'export const a = /* HTML */ `<p role="buton"></p>`;\n',
    "inner.js": "export const a = html`<script>debugger;</script>`;\n",
    "style.js": "export const a = css`a {`;\n",
    "query.js": "export const a = gql`query {`;\n",
    "domex.js": "export const a = domex`div[role=buton]`;\nexport const b = dx`div[`;\n",
    "fence.md": "```js\ndebugger; go(\n```\n",
    "component.vue": '<template><p role="buton" /></template>\n<script>debugger;</script>\n',
    "card.component.html": '<p role="buton">{{ a b }}</p>\n',
    "card.component.ts": '@Component({ template: `<p role="buton">}</p>` })\nexport class A {}\n',
    "component.svelte": '<script>debugger;</script>\n<p role="buton"></p>\n',
    "page.mdx": 'export const a = () => { debugger; };\n\n<p role="buton" />\n',
    "component.astro": '---\ndebugger;\n---\n<p role="buton"></p>\n',
}


def names_in(path):
    return set(path.read_text().split())


def test_each_rule_says_which_release_brought_it():
    """A new rule needs `since=CURRENT`, written as a number."""
    first, second = names_in(FIRST / "rules.txt"), names_in(SECOND / "rules.txt")
    assert {rule.name: rule.since for rule in ORDINARY} == {
        rule.name: 1 if rule.name in first else 2 if rule.name in second else CURRENT
        for rule in ORDINARY
    }


def test_each_new_dialect_and_sort_of_markup_says_which_release_brought_it():
    released = names_in(SECOND / "dialects.txt")
    assert {name for name, each in DIALECTS.items() if each.since != CURRENT} <= released
    assert {name for name, since in SINCE.items() if since != CURRENT} <= {*released, "jsx"}


@pytest.mark.parametrize("preset", RELEASED_PRESETS)
def test_what_joins_a_preset_is_new_to_older_settings(preset):
    layers = [{rule.name: "off" for rule in ORDINARY}, PRESETS[preset]]
    counted = {
        choice.rule.name
        for presets in (layers, [*layers, FOR_TYPESCRIPT.get(preset, {})])
        for choice in choose(ORDINARY, presets=presets)
        if not choice.is_new_in(1)
    }
    assert counted == set(RELEASED_PRESETS[preset].split())


def test_no_group_that_was_released_makes_an_error_of_a_new_rule():
    released = names_in(SECOND / "rules.txt")
    for group in "all", *by_group([rule for rule in ORDINARY if rule.name in released]):
        choices = choose(ORDINARY, {group: "error"})
        assert {each.rule.name for each in choices if each.severity_in(1) == "error"} <= released


@pytest.mark.parametrize("name", SETTINGS)
def test_mistakes_in_new_places_fail_no_run(name, run):
    settings = f'languages = "all"\nreportUnusedDisableDirectives = "error"\n{SETTINGS[name]}'
    files = {path: TAGS * path.endswith(".js") + text for path, text in UNLINTED.items()}
    outcome = run({"tagsmith.toml": settings, **files}, "lint", "--max-warnings=0")
    assert outcome.returncode == 0, outcome.stdout + outcome.stderr


def test_the_suppressions_of_the_second_release(run):
    files = {
        "tagsmith.toml": SETTINGS["from-eslint"],
        "src/old.jsx": "export const same = (a, b) => a == b;\ndebugger;\n"
        "export const list = [1].map((each) => <p>{each}</p>);\n",
    }
    assert run(files, "lint").returncode == 1
    name = "eslint-suppressions.json"
    outcome = run({name: (SECOND / name).read_text()}, "lint")
    assert (outcome.returncode, "3 suppressed" in outcome.stderr) == (0, True)


def test_the_custom_rule_about_elements(run):
    flags = ("lint", "--plugin", str(SECOND / "button_rule.py"), "--output-format=json")
    files = {"a.html": "<button>Go</button>\n", "tagsmith.toml": 'rules.acme = "error"'}
    (finding,) = json.loads(run(files, *flags, "--select=acme", "a.html").stdout)
    assert (finding["rule"], finding["severity"]) == ("acme/button-type", "error")


def imagined_rule(name, since):
    rule = Rule(name, since=since, severity="off")
    rule.module = "rules.imagined"
    rule.on_file(lambda context: context.report(context.root, "Found"))
    return rule


IMAGINED = [imagined_rule(*each) for each in [("a/old", 2), ("a/new", 3), ("b/new", 3)]]
BOTH = {"a/old": "error", "a/new": "error"}


@pytest.mark.parametrize(
    ("arguments", "source", "expected"),
    [
        ({"settings": {"a": "error"}}, "", {"a/old": "error", "a/new": "new"}),
        ({"settings": {"a": "error"}, "release": 2}, "", {"a/old": "error", "a/new": "new"}),
        ({"settings": {"a": "error"}, "release": 3}, "", BOTH),
        ({"settings": {"a": "error", "a/new": "error"}}, "", BOTH),
        ({"settings": {"b": "error"}}, "", {"b/new": "error"}),
        ({"presets": [BOTH]}, "", {"a/old": "error", "a/new": "new"}),
        ({"presets": [BOTH], "release": 3}, "", BOTH),
        ({"presets": [{"b/new": "error"}]}, "", {"b/new": "error"}),
        ({}, "/* eslint a/old: 2, a/new: 2 */", {"a/old": "error", "a/new": "new"}),
        ({"release": 3}, "/* eslint a/old: 2, a/new: 2 */", BOTH),
        ({"select": ["a"]}, "", {"a/old": "warning", "a/new": "new"}),
        ({"select": ["a/new"]}, "", {"a/new": "warning"}),
    ],
)
def test_a_new_rule_counts_once_the_settings_can_have_meant_it(arguments, source, expected):
    findings = Linter(choose(IMAGINED, **arguments)).lint(source.encode(), "js")
    assert {each.rule: "new" if each.is_new else each.severity for each in findings} == expected
    assert all(each.severity == "warning" for each in findings if each.is_new)


@pytest.mark.parametrize(("release", "count"), [(2, 0), (3, 1)])
def test_a_comment_about_a_rule_that_was_lacking_is_not_called_unused(release, count):
    linter = Linter(choose(IMAGINED, release=release), unused_directives="error")
    assert len(linter.lint(b"// eslint-disable-next-line a/new\ngo();", "js")) == count


@pytest.mark.parametrize(("release", "severity"), [(1, "warning"), (2, "error"), (3, "error")])
def test_a_release_takes_in_its_rules_and_places(release, severity):
    for source, rule in ("console.log(1);", "no-console"), ("html`<img>`;", "jsx/alt-text"):
        (finding,) = tagsmith.lint(
            source, "js", rules={"all": "error"}, select=[rule], release=release
        )
        assert finding.severity == severity


def test_init_writes_the_release_and_lint_reads_it(run, tmp_path):
    run({"a.js": "export const a = html`<p id=a id=b></p>`;\n"}, "init")
    assert f"\nrelease = {CURRENT}\n" in (tmp_path / "tagsmith.toml").read_text()
    assert run({}, "lint").returncode == 1
    assert run({"tagsmith.toml": SETTINGS["starter"]}, "lint").returncode == 0


@pytest.mark.parametrize(
    ("value", "words"), [(CURRENT + 1, "Upgrade tagsmith"), (0, "from 1 to"), ('"3"', "from 1 to")]
)
def test_a_release_that_is_not_known_is_an_error(value, words, run):
    outcome = run({"a.js": "", "tagsmith.toml": f"release = {value}"}, "lint")
    assert (outcome.returncode, words in outcome.stderr) == (2, True)
