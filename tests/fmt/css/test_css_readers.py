"""What Sass, Less, scripts and plugins read in a stylesheet survives formatting."""

import pytest

from fastlex.parsing import parse
from fmt.formatting import FormatError, check_output, format_source


def formatted(source, dialect):
    return format_source(source.encode(), dialect, {}).decode()


@pytest.mark.parametrize(
    ("dialect", "source", "text"),
    [
        ("css", '@plugin "x" { darkMode: true }', "darkMode"),
        ("css", '@plugin "x" { Themes: a }', "Themes"),
        ("css", "a { WebkitFlex: 1 }", "WebkitFlex"),
        ("css", "@myRule a;", "myRule"),
        ("css", "@media (myQuery) {}", "myQuery"),
        ("css", "a { COLOR: red; cOlOr: red; Color: red }", "color: red;\n  color: red;\n  color"),
        ("scss", ":export { a { KEY: 1 } }", "KEY"),
        ("js", "styled.View`marginTop: 1px;`", "marginTop"),
        ("less", "#map() { myKey: 1 }", "myKey"),
        ("less", "#map() { Large: 1 } a { b: #map[Large] }", "Large: 1"),
        ("less", "a { Color: red; b: $Color }", "Color: red"),
        ("less", "a[HREF] { Color: red }", "color: red"),
        ("less", "@size: 1X; .a-@{size} {}", "1X"),
        ("scss", "@include icon(2X);", "2X"),
        ("scss", "@each $a in 2PX { .a-#{$a} { top: 1PX } }", "2PX {\n  .a-#{$a} {\n    top: 1px"),
        ("scss", "$gap: 2PX;", "2px"),
        ("scss", "a { b: 4px/* gap */-$x }", "4px/* gap */-$x"),
        ("scss", "a { b: $x/* gap */ -(2px) }", "$x/* gap */ -(2px)"),
        ("scss", "a { b: $x/* gap */+2px }", "$x/* gap */+2px"),
        ("scss", "a { b: $x/* gap */ - $y }", "$x /* gap */ - $y"),
    ],
)
def test_spelling(dialect, source, text):
    assert text in formatted(source, dialect)


@pytest.mark.parametrize("source", ["a { marginTop: 0 }", ":export { a { KEY: 1 } }", "@myRule a;"])
def test_the_check_notices_a_lowered_name(source):
    with pytest.raises(FormatError, match="Left unformatted"):
        check_output(parse(source.encode(), "scss"), source.lower().encode())


def test_a_line_comment_stays_beside_a_long_value():
    source = f"$a: {'b' * 40} c // {'d' * 40}\n  e;\n"
    assert formatted(source, "scss") == source


@pytest.mark.parametrize(
    ("source", "output"),
    [
        ("&:${a},\n&:active {top:0}", "&:${a},\n&:active {top:0}"),
        ("&:active,\n  &:${a} {top:0}", "\n  &:active,\n  &:${a} {\n    top: 0;\n  }\n"),
        ("&:${a} {top:0}", "\n  &:${a} {\n    top: 0;\n  }\n"),
    ],
)
def test_selectors_whose_pseudo_class_is_a_hole(source, output):
    assert formatted(f"css`{source}`", "js") == f"css`{output}`;\n"
