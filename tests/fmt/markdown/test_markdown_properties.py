"""Formatting changes nothing that markdown-it-py, an independent renderer, would show."""

import re

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from fmt.formatting import format_source

RENDERER = MarkdownIt("commonmark").enable(["table", "strikethrough"])
BLOCK_TAG = r"</?(?:p|li|ul|ol|blockquote|h\d|hr|pre|br|table|t[a-z]+)\b[^>]*>"

# Where markdown-it departs from the specifications: a marker on a lazy line that is indented like
# code, a list item that could be a table's header, and two blank lines after an empty item.
DISPUTED = re.compile(r"\S *\n[> ]* {4}(?:[^\w\s]|\d)|(?:[-*+]|\d[.)])(?: .*\||(?: *\n){3})")

WORDS = ["a", "bee", "longer", "1", "é", "中文", "한글", "。", "—", "a_b", "x@y.z"]
MARKS = [
    *["*", "**", "***", "_", "__", "~~", "`", "``", "\\", "\\*", "\\_", "\\\\", "&amp;", "&#35;"],
    *["[", "![", "]", "](u)", "](<u v> 't')", "](u_(v))", '](u "a\\"b")', "][ref]", "[Ref]", "[]"],
    *["<b>", "</b>", "<div>", "<!-- c -->", "<http://a.b>", "(", ")", '"', ".", "!", ":"],
    *["-", "+", "#", ">", "1.", "2)", "|", "=", "===", "---", "```", "~~~"],
]
GAPS = ["", " ", " ", " ", "  "]
PREFIXES = ["- ", "* ", "+ ", "-   ", "1. ", "2. ", "1) ", "10.  ", "> ", ">", " ", "  ", "    "]
LINES = [
    *["", "", "", "# a", "## a ##", "===", "---", "***", "- - -", "```", "~~~", "``` a b", "-"],
    *["<div>", "</div>", "<pre>", "</pre>", "<!-- c -->", "<!-- prettier-ignore -->"],
    *["| a | b |", "| - | :-: |", "a | b", "-: | -", "\n[ref]: u\n", "\n[ref]: <u v> (t)\n"],
]
STYLES = [
    {},
    {"tabWidth": 4, "singleQuote": True},
    {"proseWrap": "never", "printWidth": 20},
    {"proseWrap": "always", "printWidth": 10},
]


def joined(part, most, separator=""):
    return st.lists(part, max_size=most).map(separator.join)


word = st.sampled_from(WORDS)
emphasis = st.tuples(st.sampled_from(["*", "_", "**", "__", "`"]), word).map(
    lambda pair: pair[0] + pair[1] + pair[0]
)
text = joined(
    st.tuples(word | emphasis | st.sampled_from(MARKS), st.sampled_from(GAPS)).map("".join), 8
)
line = st.tuples(joined(st.sampled_from(PREFIXES), 3), text | st.sampled_from(LINES)).map("".join)


def rendered(source):
    """Outside blocks of code, a run of spaces is one. Inside, only the ends of lines may vary."""
    pieces = re.split(r"(<pre><code.*?</code></pre>)", RENDERER.render(source), flags=re.S)
    for index, piece in enumerate(pieces):
        if index % 2:
            pieces[index] = re.sub(r"[ \t]+\n", "\n", piece).replace(">\n</code>", "></code>")
        else:
            pieces[index] = re.sub(rf" ?({BLOCK_TAG}) ?", r"\1", " ".join(piece.split()))
    return "".join(pieces)


def check(source, style):
    assume(not DISPUTED.search(source))
    output = format_source(source.encode(), "markdown", style)
    assert rendered(output.decode()) == rendered(source)
    assert format_source(output, "markdown", style) == output


@pytest.mark.parametrize("style", STYLES, ids=str)
@settings(max_examples=100, derandomize=True, deadline=None, database=None)
@given(joined(text, 3, "\n"))
def test_text_renders_the_same(style, paragraph):
    check(f"{paragraph}\n\n[ref]: u\n", style)


@pytest.mark.parametrize("style", STYLES, ids=str)
@settings(max_examples=100, derandomize=True, deadline=None, database=None)
@given(joined(line, 7, "\n"))
def test_blocks_render_the_same(style, document):
    check(f"a\n\n{document}\n", style)


def test_the_comparison_notices_a_change():
    assert rendered("- a\n- b\n") != rendered("- a\n\n- b\n")
    assert rendered("```\na  b\n```\n") != rendered("```\na b\n```\n")
    assert rendered("a *b*\n") != rendered("a*b*\n")
