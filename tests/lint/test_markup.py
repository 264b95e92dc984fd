"""One rule gives one finding, whichever markup an element is written in."""

import pytest

from fastlex.nest import Nest
from lint.guests import add_guests, members_of, without_examples
from lint.linter import Linter
from lint.markup import DYNAMIC, UNDEFINED, Element, Text
from lint.markup.rule import markup_of
from lint.settings.selection import choose
from rules import built_in_rules

# dialect: a source that holds some markup in place of `%s`
HOSTS = {
    "js": "const a = %s;",
    "tsrx": "export function App() @{ %s }",
    "tsrx-draft": "export component App() { %s }",
    "wml": "{%% view Main (Page) %%} %s",
    "html": "<!doctype html>\n%s",
    "visualforce": "<apex:page>%s</apex:page>",
    "ts": "const a = html`${b}%s`;",
}
# rule: markup that breaks it, and the same in Domex
MISTAKES = {
    "a11y/aria-role": ('<div role="buton"></div>', "div[role=buton]"),
    "a11y/anchor-has-content": ('<a href="/"></a>', 'a[href="/"]'),
    "jsx/alt-text": ('<img src="a" />', "img[src=a]"),
    "jsx/no-duplicate-attributes": ('<p id="a" id="b"></p>', "p#a[id=b]"),
    "jsx/no-script-url": ('<a href="javascript:a()"></a>', 'a[href="javascript:a()"]'),
    "jsx/valid-nesting": ("<a><b><a></a></b></a>", "a > b > a"),
    "jsx/no-children-in-void-element": ("<br><b></b></br>", "br > b"),
}


def only_markup(context):
    add_guests(context, Nest(context.tree, without_examples), ["html"])
    readers = {each: each.tree.language.replace("js", "jsx") for each in members_of(context)}
    readers = {each: reader for each, reader in readers.items() if reader != "css"}
    (markup,) = filter(None, (markup_of(*pair) for pair in readers.items()))
    return markup


def findings(source, dialect, select, settings=None):
    return Linter(choose(built_in_rules(), settings, select)).lint(source.encode(), dialect)


@pytest.mark.parametrize("dialect", [*HOSTS, "domex"])
@pytest.mark.parametrize("rule", MISTAKES)
def test_one_finding_in_every_markup(rule, dialect):
    tags, domex = MISTAKES[rule]
    source = domex if dialect == "domex" else HOSTS[dialect] % tags
    found = [finding.rule for finding in findings(source, dialect, [rule])]
    is_refused = dialect in ("html", "ts") and "void" in rule  # for its `</br>`
    assert found == [rule, *["syntax-error"] * is_refused]


def test_outside_jsx_only_settings_make_an_error():
    rule = "jsx/valid-nesting"
    assert findings("<p><div /></p>", "js", [rule])[0].severity == "error"
    assert findings("p > div", "domex", [rule])[0].severity == "warning"
    assert findings("p > div", "domex", [rule], {rule: "error"})[0].severity == "error"


def test_a_duplicate_in_wml_is_reported_once():
    source = HOSTS["wml"] % '<p id="a" id="b" />'
    found = findings(source, "wml", ["jsx", "wml/no-duplicate-attribute"])
    assert [finding.rule for finding in found] == ["wml/no-duplicate-attribute"]


def outline(child):
    if not isinstance(child, Element):
        return repr(child.text) if isinstance(child, Text) else "?"
    inside = " ".join(map(outline, child.children))
    return child.tag + (f"({inside})" if inside else "")


@pytest.mark.parametrize(
    ("source", "dialect", "expected"),
    [
        ("<p>a<><b />{c}</></p>", "js", ["p('a' b ?)"]),
        ("<ul>{a.map(() => <li />)}<B c={<i />} /></ul>", "js", ["ul(? B)", "i"]),
        (HOSTS["tsrx-draft"] % '<p>if (a) { <b /> } "c"</p>', "tsrx-draft", ["p(b ?)"]),
        (HOSTS["wml"] % "<p>a{% if b %}<B />{% else %}{{c}}{% endif %}</p>", "wml", ["p('a' B ?)"]),
        (
            "<P>a<!-- b --><div>{{ c }}</div></P><ul><li><li></ul>",
            "html",
            ["p('a' div(?))", "ul(li li)"],
        ),
        ("html`<p>${a}<b>c</b></p>`; css`<i></i>`", "ts", ["p(? b('c'))"]),
        ('a > b "c" + d > e %', "domex", ["a(b('c') d(e(?)))"]),
        ("(a + b) > c | d", "domex", ["a", "b(c)", "d"]),
        ("a > (b | c) $", "domex", ["a(b(?) c(?))"]),
        ('a@link; p > @link > "b"', "domex", ["a(?)", "p(?)"]),
    ],
)
def test_children_and_parents(context_of, source, dialect, expected):
    markup = only_markup(context_of(source, dialect))
    assert [outline(each) for each in markup.elements if not each.parent] == expected


@pytest.mark.parametrize(
    ("source", "dialect"),
    [
        ('<label htmlFor="a&amp;b" className={c} aria-busy {...d} />', "js"),
        ('<label for="a&b" class={{c}} aria-busy=true wml:attrs={{d}} />', "wml"),
        ('<label FOR="a&amp;b" v-bind:class="c" aria-busy=true v-bind="d"></label>', "html"),
        ('<label for="a&amp;b" class="a {!b}" aria-busy="true" {!d} />', "visualforce"),
        ('<label for="a&b" .className=${c} aria-busy="true" ${d}></label>', "ts"),
        ('label[for="a&b" class=%c aria-busy=true]@name; @name.wide', "domex"),
    ],
)
def test_attributes(context_of, source, dialect):
    markup = only_markup(context_of(HOSTS.get(dialect, "%s") % source, dialect))
    (label,) = markup.tagged("label")
    values = [label.value(name) for name in ("for", "class", "aria-busy", "id")]
    assert values == ["a&b", DYNAMIC, True, UNDEFINED]
    assert label.has_spread


def test_findings_in_a_template_are_in_the_script():
    source = 'const é = html`${first}\n<b .id=${é} role="buton">${html`<i role=x></i>`}</b>`;'
    found = findings(source, "js", ["a11y/aria-role"])
    assert [source.encode()[each.start : each.end] for each in found] == [
        b'role="buton"',
        b"role=x",
    ]


@pytest.mark.parametrize("dialect", ["html", "visualforce", "ts"])
def test_an_html_comment_silences_a_rule(dialect):
    source = HOSTS[dialect] % "<!-- tagsmith-disable-next-line jsx/alt-text -->\n<img>\n<img>"
    assert len(findings(source, dialect, ["jsx/alt-text"])) == 1


def test_a_comment_in_any_other_template_is_only_text():
    assert findings("a = `<!-- eslint-disable -->`; html`<img>`", "js", ["jsx/alt-text"])


def test_alt_text_counts_among_the_rules_of_accessibility():
    assert [each.rule for each in findings("<img />", "js", ["a11y"])] == ["jsx/alt-text"]
