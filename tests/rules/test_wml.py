"""The edges of the WML rules. Their plain cases are the examples in their docstrings."""

import pytest

from lint.fixing import fix_source
from lint.linter import Linter
from lint.settings.selection import choose
from rules import built_in_rules


def linter_for(rule):
    return Linter(choose(built_in_rules(), select=[rule]))


def reported(rule, source):
    return [source[each.start : each.end] for each in linter_for(rule).lint(source.encode(), "wml")]


def fixed(rule, source, unsafe=False):
    return fix_source(linter_for(rule), source.encode(), "wml", unsafe).source.decode()


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("<ui.Panel />", ["ui"]),
        ("{% import * as ui from 'a' %}<ui.Panel />", []),
        ("{% import (A as B) from 'a' %}<A><B /></A>", ["A"]),
        ("{% view A (B from '.') %}<B><A /></B>", []),
        ("{% context A %}<A />", ["A"]),
        ("<p>{% for kit in @kits %}<kit.A />{% else %}<kit.B />{% endfor %}</p>", ["kit"]),
        ("<svg.path />", []),
    ],
)
def test_undefined_widget(source, expected):
    assert reported("wml/no-undefined-widget", source) == expected


@pytest.mark.parametrize(
    "use",
    [
        "<a.B />",
        "<p>{{b | a}}</p>",
        "<p>{{b[a]}}</p>",
        "<p>{{a-1}}</p>",
        "<p b=[a] />",
        "<p>{% use part a %}</p>",
        "<p>{% for a in a.children %}<br />{% endfor %}</p>",
        "<B[a.C] />",
        "{% view B (a.C) %}<p />",
        "{% context B[T: a.C] %}",
        "{% context B where :a.C %}",
        "{% context B where c: D[a: E] %}",
    ],
)
def test_a_used_import(use):
    assert reported("wml/no-unused-import", "{% import * as a from 'a' %}" + use) == []


@pytest.mark.parametrize(
    "mention",
    [
        "<a a a:a='a'>a</a>",
        "<p>{{@a}}{{b.a}}{{ {a = 1} }}</p>",
        "<p>{{a -> a}}</p>",
        "<p>{% for a in b %}{{a}}{% endfor %}</p>",
        "{% fun b (a: A) %}{{a}}{% endfun %}",
        "{% view B %}{% let a: A = 1 %}<p>{{a}}</p>",
        "{% context B where a.a: A %}",
    ],
)
def test_an_unused_import(mention):
    assert reported("wml/no-unused-import", "{% import * as a from 'a' %}" + mention) == ["a"]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("{% import (A, B, C, D) from 'a' %}\n<B />", "{% import (B) from 'a' %}\n<B />"),
        ("{% import (A, B) from 'a' %}\n\n<p />", "<p />"),
        ("{# a #}\n{% import (A) from 'a' %}\n\n<p />", "{# a #}\n\n<p />"),
        ("{% import (A {# a #}) from 'a' %}<p />", "{% import (A {# a #}) from 'a' %}<p />"),
    ],
)
def test_removes_unused_imports(source, expected):
    assert fixed("wml/no-unused-import", source) == expected


def test_duplicate_attribute():
    source = "<p id=1 wml:id=1 wml : id=2 hidden hidden />"
    assert reported("wml/no-duplicate-attribute", source) == ["wml : id", "hidden"]
    assert fixed("wml/no-duplicate-attribute", source) == "<p id=1 wml:id=1 wml : id=2 hidden />"


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("{% import (B as A) from 'a' %}{% view A %}<p />", ["A"]),
        ("{% part a %}<p />{% endpart %}{% fun a () = <p /> %}", ["a"]),
        ("{% view A %}{% let b: B = 1 %}<p />{% view C %}{% let b: B = 1 %}<p />", []),
        ("{% fun a[T, T] (b: B, b: B) = <p /> %}", ["T", "b"]),
        ("<p>{% for a, a of b %}c{% endfor %}</p>", ["a"]),
        ("{% context A where :B, :C, d.e: F, d.g: F, d.'e': F %}", ["d.'e'"]),
        ("<p a={b = 1, 'b' = 2} />", ["'b'"]),
        ("{% type A = B[C, C] %}", []),
    ],
)
def test_duplicate_name(source, expected):
    assert reported("wml/no-duplicate-name", source) == expected


def test_imports_of_one_name_from_two_modules_are_left_to_the_author():
    source = "{% import (A) from 'a' %}{% import (A) from 'b' %}"
    assert fixed("wml/no-duplicate-name", source) == source


def test_only_the_case_of_a_closing_tag_is_safe_to_fix():
    assert fixed("syntax", "<a><ui.B></UI.b></c>") == "<a><ui.B></ui.B></c>"
    assert fixed("syntax", "<a></c>", unsafe=True) == "<a></a>"
    assert fixed("syntax", "<a><b></a>", unsafe=True) == "<a><b></a>"


@pytest.mark.parametrize(
    ("source", "unclosed", "mended"),
    [
        ("<p>a<br>b</p>", ["<br>"], "<p>a<br />b</p>"),
        ("<a><p><hr ><img></p></a>", ["<hr >", "<img>"], "<a><p><hr /><img /></p></a>"),
        ("<ul><li>a<li>b</ul>", ["<li>", "<li>"], "<ul><li>a<li>b</ul>"),
    ],
)
def test_each_unclosed_element_is_one_error(source, unclosed, mended):
    assert reported("syntax", source) == unclosed
    assert fixed("syntax", source) == mended


@pytest.mark.parametrize(
    ("source", "mended"),
    [
        ("<p>{# a #}</p>", "<p><!-- a --></p>"),
        ("<p></p>{# a #}", "<p></p><!-- a -->"),
        ("{% context A where <!-- a --> b: B %}", "{% context A where {# a #} b: B %}"),
        ("<p>{# --> #}</p>", None),
        ("<p {# a #} />", None),
        ("<p>{{f(b <!-- a -->)}}</p>", None),
    ],
)
def test_a_comment_where_the_compilers_refuse_it(source, mended):
    assert len(reported("syntax", source)) == 1
    assert fixed("syntax", source) == (mended or source)


def test_comments_where_the_compilers_take_them():
    source = "{# a #}<hr />{# b #}<p>{% if c {# d #} %}<!-- e -->f{% endif %}</p>"
    assert reported("syntax", source) == []


@pytest.mark.parametrize(
    ("source", "advice"),
    [
        ("<p>a<br>b</p>", "write `<br />`"),
        ("<p>{% if a %}b{% elif c %}d{% endif %}</p>", "`else if`"),
        ("<p a={b} />", "`{{value}}`"),
        ("<p>{{a === b}}</p>", "`==`"),
        ("<p>{{a ? b : c}}</p>", "`if a then b else c`"),
        ("{% import {a} from 'a' %}", "parentheses"),
    ],
)
def test_a_habit_from_another_language_gets_advice(source, advice):
    (finding,) = linter_for("syntax").lint(source.encode(), "wml")
    assert advice in finding.message


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("<p>{{nope | nofilter}}</p>", ["nope", "nofilter"]),
        ("<p>{{name}}{{Lost(1)}}{{a.b}}</p>", ["name", "Lost", "a"]),
        ("<p>{{Date() | String | text}}{{isSet(window.a)}}{{null}}{{undefined}}</p>", []),
        ("<p>{% for a in [1] %}{{a-1}}{{a-b}}{% else %}{{a}}{% endfor %}</p>", ["a-b", "a"]),
        ("{% let a: A = b -> c(b) %}{% fun c (d: D) %}{{a(d)}}{% endfun %}", []),
        ("{% context A %}<p>{% use view A %}{% use part b %}<Widget /></p>", ["A", "b"]),
    ],
)
def test_undefined_name(source, expected):
    assert reported("wml/no-undefined-name", source) == expected


def test_a_misspelt_parameter_gets_its_name():
    source = b"<p>{% for item in [1] %}{{itme}}{% endfor %}</p>"
    (finding,) = linter_for("wml/no-undefined-name").lint(source, "wml")
    assert finding.message.endswith("Did you mean `item`?")


def test_an_undefined_name_gets_the_likely_one():
    rule, view = "wml/no-undefined-name", "{% import (upper) from 'a' %}{% view A where b: B %}"
    findings = linter_for(rule).lint(f"{view}<p>{{{{b | uper}}}}</p>".encode(), "wml")
    assert [each.message for each in findings] == [
        "`b` is not defined. Did you mean `@b`?",
        "The filter `uper` is not defined. Did you mean `upper`?",
    ]
    assert fixed(rule, view + "<p>{{b}}</p>", unsafe=True) == view + "<p>{{@b}}</p>"


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("{% view M (Nope) %}<p />", ["Nope"]),
        ("{% view M (a.B from 'a') %}<p>{{@b as a.C}}{{@b as d.E}}</p>", ["d"]),
        ("{% context A[T] where :B, c: T[], d: Partial[HTMLElement], e: Any -> Void %}", ["B"]),
        ("{% context A[T] %}{% type B = T | A[any] %}", ["T"]),
        ("{% view A where b: A %}<p />{% let c: AContext = 1 %}", []),
        ("{% let a: Number = 1 %}{% type B = Array[a] %}", ["a"]),
    ],
)
def test_undefined_type(source, expected):
    assert reported("wml/no-undefined-type", source) == expected


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("{% view A where a.b: B %}<p>{{@a.c}}{{@a-1}}{{@b}}{{@}}</p>", ["@b"]),
        ("{% context B where :B, 'b': C %}{% view A (B) %}<p>{{@b}}{{@c}}</p>", ["@c"]),
        ("{% context B where :Other %}{% part a (B) %}{{@b}}{% endpart %}", []),
        ("{% view A (B from 'b') %}<p>{{@b}}</p>", []),
        ("{% view A %}<p>{{@b}}</p>", ["@b"]),
        ("{% fun a () %}{{@b}}{% endfun %}", ["@b"]),
    ],
)
def test_unknown_member(source, expected):
    assert reported("wml/no-unknown-member", source) == expected


def test_quoted_interpolation():
    rule, source = "wml/no-quoted-interpolation", "<p a='{{b}}' c='d {{e}}' f='{{' g={{'{{h}}'}} />"
    assert reported(rule, source) == ["'{{b}}'", "'d {{e}}'"]
    assert fixed(rule, source, unsafe=True) == source.replace("'{{b}}'", "{{b}}")


def test_a_mismatch_inside_a_broken_tag_is_reported():
    assert reported("syntax", "{% fun a () = <b></B> ? %}") == ["</B>", "?"]


@pytest.mark.parametrize("comment", ["<!-- {} -->", "<!--{}-->"])
def test_suppression(comment):
    rule = "wml/no-undefined-widget"
    lines = [
        "<p>",
        comment.format(f"tagsmith-disable-next-line {rule}"),
        "<A />",
        "<B />",
        "<C /> " + comment.format("tagsmith-disable-line"),
        "<D /> " + comment.format("tagsmith-disable-line wml/no-unused-import"),
        "</p>",
    ]
    assert reported(rule, "\n".join(lines)) == ["B", "D"]
