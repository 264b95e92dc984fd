"""What holds for any stylesheet."""

from pathlib import Path

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from fastlex.parsing import parse
from fastlex.view import tokens_of
from fmt.formatting import FormatError, format_source

CASES = Path(__file__).parent / "cases"
SAMPLES = [
    (CASES / f"{name}.css").read_bytes()
    for name in ("statements", "selectors", "literals", "operators", "wrapping", "at_rules")
]
FRAGMENTS = [
    *rb"a --b @media @supports .c #d 1.0 -2px % ( ) [ ] { } ; : , + - * / > & = | \ \31".split(),
    *b"\" ' /* */ // url( calc( :is( !important --- \xff \0".split(),
    b" ",
    b"\n",
]
NESTING_LIMIT = 500

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=300)


def format_css(source, **options):
    return format_source(source, "css", options)


def spell(tree):
    return b"".join(tree.source[token.start : token.end] for token in tokens_of(tree))


@seeded
@given(st.sampled_from(SAMPLES), st.data(), st.sampled_from([b"/*!*/", b" /*!*/ ", b"\n/*!*/\n"]))
def test_a_comment_survives_in_any_gap(source, data, comment):
    gap = data.draw(st.sampled_from([token.start for token in tokens_of(parse(source, "css"))]))
    assume(not source[:gap].endswith(b"progid"))  # its colon would start a new declaration
    output = format_css(source[:gap] + comment + source[gap:])
    assert output.count(b"/*!*/") == 1
    assert format_css(output) == output


@seeded
@given(st.binary() | st.lists(st.sampled_from(FRAGMENTS), max_size=30).map(b"".join))
def test_any_bytes_parse_losslessly_and_format_or_are_refused(source):
    assert spell(parse(source, "css")) == source
    try:
        output = format_css(source)
    except FormatError as error:
        assert all(problem.start <= len(source) for problem in error.problems)
    else:
        assert not parse(output, "css").has_syntax_errors


@pytest.mark.parametrize("source", SAMPLES, ids=range(len(SAMPLES)))
def test_every_prefix_is_lossless(source):
    for end in range(len(source)):
        assert spell(parse(source[:end], "css")) == source[:end]


def test_the_deepest_sheet_formats():
    value = b"f(" * NESTING_LIMIT + b")" * NESTING_LIMIT
    output = format_css(b"a{" * NESTING_LIMIT + b"b:" + value + b"}" * NESTING_LIMIT)
    assert output.count(b"a {\n") == output.count(b"f(") == NESTING_LIMIT


def test_a_flat_chain_is_not_nesting():
    operands = 100_000
    assert format_css(b"a{b:calc(" + b" + ".join([b"1"] * operands) + b")}").count(b"1") == operands


@pytest.mark.parametrize(
    ("source", "expected"),
    [(b"", b""), (b" \n;\n", b""), (b"\xef\xbb\xbf a{}", b"\xef\xbb\xbfa {\n}\n")],
)
def test_edges_of_a_file(source, expected):
    assert format_css(source) == expected


def test_line_endings_reach_into_comments():
    assert format_css(b"/*\n*/a{}", endOfLine="crlf") == b"/*\r\n*/\r\na {\r\n}\r\n"
