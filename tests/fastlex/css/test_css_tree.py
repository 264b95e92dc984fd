"""The shape of the tree, as a rule would read it."""

import pytest

from fastlex.parsing import parse
from fastlex.view import root_of


def first_statement(source):
    tree = parse(source.encode(), "css")
    assert tree.problems == []
    return root_of(tree).statements[0]


def described(nodes):
    return [(node.kind, node.text) for node in nodes]


def selector_parts(selector):
    return first_statement(selector + "{}").prelude.elements[0].parts


def test_a_selector_is_a_flat_list_of_parts():
    assert described(selector_parts("ul.menu > #top *::after &[a]")) == [
        ("TypeSelector", "ul"),
        ("ClassSelector", ".menu"),
        ("Combinator", ">"),
        ("IdSelector", "#top"),
        ("Combinator", " "),
        ("UniversalSelector", "*"),
        ("PseudoSelector", "::after"),
        ("Combinator", " "),
        ("NestingSelector", "&"),
        ("AttributeSelector", "[a]"),
    ]


@pytest.mark.parametrize(
    ("selector", "count"), [(".a/**/.b", 2), (".a /**/.b", 3), (r".\31 0", 1), (r".\31  b", 3)]
)
def test_only_real_whitespace_is_a_combinator(selector, count):
    assert len(selector_parts(selector)) == count


def test_global_holds_selectors():
    (pseudo,) = selector_parts(":global(.a, b)")
    assert pseudo.name.text == ":global"
    assert [described(selector.parts) for selector in pseudo.argument.elements] == [
        [("ClassSelector", ".a")],
        [("TypeSelector", "b")],
    ]


def test_keywords_are_not_type_selectors():
    (pseudo,) = selector_parts(":nth-child(odd of li)")
    parts = pseudo.argument.elements[0].parts
    assert [part.text for part in parts if part.kind == "TypeSelector"] == ["li"]
    keyframe = first_statement("@keyframes a { from {} }").body.statements[0]
    assert described(keyframe.prelude.elements[0].parts) == [("KeyframeSelector", "from")]


def test_attribute():
    (attribute,) = selector_parts("[svg|href ^= 'a' i]")
    assert [part.text for part in attribute.parts] == ["svg", "|"]
    assert (attribute.name.text, attribute.operator) == ("href", "PrefixMatch")
    assert (attribute.value.text, attribute.qualifier.text) == ("'a'", "i")


def test_scope_holds_selectors():
    root, _, limit = first_statement("@scope (.a) to (.b) {}").prelude.parts
    assert (root.argument.text, limit.argument.text) == (".a", ".b")


def test_declaration():
    rule = first_statement("a { top: -1px f(a, b) / url(c), 'd' !important }")
    (declaration,) = rule.body.statements
    assert (declaration.property.text, declaration.qualifier.name.text) == ("top", "important")
    assert [described(value.parts) for value in declaration.value.elements] == [
        [("Number", "-1px"), ("Function", "f(a, b)"), ("Operator", "/"), ("Url", "url(c)")],
        [("String", "'d'")],
    ]


def test_the_end_of_a_statement_tells_a_rule_from_a_declaration():
    body = first_statement("a { b:hover {} b:hover; --c: { d: e }; --f: { g } }").body
    assert [node.kind for node in body.statements] == ["Rule"] + ["Declaration"] * 3
    assert [node.value.kind for node in body.statements[2:]] == ["Block", "ValueList"]
