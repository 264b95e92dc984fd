import pytest

from fastlex.parsing import parse
from fastlex.view import SyntaxNode, root_of


def outline(node):
    """`a(b c)` for an element, and the source for any other node."""
    if node.kind not in ("HTMLDocument", "HTMLElement", "HTMLConditionalComment"):
        return node.text
    inside = " ".join(map(outline, node.children))
    if node.kind == "HTMLDocument":
        return inside
    return f"{node.opening_element.name.text or 'if'}({inside})"


def spelling(node):
    return "".join(spelling(x) if isinstance(x, SyntaxNode) else x.text for x in node.contents)


def parsed(source, dialect="html"):
    tree = parse(source.encode(), dialect)
    assert spelling(root_of(tree)) == source
    assert not tree.problems
    return root_of(tree)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("<p>a<div>b</div>", "p(a) div(b)"),
        ("<ul><li><p>a<li>b</ul>", "ul(li(p(a)) li(b))"),
        ("<ul><li>a<ul><li>b</ul></ul>", "ul(li(a ul(li(b))))"),
        ("<dl><dt>a<dd>b<dt>c</dl>", "dl(dt(a) dd(b) dt(c))"),
        (
            "<table><thead><tr><th>a<tbody><tr><td>b</table>",
            "table(thead(tr(th(a))) tbody(tr(td(b))))",
        ),
        (
            "<select><optgroup><option>a<optgroup></select>",
            "select(optgroup(option(a)) optgroup())",
        ),
        ("<head><title> <b> </title><body>a", "head(title(<b>)) body(a)"),
        ("<p>a<figure>b</figure>", "p(a) figure(b)"),
        ("<p>a<figure>b</figure></p>", "p(a figure(b))"),
        ("<BR>a<img/>b<x-y/>", "BR() a img() b x-y()"),
        ("<x:y><input></input></x:y>", "x:y(input())"),
        ("<DIV>a</div >", "DIV(a)"),
        ("a < b <3 <![CDATA[<c>]]>", "a < b <3 <![CDATA[<c>]]>"),
        ("<script>'</scripts>'<b></SCRIPT>", "script('</scripts>'<b>)"),
        ("<textarea> <b> </textarea><pre> a <b> c </b></pre>", "textarea( <b> ) pre( a  b(c))"),
        ("<svg><title><b/></title></svg>", "svg(title(b()))"),
        ("<!--[if IE]> <b>a</b> <![endif]-->", "if(b(a))"),
        ("<!--[if IE]> <b>a <![endif]-->", "if( <b>a )"),
        ("<!--[if IE]></b><! [endif]-->", "if(</b>)"),
        ("<!--[if IE]><!--><b><!--<![endif]-->a</b>", "b(a)"),
        ("\ufeff---\na: <b>\n---\n<?c?><!doctype d>", "---\na: <b>\n--- <?c?> <!doctype d>"),
    ],
)
def test_nesting(source, expected):
    assert outline(parsed(source)) == expected


def test_attributes():
    (element,) = parsed("""<a b c = 'd"'e="" f=g/h @i.j=k/ l=>""").children
    found = [(each.name.text, each.value.text) for each in element.opening_element.attributes]
    assert found == [("b", ""), ("c", 'd"'), ("e", ""), ("f", "g/h"), ("@i.j", "k/"), ("l", "")]


@pytest.mark.parametrize(
    ("source", "dialect", "place", "message"),
    [
        ("<div><b>a</div>", "html", "<b>", "`<b>` is never closed"),
        ("<p><div></div></p>", "html", "</p>", "closes nothing"),
        ("<br></br>", "html", "</br>", "takes no closing tag"),
        ("<a b", "html", "<a", "never ends"),
        ("<a b <c></c>", "html", "<a", "never ends"),
        ("<a b='c>", "html", "'", "never closed"),
        ('<a "b">', "html", '"', "Expected an attribute"),
        ("<a></a b>", "html", "b", "Expected `>`"),
        ("<a></ a>", "html", "</", "Expected the name"),
        ("<script>a", "html", "<script>", "never closed"),
        ("<!-- a", "html", "<!", "add `-->`"),
        ("<!doctype", "html", "<!", "add `>`"),
        ("<![CDATA[", "aura", "<!", "add `]]>`"),
        ("<a><p>b</a>", "visualforce-markup", "<p>", "never closed"),
        ("<a>", "visualforce-markup", "<a>", "never closed"),
        ("<a b='{!c'/>", "visualforce-markup", "{!", "merge field is never closed"),
    ],
)
def test_errors(source, dialect, place, message):
    tree = parse(source.encode(), dialect)
    assert spelling(root_of(tree)) == source
    problem = tree.problems[0]
    assert source[problem.start : problem.end] == place and message in problem.message


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("<a><input>b</input><p><div/></p></a>", "a(input(b) p(div()))"),
        ("<a><br>b</a>", "a(br() b)"),
        ("<title><c:name/></title>", "title(c:name())"),
        (
            "<a>{!IF(b<c, '</a>', '}')}<![CDATA[<d>]]></a>",
            "a({!IF(b<c, '</a>', '}')} <![CDATA[<d>]]>)",
        ),
    ],
)
def test_a_page_is_xml(source, expected):
    assert outline(parsed(source, "visualforce-markup")) == expected


def test_only_aura_has_unbound_fields():
    source = "<a b='{#c}'>{!d /* } */}</a>"
    for dialect, count in [("aura", 2), ("visualforce-markup", 1), ("html", 0)]:
        assert len(parsed(source, dialect).descendants("HTMLMergeField")) == count


def test_nesting_has_a_limit():
    assert not parse(b"<b>" * 500, "html").problems
    (problem,) = parse(b"<b>" * 5000, "html").problems
    assert 1500 <= problem.start <= 1503 and "500" in problem.message
