"""The linter on Angular's templates: what its compiler refuses, expressions, and elements."""

import pytest

import tagsmith

# Each with the text that is marked. @angular/compiler 21 refuses them all.
REFUSED = [
    ("a } b", "}"),
    ("{ a }", "{"),
    ("{a, plural, one}", "o"),
    ("{a, plural, one {<b>c}}", "<b>"),
    ("mail@format.example", "@format"),
    ("@if (a", "@if"),
    ("@if (a) {", "@if (a) {"),
    ("@if (a) {<b>}", "<b>"),
    ("@let a;", "@let"),
    ("@let a = 1", "@let"),
    ("@letter = 1;", "@letter"),
    ("@iffy (a) {}", "iffy"),
    ("@if {}", "if"),
    ("@if (a; b) {}", "b"),
    ("@if (a; as b; as c) {}", "as c"),
    ("@if (a) {} b @else {}", "else"),
    ("@if (a) {} @else (b) {}", "b"),
    ("@if (a) {} @empty {}", "empty"),
    ("@for (a of b) {}", "for"),
    ("@for (a in b; track a) {}", "for"),
    ("@for (a of b; track a; track b) {}", "track b"),
    ("@for (a of b; track a | c) {}", "|"),
    ("@for (a of b; track a; let i = index) {}", "let i = index"),
    ("@for (a of b; track a; let i = $index j) {}", "let i = $index j"),
    ("@for (a of b; track a; let i) {}", "let i"),
    ("@case (a) {}", "case"),
    ("@switch (a; b) {}", "b"),
    ("@switch (a) {<b></b>}", "<b>"),
    ("@switch (a) {@default {} @case (b) {} @default {}}", "default"),
    ("@defer (soon) {}", "soon"),
    ("@defer (when a b) {}", "b"),
    ("@defer {} @placeholder (after 1s) {}", "after 1s"),
    ("@defer {} @error {} @loading {} @error {}", "error"),
    ("<div />", "<div />"),
    ("<p><ul></ul></p>", "</p>"),
    ("<p *a *b></p>", "*b"),
    ("<p let-a></p>", "let-a"),
    ("<p #a-b></p>", "#a-b"),
    ('<p [(a)]="b + c"></p>', "b + c"),
    ('<p [(a)]="b?.c"></p>', "b?.c"),
    ('<p [(a)]="b()"></p>', "b()"),
    ('<p [a]="b = c"></p>', "="),
    ('<p (a)="b | c"></p>', "|"),
    ('<p (a)="b?.c = d"></p>', "="),
    ('<p (a)="b &= c"></p>', "&="),
    ('<p *a="b; c; d"></p>', ";"),
    ('<p *a="b // c"></p>', "//"),
    ('<p a="{{ b c }}"></p>', "c"),
    ("{{ a & b }}", "&"),
    ("{{ a << b }}", "<<"),
    ("{{ -a ** b }}", "-a"),
    ("{{ a /* b */ }}", "/*"),
    ("{{ f(a,) }}", ")"),
    ("{{ 0x10 }}", "0x10"),
    ("{{ é }}", "é"),
    ("{{ let }}", "let"),
    ("{{ {[a]: b} }}", "["),
    ("{{ a => {} }}", "{"),
    ("{{ a => (b | c) }}", "|"),
    ("{a b, plural, other {c}}", "b"),
    ("{a, plural, other {{{ b c }}}}", "c"),
]
ACCEPTED = [
    "@defer (on idle, timer(1.5s); prefetch on idle, viewport({trigger: a, b: 'c'})) {}",
    "<p #a #b><figure #a></figure>@if (c) {<ul></ul>}</p>",
    "a@b.example @content.example {{ '{' }} {{ a",
    "{{ class.a || interface ?? await }} {{ 010 }} {{ a &lt; b }} {{ 'a\nb' }} {{ '\\x' }}",
    "{{ a // b\n c d }}",
    "@if (a<b; as c) {} <!-- d --> @else if (e; as f) {} @else {}",
    "@for ((a of b); track a; let i = $index, n=$count;) {} @empty {}",
    "@switch (a) { <!-- b --> @case (1) @case (2) {} @default never; }",
    "@defer (on idle; prefetch when a; hydrate never) {} @loading (after 1s; minimum 1s) {}",
    '<ng-template let-a #b /><a-b /><svg><a /></svg><p [a]="" *b ng-if="a b" [(c)]="$any(d)"></p>',
    '<p [(a)]="b[c]!" (d)="e = f; g ??= h" *i="let j of k; index as l; m"></p>',
    '<p ngNonBindable>{{ a b }} <b [c]="d e" *f *g></b></p>',
]


def found(source, *select, dialect="angular"):
    """The rule of each finding, and the text that it marks."""
    lines = source.split("\n")
    return [
        (each.rule, lines[each.line - 1][each.column - 1 : each.end_column - 1])
        for each in tagsmith.lint(source, dialect, select=select, release=3)
    ]


@pytest.mark.parametrize(("source", "marked"), REFUSED)
def test_what_angular_refuses_is_a_syntax_error(source, marked):
    assert found(source, "syntax")[:1] == [("syntax-error", marked)]


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("@if (a) {} @else\nif (b) {}", "one line"),
        ("@defer (on idle, scroll) {}", "no trigger `scroll`"),
        ("@defer (on timer) {}", "cannot take `()`"),
        ("@defer (on hover(a, b)) {}", "cannot take `(a, b)`"),
        ("@defer (on idle; on hover, idle) {}", "`idle` is already given"),
        ("@defer (when a; when b) {}", "`when` is already given"),
        ("@defer (hydrate never; hydrate on idle) {}", "rules out"),
        ("@defer {} @loading (after 1 s) {}", "Expected a time"),
        ("@defer {} @loading (after 1s ) {}", "Expected a time"),
        ("<b #a ref-a></b>", "already declared"),
        ("<b #></b>", "name of a reference"),
    ],
)
def test_a_refusal_says_what_is_wrong(source, message):
    (finding,) = tagsmith.lint(source, "angular", select=["syntax"])
    assert message in finding.message


@pytest.mark.parametrize("source", ACCEPTED)
def test_what_angular_accepts_is_no_error(source):
    assert found(source, "syntax") == []


@pytest.mark.parametrize(
    "place",
    [
        "{{ %s }}",
        '<p [a]="%s"></p>',
        '<p (a)="f(%s)"></p>',
        '<p *a="let b of c; d: %s"></p>',
        '<p a="b {{ %s }}"></p>',
        "@if (%s) {}",
        "@for (a of b; track %s) {}",
        "@defer (when %s) {}",
        "@let a = b | c: %s;",
        "{%s, select, other {}}",
        "{a, select, other {b {{ '}}' }} {{ %s }}}}",
    ],
)
def test_the_rules_for_scripts_see_each_expression(place):
    assert found(place % "x === -0", "no-compare-neg-zero") == [("no-compare-neg-zero", "x === -0")]


def test_a_name_is_a_member_of_the_component_and_no_global():
    source = '<b (click)="name = confirm(event); undefined" [c]="d | e: f === NaN"></b>'
    rules = "no-undef", "no-global-assign", "use-isnan"
    assert found(source, *rules) == []


def test_no_fix_rewrites_an_expression():
    source = '<p [a]="!!!b"></p>'
    (finding,) = tagsmith.lint(source, "angular", select=["no-extra-boolean-cast"])
    assert not finding.fixable


@pytest.mark.parametrize(
    ("source", "rule", "marks"),
    [
        ('@if (a) {<img src="b">}', "a11y/alt-text", ['<img src="b">']),
        ("{a, select, other {<img>}}", "a11y/alt-text", ["<img>"]),
        ("<ng-template><img></ng-template>", "a11y/alt-text", ["<img>"]),
        ('<img [alt]="a"><img [attr.alt]="a"><img alt="{{ a }}">', "a11y/alt-text", []),
        ("<h1><ng-container></ng-container></h1>", "a11y/heading-has-content", ["<h1>"]),
        ("<h1>{{ a }}</h1><h2><ng-content /></h2>", "a11y/heading-has-content", []),
        ('<h1><ng-container *ngTemplateOutlet="a" /></h1>', "a11y/heading-has-content", []),
        ('<a routerLink="/b">c</a><a [routerLink]="b">c</a>', "a11y/anchor-is-valid", []),
        ('<b (click)="a()">c</b>', "a11y/click-events-have-key-events", ['<b (click)="a()">']),
        ('<a-b (click)="a()">c</a-b>', "a11y/click-events-have-key-events", []),
        ('<table><td *matCellDef></td><td *ngIf="a"></td></table>', "jsx/valid-nesting", ["td"]),
        ("<p>@if (a) {<ng-container><ul></ul></ng-container>}</p>", "jsx/valid-nesting", ["ul"]),
    ],
)
def test_the_rules_for_markup_see_the_elements(source, rule, marks):
    assert [mark for _, mark in found(source, rule)] == marks


def test_a_comment_silences_the_next_line():
    source = "<!-- eslint-disable-next-line no-compare-neg-zero -->\n{{ a === -0 }}\n{{ b === -0 }}"
    assert found(source, "no-compare-neg-zero") == [("no-compare-neg-zero", "b === -0")]


def test_an_inline_template_is_linted_in_its_component():
    source = "@Component({ template: `<img> {{ a === -0 }} @else {}` }) export class A {}"
    assert found(source, "a11y/alt-text", "no-compare-neg-zero", "syntax", dialect="ts") == [
        ("jsx/alt-text", "<img>"),
        ("no-compare-neg-zero", "a === -0"),
        ("syntax-error", "else"),
    ]


def test_a_constant_may_complete_an_inline_template():
    source = "@Component({ template: `${opening} a }` }) export class A {}"
    assert found(source, "syntax", dialect="ts") == []
