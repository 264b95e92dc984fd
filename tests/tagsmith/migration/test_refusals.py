"""What cannot be shown to mean the same is reported, at its place, and nothing is written."""

import pytest

from tagsmith.migration import blocks

HEAD = 'import "react";\ncomponent A() {\n'
STYLE = "<style>b { color: red }</style>"

# `¦` marks the place.
REFUSALS = [
    ("let ¦&{ a } = b;", "Lazy patterns"),
    ("let ¦&[a] = b;", "Lazy patterns"),
    ("<p>¦{html a}</p>", "innerHTML"),
    ('<B class=¦{style "a"} />', "theme.name"),
    ("const a = ¦<tsx:react><b /></tsx:react>;", "another framework"),
    ("const a = <tsx>¦<tsrx>a</tsrx></tsx>;", "Put it in braces"),
    ("const a = <tsx>@if (a) ¦{<b />}</tsx>;", "half ported"),
    ("<b {ref a} ¦{ref b} />", "several refs"),
    ("<b ref={a} ¦{ref b} />", "several refs"),
    ("<B input=¦{ref a} />", "as a value"),
    ("¦<script>{code}</script>", "raw text"),
    ("const a = <tsx>¦<script>{code}</script></tsx>;", "raw text"),
    ("<B> component ¦footer() { <b /> } </B>", "footer={footer}"),
    ("switch (a) { ¦case 1: <a /> case 2: <b /> }", "falls through"),
    ("switch (a) { ¦case 1: case 2: <b /> }", "falls through"),
    ("switch (a) { case 1: let ¦b = 1; break; case 2: <i>{b}</i> }", "Other cases use `b`"),
    ("¦while (a) { <b /> }", "Only `for...of`"),
    ("¦do { <b /> } while (a);", "Only `for...of`"),
    ("¦for (let i = 0; i < 3; i++) { <b /> }", "Only `for...of`"),
    ("¦for (const a in b) { <b /> }", "Only `for...of`"),
    ("¦for await (const a of b) { <b /> }", "Only `for...of`"),
    ("¦rows: for (const a of b) { <b /> }", "label"),
    ("for (const a of b) { if (a) ¦break; <b /> }", "cannot `break`"),
    ("for (const a of b) { if (a) { if (c) ¦continue; } <b /> }", "cannot `continue`"),
    ("for (const a of b) { <b /> ¦return; }", "cannot `return`"),
    ("<p> if (a) ¦return; <b /> </p>", "cannot `return`"),
    ("<a /> try { f(); ¦return; } catch {} <b />", "cannot `return`"),
    ("<a /> if (a) return; else ¦{ const b = 1; } <i>{b}</i>", "`b` would be another"),
    ("try { <a /> } catch { <b /> } ¦finally { f(); }", "no `finally`"),
    ("<p> ¦var a = 1; </p> {a}", "`var`"),
    ("for (¦var a of b) { <b /> }", "`var`"),
    ("<a onClick={() => b} /> const ¦b = 1;", "`b` is used above"),
    ("<a onClick={f} /> const ¦b = 1; function f() { return b; }", "`b` is used above"),
    ("<a /> const b = ¦await c; <i>{b}</i>", "`await`"),
    ("const a = <tsrx> const b = ¦await c; {b} </tsrx>;", "`await`"),
    ("if (a) { ¦useEffect(f); <b /> }", "hook"),
    ("if (a) return; ¦useEffect(f); <b />", "hook"),
    ("if (a) { ¦Store.useValue(); <b /> }", "hook"),
    ("try { <a /> } pending { ¦useEffect(f); <b /> }", "hook"),
    ("const a = <tsrx> if (b) { ¦useEffect(f); <b /> } </tsrx>;", "hook"),
    (f"<head>¦{STYLE}</head>", "global"),
    (f"const a = <tsrx>¦{STYLE}</tsrx>;", "in an island"),
    (f"const a = <tsx>¦<b /></tsx>; {{a}} {STYLE}", "theme.$class"),
    ("function f() { ¦<b /> }", "in no component"),
    ("const a = 1, ¦a = 2;", "would not be valid"),
]


def refuse(project, source):
    project.write({"a.tsrx": source})
    outcome = project.run("migrate")
    assert outcome.status == 1
    assert project.read("a.tsrx") == source
    return [line for line in outcome.err.splitlines() if line.startswith("a.tsrx:")]


@pytest.mark.parametrize(("body", "advice"), REFUSALS)
def test_refusal(project, body, advice):
    (report,) = refuse(project, f"{HEAD}{body.replace('¦', '')}\n}}\n")
    assert report.startswith(f"a.tsrx:3:{body.index('¦') + 1}: error: ")
    assert advice in report


SKIPPED_HOOK = "component A() { if (open) { const v = useThing(); <p>{v}</p> } }"


def test_a_skippable_hook_in_an_unknown_framework(project):
    (report,) = refuse(project, SKIPPED_HOOK)
    assert "name that with `framework`" in report


@pytest.mark.parametrize(
    "files",
    [
        {"a.tsrx": f'import "octane"; {SKIPPED_HOOK}'},
        {"package.json": '{"dependencies": {"ripple": "*"}}'},
        {"tagsmith.toml": 'framework = "solid"'},
    ],
)
def test_a_skippable_hook_in_a_framework_that_allows_it(project, files):
    project.write({"a.tsrx": SKIPPED_HOOK} | files)
    assert project.run("migrate").status == 0


@pytest.mark.parametrize(
    ("css", "tag", "may_match"),
    [
        (r".sm\:wide {}", '<b class="a sm:wide" />', True),
        ("@media print { p > B {} }", "<b />", True),
        ("p :hover {}", "<b />", True),
        ("[open] {}", "<b />", True),
        (".card { &-title {} }", "<b />", True),
        ("#top {}", "<b id={name} />", True),
        ("p {", "<b />", True),
        ("#top {}", '<b class="top" />', False),
        ("@media (width: calc(2 * 1px)) { p[open]:not(:hover) { &:focus {} } }", "<b />", False),
        ('p::after { content: "b {" }', "<b />", False),
    ],
)
def test_whether_a_style_may_match_a_value(project, css, tag, may_match):
    source = f"{HEAD}const a = <tsx>{tag}</tsx>; <p>{{a}}</p> <style>{css}</style> }}"
    project.write({"a.tsrx": source})
    assert ("theme.$class" in project.run("migrate").err) == may_match


def test_every_place_is_reported(project):
    reports = refuse(project, HEAD + "<p>{html a}</p>\n" * 8 + "}")
    assert [report.split(":")[1] for report in reports] == [str(line) for line in range(3, 11)]


def test_statements_that_would_nest_without_end(project):
    (report,) = refuse(project, HEAD + "<a /> if (a) return;\n" * 800 + "}")
    assert "nest" in report.lower()


def test_a_lost_comment_is_caught(project, monkeypatch):
    monkeypatch.setattr(blocks, "join_children", lambda children: "")
    (report,) = refuse(project, HEAD + "<p> /* mine */ </p>\n}")
    assert report.startswith("a.tsrx:3:5: error: Migrating would lose")
