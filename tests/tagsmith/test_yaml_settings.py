"""Settings in YAML are read as YAML 1.2, and no YAML ends in a traceback."""

import math

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from tagsmith.settings.yaml_text import load_yaml

LAUGHS = "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(50))


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("[no, on, off, y, tRue, 1_000, 0b1, 1:30, -0x1, 2001-01-01]", None),
        ("[010, 0o10, 0x1F, +1, 1e2, .5, -.INF]", [10, 8, 31, 1, 100.0, 0.5, -math.inf]),
        ("[TRUE, False, ~, Null, 'true', \"1\"]", [True, False, None, None, "true", "1"]),
        ("[!!str 1, !!int '3', !!bool x, ! 5, !own 1, !!null ]", ["1", 3, "x", "5", "1", None]),
        ("a:\tfalse\nb:", {"a": False, "b": None}),
        ("{1: a, [b]: c, d}", {"1": "a", "[b]": "c", "d": None}),
        ("- &a {b: 1}\n- *a\n-\n- [c: d]", [{"b": 1}, {"b": 1}, None, [{"c": "d"}]]),
        ("a: &a {b: 1}\n<<: *a", {"a": {"b": 1}, "<<": {"b": 1}}),
        ("%YAML 1.1\n---\n[no, On]\n...\n# end", [False, True]),
        ('"\\x41\\ud83d\\ude00\\\n  b \\ \n c\n\n d"', "A😀b   c\nd"),
        ("a: 'it''s\r\n  so'\r\nb: one\r\n\r\n  two", {"a": "it's so", "b": "one\ntwo"}),
        ("- >-\n  a\n  b\n\n   c\n  d\n- |+\n\n  e\n\n- |\n", ["a b\n\n c\nd", "\ne\n\n", ""]),
    ],
)
def test_values(text, value):
    """Where a case gives no value, each word is a string."""
    assert load_yaml(text, "a.yaml") == (value or text[1:-1].split(", "))


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.lists(st.text("ab \n\t'\"\\#:é", min_size=1), max_size=3), st.sampled_from("'\"|>"))
def test_any_text_reads_back_in_any_style(texts, style):
    written = yaml.dump({"a": texts}, default_style=style, width=8, allow_unicode=True)
    assert load_yaml(written, "a.yaml") == yaml.safe_load(written)


def test_a_tab_after_the_colon(project):
    project.write({".prettierrc": "semi:\tfalse\ntabWidth: 010\nembeddedLanguageFormatting: off"})
    assert list(project.settings("a.js")) == [
        "tabWidth = 10",
        "semi = false",
        'embeddedLanguageFormatting = "off"',
    ]


@pytest.mark.parametrize(
    ("text", "place", "words"),
    [
        ("semi: no", "1:1", 'true or false, not "no"'),
        ("semi: !!bool x", "1:1", 'true or false, not "x"'),
        ("a: 1\nsemi: &a [*a]", "2:11", "holds itself"),
        ("semi: *a", "1:7", "No anchor"),
        ("a: 1\n---\nb: 2", "2:1", "second document"),
        ("a:\n\tb: 1", "2:2", "indented with spaces"),
        (LAUGHS, "18:18", "too much data"),
        ("- " * 450 + "a", "1:1", "[[…"),
    ],
    ids=lambda each: each[:20],
)
def test_mistakes(project, text, place, words):
    project.write({".prettierrc": text, "a.js": ""})
    outcome = project.run("fmt", "a.js")
    assert (outcome.status, outcome.err.split(": ")[0]) == (2, f".prettierrc:{place}")
    assert words in outcome.err


def test_eslints_yaml_has_merge_keys_and_the_word_off(project):
    rules = "x: &base {no-var: error, eqeqeq: error}\nrules:\n  <<: *base\n  eqeqeq: off\n"
    project.write({".eslintrc.yml": rules})
    assert "Could not" not in project.run("init").out
    written = project.read("tagsmith.toml")
    assert ('no-var = ["error"]' in written, "eqeqeq" in written) == (True, False)


def test_a_line_inside_brackets_needs_no_indentation():
    text = "rules:\n  eqeqeq: [\n  2, smart\n]\n  curly: {a: 2,\nb: all}\n"
    rules = {"eqeqeq": [2, "smart"], "curly": {"a": 2, "b": "all"}}
    assert load_yaml(text, "a.yaml") == {"rules": rules}
