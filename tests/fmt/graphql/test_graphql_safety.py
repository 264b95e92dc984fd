"""The safety check stops damaged GraphQL, and strings keep their values."""

import pytest

from fastlex.parsing import parse
from fmt.formatting import UNSAFE_OUTPUT, FormatError, check_output, format_source

SOURCE = b'''"""
  One
    two
""" query Q($a: [Int!] = 1.0) { b: c(d: "\\u0041", e: """f """) @g ...H } # note
directive @g repeatable on FIELD'''


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (b" # note", b""),
        (b"    two", b"  two"),
        (b"    two\n", b""),
        (b"two\n", b"two\n  three"),
        (b"query", b"mutation"),
        (b"Int!", b"Int"),
        (b"1.0", b"1.00"),
        (b"b: c", b"b c"),
        (b"u0041", b"u0042"),
        (b'"""f """', b'"""f"""'),
        (b'"""f """', b'"f "'),
        (b"...H", b"H"),
        (b" repeatable", b""),
    ],
)
def test_damage_is_caught(old, new):
    with pytest.raises(FormatError) as raised:
        check_output(parse(SOURCE, "graphql"), SOURCE.replace(old, new))
    assert raised.value.problems[0].rule == UNSAFE_OUTPUT


@pytest.mark.parametrize(
    "string", [b'""" a"""', b'"""\n a  \n b"""', b'"\\r\\u0000\\uD800\\u0001"']
)
def test_a_value_that_another_spelling_would_change_stays(string):
    assert string in format_source(b"{a(b:" + string + b")}", "graphql", {})


@pytest.mark.parametrize(
    ("source", "output"), [(b" ,\n", b""), (b"\xef\xbb\xbf scalar  A", b"\xef\xbb\xbfscalar A\n")]
)
def test_edges_of_a_file(source, output):
    assert format_source(source, "graphql", {}) == output
