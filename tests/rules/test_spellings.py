"""How a setting was spelled reaches a rule only as options."""

import pytest

import tagsmith
from rules import built_in_rules

RULES = {rule.name: rule for rule in built_in_rules()}
DIFFERENCES = [
    ("jsx/key", "trustSpread", "jsx", "a.map((b) => <p {...b} />);"),
    ("jsx/key", "lists", "jsx", 'go(["Home", <Icon />]);'),
    ("jsx/no-comment-text", "strict", "jsx", "<pre>// a</pre>;"),
    ("jsx/no-children-in-void-element", "strict", "jsx", "<br>{/* a */}</br>;"),
    ("no-var", "allowDeclare", "ts", "declare var a: 1;"),
    ("no-undef", "usualGlobals", "js", "window.go();"),
    ("no-obj-calls", "usualGlobals", "js", "window.JSON();"),
    ("no-redeclare", "repeatedGlobals", "js", "/* global a, a */"),
    ("no-unused-vars", "checkGlobalComments", "js", "/* global a */"),
    ("no-unused-vars", "exportedInModules", "js", "/* exported a */ let a; export {};"),
    ("no-unused-vars", "strictTypeScript", "ts", "const a = 1; export type A = typeof a;"),
    (
        "no-unused-vars",
        "ignoreMergedTypeParameters",
        "ts",
        "export interface A<T> { a: T } export interface A<T> { b: 1 }",
    ),
    (
        "react/exhaustive-deps",
        "countTags",
        "jsx",
        "function A({ Icon }) { return useMemo(() => <Icon />, []); }",
    ),
]


def places(source, dialect, rule, settings):
    return [each.column for each in tagsmith.lint(source, dialect, rules=settings, select=[rule])]


@pytest.mark.parametrize(("name", "option", "dialect", "source"), DIFFERENCES)
def test_an_option_makes_each_difference(name, option, dialect, source):
    ours = places(source, dialect, name, {name: "error"})
    theirs = places(source, dialect, name, {name: ["error"]})
    assert ours != theirs
    value = RULES[name].eslint_defaults[option]
    assert places(source, dialect, name, {name: {option: value}}) == theirs


def test_eslints_name_means_the_same_in_settings_flags_and_comments():
    source = "a.map((b) => <p {...b} />);"
    assert places(source, "jsx", "jsx/key", {}) == []
    assert places(source, "jsx", "jsx/key", {"react/jsx-key": "error"}) == [14]
    assert places(source, "jsx", "react/jsx-key", {}) == [14]
    assert places(f"/* eslint react/jsx-key: 2 */\n{source}", "jsx", "jsx/key", {}) == [14]


def test_our_own_second_name_keeps_our_defaults():
    assert places("<img {...a} />;", "jsx", "jsx/alt-text", {"a11y/alt-text": "error"}) == []
