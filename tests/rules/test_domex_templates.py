"""The Domex rules in tagged templates, where the script around them has a say."""

import pytest

from lint.fixing import fix_source
from lint.linter import Linter
from lint.settings.selection import choose
from rules import built_in_rules


def linter_for(rule):
    return Linter(choose(built_in_rules(), select=[rule]))


def reported(rule, source, dialect="js"):
    findings = linter_for(rule).lint(source.encode(), dialect)
    return [source[each.start : each.end] for each in findings]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("domex`ul > @item + @default`", ["@item"]),
        ("domex`li@item`; domex`ul > @item + @other`", ["@other"]),
        ("domex`(a@inner; @inner) + @inner`", ["@inner"]),
        ("domex`@a + @b + @c`.withLib({ a, 'b': other })", ["@c"]),
        ("domex`@a`.withLib(imported.exports)", []),
        ("domex`@a`.withLib({ ...more })", []),
        ("const lib = domex`p@a; p`; domex`@a + @b`.withLib(lib.exports)", ["@b"]),
        ("domex`${declarations}; @a`", []),
        ("domex`@${name}`", []),
        ('domex`p.${size} "${text}" > @a`', ["@a"]),
        ("domex`@a // tagsmith-disable-line`", []),
    ],
)
def test_undefined_reference(source, expected):
    assert reported("domex/no-undefined-reference", source) == expected


def test_the_scripts_of_a_page_share_their_templates():
    page = "<script>domex`li@item`</script><script type=module>domex`@item + @lost`</script>"
    assert reported("domex/no-undefined-reference", page, "html") == ["@lost"]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("const t = domex`a@one; b@two; @one`; t.render()", ["@two"]),
        ("domex`a@one; b@two; p`.render(); domex`@two`", ["@one"]),
        ("const t = domex`a@one > @two; b@two; i@three; p`; t.exports.one", ["@three"]),
        ("const t = domex`a@one; p`; use(t.exports)", []),
        ("export const t = domex`a@one; hr; p`", ["hr"]),
        ("const t = domex`a@one; p`; export { t }", []),
        ("module.exports = domex`a@one; p`", []),
        ("domex`a@one; ${result}`", []),
        ("domex`${declarations}; p`", []),
    ],
)
def test_unused_declaration(source, expected):
    assert reported("domex/no-unused-declaration", source) == expected


@pytest.mark.parametrize(
    ("rule", "source", "expected"),
    [
        ("domex/no-unreachable-alternative", 'domex`${a} | p "${b}" | i`', ["i"]),
        ("domex/no-unknown-type", "domex`a::${type} | b::Date | i::null`", ["::Date"]),
        ("a11y/aria-role", 'domex`p[role="${role}"] + p[role=buton]`', ["role=buton"]),
        ("a11y/alt-text", "domex`img[${attributes}] + img.${size}`", ["img"]),
        ("syntax", "domex`ul ${postfix}`; domex`(a`", ["("]),
    ],
)
def test_a_hole_may_be_anything(rule, source, expected):
    assert reported(rule, source) == expected


def test_a_fix_lands_in_the_template():
    source = 'domex`p "é ${a}" + b::Array`'.encode()
    fixed = fix_source(linter_for("domex"), source, "js", unsafe=True).source
    assert fixed == source.replace(b"Array", b"array")
