"""What the JSON parser accepts, and what it says of the rest."""

import pytest

from fastlex.parsing import parse
from fastlex.view import root_of


def shape(node):
    inner = " ".join(map(shape, node.child_nodes))
    return f"{node.kind}({inner})" if inner else node.kind


def test_the_tree():
    tree = parse(b"{a: [-1,, `b`], 'c': true, 1: null, \\u0064: -NaN}", "json")
    assert shape(root_of(tree).expression) == (
        "ObjectExpression("
        "Property(Identifier ArrayExpression(NumericLiteral Elision TemplateLiteral)) "
        "Property(StringLiteral BooleanLiteral) "
        "Property(NumericLiteral NullLiteral) "
        "Property(Identifier Identifier))"
    )


@pytest.mark.parametrize(
    ("source", "place", "message"),
    [
        ('{"a": 1 "b": 2}', '"b"', 'Expected `,` or `}` but found `"b"`'),
        ("[1 2]", "2", "Expected `,` or `]` but found `2`"),
        ('{"a" 1}', "1", "Expected `:` but found `1`"),
        ('{"a": }', "}", "Expected a value but found `}`"),
        ("{,}", ",", "Expected a key or `}` but found `,`"),
        ("{-1: 0}", "-1", "Expected a key or `}` but found `-1`"),
        ("{} {}", "{", "Expected the end of the file but found `{`"),
        ("[[1]", "[", "This `[` is never closed"),
        ("[True]", "True", "`True` is not a value. A string needs quotes"),
        ("[-true]", "-true", "`-true` is not a value. A string needs quotes"),
        ("[1px]", "1px", "`1px` is not a number"),
        ("[1.2.3]", "1.2.", "`1.2.` is not a number"),
        ("[0x]", "0x", "`0x` is not a number"),
        ("[\u201ca\u201d]", "\u201c", "Expected a value but found `\u201c`"),
        ('["a\n"]', '"a', "This string is never closed"),
        ('"\\', '"\\', "This string is never closed"),
        ('"\\u12"', '"\\u12"', "This string has an escape with too few hexadecimal digits"),
        ('"\\x1"', '"\\x1"', "This string has an escape with too few hexadecimal digits"),
        ("`${a}`", "`${a}`", "JSON has no `${ }`"),
        ("1 /*/", "/*", "This comment is never closed"),
        ("// a", "", "Expected a value but found the end of the file"),
    ],
)
def test_an_error_names_its_place(source, place, message):
    (problem,) = parse(source.encode(), "json").problems
    assert problem.message == message
    assert source.encode()[problem.start : problem.end].decode() == place


@pytest.mark.parametrize("source", [b"{} // a", b"[`a`]", b"[,1]"])
def test_a_manifest_holds_only_data(source):
    assert not parse(source, "json").has_syntax_errors
    assert parse(source, "json-stringify").has_syntax_errors
