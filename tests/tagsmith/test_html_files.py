import json
import subprocess
import sys

import tagsmith

PAGE = "<apex:page><apex:form   id='a'/><script>a( )</script></apex:page>"
SALESFORCE = {
    "overrides": [
        {"files": "**/lwc/**/*.html", "options": {"parser": "lwc"}},
        {"files": "*.{cmp,page,component}", "options": {"parser": "html"}},
    ]
}


def test_the_settings_of_a_salesforce_project_format_all_its_markup(project):
    files = {"a.page": PAGE, "b.cmp": "<c:B   c='{# d }'/>", "lwc/c/c.html": "<a   b={c}></a>"}
    project.write({**files, ".prettierrc": json.dumps(SALESFORCE)})
    assert project.run("fmt").status == 0
    assert project.read("a.page").startswith('<apex:page>\n  <apex:form id="a" />\n')
    assert project.read("b.cmp") == "<c:B c='{#d}' />\n"
    assert project.read("lwc/c/c.html") == "<a b={c}></a>\n"


def test_without_them_only_the_scripts_of_a_page_change(project):
    project.write({"a.page": PAGE, "b.cmp": "<c:B   />"})
    assert project.run("fmt").status == 0
    assert project.read("a.page") == PAGE.replace("a( )", "\n  a();\n")
    assert project.read("b.cmp") == "<c:B   />"


def test_a_page_that_is_formatted_whole_is_linted_as_any_other(project):
    page = "<apex:page><script>alert('{!name}');</script></apex:page>"
    project.write({"a.page": page, ".prettierrc": json.dumps(SALESFORCE)})
    assert "vf/jsencode" in project.run("lint").out


def test_broken_markup_is_shown_in_a_frame_and_left_alone(project):
    broken = "<div>\n  <span>a\n</div>"
    project.write({"a.html": broken})
    formatted, linted = project.run("fmt", "a.html"), project.run("lint", "a.html")
    assert (formatted.status, linted.status, project.read("a.html")) == (2, 1, broken)
    for report in formatted.err, linted.out:
        assert "a.html:2:3" in report and "`<span>` is never closed" in report
        assert "  <span>a\n" in report


def test_the_api_takes_the_sensitivity():
    source = "<b> a </b>"
    assert tagsmith.format(source, "html") == "<b> a </b>\n"
    ignoring = tagsmith.format(source, "html", htmlWhitespaceSensitivity="ignore")
    assert ignoring == "<b>a</b>\n"


def test_typescript_loads_nothing_of_html():
    script = (
        "import sys, tagsmith; tagsmith.format('let a = `b`', 'ts');"
        "print([name for name in sys.modules if name.startswith(('fastlex.html', 'fmt.html'))])"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "[]\n"


def test_lint_names_the_scripts_that_it_passes_over(project):
    project.write({"a.html": "<script>go({{ a }}, {{ b }})</script>"})
    outcome = project.run("lint", "a.html")
    assert (outcome.status, outcome.out) == (0, "")
    assert "Passed over 1 script that a template must fill in first, in a.html" in outcome.err


def test_settings_turn_on_the_linting_of_fences(project):
    project.write({"a.md": "```js\ndebugger;\n```\n"})
    assert project.run("lint", "a.md").status == 0
    project.write({"tagsmith.toml": "lintFences = true"})
    outcome = project.run("lint", "a.md")
    assert (outcome.status, "a.md:2:1" in outcome.out) == (1, True)
    project.write({"tagsmith.toml": 'lintFences = "yes"'})
    assert "true or false" in project.run("lint", "a.md").err


def test_errors_in_a_script_can_be_suppressed(project):
    project.write({"a.html": "<script>debugger;</script>", "tagsmith.toml": "release = 3"})
    assert project.run("lint", "a.html").status == 1
    project.run("lint", "--suppress-all", "a.html")
    assert "1 suppressed" in project.run("lint", "a.html").err


def test_a_fix_in_a_script_fails_a_diff_only_under_settings_that_know_of_it(project):
    project.write({"a.html": "<script>unused: for (;;) go();</script>"})
    outcome = project.run("lint", "--diff", "a.html")
    assert (outcome.status, "+<script>for (;;)" in outcome.out) == (0, True)
    project.write({"tagsmith.toml": "release = 3"})
    assert project.run("lint", "--diff", "a.html").status == 1


def test_a_script_that_ends_too_soon_is_not_called_the_file():
    (finding,) = tagsmith.lint("<script>go(</script><p></p>", "html")
    assert finding.message == "Expected `)` but found the end of the embedded code"
