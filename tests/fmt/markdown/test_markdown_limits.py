"""Nesting has a limit. Each flat input here would take minutes if the work were quadratic."""

import pytest

from fmt.formatting import FormatError, format_source

NESTED = {
    "quotes": (">", "a", ""),
    "lists": ("- ", "a", ""),
    "footnotes": ("[^a]: ", "a", ""),
    "emphasis": ("**", "a", "**"),
    "images": ("![", "a", "](b)"),
}
FLAT = [
    *["*", "*a ", "a* ", "*a_ ", "a**b", "~~a ", "[", "]", "[a", "[[a", "![a]", "[a](", "[a](<"],
    *["[^a", "`a``", "\\``", "$$a$$$", "a<!--", "a<?", "<a b='", "{{", "{{\n", "{%\n>\n", "www._"],
    *["http://a.b/.", "|", "a|\n", "[a]: b\n", "[a]: b '\n", "- a\n+ b\n", "> a\nb\n", "&a"],
]


def nested(name, depth):
    opener, middle, closer = NESTED[name]
    return (opener * depth + middle + closer * depth).encode()


@pytest.mark.parametrize("name", NESTED)
def test_nesting_within_the_limit_formats(name):
    output = format_source(nested(name, 500), "markdown", {})
    assert b"".join(output.split()) == b"".join(nested(name, 500).split())


@pytest.mark.parametrize("name", NESTED)
@pytest.mark.parametrize("depth", [501, 100_000])
def test_nesting_past_the_limit_is_refused(name, depth):
    with pytest.raises(FormatError, match="deeper than 500"):
        format_source(nested(name, depth), "markdown", {})


@pytest.mark.parametrize("piece", FLAT)
def test_a_long_run_is_not_nesting(piece):
    source = f"a\n\n{piece * 50_000}b\n".encode()
    output = format_source(source, "markdown", {})
    assert output.count(b"a") == source.count(b"a")


def test_one_huge_cell_does_not_pad_every_row():
    source = b"|" + b"a" * 10_000 + b"|\n|-|\n" + b"|b|\n" * 10_000
    assert format_source(source, "markdown", {}).endswith(b"| b |\n")


def test_output_past_the_size_limit_is_refused():
    with pytest.raises(FormatError, match="result would be larger than 64 MiB"):
        format_source(b"> " * 30 + b"1.  " * 400 + b"a\n" * 42_000, "markdown", {})


def test_nesting_is_refused_also_with_spans_beside_it():
    source = b"*a " * 501 + b"b" + b" [c](d) e*" * 501
    with pytest.raises(FormatError, match="deeper than 500"):
        format_source(source, "markdown", {})
