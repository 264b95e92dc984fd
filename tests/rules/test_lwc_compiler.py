"""The rules for what LWC's template compiler refuses, and the move to `lwc:if`."""

import pytest

from lint.fixing import fix_source
from lint.linter import Linter
from lint.settings.selection import choose
from rules import built_in_rules

OLD_IF = "lwc/no-deprecated-if"
LINTER = Linter(choose(built_in_rules(), select=["lwc"], ignore=[OLD_IF]))
LOOP = 'for:each={rows} for:item="row" for:index="at"'
LIGHT = '<template lwc:render-mode="light">'


def whole(source):
    is_whole = source.startswith((LIGHT, "<template lwc:preserve", "\n"))
    return (source if is_whole else f"<template>{source}</template>").encode()


REFUSED = {
    "require-key": [
        f"<p {LOOP}></p>",
        f"<template {LOOP} key={{row}}><p></p></template>",
        f"<template {LOOP}><template lwc:if={{row}}><p></p></template></template>",
        f"<p {LOOP} key={{at}}></p>",
        "<p iterator:it={rows} key={it.index}></p>",
        '<p key="a"></p>',
    ],
    "valid-condition": [
        "<p lwc:else></p>",
        "<p lwc:if={a}></p> or <p lwc:elseif={b}></p>",
        "<p if:true={a}></p><p lwc:else></p>",
        "<p lwc:if={a}></p><p lwc:else></p><p lwc:else></p>",
        "<p lwc:if={a} if:true={b}></p>",
        "<template lwc:preserve-comments><p lwc:if={a}></p><!-- c --><p lwc:else></p></template>",
    ],
    "valid-expression": [
        *("{a + }", "{a\n+ b}", "{a[0]}", "{this.a}", "{true}", "{{a}}", "{ }"),
        *(f"<p title={each}></p>" for each in ('"{a}"', '"{1,3}"', '"{a} b"', "{!a}", "{a + b}")),
        "<p title={ a }></p>",
    ],
    "valid-directive": [
        "<p for:each={a} key={b}></p>",
        '<p for:each={a} for:item="class" key={b}></p>',
        f"<p {LOOP} iterator:it={{a}} key={{b}}></p>",
        "<p iterator:a-b={a} key={b}></p>",
        "<p lwc:else-if={a}></p>",
        "<p lwc:if={a}></p><p lwc:else={b}></p>",
        f'<p {LOOP} key={{row}}><b lwc:ref="b"></b></p>',
        '<slot lwc:ref="a"></slot>',
        "<slot lwc:if={a}></slot>",
        "<slot lwc:slot-bind={a}></slot>",
        '<p lwc:dom="auto"></p>',
        '<p lwc:dom="manual">a</p>',
        "<c-a lwc:inner-html={a}></c-a>",
        f'{LIGHT}<p lwc:dom="manual"></p></template>',
        '<p><template lwc:slot-data="a"></template></p>',
        '<c-a><template lwc:slot-data="a">{a}</template></c-a>',
        '<c-a><template lwc:slot-data="a" lwc:if={b}></template></c-a>',
        *("<p lwc:is={a}></p>", "<p lwc:external></p>", "<p lwc:preserve-comments></p>"),
        "<p lwc:on={a} onclick={b}></p>",
    ],
    "valid-attribute": [
        *("<p onClick={a}></p>", '<p onclick="a()"></p>', "<c-a onmy-event={a}></c-a>"),
        *('<p tabindex="1"></p>', '<p id="a b"></p>', '<p id="a"></p><b id="a"></b>'),
        *('<input disabled="false">', '<p is="a"></p>', "<p @click={a}></p>"),
        *('<svg viewbox="0"></svg>', "<slot name={a}></slot>"),
        f'{LIGHT}<slot class="a"></slot></template>',
    ],
    "valid-element": [
        *("\n", "\n<div></div>", '\n<template class="a"></template>', "\n<template></template>a"),
        *("<style></style>", "<svg><set/></svg>", "<lwc:component></lwc:component>"),
        "<a><a></a></a>",
    ],
    "strict-html": [
        *("<c-a a={b}/>", "<ul><li>a</ul>", "<p a a></p>", '<p a="1"b="2"></p>', "<p a=></p>"),
        *("<p a=b=c></p>", "a < b", "&nbsp a", "&nope;", "&#160 a", "<!-- <!-- -->"),
    ],
}


@pytest.mark.parametrize(
    ("rule", "source"), [(rule, each) for rule, sources in REFUSED.items() for each in sources]
)
def test_a_refusal_is_reported_once(rule, source):
    assert [each.rule for each in LINTER.lint(whole(source), "lwc")] == [f"lwc/{rule}"]


@pytest.mark.parametrize(
    "source",
    [
        "{ a . b } {(a).b} {a.class} &#123;a b} R&D {} {a",
        '<p title=\'{a}\' lang="\\{a}" class="a {b}"></p>',
        "<p lwc:if={a}></p> <!-- c --> <p lwc:elseif={b}></p><p lwc:else></p>",
        "<input lwc:if={a} value={b}></input><input lwc:else value={c}/>",
        f"<template {LOOP}>{{row}}<p key={{row}}><b key={{at}}></b></p></template>",
        f'<template {LOOP}><template for:each={{row}} for:item="a"></template></template>',
        '<template lwc:if={a} onclick="a" lwc:nope></template>',
        '<svg viewBox="0"><path d={a}/><foreignObject><p></p></foreignObject></svg>',
        '<c-a disabled="true"><template lwc:slot-data="a"><p>{a}</p></template></c-a>',
        '<a href="?a=1&copy=2"></a><textarea>a < b</textarea>',
        f'{LIGHT}<slot name="a" lwc:slot-bind={{a}}></slot></template>',
    ],
)
def test_what_the_compiler_accepts(source):
    assert LINTER.lint(whole(source), "lwc") == []


@pytest.mark.parametrize(
    ("source", "count"),
    [('<p title="{a + b}">{a ? b : c}</p>', 0), ("<p title={a+b}></p>", 1), ("{a + }", 1)],
)
def test_complex_expressions(source, count):
    name = "lwc/valid-expression"
    linter = Linter(choose(built_in_rules(), {name: {"complexExpressions": True}}, [name]))
    assert len(linter.lint(whole(source), "lwc")) == count


@pytest.mark.parametrize(
    ("source", "expected", "is_safe"),
    [
        ("<p if:true={a}></p>", "<p lwc:if={a}></p>", True),
        ("<p if:false={a}></p> <b if:true={a}></b>", "<b lwc:if={a}></b> <p lwc:else></p>", True),
        (
            "<p if:true={a}><b if:true={b}></b></p><!-- c --><p if:false={a}></p>",
            "<p lwc:if={a}><b lwc:if={b}></b></p><!-- c --><p lwc:else></p>",
            True,
        ),
        ("<p if:false={a}></p>", "<template lwc:if={a}></template><p lwc:else></p>", False),
        (
            f"<template {LOOP}><p if:true={{row}} key={{row}}></p></template>",
            f"<template {LOOP}><p lwc:if={{row}} key={{row}}></p></template>",
            False,
        ),
        (f"<p {LOOP} if:true={{row}} key={{row}}></p>", None, False),
        ("<p if:true={a} if:false={b}></p>", None, False),
    ],
)
def test_the_fixes_of_old_conditions(source, expected, is_safe):
    linter = Linter(choose(built_in_rules(), select=[OLD_IF]))
    safely, at_all = (fix_source(linter, whole(source), "lwc", each) for each in (False, True))
    assert at_all.source == whole(expected or source)
    assert safely.source == whole(expected if is_safe else source)


@pytest.mark.parametrize(
    "between", ["or<p if:false={a}>", "<hr><p if:false={a}>", "<p if:false={b}>"]
)
def test_only_neighbours_with_one_value_are_joined(between):
    linter = Linter(choose(built_in_rules(), select=[OLD_IF]))
    fixed = fix_source(linter, whole(f"<p if:true={{a}}></p>{between}</p>"), "lwc")
    assert fixed.source == whole(f"<p lwc:if={{a}}></p>{between}</p>")
