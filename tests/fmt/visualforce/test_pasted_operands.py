"""A merge field may give `1 + 1`, so no parenthesis comes or goes among the operators around it."""

import pytest

from fastlex.parsing import parse
from fmt.formatting import FormatError, check_output, format_source

# Each has another meaning than its partner, for some value of the field.
PAIRS = [
    ("6 * {!b} / 2", "(6 * {!b}) / 2"),
    ("a % {!b} + 1", "(a % {!b}) + 1"),
    ("a && {!b} || c", "(a && {!b}) || c"),
    ("a == {!b} == c", "(a == {!b}) == c"),
    ("a << {!b} | c", "(a << {!b}) | c"),
    ("{!a} + 1 + 2", "({!a} + 1) + 2"),
    ("a + b * {!c}", "a + (b * {!c})"),
    ("a && {!b} && c", "a && ({!b} && c)"),
    ("{!a} > 1 ? b : c", "({!a} > 1) ? b : c"),
    ("-{!a} * 2", "(-{!a}) * 2"),
    ("{!a}.b().c().d()", "({!a}.b()).c().d()"),
    ("{!a}0 * 2", "({!a}0) * 2"),
    ("! /* a */ {!b}", "!(/* a */ {!b})"),
]


def formatted(source):
    return format_source(source.encode(), "vfel", {}).decode()


@pytest.mark.parametrize("pair", PAIRS)
def test_grouping_stays_as_written(pair):
    one, other = (f"x = {expression};\n" for expression in pair)
    for source, output in [(one, other), (other, one)]:
        assert formatted(source) == source
        with pytest.raises(FormatError):
            check_output(parse(source.encode(), "vfel"), output.encode())


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("a * b / c + {!d}", "(a * b) / c + {!d}"),
        ("6 * f({!b}) / 2", "(6 * f({!b})) / 2"),
        ("6 * ({!b}) / 2", "(6 * ({!b})) / 2"),
        ("6 * a[{!b}] / 2", "(6 * a[{!b}]) / 2"),
    ],
)
def test_brackets_shield_the_operators_outside_them(source, expected):
    assert formatted(f"x = {source}") == f"x = {expected};\n"
