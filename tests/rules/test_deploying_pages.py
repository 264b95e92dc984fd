"""A Visualforce page that Salesforce refuses is an error, and one that it accepts is none."""

import pytest

import tagsmith

PLACES = [
    '<apex:outputText value="%s" />',
    "<p>%s</p>",
    "<style>a { top: %s }</style>",
    '<script type="text/template">%s</script>',
    "<script><c:rows /> f('%s')</script>",
    "<script>f(); // %s\n</script>",
    "<script>f('%s')</script>",
]


def errors_in(page):
    findings = tagsmith.lint(page, "visualforce", select=["syntax"])
    assert all(each.severity == "error" for each in findings)
    return [each.rule for each in findings]


@pytest.mark.parametrize("place", PLACES)
@pytest.mark.parametrize(
    ("formula", "rule"),
    [
        ("{!IF(a, b}", "vf-invalid-formula"),
        ("{!a b}", "vf-invalid-formula"),
        ("{![]}", "vf-invalid-formula"),
        (r"{!'\x'}", "vf-invalid-formula"),
        ("{! }", "vf-empty-merge-field"),
        ("{!NOT(ISBLNK(a))}", "vf-unknown-function"),
        ("{!a.size()}", "vf-unknown-function"),
        ("{!if(a, b)}", "vf-argument-count"),
        ("{!TODAY(a)}", "vf-argument-count"),
        ("{!CASE(a, 1, b, 2, c)}", "vf-argument-count"),
    ],
)
def test_a_bad_formula_is_one_error_wherever_it_stands(place, formula, rule):
    is_the_parsers = place == PLACES[-1] and rule == "vf-invalid-formula"
    assert errors_in(place % formula) == ["syntax-error" if is_the_parsers else rule]


@pytest.mark.parametrize(
    ("page", "rule"),
    [
        ("<apex:page><apex:form></apex:page>", "vf-invalid-markup"),
        ("<apex:page></p></apex:page>", "vf-invalid-markup"),
        ("<apex:page>{!a</apex:page>", "vf-unclosed-merge-field"),
    ],
)
def test_bad_markup(page, rule):
    assert errors_in(page) == [rule]


@pytest.mark.parametrize(
    "markup",
    [
        "<apex:outputPanel></apex:outputpanel>",
        '<a href="?a=1&b=2" title="<">a & b</a><br></br><!-- a -- b {!c d} -->',
        '<?xml version="1.0"?>',
        '<p title="{!IF(a < 1 && b, "c", &quot;d&quot;)}">{!IF(a, &#39;b&#39;, null)}</p>',
        r"{!SUBSTITUTE(a, '\\', '\n\'')} {!and(a)} {!URLFOR($Page.a, null, ['b' = 1], true)}",
        "{!URLFOR($Resource.%%%NAMESPACE%%%Icons)}",
        "<script>if (a < b && c) f(/{!/);</script>",
    ],
)
def test_what_salesforce_accepts(markup):
    assert errors_in(f"<apex:page>{markup}</apex:page>") == []


def test_messages_say_what_was_meant():
    findings = tagsmith.lint("<p>{!isblnk(a)} {!FIND(a)} {!OR()}</p>", "visualforce")
    assert [each.message for each in findings] == [
        "There is no function `isblnk`. Did you mean `ISBLANK`?",
        "`FIND` takes 2 to 3 arguments, but is given 1",
        "`OR` takes at least 1 argument, but is given 0",
    ]


@pytest.mark.parametrize(
    ("written", "printed"),
    [
        ("a . b", "a.b"),
        ("a[0] . b .c", "a[0].b.c"),
        ("null . b", "null . b"),
        ("a /* b */ .c", "a . /* b */ c"),
    ],
)
def test_blanks_around_a_dot(written, printed):
    expected = f"x = {{!{printed}}};\n"
    assert tagsmith.format(f"x = {{! {written} }}", "vfel") == expected
    assert tagsmith.format(expected, "vfel") == expected
