"""What the rules about a Visualforce page learn from its Apex classes."""

import json

import pytest

CLASSES = {
    "Orders": """
        /** Not this: public String total { get; set; } } */
        @SuppressWarnings('PMD') public with sharing class Orders extends Listing {
            public enum Stage { OPEN, DONE }
            public class Line extends Priced { public String note; public Stage stage { get; } }
            @TestVisible public transient INTEGER total { get { return 1; } private set; }
            public String title = 'a { b', other;
            public Boolean first = check(a, b), second;
            public List< Line > lines { get; set; }
            public Map<String, Line[]> byName { get; set; }
            public Account owner { get; set; }
            public String overridden { get; set; }
            public Boolean getIsEmpty() { return lines.isEmpty(); }
            public Boolean getTitle(String a) { return true; }
        }""",
    "listing": "public virtual class Listing { public Long pageSize { get; set; } }",
    "Priced": "public virtual class Priced { public Decimal getPrice() { return 0; } }",
    "Extra": "public class Extra { public Boolean overridden { get; set; } }",
    "Circle": "public class Circle extends Circle {}",
    "Broken": "public class Broken { public Integer total { get; set; }",
}
PARAMETER = "ApexPages.currentPage().getParameters().get('q')"


def rules_for(project, path="src/pages/A.page"):
    outcome = project.run("lint", "--output-format=json", path)
    return [each["rule"] for each in json.loads(outcome.out)]


def write_page(project, attributes, body, classes=CLASSES):
    project.write({f"src/classes/{name}.cls": text for name, text in classes.items()})
    project.write({"src/pages/A.page": f"<apex:page {attributes}>{body}</apex:page>"})


@pytest.mark.parametrize(
    ("formula", "count"),
    [
        *((each, 0) for each in ("total", "second", "isEmpty", "pageSize", "lines.size")),
        *((each, 0) for each in ("lines[0].price", "byName['a'][0].price", "line.price")),
        *((each, 1) for each in ("owner.Id", "line.stage", "owner.Parent.CreatedDate")),
        *((each, 2) for each in ("title", "other", "line.note", "owner.Name", "missing", "lines")),
    ],
)
def test_types_decide_what_is_safe_as_code_and_in_a_string(project, formula, count):
    script = f"<script>f({{!{formula}}}, '{{!{formula}}}')</script>"
    loop = f'<apex:repeat value="{{!lines}}" var="line">{script}</apex:repeat>'
    write_page(project, 'controller="ns.Orders"', loop)
    assert rules_for(project) == ["vf/no-atom-expr", "vf/jsencode"][:count]


@pytest.mark.parametrize(
    ("attributes", "formula", "is_safe"),
    [
        ('controller="Orders" extensions="Extra, Priced"', "overridden + price + total", True),
        ('controller="Extra" extensions="Orders"', "overridden", False),
        ('controller="Orders" extensions="Absent"', "total", False),
        ('controller="Circle"', "total", False),
        ('controller="Broken"', "total", False),
        ('standardController="Case" extensions="Extra"', "Case.Id + id", True),
        ('standardController="Case" recordSetVar="cases"', "cases[0].Id", True),
        ('standardController="Case"', "Case.Subject", False),
    ],
)
def test_which_controller_answers(project, attributes, formula, is_safe):
    write_page(project, attributes, f"<script>f('{{!{formula}}}')</script>")
    assert rules_for(project) == ([] if is_safe else ["vf/jsencode"])


@pytest.mark.parametrize(
    ("packages", "is_found"), [([{"path": "app"}, {"path": "lib"}], True), ([], False), (7, False)]
)
def test_classes_anywhere_in_the_packages_of_an_sfdx_project(project, packages, is_found):
    page = '<apex:page controller="Extra"><script>f({!overridden})</script></apex:page>'
    project.write(
        {
            "sfdx-project.json": json.dumps({"packageDirectories": packages}),
            "app/main/default/pages/A.page": page,
            "lib/shop/classes/controllers/Extra.cls": CLASSES["Extra"],
        }
    )
    (project.root / "lib/loop").symlink_to(".")
    assert rules_for(project, "app") == ([] if is_found else ["vf/no-atom-expr"])


@pytest.mark.parametrize(
    ("members", "is_reported"),
    [
        ("public String q { get; set; } C() { this.q = %s; }", True),
        ("public String getQ() { return 'a' + (b ? '' : %s.trim()); }", True),
        ("public String q { get { return kept; } } String kept = String.valueOf(%s);", True),
        ("public String q { get; } C() { String p; p = %s; if (p != null) q = p; }", True),
        (
            "public String q { get; } C() { Map<String, Cookie> all = "
            "System.currentPageReference().getCookies(); q = all.get('a').getValue(); } /* %s */",
            True,
        ),
        ("public String q { get; } C() { q = %s.escapeHtml4(); }", False),
        ("public String q { get; } C() { q = %s; q = clean(q); }", False),
        ("public String q { get; } C() { q = %s; if (!KNOWN.contains(q)) q = ''; }", False),
        ("public String q { get; } C() { String q = %s; }", False),
        ("public String q { get; } C() { Id checked = %s; q = checked; }", False),
        ("public String q { get; } C() { q = %s == null ? 'a' : 'b'; }", False),
        ("public String q { get { return q.escapeHtml4(); } } C() { q = %s; }", False),
        ("public Id q { get; } C() { q = %s; }", False),
    ],
)
def test_a_value_from_the_request_is_followed_through_the_controller(project, members, is_reported):
    classes = {"C": f"public class C {{ {members % PARAMETER} }}"}
    body = '<apex:outputText escape="false" value="{!q}" />'
    write_page(project, 'controller="C"', body, classes)
    assert rules_for(project) == ["vf/no-request-in-html"] * is_reported


def test_a_review_reports_each_value_once(project):
    write_page(project, "", '<apex:outputText escape="false" value="{!$Request.q}" />')
    outcome = project.run("lint", "--select=vf", "--output-format=json", "src")
    assert [each["rule"] for each in json.loads(outcome.out)] == ["vf/encode-html"]


@pytest.mark.parametrize(
    ("version", "markup", "count"),
    [("18.0", "<p>", 0), ("", "<p>", 1), ("", "<input required>", 0), ("19.0", "<input a>", 2)],
)
def test_only_a_page_of_an_early_version_need_not_be_xml(project, version, markup, count):
    write_page(project, "", markup)
    project.write({"src/pages/A.page-meta.xml": f"<apiVersion>{version}</apiVersion>"})
    assert rules_for(project) == ["vf-invalid-markup"] * count


def test_a_void_element_is_closed_by_a_fix(project):
    write_page(project, "", "<br>")
    project.write({"src/pages/A.page-meta.xml": "<apiVersion>60.0</apiVersion>"})
    assert project.run("lint", "--fix", "src").status == 0
    assert project.read("src/pages/A.page") == "<apex:page ><br /></apex:page>"


def test_a_very_long_name_is_outlined(project):
    members = f"void f({'a' * 100_000} b) {{}} public Long n {{ get; }}"
    classes = {"C": f"class C {{ {members} }}"}
    write_page(project, 'controller="C"', "<script>f({!n})</script>", classes)
    assert rules_for(project) == []
