"""A template's tags stay as written, and the YAML around them is formatted."""

import pytest

from fastlex.parsing import parse
from fmt.formatting import FormatError, check_output, format_source

NARROW = {"proseWrap": "always", "printWidth": 20}


def formatted(source, **style):
    output = format_source(source.encode(), "yaml", style)
    assert format_source(output, "yaml", style) == output
    return output.decode()


@pytest.mark.parametrize(
    ("source", "output"),
    [
        ("n:   {{ .Values.count }}\nb:   'x'\n", 'n: {{ .Values.count }}\nb: "x"\n'),
        ("a:\n    b:   {{c}}  # why\n", "a:\n  b: {{c}} # why\n"),
        ("{{ key }}:   [1,{{ value }}]\nb: [1,2]\n", "{{ key }}: [1,{{ value }}]\nb: [1, 2]\n"),
        ("a:\n-   {{{ raw }}}\n", "a:\n  - {{{ raw }}}\n"),
        ("a:   &b {{ c }}\nd:   '{{ e }}'\n", "a: &b {{ c }}\nd: '{{ e }}'\n"),
        ("a:   '{{ .Values.password }}'\n", "a: '{{ .Values.password }}'\n"),
        ("a:   '<%= password %>'\n", "a: '<%= password %>'\n"),
        ("a:\n    {{ entries }}\n    # why\nb:   1\n", "a:\n    {{ entries }}\n    # why\nb: 1\n"),
        ("a:\n- b: {{ c | nindent 4 }}\nd:   1\n", "a:\n- b: {{ c | nindent 4 }}\nd: 1\n"),
        ("a: |\n    {{ .Files.Get 'b' | indent 4 }}\n", None),
        ("{{ everything }}\n", None),
        (
            "a:   '{{ ansible }}'\nb:   '${{ github }}'\n",
            'a: "{{ ansible }}"\nb: "${{ github }}"\n',
        ),
        ("a: { {b} }\n", "a: { { b } }\n"),
    ],
)
def test_tags(source, output):
    assert formatted(source) == (output or source)


@pytest.mark.parametrize(
    "source", ["a: <%= join('one two', 'three four') %>\n", "a: {{ one | two('three', 4) }}\n"]
)
def test_a_tag_is_never_wrapped(source):
    assert formatted(source, **NARROW) == source


def test_the_check_notices_a_broken_tag():
    with pytest.raises(FormatError, match="Left unformatted"):
        check_output(parse(b"a: {{ b }}\n", "yaml"), b"a: { { b } }\n")


@pytest.mark.parametrize("text", ["\n  ", "\n  b", "b\n  ", "\n  b\n  "])
@pytest.mark.parametrize("wrap", ["always", "never", "preserve"])
def test_a_line_break_beside_a_quote_keeps_its_indentation(text, wrap):
    assert formatted(f"a: '{text}'\n", proseWrap=wrap) == f'a: "{text}"\n'
