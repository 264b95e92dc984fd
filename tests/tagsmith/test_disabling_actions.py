"""The comments that "disable for this line" and "for this file" write."""

import pytest
from lsprotocol import types
from pygls.workspace import Workspace

from tagsmith.dialects import dialect_of
from tagsmith.lsp.actions import code_actions
from tagsmith.lsp.buffers import Buffer
from tagsmith.lsp.edits import Edit, apply_edits
from tagsmith.lsp.linting import Check
from tagsmith.lsp.open_files import OpenFiles
from tagsmith.settings.plugins import available_rules
from tagsmith.settings.values import Settings, merge

ALT = "jsx/alt-text"
EVERYWHERE = types.Range(types.Position(0, 0), types.Position(99, 0))


def disabled(name, text, rule, extent):
    """The text after the action, with `RULE` for the rule's name. None if it is not offered."""
    settings = Settings()
    settings.rules = {rule: "warn"} if rule != "syntax-error" else {}
    buffer = Buffer("untitled:a", text.encode(), dialect_of(name), merge((settings,)), "utf-8")
    check = Check(buffer, available_rules(), OpenFiles(Workspace(None), {}))
    assert rule in [finding.rule for finding in check.findings()]
    document = types.TextDocumentIdentifier(buffer.uri)
    params = types.CodeActionParams(document, EVERYWHERE, types.CodeActionContext([]))
    for action in code_actions(check, params, unsafe=False):
        if action.title == f"Disable {rule} for this {extent}":
            offset_of = buffer.positions.offset_of
            edits = [
                Edit(offset_of(each.range.start), offset_of(each.range.end), each.new_text.encode())
                for each in action.edit.changes[buffer.uri]
            ]
            return apply_edits(buffer.text, edits).decode().replace(rule, "RULE")
    return None


def without_directives(text):
    return "".join(line for line in text.splitlines(keepends=True) if "RULE" not in line)


@pytest.mark.parametrize(
    "name, rule, expected",
    [
        ("a.js", "no-debugger", "{\r\n\t// tagsmith-disable-next-line RULE\r\n\tdebugger\r\n}"),
        ("a.jsx", ALT, "<p>\n  a\n  {/* tagsmith-disable-next-line RULE */}\n  <img/>\n</p>"),
        ("a.jsx", ALT, "f(\n  // tagsmith-disable-next-line RULE\n  <img/>)"),
        (
            "a.jsx",
            "no-empty-pattern",
            "<p\n  // tagsmith-disable-next-line RULE\n  a={({}) => 1}/>",
        ),
        ("a.tsrx", ALT, "<p>\n  // tagsmith-disable-next-line RULE\n  <img/>\n</p>"),
        ("a.astro", ALT, "<p>\n  {/* tagsmith-disable-next-line RULE */}\n  <img>\n</p>"),
        ("a.astro", ALT, "{/* tagsmith-disable-next-line RULE */}\n<img>"),
        ("a.astro", ALT, "<p>\n{/* tagsmith-disable-next-line RULE */}\n<pre>a<img></pre></p>"),
        ("a.astro", "no-debugger", "---\n// tagsmith-disable-next-line RULE\ndebugger\n---"),
        ("a.html", ALT, "<p>a\n  <!-- tagsmith-disable-next-line RULE -->\n  b <img>"),
        (
            "a.html",
            "no-debugger",
            "<script>\n// tagsmith-disable-next-line RULE\ndebugger</script>",
        ),
        (
            "a.html",
            "no-debugger",
            "<!-- tagsmith-disable-next-line RULE -->\n<script>debugger</script>",
        ),
        ("a.page", ALT, "<p>\n<!-- tagsmith-disable-next-line RULE -->\n<img/></p>"),
        (
            "a.page",
            "no-debugger",
            "<script>\n// tagsmith-disable-next-line RULE\ndebugger</script>",
        ),
        ("a.js", ALT, "html`\n  <!-- tagsmith-disable-next-line RULE -->\n  <img>`"),
        ("a.js", "no-empty-pattern", "html`${\n// tagsmith-disable-next-line RULE\n({}) => 1}`"),
        ("a.wml", ALT, "<p>\n  <!-- tagsmith-disable-next-line RULE -->\n  <img/>\n</p>"),
        (
            "a.wml",
            "a11y/aria-props",
            "<!-- tagsmith-disable RULE -->\n<p\naria-a='a'/>\n<!-- tagsmith-enable RULE -->\n",
        ),
        ("a.dx", ALT, "p\n  // tagsmith-disable-next-line RULE\n  > img"),
        (
            "a.py",
            "no-debugger",
            "# language=js\na = '''\n// tagsmith-disable-next-line RULE\ndebugger'''",
        ),
        # No comment can stand right above these.
        (
            "a.ts",
            "no-debugger",
            "/* tagsmith-disable RULE */\n// @ts-ignore\ndebugger\n/* tagsmith-enable RULE */\n",
        ),
        (
            "a.html",
            "a11y/aria-props",
            "<!-- tagsmith-disable RULE -->\n<p\n aria-a=a\n>\n<!-- tagsmith-enable RULE -->\n</p>",
        ),
        (
            "a.html",
            ALT,
            "<!-- tagsmith-disable RULE -->\n<pre>\n<img>\n</pre>\n<!-- tagsmith-enable RULE -->\n",
        ),
        (
            "a.jsx",
            ALT,
            "<p>\n{/* tagsmith-disable RULE */}\na\nb <img/>\n{/* tagsmith-enable RULE */}\n</p>",
        ),
        ("a.js", "no-empty-pattern", "/* tagsmith-disable RULE */\n`a\n${({}) => 1}`"),
    ],
)
def test_for_this_line(name, rule, expected):
    assert disabled(name, without_directives(expected), rule, "line") == expected


def test_a_comment_above_the_line_gains_the_rule():
    text = "// tagsmith-disable-next-line no-empty -- why\n{} debugger"
    expected = "// tagsmith-disable-next-line no-empty, RULE -- why\n{} debugger"
    assert disabled("a.js", text, "no-debugger", "line") == expected


@pytest.mark.parametrize(
    "name, rule, expected",
    [
        ("a.js", "no-debugger", "/* tagsmith-disable RULE */\nf()\ndebugger"),
        (
            "a.js",
            "no-debugger",
            "#!/bin/node\n/** @jsx h */\n/* tagsmith-disable RULE */\ndebugger",
        ),
        ("a.html", ALT, "---\na: 1\n---\n<!-- tagsmith-disable RULE -->\n<img>"),
        ("a.html", "no-debugger", "<!-- tagsmith-disable RULE -->\n<script>\ndebugger</script>"),
        ("a.page", ALT, "<?xml version='1.0'?>\n<!-- tagsmith-disable RULE -->\n<img/>"),
        ("a.wml", ALT, "<!-- tagsmith-disable RULE -->\n<img/>"),
        ("a.js", "no-debugger", "/* tagsmith-disable RULE */\n/* @a */ debugger /* b */\ndebugger"),
        ("a.dx", ALT, "// tagsmith-disable RULE\nimg"),
    ],
)
def test_for_this_file(name, rule, expected):
    assert disabled(name, without_directives(expected), rule, "file") == expected


def test_a_syntax_error_cannot_be_disabled():
    assert disabled("a.js", "let = = 1", "syntax-error", "line") is None
