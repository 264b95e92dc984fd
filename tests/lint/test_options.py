import re

import pytest

from lint import Rule
from lint.options import Either, ListOf, OneOf, Pattern, SettingError, Table, Text, strings
from lint.settings.patterns import python_pattern
from lint.settings.selection import choose

NAMED = Table({"name": Text(), "message": ""}, required=["name"])
RULES = [
    Rule(
        "braces",
        options={"mode": ("all", "multi"), "also": ("", "even"), "skip": "_", "loose": False},
        positional=("mode", "also"),
        eslint_defaults={"skip": ""},
        aliases=("plugin/braces",),
    ),
    Rule("banned", options={"names": ListOf(Either(Text(), NAMED))}, positional=("names",)),
    Rule("a11y/roles", options={"tags": strings("nav")}, other_options=strings()),
    Rule("ts/notes", options={"note": Either(OneOf(True, False), Table({"format": Pattern()}))}),
]


def choice(name, *layers):
    return next((each for each in choose(RULES, layers) if each.rule.name == name), None)


@pytest.mark.parametrize(
    ("value", "severity"),
    [
        ("warn", "warning"),
        (1, "warning"),
        (2, "error"),
        ([1], "warning"),
        ({"severity": 2}, "error"),
    ],
)
def test_eslints_severities(value, severity):
    assert choice("braces", {"braces": value}).severity == severity


def test_eslints_names():
    assert not choice("braces", {"plugin/braces": 0})
    assert not choice("ts/notes", {"@typescript-eslint/notes": "off"})
    assert [each.rule.name for each in choose(RULES, select=["jsx-a11y/roles"])] == ["a11y/roles"]


def test_an_array_fills_places_in_order_and_has_eslints_defaults():
    chosen = choice("braces", {"plugin/braces": [2, "multi", "even", {"loose": True}]})
    assert chosen.options == {"mode": "multi", "also": "even", "skip": "", "loose": True}
    assert chosen.eslint_name == "plugin/braces"
    assert choice("braces", {"braces": "error"}).options["skip"] == "_"


@pytest.mark.parametrize(
    ("settings", "select", "skip"),
    [
        ({"plugin/braces": "error"}, [], ""),
        ({"plugin/braces": {"severity": "error"}}, [], ""),
        ({"braces": ["error"]}, [], ""),
        ({}, ["plugin/braces"], ""),
        ({"all": "error"}, ["plugin/braces"], ""),
        ({"plugin/braces": "error"}, ["braces"], ""),
        ({"braces": "error"}, ["plugin/braces"], "_"),
        ({"plugin/braces": "off", "braces": "error"}, [], "_"),
        ({}, ["braces"], "_"),
    ],
)
def test_eslints_name_or_array_gives_eslints_defaults(settings, select, skip):
    chosen = next(each for each in choose(RULES, settings, select) if each.rule.name == "braces")
    assert (chosen.options["skip"], chosen.is_set) == (skip, skip == "")


def test_a_later_severity_keeps_options_and_later_options_replace_them():
    first = {"braces": [2, "multi"]}
    assert choice("braces", first, {"braces": [1]}).options["mode"] == "multi"
    assert choice("braces", first, {"braces": {"loose": True}}).options["mode"] == "multi"
    assert choice("braces", first, {"braces": [1, {"loose": True}]}).options["mode"] == "all"


def test_of_two_names_in_one_table_the_one_that_is_on_wins():
    assert choice("braces", {"plugin/braces": 1, "braces": 0}).severity == "warning"
    assert choice("braces", {"plugin/braces": 0, "braces": 1}).severity == "warning"
    assert not choice("braces", {"plugin/braces": 1}, {"braces": 0})


@pytest.mark.parametrize("arguments", [["a", {"name": "b"}], [{"names": ["a", {"name": "b"}]}]])
def test_a_list_takes_all_the_arguments(arguments):
    names = choice("banned", {"banned": [2, *arguments]}).options["names"]
    assert names == ["a", {"name": "b", "message": ""}]


def test_options_of_any_name():
    options = choice("a11y/roles", {"a11y/roles": [2, {"ul": ["list"]}]}).options
    assert options == {"tags": ["nav"], "ul": ["list"]}


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"braces": True}, 'must be "off", "warning" or "error"'),
        ({"braces": []}, 'must be "off", "warning" or "error"'),
        ({"braces": [2, "most"]}, '`mode` must be one of "all", "multi"'),
        ({"braces": [2, "all", "even", "odd"]}, "has no place for the option `odd`"),
        ({"banned": [2, {"message": "no"}]}, "needs `name`"),
        ({"banned": [2, 3]}, "each item a string, or a table of `name`, `message`"),
        ({"a11y/roles": {"ul": "list"}}, "`ul` must be a list, each item a string"),
        ({"ts/notes": {"note": 1}}, "must be one of true, false, or a table"),
        ({"ts/notes": {"note": {"format": "("}}}, "`format` is no regular expression"),
        ({"core": [2, "all"]}, "only a rule has options"),
    ],
)
def test_mistakes(settings, message):
    with pytest.raises(SettingError, match=re.escape(message)):
        choose(RULES, settings)


@pytest.mark.parametrize(
    ("pattern", "matched", "unmatched"),
    [
        (r"^(?<a>.)\k<a>$", "xx", "xy"),
        (r"^\p{Lu}[\p{Nd}_]\P{L}", "É3-", "é3-"),
        (r"\u{1F600}[^]", "😀\n", "😀"),
    ],
)
def test_patterns_in_javascripts_syntax(pattern, matched, unmatched):
    assert re.search(python_pattern(pattern), matched)
    assert not re.search(python_pattern(pattern), unmatched)
