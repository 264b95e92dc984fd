"""The linter on a Vue component: what its template uses and declares, and what Vue refuses."""

import pytest

import tagsmith
from lint.fixing import fix_source
from lint.linter import Linter
from lint.settings.selection import choose
from rules import built_in_rules


def component(markup="", script="", rest=""):
    return f'<script setup lang="ts">{script}</script><template>{markup}</template>{rest}'


def found(source, *select):
    """The text that each finding marks, in a source of one line."""
    findings = tagsmith.lint(source, "vue", select=select, release=3)
    return [source[each.column - 1 : each.end_column - 1] for each in findings]


def fixed(source, rule):
    linter = Linter(choose(built_in_rules(), select=[rule], release=3))
    return fix_source(linter, source.encode(), "vue", unsafe=True).source.decode()


@pytest.mark.parametrize(
    "name, markup",
    [
        ("a", "{{ a }}"),
        ("a", "{{ a.b }}"),
        ("a", '<p :b="c &amp;&amp; a" />'),
        ("a", '<p @b="a = 1" />'),
        ("a", '<p @b="c(); a()" />'),
        ("a", '<p v-for="a in a" />'),
        ("a", '<p v-for="a in b" v-if="a.c" />'),
        ("a", '<p v-for="a in b" />{{ a }}'),
        ("a", '<B #c="{ a }" :d="a" />'),
        ("a", '<B #c="{ d = a }" />'),
        ("a", '<p :[a]="b" />'),
        ("a", "<B #[`c.${a}`] />"),
        ("a", '<p ref="a" />'),
        ("a", "{{ a b }}"),
        ("A", "{{ b as A }}"),
        ("aB", "<p :a-b />"),
        ("vAutoFocus", "<p v-auto-focus:a.b />"),
        ("MyCard", "<my-card />"),
        ("myCard", "<my-card />"),
        ("Form", "<Form.Field />"),
        ("Input", "<Input />"),
        ("MyRow", '<tr is="vue:my-row" />'),
    ],
)
def test_a_name_that_the_template_uses(name, markup):
    script = f'import {name} from "a";'
    assert name not in found(component(markup, script), "no-unused-vars")
    assert found(component("", script), "no-unused-vars") == [name]


@pytest.mark.parametrize(
    "name, markup",
    [
        ("a", "a {{ b.a }}"),
        ("a", '<p b="a" />'),
        ("a", '<p v-for="a in b" :key="a">{{ a }}</p>'),
        ("a", '<p :key="a.c" v-for="(b, a) in b" />'),
        ("a", '<B #c="{ a }">{{ a.b }}</B>'),
        ("a", '<p slot-scope="a" :b="a" />'),
        ("a", '<p :b="a" v-pre :a>{{ a }}<b :a /></p>'),
        ("a", '<p @b="const a = 1; c(a)" />'),
        ("input", "<input />"),
        ("component", '<component is="b" />'),
    ],
)
def test_a_name_that_the_template_does_not_use(name, markup):
    assert found(component(markup, f'import {name} from "a";'), "no-unused-vars") == [name]


@pytest.mark.parametrize(
    "rest, unused",
    [
        ("<style>p { color: v-bind(a) }</style>", []),
        ("<style>p { color: v-bind('f(b) + a.c') }</style>", []),
        ("<style>p { color: v-bind('b.a') } /* v-bind(a) */ a {}</style>", ["a"]),
        ('<style src="a.css" />', []),
        ("<script>export default { b: a }</script>", []),
        ("<docs>{{ a }}</docs>", ["a"]),
    ],
)
def test_what_the_other_blocks_use(rest, unused):
    assert found(component("", "const a = 1", rest), "no-unused-vars") == unused


@pytest.mark.parametrize("attribute", ['lang="pug"', 'src="a.html"'])
def test_a_template_out_of_sight_may_use_anything(attribute):
    source = f"<script setup>const a = 1</script><template {attribute}></template>"
    assert found(source, "no-unused-vars") == []


def test_without_setup_the_template_sees_only_the_instance():
    source = '<script>import A from "a"; defineProps()</script><template><A :b="c.d" /></template>'
    assert found(source, "no-unused-vars", "no-undef") == ["A", "defineProps"]


def test_macros_type_parameters_and_shared_imports():
    source = (
        '<script lang="ts">import { A, B } from "a"; export type C = B</script>'
        '<script setup lang="ts" generic="T extends A, U">import { B } from "a";'
        "withDefaults(defineProps<{ a: T; b: B }>(), {})</script>"
    )
    assert found(source, "no-unused-vars", "no-undef", "no-redeclare", "syntax") == []
    assert found("<script setup>defineProps(missing)</script>", "no-undef") == ["missing"]


@pytest.mark.parametrize("markup", ['<p v-model.trim="a" />', '<p ref="a" />', '<p @b="a++" />'])
def test_the_template_may_assign(markup):
    assert found(component(markup, "let a = 1, b = 2"), "prefer-const") == ["b"]
    assert found(component(markup, "const a = ref()"), "no-const-assign") == []


def test_a_template_reaches_few_globals():
    rules = {"no-restricted-globals": ["error", "name", "isNaN"]}
    source = component("{{ name.a + isNaN(b) }}")
    (finding,) = tagsmith.lint(source, "vue", rules=rules, select=list(rules))
    assert "isNaN" in finding.message


@pytest.mark.parametrize(
    "rule, before, after",
    [
        ("object-shorthand", '<p :a="{ b: b }" />{{ { c: c } }}', '<p :a="{ b }" />{{ { c } }}'),
        ("no-extra-boolean-cast", "<p :a=!!!b :[!!!c]=d />", "<p :a=!b :[!c]=d />"),
        ("curly", '<p @a="if (b) c();" />', '<p @a="if (b) { c(); }" />'),
        ("prefer-template", "{{ 'a' + { b } }}", "{{ 'a' + { b } }}"),
    ],
)
def test_fixes_in_the_template(rule, before, after):
    assert fixed(component(before), rule) == component(after)


def test_the_parameters_of_a_slot_are_checked():
    assert found(component('<A #b="c, c" />'), "no-dupe-args") == ["c, c"]


def test_comments_silence_the_template():
    markup = '\n<!-- eslint-disable-next-line eqeqeq -->\n<p :a="b == c" />\n{{ d == e }}'
    assert [each.line for each in tagsmith.lint(component(markup), "vue", select=["eqeqeq"])] == [4]


@pytest.mark.parametrize(
    "source, marked",
    [
        (component("{{ a b }}{{ c d }}"), ["b", "d"]),
        (component('<p @a="if (b) c()" />'), ["if"]),
        (component('<p :a="await b" />'), ["await"]),
        (component("<p><b></p>"), ["<b>"]),
        (component("<p>a"), ["<p>"]),
        (component("a {{ b"), ["{{"]),
        (component('<p a="b" a="c" />'), ["a"]),
        (component("<p a=></p>"), ["a="]),
        (component("<p a=b=c></p>"), ["b=c"]),
        (component("<p v-for='a' v-:b :[c />"), ["v-for='a'", "v-:b", ":[c"]),
        (component("<?a?><![CDATA[b]]>"), ["<?a?>", "<![CDATA[b]]>"]),
        (component("", "a(]"), ["]"]),
        (component("", "a", "<template />"), ["<template />"]),
        (component("", "a", "<script setup>b</script>"), ["<script setup>"]),
        (component("", "a", '<script src="b" />'), ['<script src="b" />']),
        ("<style></style><script> </script>", [""]),
    ],
)
def test_what_vue_refuses(source, marked):
    assert found(source, "syntax") == marked


@pytest.mark.parametrize(
    "markup",
    [
        '<p :class="class" :a="package.b" :c="d as E" class="f" />{{ default }}{{ }}',
        "<p :['a']='b' v-for='(c, , d) in e' />",
        "<p><div /></p><input></input><br>",
        "<p v-pre v-for :a='b c'>{{ a b }} {{ <b v- /></p>",
        "<svg><![CDATA[a]]></svg><!-- <?a?> -->",
        '<p style="{" onclick="(" />',
        "{{ a<b }}",
    ],
)
def test_what_vue_accepts(markup):
    assert found(component(markup, "await a", '<i18n lang="json">{</i18n>'), "syntax") == []


@pytest.mark.parametrize(
    "markup, count",
    [
        ("<img>", 1),
        ('<img :alt="a"><img v-bind="a"><img :[a]="b"><Img /><img is="vue:a">', 0),
        ("<h1><template v-if='a'> </template></h1>", 1),
        ("<h1>{{ a }}</h1><h1><slot /></h1><h1 v-text='a' /><h1><a-b /></h1>", 0),
        ('<div @click.stop="a" />', 1),
        ('<div @click="a" v-on:keyup.enter="a" /><Row @click="a" /><component @click="a" />', 0),
        ('<p><template v-if="a"><div /></template></p>', 1),
        ("<p><template #a><div /></template><transition><b /></transition></p>", 0),
    ],
)
def test_elements(markup, count):
    rules = "jsx/alt-text a11y/heading-has-content a11y/click-events-have-key-events"
    assert len(found(component(markup), *rules.split(), "jsx/valid-nesting")) == count


def test_a_whole_page():
    source = '<!doctype html><img :a="b == c"><script type="module">let b</script>'
    assert found(source, "eqeqeq", "jsx/alt-text", "no-unused-vars") == [
        '<img :a="b == c">',
        "==",
        "b",
    ]


@pytest.mark.parametrize("kept", ["", 'import Card from "./Card.vue";\n'])
def test_a_setup_script_gains_no_export_when_its_imports_go(kept):
    component = '<script setup lang="ts">\n%s</script>\n<template><Card /></template>\n'
    source = component % f'{kept}import type {{ Unused }} from "./types";\n'
    assert tagsmith.fix(source, "vue", select=["no-unused-vars"]) == component % kept


def test_a_literal_that_the_template_reads_keeps_its_wider_type():
    """The fix is unsafe, since `vue-tsc` refuses `n === 2` once `n` is the constant 1."""
    source = '<script setup lang="ts">\nlet n = 1;\n</script>\n<template>{{ n === 2 }}</template>\n'
    assert tagsmith.fix(source, "vue", select=["prefer-const"]) == source
    assert "const n" in tagsmith.fix(source, "vue", unsafe=True, select=["prefer-const"])
