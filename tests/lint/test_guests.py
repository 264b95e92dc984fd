"""The linter on a nest: findings, fixes and comments in the regions of other languages."""

import pytest

import tagsmith
from lint import Edit, Fix, Rule
from lint.linter import Linter, RuleError
from lint.settings.selection import choose
from rules import built_in_rules

# Each has a place for one statement.
HOSTS = {
    "classic script": ("html", "<p>é</p>\n<script>\n  %s\n</script>\n"),
    "module": ("html", '<script type="module">%s</script>'),
    "old type": ("html", '<script type="Text/JavaScript; charset=utf-8">%s</script>'),
    "character data": ("html", "<svg><script><![CDATA[ %s ]]></script></svg>"),
    "handler": ("html", '<b onclick="go(1 &lt; 2, &quot;&#233;&quot;); %s">a</b>'),
    "handler with capitals": ("html", "<b onClick='javascript: %s'>a</b>"),
    "template": ("ts", "html`<b>${a}\\u00e9</b><script>go(${b}); %s</script>`;"),
    "marked template": ("js", 'x = /* HTML */ `<b onclick="%s"></b>`;'),
    "TSRX": ("tsrx", "export const A = () => <div><script>%s</script></div>;"),
    "fence": ("markdown", "> - a\n>   ```js\n>   go();\n>   %s\n>   ```\n"),
    "Python": ("python", '# language=js\ncode = """\ngo("\\\\d", "\\u00e9");\n%s\n"""\n'),
    "Vue script": ("vue", "<script setup>%s</script>"),
    "CR LF": ("html", "<script>\r\ngo();\r\n%s\r\n</script>\r\n"),
}
in_every_host = pytest.mark.parametrize(("dialect", "host"), HOSTS.values(), ids=HOSTS)


def linter_for(*select, **arguments):
    selection = choose(built_in_rules(), select=select, release=arguments.pop("release", 3))
    return Linter(selection, **arguments)


def found(source, dialect, *select, **arguments):
    """The rule of each finding, and the text that it marks."""
    lines = source.split("\n")
    findings = tagsmith.lint(source, dialect, select=select, lint_fences=True, **arguments)
    return [
        (each.rule, lines[each.line - 1][each.column - 1 : each.end_column - 1])
        for each in findings
    ]


def replaced(source, dialect, text):
    """The source after a fix that writes some text in place of the name `old`."""
    rule = Rule("acme/replace")

    @rule.on("Identifier", words=("old",))
    def check(context, node):
        context.report(node, "Old", Fix("Replace it", Edit(node.start, node.end, text)))

    return tagsmith.fix(source, dialect, select=[rule.name], custom_rules=[rule], lint_fences=True)


@in_every_host
def test_a_finding_has_its_place_in_the_file(dialect, host):
    assert found(host % "debugger;", dialect, "no-debugger") == [("no-debugger", "debugger;")]


@in_every_host
def test_a_fix_changes_only_its_own_text(dialect, host):
    fixed = tagsmith.fix(host % "unused: for (;;) b();", dialect, lint_fences=True)
    assert fixed == host % "for (;;) b();"


@in_every_host
@pytest.mark.parametrize(
    "comment",
    [
        "/* eslint-disable */",
        "/* tagsmith-disable-line no-debugger */",
        "/* eslint no-debugger:0 */",
    ],
)
def test_a_comment_in_a_guest_silences_it(dialect, host, comment):
    assert found(host % f"{comment} debugger;", dialect, "no-debugger") == []


@in_every_host
def test_a_guest_that_does_not_parse_is_reported(dialect, host):
    source = host.replace("go(${b}); ", "") % "go(;"
    assert found(source, dialect, "syntax")[0] == ("syntax-error", ";")


@pytest.mark.parametrize(
    ("dialect", "source"),
    [
        ("html", '<!-- eslint-disable-next-line no-debugger -->\n<b onclick="debugger">'),
        ("html", "<!-- tagsmith-disable -->\n<script>\ndebugger\n</script>"),
        ("html", "<script>/* eslint no-debugger: off */</script><script>debugger</script>"),
        ("js", "// eslint-disable-next-line\nhtml`<script>debugger</script>`;"),
        ("js", "/* HTML */ `<!-- eslint-disable -->\n<script>debugger</script>`;"),
        ("markdown", "<!-- eslint-disable no-debugger -->\n\n```js\ndebugger\n```\n"),
    ],
)
def test_a_comment_reaches_across_regions(dialect, source):
    assert found(source, dialect, "no-debugger") == []


@pytest.mark.parametrize("comment", ["/* eslint-disable */", "/* eslint no-debugger: 0 */"])
def test_a_comment_in_a_fence_stays_there(comment):
    source = f"```js\n{comment}\ndebugger\n```\n\n```js\ndebugger;\n```\n"
    assert found(source, "markdown", "no-debugger") == [("no-debugger", "debugger;")]


def test_only_in_a_template_can_a_comment_silence_a_syntax_error():
    assert found("// tagsmith-disable-next-line syntax\nhtml`</body>`;", "js") == []
    assert found("<!-- tagsmith-disable --><script>go(;</script>", "html") == [
        ("syntax-error", ";")
    ]


def test_fences_are_linted_only_on_request_and_as_parts_of_a_program():
    source = "```js\nconst unused = unknown;\ndebugger;\n```\n"
    assert tagsmith.lint(source, "markdown") == []
    (finding,) = tagsmith.lint(source, "markdown", rules={"no-undef": "error"}, lint_fences=True)
    assert (finding.rule, finding.severity) == ("no-debugger", "error")


@pytest.mark.parametrize(("release", "severity"), [(2, "warning"), (3, "error")])
def test_the_settings_release_decides_how_severe_a_new_place_is(release, severity):
    source = b"<script>debugger; // eslint-disable-line no-empty\n</script><style>a {</style>"
    findings = linter_for(release=release, unused_directives="error").lint(source, "html")
    assert [(each.rule, each.severity) for each in findings] == [
        ("no-debugger", severity),
        ("unused-directive", severity),
        ("syntax-error", severity),
    ]
    assert source[findings[1].start : findings[1].end] == b"// eslint-disable-line no-empty"


def test_a_comment_about_a_script_that_does_not_parse_is_not_called_unused():
    source = b"<!-- eslint-disable no-debugger --><script>debugger; {% if a %}</script>"
    assert linter_for(unused_directives="error").lint(source, "html") == []


@pytest.mark.parametrize(
    ("dialect", "source"),
    [
        ("html", "<style>a { color: red</style>"),
        ("html", '<p style="color: (red">'),
        ("html", '<script type="application/ld+json">{"a": }</script>'),
        ("html", '<script>let a = "{{ a }}"; go(;</script>'),
        ("html", '<script type="module">with (a) {}</script>'),
        ("html", "<script>return;</script>"),
        ("markdown", "---\na: [\n---\n"),
        ("ts", "css`color: ${a};\nb: c;\nd {`;"),
        ("ts", "gql`query {`;"),
        ("ts", "html`<p><b>${a}</p>`;"),
        ("visualforce", "<apex:page><style>a {</style></apex:page>"),
    ],
)
def test_each_language_reports_its_syntax_errors(dialect, source):
    assert found(source, dialect, "syntax")


@pytest.mark.parametrize(
    ("dialect", "source"),
    [
        ("html", '<script type="text/template"><% if (a) { %></script>'),
        ("html", '<script type="text/html"><li></ul></script>'),
        ("html", '<script type="x-shader/x-vertex">void main() {}</script>'),
        ("html", '<script language="VBScript">Dim a As b</script>'),
        ("html", '<script type="application/json">{{ data|safe }}</script>'),
        ("html", '<script type="application/json">\n</script><script src="a.js">b c</script>'),
        ("html", "<script><!--\ngo();\n//--></script>"),
        ("html", '<p style="{% if a %}color: red{% endif %}" onclick="">'),
        ("html", "<script>if ('{{ a }}' === 'True') go('<?= $a ?>' ? 1 : 2);</script>"),
        ("html", '<b onclick="if (!event.target) return false; go(this, arguments)">a</b>'),
        ("ts", "html`<${Card} a=${b}>c<//>`;"),
        ("ts", "html`<b onclick=${go} style=${a}></b><style>${b}</style>`;"),
        ("ts", "css`margin-${side}: 0; ${mixin} { ${a} }`;"),
        ("ts", "gql`query { ${fields} }`; gql``;"),
    ],
)
def test_data_and_what_is_filled_in_later_raise_no_alarm(dialect, source):
    assert found(source, dialect) == []


@pytest.mark.parametrize(
    "code",
    [
        "var a = {{ a|json }};",
        "{% if a %} go(); {% endif %}",
        'go("{{ url("a") }}");',
        "var a = <?php echo $a ?>;",
        "var a = <%= a %>;",
        "var a = ${a};",
        "var a = [[${a}]];",
        "var a = @Html.Raw(Model.A);",
        "var a = {$a|json};",
    ],
)
def test_a_script_with_a_servers_tags_is_passed_over(code):
    findings = linter_for().lint(f"<script>{code}</script>".encode(), "html")
    assert (findings, findings.passed_over) == ([], 1)


@pytest.mark.parametrize(
    ("dialect", "source", "text", "expected"),
    [
        ("html", '<b onclick="f(old)">', "'a' + \"b\"", "'a' + &quot;b&quot;"),
        ("html", "<b onclick='f(old)'>", "'a' + \"b\"", '&#39;a&#39; + "b"'),
        ("html", '<b onclick="f(old)">', "a && b", "a && b"),
        ("html", '<b onclick="f(old)">', "'&lt;'", "old"),
        ("html", "<b onclick=f(old)>", "a+b", "a+b"),
        ("html", "<b onclick=f(old)>", "a + b", "old"),
        ("html", "<script>f(old)</script>", "'</SCRIPT>'", "old"),
        ("html", "<script>f(a<old)</script>", "/script/", "old"),
        ("html", "<script>f(old)</script>", "'<!--'", "old"),
        ("html", "<script>f(old)</script>", "(", "old"),
        ("js", "html`<script>f(old)</script>`", "`\\n`", "\\`\\\\n\\`"),
        ("js", "html`<script>f(old)</script>`", "`${a}`", "old"),
        ("js", 'html`<b onclick="f(${a}, old)"></b>`', '"\\n"', "&quot;\\\\n&quot;"),
        ("markdown", "> ```js\n> f(old)\n> ```\n", "a,\nb", "a,\n> b"),
        ("markdown", "```js\nf(old)\n```\n", "/*\n```\n*/a", "old"),
        ("python", '# language=js\na = """f(old)"""\n', '"\\n"', '"\\\\n"'),
        ("python", '# language=js\na = """a = old"""\n', '"b"', '"b\\"'),
        ("python", '# language=js\na = r"""a = old"""\n', '"b"', "old"),
    ],
)
def test_a_fix_is_escaped_for_its_host_or_dropped(dialect, source, text, expected):
    assert replaced(source, dialect, text) == source.replace("old", expected)


def test_a_fix_that_covers_an_entity_spells_it_again():
    source = '<b onclick="if (!!go(&quot;a&quot;, 1 &lt; 2)) b()">'
    assert tagsmith.fix(source, "html").replace("&lt;", "<") == (
        '<b onclick="if (go(&quot;a&quot;, 1 < 2)) b()">'
    )


def test_a_rule_of_any_language_runs_on_the_guests_in_that_language():
    rule = Rule("acme/no-id", language="css", dialects=("html",))
    rule.on("IdSelector")(lambda context, node: context.report(node, "An id"))
    arguments = {"custom_rules": [rule]}
    assert found("<style>a, #b {}</style>", "html", "acme", **arguments) == [("acme/no-id", "#b")]
    assert found("css`#b {}`", "js", "acme", **arguments) == []


def test_a_rule_that_fails_in_a_guest_names_the_place_in_the_file():
    rule = Rule("acme/broken")
    rule.on("DebuggerStatement")(lambda context, node: 1 / 0)
    with pytest.raises(RuleError) as failure:
        Linter(choose([rule])).lint(b"html`<script>debugger</script>`", "js")
    assert failure.value.offset == len("html`<script>")
