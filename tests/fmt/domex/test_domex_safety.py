"""The safety check stops damaged Domex, and long chains are not nesting."""

import pytest

from fastlex.parsing import parse
from fmt.formatting import UNSAFE_OUTPUT, FormatError, check_output, format_source

SOURCE = b'li@item[a=b] "c d"; // note\nul > (@item + hr)* | p %'
LONG = 20_000


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (b" // note", b""),
        (b"// note\n", b"// note "),
        (b"c d", b"c  d"),
        (b"a=b", b"a b"),
        (b"a=b", b'a="b"'),
        (b"(@item + hr)", b"@item + hr"),
        (b"+", b">"),
        (b"|", b"+"),
        (b"%", b"$"),
        (b"*", b"*p"),
    ],
)
def test_damage_is_caught(old, new):
    with pytest.raises(FormatError) as raised:
        check_output(parse(SOURCE, "domex"), SOURCE.replace(old, new))
    assert raised.value.problems[0].rule == UNSAFE_OUTPUT


@pytest.mark.parametrize("link", [" > a", " + a", " | a", "; a", ".b", ' "b"'])
def test_a_long_chain_formats_to_a_size_in_proportion(link):
    source = ("a" + link * LONG).encode()
    output = format_source(source, "domex", {})
    assert output.split() == source.split()
    assert len(output) < 10 * len(source)


@pytest.mark.parametrize(("source", "output"), [(b" \n", b""), (b"\n// a  ", b"// a\n")])
def test_a_file_with_no_expression(source, output):
    assert format_source(source, "domex", {}) == output
