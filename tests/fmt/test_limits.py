"""Nesting has a limit. Flat chains have none, and nothing takes exponential time."""

import pytest

from fastlex.parsing import parse
from fastlex.tree import MAX_SOURCE_SIZE
from fmt.formatting import FormatError, format_source

NESTED = {
    "parentheses": ("js", "x = ", "(", "1", ")"),
    "arrays": ("js", "x = ", "[", "1", "]"),
    "objects": ("js", "x = ", "{ a: ", "1", " }"),
    "blocks": ("js", "", "if (a) {", "", "}"),
    "callbacks": ("js", "", "f(() => {", "", "})"),
    "object arguments": ("js", "", "f({ a: ", "1", " })"),
    "arrow arguments": ("js", "", "a.b().c().d((x) => ", "1", ")"),
    "defaults": ("ts", "", "(a = ", "1", ")"),
    "templates": ("js", "x = ", "`${", "1", "}`"),
    "elements": ("js", "x = ", "<a>", "", "</a>"),
    "containers": ("js", "x = ", "<a>{", "1", "}</a>"),
    "type arguments": ("ts", "let a: ", "A<", "B", ">"),
    "directives": ("tsrx", "x = ", "@if (a) {", "", "}"),
    "draft elements": ("tsrx-draft", "x = ", "<tsrx>", "", "</tsrx>"),
    "JSON arrays": ("json", "", "[", "1", "]"),
    "JSON objects": ("json", "", '{"a":', "1", "}"),
    "selections": ("graphql", "", "{a", "", "}"),
}
CHAINS = {
    "operands": "x = a" + " + a" * 100_000,
    "calls": "a" + ".b()" * 20_000,
    "members": "x = a" + ".b" * 20_000,
    "curried calls": "a" + "(b)" * 20_000,
    "branches": "if (a) {}" + " else if (a) {}" * 5_000,
    "conditionals": "x = " + "a ? b : " * 2_000 + "c",
}


def nested(name, depth):
    dialect, before, opener, middle, closer = NESTED[name]
    return (before + opener * depth + middle + closer * depth).encode(), dialect


@pytest.mark.parametrize("name", NESTED)
def test_nesting_within_the_limit_formats(name):
    source, dialect = nested(name, 500)
    output = format_source(source, dialect, {})
    assert not parse(output, dialect).has_syntax_errors


@pytest.mark.parametrize("name", NESTED)
@pytest.mark.parametrize("depth", [501, 100_000])
def test_nesting_past_the_limit_is_refused(name, depth):
    # The parser first tries these parentheses as parameters, which count as no bracket.
    limit = "2,500" if (name, depth) == ("defaults", 100_000) else "500"
    with pytest.raises(FormatError, match=f"deeper than {limit} levels") as refusal:
        format_source(*nested(name, depth), {})
    assert refusal.value.problems[0].too_deep


@pytest.mark.parametrize("prefix", ["!", "a = ", "a => ", "new ", "a: ", "if (a) ", "a ** "])
def test_nesting_with_no_bracket_is_refused_too(prefix):
    with pytest.raises(FormatError, match="deeper than 2,500"):
        format_source((prefix * 100_000 + "a").encode(), "js", {})


@pytest.mark.parametrize("name", CHAINS)
def test_a_flat_chain_is_not_nesting(name):
    source = CHAINS[name].encode()
    output = format_source(source, "js", {})
    assert b"".join(output.split()).rstrip(b";").replace(b",", b"") == b"".join(source.split())


def test_a_source_past_the_size_limit_is_refused():
    with pytest.raises(OverflowError, match="64 MiB"):
        parse(b" " * (MAX_SOURCE_SIZE + 1), "js")


def test_a_css_word_ends_with_its_statement():
    """Each selector here would otherwise be scanned to the end of the file."""
    assert format_source(b"a{}" * 200_000, "css", {}).count(b"a {") == 200_000
