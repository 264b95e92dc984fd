"""The check turns down a damaged component, and the printer keeps what Prettier would change."""

import pytest

from fastlex.parsing import parse
from fmt.formatting import UNSAFE_OUTPUT, FormatError, check_output, format_source

LONG = "a" * 70


def component(markup):
    return markup if markup.startswith(("<script", "<style", "<docs")) else template(markup)


def template(markup):
    return f"<template>{markup}</template>"


def formatted(source, **options):
    return format_source(source.encode(), "vue", options).decode()


@pytest.mark.parametrize(
    "before, after",
    [
        ("{{ a }}", "{{ b }}"),
        ("{{ a }}", "a"),
        ("{{ a }}{{ b }}", "{{ a }} {{ b }}"),
        ("{{ a }}b", "{{ a }} b"),
        ("{{ a  b }}", "{{ a b }}"),
        ("{{ a /* b */ }}", "{{ a }}"),
        ("{{ (a | b) | c }}", "{{ a | b | c }}"),
        ("{{ '&quot;' }}", '{{ "&quot;" }}'),
        ('<a :b="c" />', '<a :b="d" />'),
        ('<a :b="c" :d="e" />', '<a :b="e" :d="c" />'),
        ('<a :b="c" />', '<a :b="" />'),
        ('<a :b="" />', '<a :b="c" />'),
        ('<a :b="c" />', '<a :B="c" />'),
        ('<a b="c" />', '<a b="d" />'),
        ('<a @b="c;" />', '<a @b="c" />'),
        ('<a #b="{ c }" />', '<a #b="c" />'),
        ('<a v-for="b in c" />', '<a v-for="b of c" />'),
        ('<a v-for="(b, c) in d" />', '<a v-for="(c, b) in d" />'),
        ('<a v-for="b in c" />', '<a v-for="b" />'),
        ("<Input />", "<input />"),
        ("<b /> <i />", "<b />\n<i />"),
        ("<b />\n<i />", "<b /> <i />"),
        ("<pre>{{ a }} b</pre>", "<pre>{{ a }}  b</pre>"),
        ("<pre>a {{ b }}</pre>", "<pre>a  {{ b }}</pre>"),
        ("<p v-pre>{{a}}</p>", "<p v-pre>{{ a }}</p>"),
        ('<script generic="A"></script>', '<script generic="B"></script>'),
        ("<style>a{b:v-bind(c)}</style>", "<style>a{b:v-bind(C)}</style>"),
        ("<docs>a\n  b</docs>", "<docs>a\nb</docs>"),
        ('<docs lang="json">1</docs>', '<docs lang="json">2</docs>'),
    ],
)
def test_damage_is_refused(before, after):
    with pytest.raises(FormatError) as refusal:
        check_output(parse(component(before).encode(), "vue"), component(after).encode())
    assert refusal.value.problems[0].rule == UNSAFE_OUTPUT


@pytest.mark.parametrize(
    "markup, options, kept",
    [
        (f"<b>{LONG}</b> <i>{LONG}</i>", {}, "> <i"),
        ("<p>a<b>b</b>\n<i>c</i>d</p>", {}, "</b>\n"),
        (
            '<p :a="b+c" v-pre>{{d+e}}<b :f="g+h" /></p>{{i+j}}',
            {},
            '"b+c" v-pre>{{d+e}}<b :f="g+h"',
        ),
        ("<p v-pre>a</p><br v-pre>{{i+j}}", {}, "{{ i + j }}"),
        ("{{ (a|b)|c }}", {}, "{{ (a | b) | c }}"),
        ('<a :b="(c|d)" />', {}, ':b="(c | d)"'),
        ('<a @b="c();d()" />', {"semi": False}, "c();\n"),
        ('<a @b="function(){c()}" />', {}, "c()\n"),
        ('<a @b="c = d &lt; e" />', {}, '"c = d &lt; e"'),
        ("{{ '&apos;'+a }}", {}, "{{ '&apos;'+a }}"),
        ("{{ `${ {a} }` }}", {}, "`${({ a })}`"),
        ('<a @b=";c( )" @d=";e" />', {}, '"c()" @d="e;"'),
        ("{{\n}}" + LONG + "b" * 9, {}, "{{\n  }}a"),
        ("{{ a<b }}", {}, "{{ a < b }}"),
        ("<p><div></div></p>", {}, "<p><div></div></p>"),
        ("<ul><li><li></li></li></ul>", {}, "<li><li></li></li>"),
        ("<input></input>", {}, "</input>"),
        ("<textarea>{{ a</textarea>b }}", {}, "{{ a</textarea>"),
        ('<p class="whitespace-pre">  a</p>', {}, ">  a<"),
        ('<p class="whitespace-pre"><b>{{a}}  {{b}}</b></p>', {}, "}}  {{"),
        ('<a :b="c\0+d" />', {}, '"c\0+d"'),
    ],
)
def test_what_vue_would_read_differently_is_kept(markup, options, kept):
    assert kept in formatted(template(markup), **options)


@pytest.mark.parametrize(
    "left, right",
    [
        ("b v-if='a'", "i v-else"),
        ("b v-if='a'", "i v-else-if='b'"),
        ("template #a", "i"),
        ("b", "template v-slot:a"),
        ("br", "i"),
    ],
)
def test_a_space_that_does_not_render_may_break(left, right):
    assert "/> <" not in formatted(template(f'<{left} c="{LONG}" /> <{right} c="{LONG}" />'))


@pytest.mark.parametrize("block", ["style sass", "style stylus", "script coffee"])
def test_a_language_of_indentation_stays_as_written(block):
    name, language = block.split()
    source = f'<{name} lang="{language}">\n a\n    b\n</{name}>\n'
    assert formatted(source) == formatted(source, vueIndentScriptAndStyle=True) == source


def test_a_fence():
    source = b'```vue\n<template><a :b="c+d">{{e+f}}</a></template>\n```\n'
    assert b'<a :b="c + d">{{ e + f }}</a>' in format_source(source, "markdown", {})


def test_an_error_has_its_place():
    with pytest.raises(FormatError, match="`<b>` is never closed") as refusal:
        formatted(template("<b>"))
    assert refusal.value.problems[0].start == len("<template>")


def test_the_limits():
    assert formatted(template("<b>" * 499 + "{{a}}" + "</b>" * 499))
    with pytest.raises(FormatError, match="deeper than 500 levels"):
        formatted(template("<b>" * 500 + "</b>" * 500))
    deep = "{{" + "(" * 501 + "a" + ")" * 501 + "}}"
    assert deep in formatted(template(deep))


@pytest.mark.parametrize("piece", ["{{a}} ", "{{ ", '<a :b="c"/>\n'])
def test_a_long_template_takes_linear_time(piece):
    assert formatted(template(piece * 20_000)).count(piece[:2]) == 20_000
