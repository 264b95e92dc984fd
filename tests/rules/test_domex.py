"""The edges of the Domex rules. Their plain cases are the examples in their docstrings."""

import pytest

from lint.fixing import fix_source
from lint.linter import Linter
from lint.settings.selection import choose
from rules import built_in_rules


def linter_for(rule, **options):
    return Linter(choose(built_in_rules(), {rule: options}, select=[rule]))


def reported(rule, source, **options):
    findings = linter_for(rule, **options).lint(source.encode(), "domex")
    return [source[each.start : each.end] for each in findings]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("", []),
        ("ul@tree > li* > @tree", []),
        ("a@one > @two; (b@two); @one", []),
        ("a@one; (b@two > @one; @two) + @two", ["@two"]),
        ("@default + @other", ["@other"]),
        ("@a // tagsmith-disable-line\n+ @b", ["@b"]),
        ("// tagsmith-disable-next-line domex/no-undefined-reference\n@a", []),
    ],
)
def test_undefined_reference(source, expected):
    assert reported("domex/no-undefined-reference", source) == expected


def test_globals():
    assert reported("domex/no-undefined-reference", "@default + @unsafe-raw-html") == []
    assert reported("domex/no-undefined-reference", "@a + @b", globals=["a"]) == ["@b"]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("", []),
        ("form@login", []),
        ("a@one > @two; b@two; @one", []),
        ("a@one > @two; b@two > @one; p", ["@one", "@two"]),
        ("a@one; (b@one; @one)", ["@one"]),
        ("a@one > (b@two; c); p", ["@one"]),
        ("h1 > b; p", ["h1 > b"]),
    ],
)
def test_unused_declaration(source, expected):
    assert reported("domex/no-unused-declaration", source) == expected


def test_removing_a_declaration_is_unsafe_and_keeps_comments():
    linter = linter_for("domex/no-unused-declaration")
    source = b"a@one;\n// two\nb@two;\nc@three;\n\np\n"
    assert fix_source(linter, source, "domex").source == source
    assert fix_source(linter, source, "domex", unsafe=True).source == b"// two\np\n"


@pytest.mark.parametrize(
    ("source", "expected"),
    [("a@one + b@one", ["@one"]), ("a@one; (b@one; @one)", []), ("a@one; @one + @one", [])],
)
def test_duplicate_name(source, expected):
    assert reported("domex/no-duplicate-name", source) == expected


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ('a.b "c" | d | e', ["d", "e"]),
        ("a > b* | c", ["c"]),
        ("a:t + b | c", ["c"]),
        ("(a:t | b) | c", ["c"]),
        ("a::string | b::number | c::string:t", ["c::string:t"]),
        ("a:t > b | c", []),
        ("a* | b~c | %d | @e | f", []),
        ("a:t:u | b:t", []),
        ("a:t | b:t~c | d:t + e", []),
    ],
)
def test_unreachable_alternative(source, expected):
    assert reported("domex/no-unreachable-alternative", source) == expected


@pytest.mark.parametrize(
    ("source", "advice"),
    [
        ("a@one; @one;", "remove this `;`"),
        ("p 'a'", "double quotes"),
        ("a[b=c, d=e]", "no commas"),
        ("a > b ^ c", "parentheses"),
    ],
)
def test_a_habit_from_another_language_gets_advice(source, advice):
    (finding,) = Linter(choose(built_in_rules(), select=["syntax"])).lint(source.encode(), "domex")
    assert advice in finding.message
