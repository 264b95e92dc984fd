"""One language inside another: the text of a region, its places, and the check of it."""

import pytest

import tagsmith
from fastlex.parsing import parse
from fastlex.regions import Region
from fastlex.view import root_of
from fmt.formatting import FormatError, check_output, describe_layout, format_source

COMPONENT = b"const a = <div><style>%s</style></div>;\n"


def region_in(source, **details):
    return Region(root_of(parse(source, "js")), "css", **details)


def test_holes_and_edits_are_replaced_and_places_map_back():
    region = region_in(b"`a:${b};\\`c`", span=(1, 11), holes=[(3, 7)], edits=[(8, 10, b"`")])
    assert region.text == b"a:tagsmith_hole_0_;`c"
    places = [0, 2, 9, region.text.index(b";"), region.text.index(b"c"), len(region.text)]
    assert [region.host_offset(place) for place in places] == [1, 3, 7, 7, 10, 11]


def test_a_text_that_spells_a_placeholder_is_left_alone():
    assert region_in(b"`tagsmith_hole_0_ ${b}`", holes=[(18, 22)]).dialect is None


def test_a_region_is_laid_out_unless_the_option_is_off():
    source = COMPONENT % b"a{b:c}"
    assert b"        b: c;\n" in format_source(source, "tsrx", {})
    assert b"a{b:c}" in format_source(source, "tsrx", {"embeddedLanguageFormatting": "off"})


def test_a_region_that_does_not_parse_stays_as_written():
    assert b"<style>a{b:'c}</style>" in format_source(COMPONENT % b"a{b:'c}", "tsrx", {})


def test_a_change_inside_a_region_is_placed_in_the_host():
    source = COMPONENT % b"a{b:c} d{e:f}"
    with pytest.raises(FormatError, match="would change") as refusal:
        check_output(parse(source, "tsrx"), COMPONENT % b"a{b:c} d{e:g}")
    assert refusal.value.problems[0].start == source.index(b"f}")


@pytest.mark.parametrize("after", [b"a{b:'c }", b""])
def test_a_region_that_does_not_parse_may_not_change(after):
    with pytest.raises(FormatError, match="Left unformatted"):
        check_output(parse(COMPONENT % b"a{b:'c}", "tsrx"), COMPONENT % after)


def test_a_layout_is_shown_as_the_calls_that_build_it():
    layout = describe_layout(b"x = [a] // b\n", "js", {}).decode()
    for call in ("group(", "indent([softline,", "if_break(',', '')", "line_suffix([' ', '// b'])"):
        assert call in layout


def test_the_indentation_of_a_host_makes_no_wrap_that_changes_markdown():
    """A wrap must not follow the backslash, since Markdown reads that as a hard line break."""
    source = "md`\n    a line that is this long \\ bbbb\n`;\n"
    output = tagsmith.format(source, "js", printWidth=31, tabWidth=4, proseWrap="always")
    assert output == source.replace(" \\ ", "\n    \\ ")
