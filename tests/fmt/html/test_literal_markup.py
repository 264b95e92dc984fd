"""Text whose whitespace shows, and data, stay byte for byte."""

import pytest

from fastlex.parsing import parse
from fmt.formatting import FormatError, check_output, format_source

KEPT = [
    '<div style="white-space: pre">a   b\n c<i> d </i></div>',
    '<div style="color: red; white-space: pre-line">a   b</div>',
    '<b style="white-space: break-spaces">   </b>',
    '<b style="white-space-collapse: preserve">a   b</b>',
    '<b style="white-space: {{ a }}">b   c</b>',
    '<b class="whitespace-pre-wrap">a   b</b>',
    f'<b style="white-space: pre"\n  >a   {"b" * 60}</b\n>',
    '<svg xml:space="preserve"><text>a   b</text></svg>',
    '<ul>\n  <li style="white-space:pre">a   \n<li>b</li>\n</ul>',
    '<div>\n  <b style="white-space:pre">a   b',
    '<script type="text/plain">   a\nb</script>',
    '<script type="text/csv">   </script>',
    '<script type="x-shader/x-vertex">#version 300 es\n   a</script>',
    '<script src="a.js" /> b   c',
    '<script src="a.js" /><B>   </B><script>b( )</SCRIPT>',
    '<head>\n  <script src="a.js" />\n<link   b></head><body><script>c( )</script></body>',
    "<textarea /> a   b",
]


def formatted(source, dialect="html"):
    return format_source(source.encode(), dialect, {}).decode().removesuffix("\n")


@pytest.mark.parametrize("source", KEPT)
def test_it_stays_and_the_check_holds_it_so(source):
    assert formatted(source) == source
    with pytest.raises(FormatError, match="would change"):
        check_output(parse(source.encode(), "html"), source.replace("   ", "  ").encode())


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (
            '<b style="white-space: nowrap; --pre: 1">a   b</b>',
            '<b style="white-space: nowrap; --pre: 1">a b</b>',
        ),
        (
            '<script type="text/x-tmpl"><a></script>',
            '<script type="text/x-tmpl">\n  <a>\n</script>',
        ),
        ("<!--[if a]><script /><![endif]--> b   c", "<!--[if a]><script /><![endif]-->\nb c"),
        ("<svg><style /></svg> a   b", "<svg><style /></svg> a b"),
        (
            "<P>a</P><script /> <script>b( )</script> <P>c</P>",
            "<p>a</p>\n<script /> <script>b( )</script>\n<p>c</p>",
        ),
    ],
)
def test_what_is_near_it_is_formatted(source, expected):
    assert formatted(source) == expected


def test_xml_ends_a_script_at_its_slash():
    assert formatted("<script /><p>a   b</p>", "xhtml") == "<script />\n<p>a b</p>"


@pytest.mark.parametrize(
    "end", ["</template><!-- a -->", "</template >\n<!-- a -->\n<!-- <b> -->\n"]
)
def test_lwc_is_recognized_before_comments(end):
    assert "<a class={names} onClick={b}>" in formatted(
        f"<template><a class={{names}} onClick={{b}}></a>{end}"
    )


def test_a_server_tag_is_no_binding_of_lwc():
    assert parse(b"<template><a b={{ c }}></a></template>", "html").dialect == "html"
