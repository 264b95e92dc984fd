"""SCSS, Less and style attributes: their errors, and the damage that the safety check stops."""

import pytest

from fastlex.parsing import parse
from fastlex.view import root_of
from fmt.formatting import UNSAFE_OUTPUT, FormatError, check_output, format_source

DAMAGED = [
    ("scss", "$a: (b,);", "$a: (b);"),
    ("scss", "$a: (b c);", "$a: (b c,);"),
    ("scss", "$a: b,;", "$a: b;"),
    ("scss", "@return a,;", "@return a;"),
    ("scss", "$A: 1;", "$a: 1;"),
    ("scss", "$a: 1 !default;", "$a: 1;"),
    ("scss", "a { // b\n c: d }", "a { // b c: d\n }"),
    ("scss", "a: b // c\n d;", "a: b // c d\n;"),
    ("scss", "a: #{$b}px;", "a: #{$b} px;"),
    ("scss", "a: #{$b}f(1);", "a: #{$b} f(1);"),
    ("scss", "a: b #{$c};", "a: b#{$c};"),
    ("scss", "a: #{$b}.50;", "a: #{$b}0.5;"),
    ("scss", "a: 1.0#{$b};", "a: 1#{$b};"),
    ("scss", "a: $b - $c;", "a: $b -$c;"),
    ("scss", "a: f(- 1);", "a: f(1);"),
    ("scss", "a: '#{f('b c')}';", 'a: "#{f("bc")}";'),
    ("scss", "a: b { c: d }", "a:b { c: d }"),
    ("scss", ".a-#{$B} {}", ".a-#{$b} {}"),
    ("less", "@A: 1;", "@a: 1;"),
    ("less", "@a: 1 2;", "@a: 12;"),
    ("less", "@a: { B: c }", "@a: { b: c }"),
    ("less", ".a(1; 2);", ".a(1, 2);"),
    ("less", ".a(#00e000);", ".a(#00);"),
    ("less", ".a() !important;", ".a();"),
    ("less", "a: b@{c};", "a: b @{c};"),
    ("less", "a: @b +1px;", "a: @b + 1px;"),
    ("less", "a: `1.0`;", "a: `1`;"),
    ("scss-template", "tagsmith_hole_0_;", "tagsmith_hole_0_"),
    ("scss-template", "tagsmith_hole_0_ [a] {}", "tagsmith_hole_0_[a] {}"),
    ("scss-template", "a: 1tagsmith_hole_0_", "a: 1 tagsmith_hole_0_"),
    ("scss-template", "a: b tagsmith_hole_0_", "a: btagsmith_hole_0_"),
]


@pytest.mark.parametrize(("dialect", "source", "output"), DAMAGED)
def test_damage_is_refused(dialect, source, output):
    tree = parse(source.encode(), dialect)
    assert tree.problems == []
    with pytest.raises(FormatError) as refusal:
        check_output(tree, output.encode())
    assert refusal.value.problems[0].rule == UNSAFE_OUTPUT


@pytest.mark.parametrize(
    ("dialect", "marked", "message"),
    [
        ("scss", "a: #^{$b;", "This `{` is never closed"),
        ("scss", 'a: ^"#{f("b)}";', "This string is never closed"),
        ("scss", "a: f^(1 // )\n;", "This `(` is never closed"),
        ("scss", "a { top: 0 // b\n ^left: 0 }", "Expected `;` before `left`"),
        ("scss", "a { ^#{$b}; }", "Expected `:` and a value, or a block, after `#{$b}`"),
        ("less", "a { .b^(1; }", "This `(` is never closed"),
        ("less", "@a: ~^`b;", "This string is never closed"),
        ("less", "a { ^b; }", "Expected `:` and a value, or a block, after `b`"),
    ],
)
def test_error(dialect, marked, message):
    problem = parse(marked.replace("^", "").encode(), dialect).problems[0]
    assert (problem.start, problem.message) == (marked.index("^"), message)


def test_the_statements_of_less():
    tree = parse(b"@a: 1; @b: { c: d } .e(1) !important; @f(); @{g}: h; // i", "less")
    kinds = [statement.kind for statement in root_of(tree).statements]
    assert kinds == ["Declaration", "Declaration", "MixinCall", "AtRule", "Declaration", "Comment"]


def test_nested_properties_have_a_value_and_a_body():
    (declaration,) = root_of(parse(b"margin: auto { top: 0 }", "scss")).statements
    assert (declaration.value.text, declaration.body.text) == ("auto", "{ top: 0 }")


@pytest.mark.parametrize(("opener", "closer"), [("#{", "}"), ("(a:", ")"), ('"#{', '}"')])
def test_nesting_past_the_limit_is_refused(opener, closer):
    with pytest.raises(FormatError):
        format_source(f"$a: {opener * 10_000}b{closer * 10_000};".encode(), "scss", {})


def test_a_long_condition_is_not_nesting():
    source = b"@if " + b" == ".join([b"$a"] * 50_000) + b" {}"
    assert format_source(source, "scss", {}).count(b"$a") == 50_000


def test_the_style_of_a_component_may_name_its_language():
    source = b'<style lang="scss">a{&-b{top:$c+1}} // d\n</style>;'
    output = format_source(source, "tsrx-auto", {})
    assert b"    &-b {\n      top: $c + 1;\n    }\n  } // d\n" in output


@pytest.mark.parametrize("dialect", ["scss", "less"])
def test_an_address_in_a_custom_property_is_no_comment(dialect):
    assert format_source(b"--a:https://b.c;d:e", dialect, {}) == b"--a: https://b.c;\nd: e;\n"


@pytest.mark.parametrize(
    ("dialect", "kept"),
    [
        ("scss", b"a: b() progid:C.d(e=1);"),
        ("scss", b"@keyframes a {\n  1e+1% {\n  }\n}"),
        ("scss", b"@document url-prefix(https://a.b/);"),
        ("less", b"@Late/* why */: 1;"),
        ("less", b"${a}: b;"),
        ("less", b".a // why\n  !important;"),
    ],
)
def test_what_another_spelling_would_break_is_kept(dialect, kept):
    assert format_source(kept, dialect, {}) == kept + b"\n"


def test_a_sign_after_a_media_feature_stays_apart_from_the_next_word():
    assert format_source(b"@media (a)-b{}", "css", {}) == b"@media (a)-b {\n}\n"


def test_an_ignored_declaration_keeps_a_semicolon_that_follows_its_comment():
    source = b"// prettier-ignore\na:  b // c\n;d:e"
    assert format_source(source, "scss", {}) == b"// prettier-ignore\na:  b; // c\nd: e;\n"
