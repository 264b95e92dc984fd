"""What the Domex parser accepts, what it says of the rest, and how it carries on."""

from pathlib import Path

import pytest

from fastlex.parsing import parse
from fastlex.view import root_of, tokens_of

EXAMPLE = Path(__file__).parents[3] / "examples" / "inspector.dx"


def messages(source):
    return [problem.message for problem in parse(source.encode(), "domex").problems]


def shape(node):
    inner = " ".join(map(shape, node.child_nodes))
    return f"{node.kind}({inner})" if inner else node.kind


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("a > b + c", "Combination(Element Child(Element) Sibling(Element))"),
        ("a | b > c", "Alternatives(Element Combination(Element Child(Element)))"),
        ("@a @b", "Compound(Reference Name)"),
        ("a.b#c*d~0:e::f", "Compound(Element Class Id Iteration Selection Test TypeTest)"),
        ('%0 "a" $ %', "Compound(Value String Key Value)"),
        ("(a; b)", "Group(Element Element)"),
        ("é[a b=%c]", "Compound(Element AttributeList(Attribute(Word) Attribute(Word Value)))"),
    ],
)
def test_shape(source, expected):
    tree = parse(source.encode(), "domex")
    assert not tree.problems
    assert shape(root_of(tree).first_child) == expected


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("ul >", "Expected an expression but found the end of the file"),
        ("a;", "The last expression is the result: remove this `;`, or add a result after it"),
        ("()", "Expected an expression but found `)`"),
        ("1", "Expected an expression but found `1`"),
        ("a b", "Expected an operator but found `b`"),
        ("a)", "Expected an operator but found `)`"),
        ("(a + b", "This `(` is never closed: add a `)`"),
        ("a. b", "`.` needs a name right after it"),
        ('a "b\n', 'This text needs a closing `"` on its line'),
        (r'a "\u12"', r"JSON lacks an escape in this text: write `\\` for a backslash"),
        ('a["b"]', 'Expected an attribute\'s name or `]` but found `"b"`'),
        ("a[b=c=d]", "Expected an attribute's name or `]` but found `=`"),
        ("a[b=]", "Expected a word, a text, `$` or `%` but found `]`"),
    ],
)
def test_one_mistake_is_one_error(source, message):
    assert messages(source) == [message]


def test_carries_on_after_each_error():
    problems = parse(b"a >;\n(b c) + (d |);\ne[", "domex").problems
    assert [problem.start for problem in problems] == [3, 8, 17, 22]


def test_every_prefix_of_the_example_is_lossless():
    source = EXAMPLE.read_bytes()
    for end in range(len(source)):
        tree = parse(source[:end], "domex")
        assert "".join(token.text for token in tokens_of(tree)).encode() == source[:end]


def test_nesting_has_a_limit():
    assert messages("(" * 500 + "a" + ")" * 500) == []
    assert messages("(" * 501 + "a" + ")" * 501) == ["Nesting is deeper than 500 levels"]
