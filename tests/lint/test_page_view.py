"""A Visualforce page is two trees, which rules and the API see as one."""

import pytest

import tagsmith
from lint import Rule
from lint.markup import MarkupRule

PAGE = """<apex:page><script>go({!a});</script>
<p title="{!IF(b, 'c', d)}">{!e}</p><br/></apex:page>"""


def reported(rule):
    findings = tagsmith.lint(PAGE, "visualforce", select=[rule.name], custom_rules=[rule])
    return [each.message for each in findings]


def test_every_way_through_the_tree_crosses_into_the_markup_and_back():
    root = tagsmith.parse(PAGE, "visualforce").root
    assert [(each.field, each.kind) for each in root.child_nodes] == [
        ("children", "Program"),
        ("body", "HTMLDocument"),
    ]
    field, _ = root.descendants("HTMLMergeField")
    formula = field.expression
    assert (formula, formula.parent, formula.field) == (field.first_child, field, "expression")
    assert [each.text for each in field.contents] == ["{!", formula.text, "}"]
    assert formula.callee.ancestor("HTMLAttribute").name.text == "title"
    assert formula.callee.ancestor("Page") == root.body.parent == root
    assert not formula.ancestor("Program")
    names = root.descendants("VFELIdentifier", outside=("HTMLValue",))
    assert [each.text for each in names] == ["a", "e"]


def test_a_part_of_the_tree_outlives_its_root():
    body = tagsmith.parse(PAGE, "visualforce").root.body
    assert [each.expression.text[0] for each in body.descendants("HTMLMergeField")] == ["I", "e"]


@pytest.mark.parametrize(
    ("kind", "filters", "expected"),
    [
        ("HTMLOpeningTag", {"flag": "self_closing"}, ["<br/>"]),
        ("HTMLName", {"containing": "itl"}, ["title"]),
        ("HTMLAttribute", {"where": {"parent.attributes.name.followed_by": "="}}, [PAGE[41:65]]),
        ("HTMLMergeField", {"where": {"expression.kind": "VFELIdentifier"}}, ["{!e}"]),
        ("VFELIdentifier", {"unless": {"parent.kind": "VFELCallExpression"}}, ["a", "e"]),
        ("MergeField", {}, ["{!a}"]),
    ],
)
def test_a_rule_on_scripts_is_called_for_the_markup_too(kind, filters, expected):
    rule = Rule("acme/page", dialects=("visualforce",))
    rule.on(kind, **filters)(lambda context, node: context.report(node, node.text))
    assert reported(rule) == expected


def test_a_rule_on_elements_sees_the_page():
    rule = MarkupRule("acme/page", dialects=("visualforce",))

    @rule.on_markup
    def check(context, markup):
        (title,) = markup.attributes("title")
        formula = title.node.value.parts[0].expression
        context.report(formula, f"{context.dialect}: {context.text(formula.start, formula.end)}")

    assert reported(rule) == ["visualforce: IF(b, 'c', d)"]


def test_a_kind_that_no_page_has_is_refused():
    rule = Rule("acme/page")
    rule.on("HTMLElemnt")(print)
    with pytest.raises(LookupError, match="HTMLElemnt"):
        reported(rule)
