import pytest

from fastlex.parsing import parse_joined as parse
from fastlex.view import root_of


def grouping(node):
    if node.kind in ("VFELBinaryExpression", "VFELUnaryExpression"):
        return f"[{' '.join(map(grouping, node.child_nodes))}]"
    return node.text


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("a ^ b ^ c", "[[a b] c]"),
        ("a || b && c = d", "[a [b [c d]]]"),
        ("a & b * -c <> d", "[[a [b [c]]] d]"),
        ("not a && NOT(b)", "[[a] NOT(b)]"),
    ],
)
def test_precedence(formula, expected):
    (field,) = root_of(parse(f"x = {{!{formula}}}".encode(), "vfel")).descendants("MergeField")
    assert grouping(field.expression) == expected


def test_a_merge_field_is_a_node_wherever_it_stands():
    source = b"f({!a}, '{!IF(b, 'x', '}')}', `${c}{!d}`, row.{!e}, init_{!f}, /{!g}/)"
    fields = root_of(parse(source, "vfel")).descendants("MergeField")
    assert [(field.parent.kind, field.expression.kind) for field in fields] == [
        ("CallExpression", "VFELIdentifier"),
        ("StringLiteral", "VFELCallExpression"),
        ("TemplateElement", "VFELIdentifier"),
        ("Identifier", "VFELIdentifier"),
        ("Identifier", "VFELIdentifier"),
        ("RegExpLiteral", "VFELIdentifier"),
    ]


def test_a_page_holds_only_its_javascript():
    page = b"""<!-- <script>a</script> --><p title="<script>"><script src="{!F("a")}"/>
<script type="text/html">b</script><script type=module>c</script>
<script>d(<apex:outputText />)</script><Script>e</Script>"""
    children = root_of(parse(page, "visualforce")).children
    assert [(child.kind, child.text) for child in children] == [
        ("Program", "c"),
        ("UnparsedScript", "d(<apex:outputText />)"),
        ("Program", "e"),
    ]


def test_errors_in_every_script_have_their_place_in_the_page():
    page = b"<script>a = (1;</script>\n<script>b = {! c ? d : e }</script><script>'{! }'</script>"
    problems = parse(page, "visualforce").problems
    assert [page[each.start : each.end] for each in problems] == [b";", b"?", b"{! }"]


def test_the_body_of_a_page_is_its_markup():
    page = b"""<apex:page title="{!IF(a &amp;&amp; b &lt; 1, "x", &quot;it's&quot;)}">{!c} {!?}
<style>a { top: {!d} }</style><script>f({!e})</script></apex:page>"""
    tree = parse(page, "visualforce")
    body = root_of(tree).body
    assert not tree.problems
    assert [each.opening_element.name.text for each in body.descendants("HTMLElement")] == [
        "apex:page",
        "style",
        "script",
    ]
    fields = body.descendants("HTMLMergeField")
    assert [(field.parent.kind, field.expression.kind) for field in fields] == [
        ("HTMLValue", "VFELCallExpression"),
        ("HTMLText", "VFELIdentifier"),
        ("HTMLText", "Absent"),
        ("HTMLRawText", "VFELIdentifier"),
    ]
    test = fields[0].expression.arguments[0]
    assert (test.operator, test.right.operator) == ("&&", "<")
    assert [field.text for field in root_of(tree).descendants("MergeField")] == ["{!e}"]
    assert [token.text for token in fields[1].tokens] == ["{!", "c", "}"]
