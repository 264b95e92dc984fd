"""A screen never changes what a rule finds."""

import copy
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lint.linter import Linter
from lint.rule import ALL_NODES, EACH_NODE
from lint.settings.selection import choose
from rules import built_in_rules

CASES = Path(__file__).parents[1] / "rules" / "cases"


def unscreened(rule):
    def without_screens(sort, languages, when_set, details):
        if sort in (EACH_NODE, ALL_NODES):
            kinds, where, unless = details
            where = {path: each for path, each in where.items() if not path.endswith("passes")}
            details = (kinds, where, unless)
        return sort, languages, when_set, details

    twin = copy.copy(rule)
    twin.triggers = [without_screens(*each) for each in rule.triggers]
    return twin


SCREENED = Linter(choose(built_in_rules()))
UNSCREENED = Linter(choose([*map(unscreened, built_in_rules())]))


def assert_alike(source, dialect="js"):
    one, other = (
        sorted(map(repr, each.lint(source.encode(), dialect))) for each in (SCREENED, UNSCREENED)
    )
    assert one == other, source


@pytest.mark.parametrize("name", ["core", "core_patterns", "core_style", "jsx"])
def test_on_the_cases_of_the_rules(name):
    for line in (CASES / f"{name}.txt").read_text(encoding="utf-8").splitlines():
        assert_alike(line.partition(" ")[2].replace("⏎", "\n"), "tsx")


def filled(templates):
    """Sources that grow by putting sources into each `#` of some templates."""

    def grow(parts):
        return st.builds(
            lambda each, *fill: each.replace("#", "{}").format(*fill),
            st.sampled_from(templates),
            parts,
            parts,
            parts,
        )

    return grow


OPERANDS = "a b a.b a?.b a?.() undefined null true 1 1e999 'x' `x` [] f() Boolean(1) this"
OPERATIONS = (
    "(#); !#; typeof #; void #; # === #; # == #; # + #; (# && #); (# || #); (# ?? #); (# ? # : #); "
    "(#, #); (#).c; (#)(); [...#]; (a = #); (a.b = #); ([a] = [#]); new Map(#); "
    "({{ [#]: 1, x: #, '1': 2 }})"
)
EXPRESSIONS = st.recursive(
    st.sampled_from(OPERANDS.split()), filled(OPERATIONS.split("; ")), max_leaves=5
)
STATEMENTS = st.recursive(
    st.sampled_from(["f();", "return;", "throw a;", "break;", "continue;", "break l;", "a;", ";"]),
    filled(
        [
            "{{ # # }}",
            "if (a) # else #",
            "if (a || b) # else if (b) #",
            "while (true) #",
            "do # while (a);",
            "try {{ # }} catch {{ # }}",
            "try {{ # }} finally {{ # }}",
            "switch (a) {{ case 1: # case 1: default: # }}",
        ]
    ),
    max_leaves=5,
)
PATTERNS = st.lists(
    st.sampled_from(
        [
            *"()[]{}|^$*+?-,12az.é",
            "\\b",
            "\\d",
            "\\-",
            "\\x41",
            "(?:",
            "(?=",
            "(?<",
            "{2,1}",
            "{1,2}",
        ]
    ),
    min_size=1,
    max_size=6,
)
seeded = settings(max_examples=200, derandomize=True, deadline=None)


@seeded
@given(EXPRESSIONS)
def test_on_any_expression(expression):
    assert_alike(f"if ({expression}) f({expression}); const {{ c }} = {expression};")


@seeded
@given(STATEMENTS)
def test_on_any_statement(statement):
    assert_alike(f"function g() {{ l: for (const a of b) {{ {statement} f(); }} }}")


@seeded
@given(PATTERNS, st.sampled_from(["", "g", "gi", "gg", "u", "x"]))
def test_on_any_pattern(pieces, flags):
    assert_alike(f"f(/a|{''.join(pieces)}/{flags});")


def test_past_the_depths_and_counts_that_they_follow():
    keys = ", ".join(f"k{number}: 1" for number in range(5000))
    assert_alike(f"f({{ {keys}, k7: 2 }}, {{ 0x10: 1, 16: 2 }}, {{ \\u0061: 1, a: 2 }});")
    assert_alike(f"if (true{' || a' * 40}) f(({'a?.b && ' * 40} c).d); else if (a) f();")
    assert_alike(f"function g() {{ {'{' * 40} return; {'}' * 40} f(); }}")
