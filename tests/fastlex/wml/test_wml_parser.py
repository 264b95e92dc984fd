"""What the WML parser accepts, what it says of the rest, and how it carries on."""

from pathlib import Path

import pytest

from fastlex.parsing import parse
from fastlex.view import root_of, tokens_of

EXAMPLE = Path(__file__).parents[3] / "examples" / "orders.wml"


def problems_in(source):
    """Each problem's rule, and the text that it points at."""
    data = source.encode()
    return [
        (each.rule, data[each.start : each.end].decode()) for each in parse(data, "wml").problems
    ]


def shape(node):
    inner = " ".join(map(shape, node.child_nodes))
    return f"{node.kind}({inner})" if inner else node.text


@pytest.mark.parametrize(
    "source",
    [
        "",
        "<p />",
        "{% import (a B) from 'a' %}",
        "{% view Main[a b: Base] (page) %}<p />",
        "{% view Main (Table[row, Key: Base]) %}<p />",
        "<p>{% for in @items %}<br />{% endfor %}</p>",
        "<label for='a' type='b' if>{{@view.for.if}}</label>",
        "<b>=</b>",
        "<p a={b={c=1}} />",
        "\ufeff<p\xa0a />",
    ],
)
def test_accepts(source):
    assert problems_in(source) == []


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("a-b - c", "Binary(a-b c)"),
        ("!a && b", "Unary(Binary(a b))"),
        ("a ??", "Unary(a)"),
        ("@a.b", "Access(ContextValue(a) b)"),
        ("@ as A", "Binary(@ NamedType(A))"),
        ("f[A](x)", "Call(f TypeList(NamedType(A)) x)"),
        ("f[a](x)", "Call(Access(f a) x)"),
        ("f[A]", "Access(f A)"),
        ("<A(b)>==c", "Binary(ViewConstruction(Call(A b)) c)"),
        ("(a: A) -> b", "Function(Parameter(a NamedType(A)) b)"),
    ],
)
def test_reads_an_expression_as_the_compiler_does(expression, expected):
    tree = parse(f"<p>{{{{ {expression} }}}}</p>".encode(), "wml")
    assert not tree.problems
    assert shape(root_of(tree).descendants("Interpolation")[0].first_child) == expected


def test_text_has_the_whitespace_that_touches_it_and_the_rest_is_trivia():
    tree = parse(b"<p> a <b/> {{c}} <!-- d --> e</p>", "wml")
    assert [node.text for node in root_of(tree).descendants("Characters")] == [" a ", " e"]


@pytest.mark.parametrize(
    ("source", "rule", "place"),
    [
        ("{% fun a.b () %}<p/>{% endfun %}", "wml-qualified-name", "a.b"),
        ("{% view a.Main (A) %}<p/>", "wml-qualified-name", "a.Main"),
        ("{% view Main[a.T] (A) %}<p/>", "wml-qualified-name", "a.T"),
        ("{% view Main (A[b.T]) %}<p/>", "wml-qualified-name", "b.T"),
        ("<p a:b.c />", "wml-qualified-name", "b.c"),
        ("<p Id=1 />", "wml-name-case", "Id"),
        ("{% let a: string = 1 %}", "wml-name-case", "string"),
        ("{% view Main (A) %}", "wml-view-root", "{% view Main (A) %}"),
        ("{% view Main (A) %}<a/><!-- b --><c/>", "wml-view-root", "<c/>"),
        ("<a.B></a.C>", "wml-mismatched-tag", "</a.C>"),
        ("<p>{{a + b + c + d}}</p>", "wml-chained-operators", "+"),
        ("<p>{{a && !b}}</p>", "wml-chained-operators", "!b"),
        ("<p>{% if a %}<!-- b -->{% endif %}</p>", "wml-empty-block", "{% if a %}"),
        ("<p>{% for a = 1 to 2 %}b{% else %}c{% endfor %}</p>", "wml-misplaced-else", "{% else %}"),
    ],
)
def test_an_early_error_does_not_block_formatting(source, rule, place):
    assert problems_in(source) == [(rule, place)]
    assert not parse(source.encode(), "wml").has_syntax_errors


@pytest.mark.parametrize(
    ("source", "rule", "place"),
    [
        ("<p>{% for a in b %}<br/></p>", "wml-unclosed-control", "{% for a in b %}"),
        ("{% part a %}<p/>{% view B %}<p/>", "wml-unclosed-control", "{% part a %}"),
        ("<p>{% if a %}<b>{% endif %}</p>", "wml-unclosed-tag", "<b>"),
        ("<p>{% if a %}b{% endfor %}{% endif %}</p>", "wml-unopened-control", "{% endfor %}"),
        ("{{a}}", "wml-outside-element", "{{a}}"),
        ("<p>{{f(a,)}}</p>", "syntax-error", ")"),
        ("<p>{{ {a={b=1}} </p>", "syntax-error", "}}"),
        ("<p a=b />", "syntax-error", "b"),
        ("{% import a from 'a' %}", "syntax-error", "from"),
        ("{% loop %}", "syntax-error", "loop"),
        ("<p/> stray text", "syntax-error", "stray"),
        ("{# open", "syntax-error", "{# open"),
        ("{% import (a) from 'open %}", "syntax-error", "'open %}"),
    ],
)
def test_one_mistake_is_one_error(source, rule, place):
    assert problems_in(source) == [(rule, place)]
    assert parse(source.encode(), "wml").has_syntax_errors


def test_carries_on_after_each_error():
    source = """
        {% import (a,) from "a" %}
        {% view Main (Page) %}
        <ul class=>
          {% for item @items %}<li>{{item +}}</li>{% endfor %}
          <li title={{?}}></b>
        </ul>
    """
    assert [place for _, place in problems_in(source)] == [")", ">", "@", "}}", "?", "</b>"]


def test_every_prefix_of_the_example_is_lossless():
    source = EXAMPLE.read_bytes()
    for end in range(len(source)):
        tree = parse(source[:end], "wml")
        assert "".join(token.text for token in tokens_of(tree)).encode() == source[:end]


@pytest.mark.parametrize(
    ("before", "opener", "closer", "after"),
    [
        ("", "<a>", "</a>", ""),
        ("{% part a %}", "{% if a %}", "{% endif %}", "{% endpart %}"),
        ("<a>{{", "(", ")", "}}</a>"),
        ("<a>{{", "A[", "]", "}}</a>"),
        ("{% type A = ", "[", "]", "%}"),
    ],
)
def test_nesting_has_a_limit(before, opener, closer, after):
    def messages(depth):
        source = before + opener * depth + "B" + closer * depth + after
        return [problem.message for problem in parse(source.encode(), "wml").problems]

    assert messages(499) == []
    assert messages(501) == messages(100_000) == ["Nesting is deeper than 500 levels"]
