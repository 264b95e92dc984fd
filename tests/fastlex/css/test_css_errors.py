"""Syntax errors, recovery from them, and the nesting limit."""

import pytest

from fastlex.parsing import parse

NESTING_LIMIT = 500


def problems_in(source):
    return [(problem.start, problem.message) for problem in parse(source.encode(), "css").problems]


@pytest.mark.parametrize(
    ("marked", "message"),
    [
        ("a ^{ b: c", "This `{` is never closed"),
        ("\n^---\na: b\n---\n", "Front matter must start the file"),
        ("a {} ^}", "This `}` closes nothing"),
        ("a { b: f^(c }", "This `(` is never closed"),
        ("a { b: c^) }", "This `)` closes nothing"),
        ("a^[b {}", "This `[` is never closed"),
        ("a: ^'b", "This string is never closed"),
        ("a {} ^/* b", "This comment is never closed"),
        ("a: ^url(b", "This `url(` is never closed"),
        ("a: b^\\", "This `\\` escapes nothing"),
        ("^{ a: b }", "Expected a selector before `{`"),
        ("a { ^color red }", "Expected `:` and a value, or a block, after `color`"),
        ("a { ^'b': c }", "Expected a property or a selector but found `'b'`"),
        ("a { top: 0\n  ^left: 0 }", "Expected `;` before `left`"),
        ("a { ^// b\n  top: 0 }", "CSS has no `//` comments. Use `/* */`"),
    ],
)
def test_error(marked, message):
    assert problems_in(marked.replace("^", "")) == [(marked.index("^"), message)]


def test_one_mistake_does_not_hide_the_next():
    source = "a { one; top: f(0 } b) { two } c { top: 0 left: 0 }"
    starts = [start for start, _ in problems_in(source)]
    assert starts == [source.index(text) for text in ("one", "(", ")", "two", "left")]


@pytest.mark.parametrize(
    ("before", "opener", "closer", "after"),
    [("", "a{", "}", ""), ("a:", "f(", ")", ""), ("", ":is(", ")", "{}"), ("", "--a:{", "}", "")],
)
def test_nesting_limit(before, opener, closer, after):
    def nested(depth):
        return before + opener * depth + closer * depth + after

    assert problems_in(nested(NESTING_LIMIT)) == []
    for depth in (NESTING_LIMIT + 1, 100 * NESTING_LIMIT):
        messages = [message for _, message in problems_in(nested(depth))]
        assert messages == ["Nesting is deeper than 500 levels"]
