"""The safety check turns down damaged output, and the printer keeps what Prettier would change."""

import pytest

from fastlex.parsing import parse
from fmt.formatting import UNSAFE_OUTPUT, FormatError, check_output, format_source

DAMAGED = [
    ("<a>b</a>", "<i>b</i>"),
    ("<a>b</a>", "<a>b</a><a></a>"),
    ("<a>b</a>c", "<a>b</a>"),
    ("<a></a>", "<a/>"),
    ("<a>b c</a>", "<a>bc</a>"),
    ("<a>b</a>", "<a>B</a>"),
    ("<a>b</a>", "<a> b</a>"),
    ("<a>b </a>", "<a>b</a>"),
    ("<a> </a>", "<a></a>"),
    ("<a></a><a></a>", "<a></a> <a></a>"),
    ("a<!--b-->c", "a\n<!--b-->c"),
    ("<!-- a b -->", "<!-- a  b -->"),
    ("<!--[if a]><b></b><![endif]-->", "<!--[if c]><b></b><![endif]-->"),
    ("<!--[if a]><!--><b><!--<![endif]--></b>", "<b></b>"),
    ("<!doctype html>", "<!doctype svg>"),
    ("&quot;", '"'),
    ("<a b></a>", '<a b=""></a>'),
    ("<a b c></a>", "<a c b></a>"),
    ("<a b></a>", "<a b c></a>"),
    ("<a b='c  d'></a>", "<a b='c d'></a>"),
    ("<a class='b c'></a>", "<a class='bc'></a>"),
    ("<a style='b:c'></a>", "<a style='b:d'></a>"),
    ("<a onclick='b()'></a>", "<a onclick='c()'></a>"),
    ("<img srcset='a 1x'>", "<img srcset='b 1x'>"),
    ("<img srcset='a 1x'>", "<img srcset='a 10x'>"),
    ("<img srcset='a 1.5x'>", "<img srcset='a 1.05x'>"),
    ("<img srcset='a 1x, b 2x'>", "<img srcset='a 1x'>"),
    ("<iframe allow='a; b'></iframe>", "<iframe allow='a b'></iframe>"),
    ("<pre>a  b</pre>", "<pre>a b</pre>"),
    ("<pre>\n\na</pre>", "<pre>\na</pre>"),
    ("<pre><b>a  b</b></pre>", "<pre><b>a b</b></pre>"),
    ("<textarea> </textarea>", "<textarea></textarea>"),
    ("<script>a()</script>", "<script>b()</script>"),
    ("<script>a()</script>", "<script></script>"),
    ("<script>`a\nb`</script>", "<script>`a\n  b`</script>"),
    ("<script type=a>b c</script>", "<script type=a>b  c</script>"),
    ("<style>a{b:c}</style>", "<style>a{b:d}</style>"),
    ("+++\na\n+++", "+++\nb\n+++"),
]
DAMAGED_IN_DIALECTS = [
    ("lwc", "<a b={c}></a>", '<a b="{c}"></a>'),
    ("aura", "<c:Boat/>", "<c:boat/>"),
    ("aura", "<a>{#b}</a>", "<a>{!b}</a>"),
    ("aura", "<a>{!b}{!c}</a>", "<a>{!c}{!b}</a>"),
    ("aura", "<a>{!F('b  c')}</a>", "<a>{!F('b c')}</a>"),
    ("aura", "<a>{!b ? 'c  d' : e}</a>", "<a>{!b ? 'c d' : e}</a>"),
    ("aura", "<pre>a</pre>", "<pre>\na</pre>"),
    ("aura", "<style>a{b:{!c}}</style>", "<style>a{b:{!d}}</style>"),
    ("aura", "<style>a{b:{!c}}</style>", "<style>a{b:c}</style>"),
    ("js", "html`<a>${b}</a>`", "html`<a> ${b}</a>`"),
    ("js", "html`<a>${b}</a>`", "html`<a></a>${b}`"),
    ("js", "html`<a>${b}</a>`", "html`<a>${c}</a>`"),
    ("js", "html`<a></a>`", "html` <a></a>`"),
    ("js", "html`<a></a>`", "html`<a></a> `"),
    ("js", "html`<a></b>`", "html`<a ></b>`"),
]


@pytest.mark.parametrize(
    ("dialect", "source", "output"), [("html", *pair) for pair in DAMAGED] + DAMAGED_IN_DIALECTS
)
def test_damage_is_refused(dialect, source, output):
    check_output(parse(source.encode(), dialect), source.encode())
    with pytest.raises(FormatError) as raised:
        check_output(parse(source.encode(), dialect), output.encode())
    assert raised.value.problems[0].rule == UNSAFE_OUTPUT
    assert "would not parse" not in str(raised.value)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("<img src=a.png/>", '<img src="a.png/" />'),
        ("<ul><li><p>a<li>b</ul>", "<ul>\n  <li><p>a</p></li>\n  <li>b</li>\n</ul>"),
        ("<x-y><p>a</x-y>", "<x-y><p>a</x-y>"),
        ("<div><p><b><hr></b></div>", "<div>\n  <p>\n    <b><hr /></b>\n</div>"),
        ("<textarea>   </textarea>", None),
        ("<pre> </pre>", None),
        ('<iframe allow="a&amp;b"></iframe>', None),
        ("<template><a b={c}></a></template>", None),
        ("<p>\n  <!-- prettier-ignore -->\n  <b>a", None),
        ("<!-- prettier-ignore -->\n<!--[if  a]><!-->b", None),
        ("<b> <textarea></textarea></b>", None),
        ('<a onclick="a &lt; b"></a>', None),
        ("<a onclick=\"a( '&#39;' )\"></a>", None),
        ('<a style="a:b&amp;"></a>', None),
        ("<script>\n? `a\nb`\n</script>", None),
        ("<script>\n? 'a\\\nb'\n</script>", None),
        ('<script type="a">\n<pre>\nb</pre>\n</script>', None),
        ('<script language="VBScript">\n  MsgBox( 1 )\n</script>', None),
        ('<?php if ($a > 1) echo "b   c" ?>', None),
        (
            "<svg><text>a<tspan>b</tspan></text></svg>",
            "<svg>\n  <text>a<tspan>b</tspan></text>\n</svg>",
        ),
        ("<b><!-- prettier-ignore --><i  a></i></b>", None),
    ],
)
def test_meaning_comes_before_prettier(source, expected):
    assert format_source(source.encode(), "html", {}).decode() == f"{expected or source}\n"


@pytest.mark.parametrize(
    ("source", "dialect", "expected"),
    [
        ("", "html", ""),
        ("\ufeff<BR>", "html", "\ufeff<br />\n"),
        ("<!DOCTYPE html>", "xhtml", "<!DOCTYPE html>\n"),
        ("---\n---\na", "html", "---\n---\n\na\n"),
        ("+++\na  = 1\n+++\nb", "html", "+++\na  = 1\n+++\n\nb\n"),
    ],
)
def test_the_start_of_a_file(source, dialect, expected):
    assert format_source(source.encode(), dialect, {}).decode() == expected


@pytest.mark.parametrize(
    "template",
    [r"html`<a   >\r</a>`", r"html`<a   >\ud800</a>`", r"(html = String.raw), html`<a   >\d</a>`"],
)
def test_a_template_stays_if_its_escapes_could_not_be_printed_again(template):
    assert template.rpartition("html")[2].encode() in format_source(template.encode(), "js", {})


def test_a_template_in_a_script_does_not_end_it():
    page = rb"<script>html`<script>a( )<\/script>`</script>"
    expected = b"<script>\n  html`<script>\n    a();\n  <\\/script>`;\n</script>\n"
    assert format_source(page, "html", {}) == expected


@pytest.mark.parametrize(
    ("source", "dialect", "expected"),
    [
        ("<p style={></p>", "html", '<p style="{"></p>\n'),
        ("<p onclick={></p>", "lwc", '<p onclick="{"></p>\n'),
        ('<p  a=b"></p>', "aura", '<p a=b"></p>\n'),
    ],
)
def test_an_odd_value_without_quotes(source, dialect, expected):
    assert format_source(source.encode(), dialect, {}).decode() == expected
