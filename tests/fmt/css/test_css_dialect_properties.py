"""What holds for any SCSS or Less."""

from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fastlex.parsing import parse
from fastlex.view import tokens_of
from fmt.formatting import format_source

CASES = Path(__file__).parent / "cases"
SAMPLES = ["sass_statements.scss", "sass_maps.scss", "less_statements.less"]
VARIABLES = {"scss": ["$a", "theme.$b", "#{$c}", "'d#{$e}'"], "less": ["@a", "@@b", "~'c@{d}'"]}

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=200)


def expressions(dialect):
    spaces = st.sampled_from(["", " "])
    operators = st.builds("{}{}{}".format, spaces, st.sampled_from("+-*/ "), spaces)
    return st.recursive(
        st.sampled_from([*VARIABLES[dialect], "1.0", "2PX", "auto"]),
        lambda inner: st.builds("{}{}{}".format, inner, operators, inner)
        | st.builds(str.format, st.sampled_from(["({})", "f({}, 1)", "calc({})"]), inner),
        max_leaves=6,
    )


@pytest.mark.parametrize("dialect", VARIABLES)
@seeded
@given(data=st.data(), width=st.integers(10, 80))
def test_arithmetic_passes_the_safety_check_and_settles(dialect, data, width):
    source = f"a {{ b: {data.draw(expressions(dialect))} }}".encode()
    output = format_source(source, dialect, {"printWidth": width})
    assert format_source(output, dialect, {"printWidth": width}) == output


@seeded
@given(st.sampled_from(SAMPLES), st.data(), st.sampled_from([b" /*!*/ ", b" //!\n"]))
def test_a_comment_survives_in_any_space(name, data, comment):
    source, dialect = (CASES / name).read_bytes(), name.rpartition(".")[2]
    spaces = [token.start for token in tokens_of(parse(source, dialect)) if token.text.isspace()]
    gap = data.draw(st.sampled_from(spaces))
    output = format_source(source[:gap] + comment + source[gap:], dialect, {})
    assert output.count(comment.strip()) == 1
    assert format_source(output, dialect, {}) == output
