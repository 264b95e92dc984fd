"""The safety check stops damaged WML, and long chains are not nesting."""

import pytest

from fastlex.parsing import parse
from fmt.formatting import UNSAFE_OUTPUT, FormatError, check_output, format_source

SOURCE = b"""{% import (A as B) from 'a' %}
{% view Main where title?: String %}
<p id='x' n=1> one two<b/><!-- note -->{% for c in @d %}{{(e + f) | g}}{% endfor %}
<pre>h  i</pre></p>
"""
LONG = 20_000


@pytest.mark.parametrize(
    ("old", "new"),
    [(b"'x'", b'"x"'), (b" one two", b"\n one\n\ttwo"), (b"<b/>", b"<b />\n"), (b"e + f", b"e+f")],
)
def test_layout_may_change(old, new):
    reparsed = check_output(parse(SOURCE, "wml"), SOURCE.replace(old, new))
    assert reparsed.source != SOURCE


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (b"> one", b">one"),
        (b"two<", b"two <"),
        (b"one two", b"onetwo"),
        (b"h  i", b"h i"),
        (b"<!-- note -->", b""),
        (b"note", b"tone"),
        (b"'x'", b"'y'"),
        (b" n=1", b""),
        (b"n=1", b"n=1.0"),
        (b"<b/>", b"<b></b>"),
        (b"A as B", b"A"),
        (b"title?", b"title"),
        (b" in ", b" of "),
        (b"(e + f)", b"e + f"),
        (b"e + f", b"e - f"),
        (b" | g", b""),
        (b"{% endfor %}", b""),
        (b"</p>", b"</q>"),
    ],
)
def test_damage_is_caught(old, new):
    with pytest.raises(FormatError) as raised:
        check_output(parse(SOURCE, "wml"), SOURCE.replace(old, new))
    assert raised.value.problems[0].rule == UNSAFE_OUTPUT


@pytest.mark.parametrize(
    ("before", "link", "after"),
    [
        ("<p>", "<br />", "</p>"),
        ("<p>", "word <!-- note --> ", "</p>"),
        ("<p ", "name ", "/>"),
        ("<p>{% if a %}b", "{% else if a %}b", "{% endif %}</p>"),
        ("<p>{{", "a + {# note #} ", "a}}</p>"),
        ("<p>{{a", ".b(c)", "}}</p>"),
        ("<p>{{", "if a then b else ", "c}}</p>"),
    ],
)
def test_a_long_chain_formats(before, link, after):
    source = (before + link * LONG + after).encode()
    assert b"".join(format_source(source, "wml", {}).split()) == b"".join(source.split())
