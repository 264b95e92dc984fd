"""Comments that set rules and globals, and those that silence nothing."""

import pytest

from fastlex.parsing import parse
from lint import Context, Rule
from lint.environments import NAMES, Environment, globals_in
from lint.js.globals import access_to, commented_globals, exported_names
from lint.linter import Linter
from lint.options import SettingError
from lint.settings.configuring import rule_settings_in
from lint.settings.selection import Choice, choose
from rules import built_in_rules


def found(source, unused="off", **selection):
    linter = Linter(choose(built_in_rules(), **selection), unused_directives=unused)
    return [(each.rule, each.severity) for each in linter.lint(source.encode(), "js")]


@pytest.mark.parametrize(
    ("text", "settings"),
    [
        ("a: 0, b: warn", {"a": 0, "b": "warn"}),
        (" a: 0 b: 2\n c: 1,", {"a": 0, "b": 2, "c": 1}),
        (
            '"@a/b": ["error", smart, {c: true, "d": [\'e,\']}]',
            {"@a/b": ["error", "smart", {"c": True, "d": ["e,"]}]},
        ),
        (
            r'a: [2, {b: "^\\d", message: not here }]',
            {"a": [2, {"b": r"^\d", "message": "not here"}]},
        ),
        ("", {}),
    ],
)
def test_the_syntax_of_settings(text, settings):
    assert rule_settings_in(text) == settings


@pytest.mark.parametrize("text", ["a", "a: [2", "a: 2}", "a: ]", "a: {b: 1", "a:" + "[" * 2000])
def test_malformed_settings(text):
    with pytest.raises(SettingError):
        rule_settings_in(text)


def test_a_comment_sets_rules_for_its_file_alone():
    linter = Linter(choose(built_in_rules()))
    comment = b'/* eslint eqeqeq: [1, "smart"], no-debugger: off, other/rule: 2 -- why: so */'
    code = b"debugger; f(a == b, a == null);"
    assert [(each.rule, each.severity) for each in linter.lint(comment + code, "js")] == [
        ("eqeqeq", "warning")
    ]
    assert [each.rule for each in linter.lint(code, "js")] == ["no-debugger"]


@pytest.mark.parametrize(
    "comment", ["// eslint eqeqeq: 2\n", "'/* eslint eqeqeq: 2 */';", "/* see eslint eqeqeq: 2 */"]
)
def test_what_is_no_setting(comment):
    assert found(comment + "f(a == b);") == []


def test_a_comment_cannot_undo_the_command_line_or_syntax():
    assert found("/* eslint eqeqeq: 2 */ f(a == b);", select=["no-empty"]) == []
    assert found("/* eslint invalid-regexp: 0 */ f(/(/);") == [("invalid-regexp", "error")]


def test_a_mistake_in_a_comment_is_a_warning():
    assert found("/* eslint eqeqeq: [2, clever] */") == [("invalid-directive", "warning")]


@pytest.mark.parametrize(
    ("source", "count"),
    [
        ("debugger; // eslint-disable-line", 0),
        ("f(); // eslint-disable-line", 1),
        ("debugger; // eslint-disable-line no-debugger, no-empty, eqeqeq, other/rule", 2),
        ("debugger; // tagsmith-disable-line core", 0),
        ("/* eslint-disable no-debugger */ debugger; /* eslint-enable no-debugger */", 0),
        ("/* eslint-disable */ debugger; /* eslint-enable */ /* eslint-enable */", 1),
        ("/* eslint-enable no-empty */", 1),
        ("/* eslint-disable no-empty */ /* eslint-enable */", 1),
    ],
)
def test_unused_directives(source, count):
    assert found(source, unused="warning") == [("unused-directive", "warning")] * count


def test_a_directive_is_not_unused_if_its_rule_did_not_run():
    source = "/* eslint-disable */ /* eslint-disable no-empty */"
    assert found(source, unused="error", select=["no-debugger"]) == []
    assert found(source + "(", unused="error") == [("syntax-error", "error")]


def context_for(source, dialect="js", **environment):
    context = Context(parse(source.encode(), dialect), environment=Environment(**environment))
    context.choice = Choice(Rule("asker"))
    return context


def test_globals_in_comments():
    source = (
        "/* global é, b : true c:off -- d */ /*globals e:writable*/ // global f\n/* exported g */"
    )
    context = context_for(source)
    listed = commented_globals(context)
    assert [context.text(each.place.start, each.place.end) for each in listed] == [*"ébce"]
    assert [each.access for each in listed] == ["readonly", "writable", "off", "writable"]
    assert exported_names(context) == {"g"}


@pytest.mark.parametrize(
    ("name", "context", "access"),
    [
        ("window", context_for(""), "readonly"),
        ("onload", context_for(""), "writable"),
        ("window", context_for("", names=["node"]), "off"),
        ("Map", context_for("", names=[]), "readonly"),
        ("Map", context_for("", globals={"Map": "off"}), "off"),
        ("Map", context_for("/* global Map: true */", globals={"Map": "off"}), "writable"),
        ("require", context_for("", "cjs", names=[]), "readonly"),
        ("$", context_for("/* eslint-env jquery, unheard-of */", names=[]), "readonly"),
    ],
)
def test_access(name, context, access):
    assert access_to(context, name) == access


@pytest.mark.parametrize("name", NAMES)
def test_each_environment_has_globals(name):
    assert globals_in((name,))
