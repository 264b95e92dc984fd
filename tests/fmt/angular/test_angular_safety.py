"""The safety check turns down damaged templates, and the limits hold for what Angular adds."""

import pytest

from fastlex.parsing import parse
from fmt.formatting import UNSAFE_OUTPUT, FormatError, check_output, format_source

DAMAGED = [
    ("{{ a | b }}", "{{ a | c }}"),
    ("{{ a | b: c }}", "{{ a | b }}"),
    ("{{ (a ? b : c) | d }}", "{{ a ? b : c | d }}"),
    ("{{ (a || b) ?? c }}", "{{ a || b ?? c }}"),
    ("{{ (a?.b).c }}", "{{ a?.b.c }}"),
    ("{{ a // b\n + c }}", "{{ a }}"),
    ("{{ a }} {{ b }}", "{{ a }}{{ b }}"),
    ("{{ not valid }}", "{{ not  valid }}"),
    ('<a [b]="c"></a>', '<a [b]="d"></a>'),
    ('<a [b]="c"></a>', '<a [b]=""></a>'),
    ('<a [b]=" "></a>', '<a [b]="c"></a>'),
    ('<a [b]="c"></a>', '<a [B]="c"></a>'),
    ('<a (b)="c(); d()"></a>', '<a (b)="c()"></a>'),
    ('<a *b="let c = d"></a>', '<a *b="let d = c"></a>'),
    ('<a *b="c; d as e"></a>', '<a *b="c; d: e"></a>'),
    ('<a b="c {{ d }}"></a>', '<a b="c{{ d }}"></a>'),
    ('<a b="{{ d }}"></a>', '<a b="{{ e }}"></a>'),
    ('<a i18n="b c"></a>', '<a i18n="bc"></a>'),
    ("<a /* b */></a>", "<a /* c */></a>"),
    ("<a ngNonBindable>{{a}}</a>", "<a ngNonBindable>{{ a }}</a>"),
    ("@if (a) {}", "@switch (a) {}"),
    ("@if (a) {}", "@if (b) {}"),
    ("@if (a) {b}", "@if (a) {c}"),
    ("@if (a) {b}", "@if (a) {} b"),
    ("@if (a; as b) {}", "@if (a; as c) {}"),
    ("@if (a; as b) {}", "@if (a) {}"),
    ("@for (a of b; let c = $odd) {}", "@for (a of b; letc = $odd) {}"),
    ("@for (a of b; track a) {}", "@for (c of b; track a) {}"),
    ("@case (a) @case (b) {}", "@case (a) {} @case (b) {}"),
    ("@defer (on idle) {}", "@defer (on hover) {}"),
    ("@let a = b;", "@let c = b;"),
    ("@let a = b;", "@let a = c;"),
    ("{a, b, c {d}}", "{e, b, c {d}}"),
    ("{a, b, c {d}}", "{a, e, c {d}}"),
    ("{a, b, c {d}}", "{a, b, e {d}}"),
    ("{a, b, c {d}}", "{a, b, c {e}}"),
    ("{a, b, c {d}}", "{a, b, c {d} e {}}"),
    ("{a, b, c {<b></b> <i></i>}}", "{a, b, c {<b></b><i></i>}}"),
    ("{a, b, c {{{ 'd e' }}}}", "{a, b, c {{{ 'd\ne' }}}}"),
]
NESTED = {
    "blocks": ("", "@if (a) {", "", "}", ""),
    "messages": ("", "{a, b, c {<b></b>", "", "}}", ""),
    "parentheses": ("{{", "(", "a", ")", "}}"),
    "objects": ("{{ ", "{a: ", "b", " }", " }}"),
}
LONG = {
    "pipes": "{{ a" + " | b: c" * 20_000 + " }}",
    "steps": '<a (b)="' + "c(); " * 20_000 + 'c()"></a>',
    "branches": "@if (a) {}" + "@else if (a) {}" * 20_000,
    "cases": "@switch (a) {" + "@case (a) @default {}" * 10_000 + "}",
    "open interpolations": "{{ a " * 50_000,
    "parameters": "@defer (" + "on idle; " * 20_000 + "on idle) {}",
}


@pytest.mark.parametrize(("source", "damaged"), DAMAGED)
def test_damaged_output_is_turned_down(source, damaged):
    check_output(parse(source.encode(), "angular"), source.encode())
    with pytest.raises(FormatError) as refusal:
        check_output(parse(source.encode(), "angular"), damaged.encode())
    assert refusal.value.problems[0].rule == UNSAFE_OUTPUT


@pytest.mark.parametrize("damaged", ["{{ b }} ", "{{ a }}"])
def test_an_inline_template_is_compared_with_its_ends(damaged):
    component = "@Component({ template: `%s` }) class A {}"
    with pytest.raises(FormatError):
        check_output(parse((component % "{{ a }} ").encode(), "ts"), (component % damaged).encode())


def nested(name, depth):
    before, opener, middle, closer, after = NESTED[name]
    return (before + opener * depth + middle + closer * depth + after).encode()


@pytest.mark.parametrize("name", NESTED)
def test_nesting_within_the_limit_formats(name):
    source = nested(name, 240)
    assert format_source(source, "angular", {}) != source


@pytest.mark.parametrize("name", NESTED)
def test_nesting_past_the_limit_is_refused_or_kept(name):
    source = nested(name, 50_000)
    if source.startswith(b"{{"):
        assert format_source(source, "angular", {}).strip() == source
        return
    with pytest.raises(FormatError, match="deeper than 500 levels"):
        format_source(source, "angular", {})


@pytest.mark.parametrize("name", LONG)
def test_a_long_run_is_not_nesting(name):
    source = LONG[name].encode()
    assert b"".join(format_source(source, "angular", {}).split()) == b"".join(source.split())


@pytest.mark.parametrize("source", ['<a *b=":"></a>\n', "@for (let a; &quot; b) {}\n"])
def test_nonsense_stays_as_it_is(source):
    assert format_source(f" {source}".encode(), "angular", {}).decode() == source
