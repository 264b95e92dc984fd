"""Lightning components in a project: which files a walk takes, and what they know of each other."""

import json

import pytest

HEAD = 'import { LightningElement, api, wire } from "lwc";\n'
BROKEN = {
    "lwc/a/a.html": "<template><p lwc:else><img></b></template>",
    "aura/B/B.cmp": "<aura:component><p></aura:component>",
}


def component(name, members="", template="", base="LightningElement", imports=""):
    script = f"{HEAD}{imports}\nexport default class extends {base} {{ {members} }}"
    stem = f"lwc/{name}/{name}"
    return {f"{stem}.js": script, f"{stem}.html": f"<template>{template}</template>"}


def bundle(name, head="", body="", **scripts):
    files = {f"aura/{name}/{name}{sort}.js": f"({{ {code} }})" for sort, code in scripts.items()}
    return files | {f"aura/{name}/{name}.cmp": f"<aura:component {head}>{body}</aura:component>"}


@pytest.fixture
def marked(project):
    """Lint some files, and give the text that each finding marks."""

    def lint(files, rules="lwc,aura"):
        project.write(files)
        found = json.loads(project.run("lint", "--select", rules, "--output-format=json").out)
        lines = [project.read(each["file"]).splitlines()[each["line"] - 1] for each in found]
        return sorted(
            line[each["column"] - 1 : each["end_column"] - 1].strip("'")
            for line, each in zip(lines, found, strict=True)
        )

    return lint


def test_lint_walks_into_bundles_and_no_other_markup(project):
    others = ["index.html", "lwc/docs/index.html", "lwc/a/__tests__/a.html", "apps/C.app", "D.cmp"]
    project.write(BROKEN | dict.fromkeys(others, "<p></b>") | {"lwc/a/a.js": ""})
    outcome = project.run("lint", "--output-format=json")
    assert {each["file"] for each in json.loads(outcome.out)} == set(BROKEN)
    assert "4 files (3 html, 1 aura)" in project.run("lint").err


@pytest.mark.parametrize("files", [BROKEN, {"aura/B/B.cmp": b"caf\xe9"}])
def test_the_walk_fails_no_run_until_the_settings_know_it(project, files):
    project.write(files)
    outcome = project.run("lint", "--max-warnings=0")
    assert (outcome.status, "B.cmp" in outcome.out + outcome.err) == (0, True)
    project.write({"tagsmith.toml": "release = 3"})
    assert project.run("lint").status != 0


def test_a_template_that_was_asked_for_still_fails(project):
    project.write(BROKEN)
    assert project.run("lint", "lwc/a/a.html").status == 1


@pytest.mark.parametrize("settings", [{}, {".prettierrc": "{}\n"}])
def test_fmt_only_counts_aura(project, settings):
    project.write({"aura/B/B.cmp": "<c:D   />", "a.js": "", **settings})
    outcome = project.run("fmt", "--check")
    assert (outcome.status, "1 aura" in outcome.err) == (0, True)


@pytest.mark.parametrize(
    ("path", "arguments"),
    [
        ("aura/B/B.cmp", ["--dialect", "aura", "**/*.cmp"]),
        ("B.app", ["--dialect", "aura", "*.app"]),
        ("aura/B/B.evt", ["**/*.evt"]),
        ("aura/B/B.cmp", ["aura/B/B.cmp"]),
        ("b/b.html", ["--dialect", "lwc", "**/*.html"]),
    ],
)
def test_fmt_takes_what_is_asked_for(project, path, arguments):
    project.write({path: "<p   a='b'></p>"})
    assert project.run("fmt", *arguments).status == 0
    assert project.read(path) == '<p a="b"></p>\n'


def test_fmt_keeps_the_closing_tag_of_a_void_element(project):
    project.write({"lwc/a/a.html": "<template><input   a={b}></input></template>"})
    assert project.run("fmt", "lwc/a/a.html").status == 0
    assert "a={b} /></input>" in project.read("lwc/a/a.html")


def test_the_members_of_a_class(marked):
    members = """a; get b() {} @wire(x) c; static no1;
    d() { const self = this; self.e = 1; [this.f] = []; other.no2 = 1; }"""
    template = """{a.x} {b} {c} {e} {f} {title} {no1} {no2} <p onclick={d} onblur={no3}></p>
    <p for:each={row} for:item="row" for:index="at" key={row.id}>{at}</p> {at}
    <p iterator:it={a} key={it.value}></p>"""
    assert marked(component("a", members, template)) == ["at", "no1", "no2", "no3", "row"]


def test_base_classes_and_mixins_in_other_packages(marked):
    imports = """import Base from "c/base"; import { Mix } from "./mix";
    import { NavigationMixin as Nav } from "lightning/navigation";"""
    files = component("a", "", "{b} {m} {no}", "Nav(Mix(Base))", imports)
    files["lwc/a/mix.js"] = "export const Mix = (Base) => class extends Base { m; };"
    files |= {f"more/x/{path}": text for path, text in component("base", "b;").items()}
    files["sfdx-project.json"] = '{"packageDirectories": [{"path": "more"}]}'
    assert marked(files) == ["no"]


@pytest.mark.parametrize("source", ["c/missing", "lightning/datatable"])
def test_an_unknown_base_class(marked, source):
    files = component("a", "", "{b}", "Base", f'import Base from "{source}";')
    assert marked(files | component("b", "", "<c-a c></c-a>")) == []


def test_computed_names_excuse_all_but_handlers(marked):
    assert marked(component("a", "m(k) { this[k] = 1; }", "<p onblur={no}>{b}</p>")) == ["no"]


def test_several_templates(marked):
    files = component(
        "a", "b; render() { return one; }", "{c}", imports='import one from "./v/1.html";'
    )
    files |= {f"lwc/a/v/{n}.html": f"<template>{{b}} {{no{n}}}</template>" for n in (1, 2)}
    assert marked(files) == ["no1"]


def test_the_attributes_of_a_child(marked, project):
    files = component("priceTag", "@api unitPrice; @api get readOnly() {} own;")
    files |= component(
        "a",
        "m() {}",
        """<c-price-tag unit-price="1" readonly class="a" data-a aria-label="a" lwc:if={m} own
        unitprice name="a" onpick={m}></c-price-tag><c-other a></c-other>""",
    )
    assert marked(files) == ["own", "unitprice"]
    assert "Did you mean `unit-price`?" in project.run("lint").out


def test_the_markup_of_aura(marked):
    body = """<aura:attribute name="a" description="{!c.prose}" /><aura:method name="no" />
    <p id="{!v.a + 'v.text' + x.v.y + v.no1}" onclick="{!c.go}" onblur="{!c.no2}">
    {#v.no3} {!v.body} {!v.recordId} {!v.b} {!v.i} {!c.inherited}</p><!-- {!v.old} -->"""
    files = bundle(
        "A", 'extends="c:B" implements="force:hasRecordId, c:I"', body, Controller="go() {}"
    )
    files |= bundle(
        "B", 'extensible="true"', '<aura:attribute name="b" />', Controller="inherited() {}"
    )
    files["aura/I/I.intf"] = '<aura:interface><aura:attribute name="i" /></aura:interface>'
    assert marked(files) == ["aura:method", "c.no2", "v.no1", "v.no3"]


def test_the_scripts_of_aura(marked):
    controller = """go: function (me, event, aid) {
      me.get('c.load'); me.get('c.base'); me.get('c.hidden'); me.set('v.no1', me.get('v.a.b'));
      me.find('x').get('v.value'); me.find('made'); me.find('no2'); aid.run(); aid.no3();
      $A.createComponent('c:D', { 'aura:id': 'made' }, function (me) { me.get('v.other'); });
    }"""
    helper = """run: function (other, cmp) {
      var self = this; this.no4(); other.get('v.other'); cmp.get('v.no5');
      later(function () { self.no6(); this.unknown(); });
    }"""
    body = '<aura:attribute name="a" /><p aura:id="x" />'
    files = bundle("A", 'controller="ns.Api"', body, Controller=controller, Helper=helper)
    files["classes/Api.cls"] = """public class Api extends Base {
      @AuraEnabled(cacheable=true) public static Map<Id, String> load(Id a) {}
      // @AuraEnabled
      public static void hidden() {} }"""
    files["classes/Base.cls"] = "public virtual class Base { @auraEnabled static void base() {} }"
    assert marked(files) == ["c.hidden", "no2", "no3", "no4", "no6", "v.no1", "v.no5"]


@pytest.mark.parametrize(
    ("head", "call"),
    [
        ('controller="Missing"', "c.get('c.a')"),
        ('implements="other:face"', "c.get('v.a')"),
        ('extends="c:Missing"', "h.a(c.find('a'), c.get('c.a'))"),
        ('abstract="true"', "h.a()"),
        ("", "make({ 'aura:id': e }); c.find('a')"),
    ],
)
def test_what_is_unknown_in_aura(marked, head, call):
    assert marked(bundle("A", head, Controller=f"go(c, e, h) {{ {call}; }}")) == []


def test_the_parameters_and_the_object_of_an_aura_script(marked):
    files = bundle(
        "A",
        Controller="go: function (c, e, h) { go(function (event) {}); }",
        Helper="run: function (component, event, helper) {}, walk: function (extra) {}",
        Renderer="render: function (c, h, third) {}",
    )
    assert marked(files, "no-unused-vars,no-unused-expressions") == ["event", "extra", "third"]
