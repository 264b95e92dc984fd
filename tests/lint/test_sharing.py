"""The scripts of one file see each other's names, as their host says."""

import pytest

import tagsmith
from fastlex.namespaces import Namespace
from fastlex.nest import Nest
from fastlex.parsing import parse
from fastlex.regions import Region
from fastlex.view import root_of
from lint.linter import Linter
from lint.settings.selection import choose
from rules import built_in_rules

MODULE = '<script type="module">'


def marked(findings, source):
    return [source[each.start : each.end] for each in findings]


def linter_for(rule):
    return Linter(choose(built_in_rules(), select=[rule]))


@pytest.mark.parametrize(
    ("rule", "source", "expected"),
    [
        ("no-unused-vars", "<script>var a, b</script><script>go(a)</script>", ["b"]),
        ("no-unused-vars", '<script>var a, b</script><p onclick="a(); b = 1" title=b>', ["b"]),
        ("no-unused-vars", f"<script>var a</script>{MODULE}go(a)</script>", []),
        ("no-unused-vars", f"{MODULE}var a</script><p onclick=a()>", ["a"]),
        ("no-unused-vars", f"<script>var a</script>{MODULE}let a; go(a)</script>", ["a"]),
        ("no-unused-vars", '<script>var a, b</script><a href="javascript:a()" x-init="b">', []),
        ("no-unused-vars", "<script>var a, b; window.a(); setTimeout('b()')</script>", []),
        ("no-unused-vars", "<script>var a; go('<p onclick=\"a()\">')</script>", []),
        ("no-unused-vars", "<script>var a, b</script><script>a({{ c }})</script>", ["b"]),
        ("no-unused-vars", "<script>var a; { let b }</script><script src=c></script>", ["b"]),
        ("no-unused-vars", "{% extends 'base' %}<script>var a</script>", []),
        ("no-undef", "<script>a(b)</script><script>function a() {}</script>", ["b"]),
        ("no-undef", f"{MODULE}var a</script>{MODULE}a()</script>", ["a"]),
        ("no-undef", '<p onclick="var a = event"><p onclick="a(this)">', ["a"]),
        ("no-undef", "<script>/* global a */</script><p onclick=a(b)>", ["b"]),
        ("no-undef", "<script>var a = {{ c }}</script><script>a(b)</script>", ["b"]),
        ("no-global-assign", "<script>var top</script><script>top = Map = 1</script>", ["Map"]),
        ("prefer-const", '<script>let a = 1, b = 2</script><p onclick="a += b">', ["b"]),
        ("no-unassigned-vars", "<script>let a, b; go(a, b)</script><p onclick=a++>", ["b"]),
        ("no-useless-assignment", "<script>var a = 1; go(a); a = 2</script><p onclick=a()>", []),
        ("no-const-assign", "<script>const a = 1; let b</script><p onclick=a++,b++>", ["a"]),
        ("no-func-assign", "<script>function a() {}</script><script>a = 1</script>", ["a"]),
        ("no-class-assign", "<script>class A {}</script><script>A = 1</script>", ["A"]),
        ("no-redeclare", f"<script>var a</script><script>var a</script>{MODULE}var a", ["a"]),
        ("syntax", "<script>let a</script><script>var a</script>", ["a"]),
        ("syntax", "{% if b %}<script>let a</script>{% else %}<script>let a</script>", []),
    ],
)
def test_the_scripts_and_handlers_of_a_page(rule, source, expected):
    source += "</script>" * source.endswith("var a")
    assert marked(linter_for(rule).lint(source.encode(), "html"), source) == expected


def test_a_listed_global_may_be_used_by_another_script():
    source = "<script>/* global a, b */</script><p onclick=a()>"
    (finding,) = tagsmith.lint(source, "html", rules={"no-unused-vars": ["error"]})
    assert "`b`" in finding.message


def test_a_name_does_not_shadow_itself_or_an_unknown_global():
    rules = {"no-shadow": ["error", {"builtinGlobals": True}]}
    for source, dialect in (f"{MODULE}let a</script>", "html"), ("```js\nlet a\n```", "markdown"):
        assert not tagsmith.lint(source, dialect, select=list(rules), rules=rules, lint_fences=True)


@pytest.mark.parametrize(("tag", "keyword"), [("<script>", "var"), (MODULE, "let")])
def test_only_a_classic_script_needs_its_var(tag, keyword):
    fixed = tagsmith.fix(f"{tag}var a = 1; go(a)</script>", "html", select=["no-var"])
    assert fixed == f"{tag}{keyword} a = 1; go(a)</script>"


def in_component(rule, script, expression, loop_names=(), **details):
    """Lint an imagined component: a script, and an expression that stands in a loop."""
    source = f"{script}\n{expression}"
    host = root_of(parse(source.encode(), "markdown"))
    regions = [
        Region(host, "ts" if "type" in rule else "mjs", span=(0, len(script))),
        Region(host, "mjs", span=(len(script), len(source))),
    ]
    regions[0].namespace = Namespace(**details)
    regions[1].namespace = Namespace(regions[0].namespace, declares=loop_names)
    linter = linter_for(rule)
    return marked(linter.lint_nest(Nest(host.tree, linter.reading, regions)), source)


@pytest.mark.parametrize(
    ("rule", "script", "expression", "details", "expected"),
    [
        ("no-unused-vars", "let a, Card, b", "a", {"reads": ["Card"]}, ["b"]),
        ("no-unused-vars", "let a, item", "a(item)", {"loop_names": ["item"]}, ["item"]),
        ("no-unused-vars", "let a, b, c; $a = 1", "$b", {"sigil": "$"}, ["c"]),
        ("no-unused-vars", "let a", "b", {"is_exposed": True}, []),
        (
            "no-undef",
            "macro(item)",
            "item",
            {"declares": ["macro"], "loop_names": ["item"]},
            ["item"],
        ),
        ("no-undef", "let a", "$a + $b", {"sigil": "$"}, ["$b"]),
        ("no-undef", "a", "b", {"is_open": True}, []),
        ("prefer-const", "let a = 1, b = 1, c = 1", "a = c", {"assigns": ["b"]}, ["c"]),
        ("no-const-assign", "const a = 1, b = 1", "$a = b = 2", {"sigil": "$"}, ["b"]),
        ("ts/consistent-type-imports", "import A from 'a'; let b: A", "A.c", {}, []),
        ("no-import-assign", "import a from 'a'", "a++", {}, ["a++"]),
    ],
)
def test_what_a_host_can_say(rule, script, expression, details, expected):
    assert in_component(rule, script, expression, **details) == expected
