"""Formatting keeps every value, by our own check and by the `json` module."""

import json
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fastlex.parsing import parse
from fmt.formatting import UNSAFE_OUTPUT, FormatError, check_output, format_source

SOURCE = b"""{a: [1.5, 10, -2e-3, 0xA, +NaN], "b c": 'd', 7: true, "8": null} // note"""
DIGITS = st.text("0019", min_size=1, max_size=25)

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=150)
numerals = st.builds(
    "{}{}{}{}".format,
    st.sampled_from(["", "-"]),
    st.integers(0, 10**25),
    st.just("") | DIGITS.map(".{}".format),
    st.just("") | st.from_regex(r"[eE][+-]?[0-9]{1,3}", fullmatch=True),
)
strings = st.builds(json.dumps, st.text(max_size=8), ensure_ascii=st.booleans())
gaps = st.sampled_from(["", " ", "\n", "\n\n\t", "\r\n"])


def containers(values):
    members = st.builds("{}{}:{}{}".format, gaps, strings, values, gaps)
    elements = st.builds("{}{}".format, gaps, values)
    return st.lists(elements).map(lambda items: f"[{','.join(items)}]") | st.lists(members).map(
        lambda items: f"{{{','.join(items)}}}"
    )


texts = st.recursive(numerals | strings | st.sampled_from(["true", "null"]), containers)


def exact_value(text):
    """Read JSON with no rounding, and with keys in their order, repeated or not."""
    return json.loads(text, parse_float=Decimal, parse_int=Decimal, object_pairs_hook=tuple)


@seeded
@given(texts, st.sampled_from(["json", "json-stringify"]), st.integers(1, 100))
def test_the_json_module_reads_the_same_value(text, dialect, width):
    output = format_source(text.encode(), dialect, {"printWidth": width})
    assert exact_value(output) == exact_value(text)
    assert format_source(output, dialect, {"printWidth": width}) == output


@seeded
@given(
    st.recursive(
        st.none() | st.integers() | st.text(max_size=5),
        lambda values: st.lists(values) | st.dictionaries(st.text(max_size=5), values),
    )
)
def test_a_manifest_is_laid_out_as_its_package_manager_would(value):
    output = format_source(json.dumps(value).encode(), "json-stringify", {})
    assert output.decode() == json.dumps(value, indent=2) + "\n"


def test_a_manifest_keeps_the_spelling_of_its_numbers():
    output = format_source(b"{a: [1.50E+3, +1, +NaN], 2: 'b', 2.0: {}}", "json-stringify", {})
    assert output.split() == b"""{ "a": [ 1.50E+3, 1, NaN ], "2": "b", 2.0: {} }""".split()


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (b" // note", b""),
        (b"1.5", b"1.05"),
        (b"1.5", b"1.5000000000000000000001"),
        (b"10", b"1"),
        (b"10", b'"10"'),
        (b"-2", b"2"),
        (b"e-3", b"e3"),
        (b"0xA", b"0xB"),
        (b"+NaN", b"-NaN"),
        (b"b c", b"b  c"),
        (b"'d'", b"'D'"),
        (b"a:", b"A:"),
        (b"7:", b'"7.0":'),
        (b'"8"', b"8"),
        (b"true", b"false"),
        (b"10,", b"10,,"),
    ],
)
def test_damage_is_caught(old, new):
    with pytest.raises(FormatError) as raised:
        check_output(parse(SOURCE, "json5"), SOURCE.replace(old, new))
    assert raised.value.problems[0].rule == UNSAFE_OUTPUT


@pytest.mark.parametrize(
    ("source", "output"),
    [
        (b" \n", b""),
        (b"\xef\xbb\xbf[1 ]", b"\xef\xbb\xbf[1]\n"),
        ("\u00a0 1\u2028".encode(), b"1\n"),
    ],
)
def test_edges_of_a_file(source, output):
    assert format_source(source, "json", {}) == output
