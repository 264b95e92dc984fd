"""The server in a process of its own, over the real protocol. All tests share one."""

import asyncio
import re
import sys
from pathlib import Path

import pytest
import pytest_asyncio
import pytest_lsp
from lsprotocol import types
from pytest_lsp import ClientServerConfig, LanguageClient

PLUGIN = str(Path(__file__).with_name("renaming_plugin.py"))
SERVER = ClientServerConfig([sys.executable, "-m", "tagsmith", "lsp", "--plugin", PLUGIN])
OPTIONS = types.FormattingOptions(tab_size=8, insert_spaces=False)
CODECS = {"utf-16": ("utf-16-le", 2), "utf-8": ("utf-8", 1)}

pytestmark = pytest.mark.asyncio(loop_scope="module")


@pytest_lsp.fixture(config=SERVER, params=list(CODECS), scope="module", loop_scope="module")
async def client(lsp_client: LanguageClient, request):
    lsp_client.registrations = []

    @lsp_client.feature(types.CLIENT_REGISTER_CAPABILITY)
    def register(params):
        lsp_client.registrations += params.registrations

    watching = types.DidChangeWatchedFilesClientCapabilities(dynamic_registration=True)
    capabilities = types.ClientCapabilities(
        general=types.GeneralClientCapabilities(position_encodings=[request.param]),
        workspace=types.WorkspaceClientCapabilities(did_change_watched_files=watching),
    )
    result = await lsp_client.initialize_session(types.InitializeParams(capabilities))
    assert result.capabilities.position_encoding == request.param
    lsp_client.encoding = request.param
    yield
    await lsp_client.shutdown_session()


class Editor:
    """One open document."""

    def __init__(self, client, uri):
        self.client = client
        self.document = types.TextDocumentIdentifier(uri)
        self.text = ""

    async def open(self, text, language="javascript"):
        self.text = text
        item = types.TextDocumentItem(self.document.uri, language, 1, text)
        self.client.text_document_did_open(types.DidOpenTextDocumentParams(item))
        return await self.diagnostics()

    async def type(self, text):
        document = types.VersionedTextDocumentIdentifier(2, self.document.uri)
        change = types.TextDocumentContentChangeWholeDocument(text)
        self.client.text_document_did_change(types.DidChangeTextDocumentParams(document, [change]))
        return await self.diagnostics()

    async def close(self):
        self.client.text_document_did_close(types.DidCloseTextDocumentParams(self.document))
        return await self.diagnostics()

    async def diagnostics(self):
        published = self.client.wait_for_notification(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)
        await asyncio.wait_for(published, timeout=60)
        return list(self.client.diagnostics[self.document.uri])

    async def format(self):
        params = types.DocumentFormattingParams(self.document, OPTIONS)
        return list(await self.client.text_document_formatting_async(params))

    async def format_line(self, line):
        params = types.DocumentRangeFormattingParams(self.document, whole_line(line), OPTIONS)
        return await self.client.text_document_range_formatting_async(params)

    async def actions(self, line, only=None):
        context = types.CodeActionContext([], only)
        params = types.CodeActionParams(self.document, whole_line(line), context)
        return await self.client.text_document_code_action_async(params)

    def after(self, edits):
        if isinstance(edits, types.CodeAction):
            edits = edits.edit.changes[self.document.uri]
        text = self.text
        for edit in reversed(edits):
            start, end = self.index(edit.range.start), self.index(edit.range.end)
            text = text[:start] + edit.new_text + text[end:]
        return text

    def index(self, position):
        codec, unit = CODECS[self.client.encoding]
        lines = re.split(r"(?<=\n)", self.text)
        before = lines[position.line].encode(codec)[: position.character * unit].decode(codec)
        return sum(map(len, lines[: position.line])) + len(before)


def whole_line(line):
    return types.Range(types.Position(line, 0), types.Position(line + 1, 0))


@pytest_asyncio.fixture(loop_scope="module")
async def editor(client, tmp_path):
    editor = Editor(client, (tmp_path / "mes données" / "a.jsx").as_uri())
    yield editor
    assert await editor.close() == []


async def test_formatting_is_small_edits_in_the_right_columns(editor):
    await editor.open("f('😀\u2028é',1 )\r\nkeep();\n")
    edits = await editor.format()
    assert editor.after(edits) == 'f("😀\u2028é", 1);\nkeep();\n'
    assert not any("keep" in edit.new_text or "😀" in edit.new_text for edit in edits)


async def test_a_range_changes_only_its_lines(editor):
    await editor.open("if (x) {\na( 1 )\nb( 2 )\n   c( 3 )\n}\n")
    assert editor.after(await editor.format_line(2)) == "if (x) {\na( 1 )\n  b(2);\n   c( 3 )\n}\n"


async def test_a_range_grows_to_hold_both_parentheses(editor):
    await editor.open("a( 1 )\nx = <a>\n<b/><c/>\n</a>\nb( 2 )\n")
    expected = "a( 1 )\nx = (\n  <a>\n    <b />\n    <c />\n  </a>\n);\nb( 2 )\n"
    assert editor.after(await editor.format_line(1)) == expected


async def test_half_typed_code_gets_diagnostics_and_no_edits(editor):
    assert await editor.open("") == []
    editor.text = "'😀é'; let = = 1"
    [error] = await editor.type(editor.text)
    assert (error.code, error.severity) == ("syntax-error", types.DiagnosticSeverity.Error)
    assert editor.text[editor.index(error.range.start) :] == "= 1"
    assert await editor.format() == []


async def test_quick_fix(editor):
    await editor.open("[old];\n['😀é', old];\n")
    action, *others = await editor.actions(1, ["quickfix"])
    assert [each.title.partition(" for ")[2] for each in others] == ["this line", "this file"]
    assert editor.after(action) == "[old];\n['😀é', young];\n"


async def test_quick_fix_in_a_guest(editor):
    text = 'html`<b title="😀" onclick="go(${a}, &quot;é&quot;, %s)"></b>`;\n'
    [finding] = await editor.open(text % "old")
    assert editor.text[editor.index(finding.range.start) :].startswith("old)")
    action, *_ = await editor.actions(0, ["quickfix"])
    assert editor.after(action) == text % "young"


async def test_a_fix_that_would_break_the_file_is_not_offered(editor):
    await editor.open("fragile;\n")
    assert [each.title.split()[0] for each in await editor.actions(0)] == ["Disable", "Disable"]


async def test_fix_all(editor):
    await editor.open("old( );\n['😀é', old];\n")
    [action] = await editor.actions(0, ["source.fixAll"])
    assert editor.after(action) == "young( );\n['😀é', young];\n"


async def test_organize_imports(editor, tmp_path):
    await editor.open("import b from 'b'\r\nimport a from 'a'\r\nf( )\r\n")
    assert not await editor.actions(0, ["source.organizeImports"])
    (tmp_path / "tagsmith.toml").write_text("sortImports = true")
    [action] = await editor.actions(0, ["source.organizeImports"])
    assert editor.after(action) == "import a from 'a'\r\nimport b from 'b'\r\nf( )\r\n"


async def test_settings_are_reloaded(client, editor, tmp_path):
    assert "no-debugger" in [each.code for each in await editor.open("debugger;\n")]
    (tmp_path / "tagsmith.toml").write_text("rules.no-debugger = 'off'\nstyle.semi = false")
    event = types.FileEvent((tmp_path / "tagsmith.toml").as_uri(), types.FileChangeType.Created)
    client.workspace_did_change_watched_files(types.DidChangeWatchedFilesParams([event]))
    assert await editor.diagnostics() == []
    assert editor.after(await editor.format()) == "debugger\n"
    assert "**/tagsmith.toml" in str(client.registrations)


async def test_bad_settings_are_shown_and_nothing_is_formatted(client, editor, tmp_path):
    (tmp_path / ".prettierrc").write_text("semi: 3")
    await editor.open("f( )")
    assert await editor.format() == []
    assert ".prettierrc:1:1: `semi` must be" in client.messages[-1].message


async def test_an_ignored_file_is_left_alone(editor, tmp_path):
    (tmp_path / ".prettierignore").write_text("mes données/")
    assert await editor.open("debugger ") == []
    assert await editor.format() == []


async def test_a_new_buffer_goes_by_its_language(client):
    editor = Editor(client, "untitled:Untitled-1")
    await editor.open("let a:T", "typescript")
    assert editor.after(await editor.format()) == "let a: T;\n"
    await editor.close()


async def test_a_workflow_is_checked_and_formatted_as_yaml(client):
    editor = Editor(client, "untitled:Untitled-2")
    [error] = await editor.open("on: push\njobs: a: b\n", "github-actions-workflow")
    assert (error.range.start.line, error.range.start.character) == (1, 7)
    editor.text = "on:   [push]\n"
    assert await editor.type(editor.text) == []
    assert editor.after(await editor.format()) == "on: [push]\n"
    await editor.close()


async def test_a_merge_conflict_is_underlined_and_left_alone(client, tmp_path):
    editor = Editor(client, (tmp_path / "a.css").as_uri())
    [error] = await editor.open("<<<<<<< HEAD\na{}\n=======\nb{}\n>>>>>>> other\nc{}\n")
    assert "merge-conflict marker" in error.message
    assert await editor.format() == list(await editor.format_line(5)) == []
    await editor.close()


async def test_a_file_in_node_modules_is_left_alone(client, tmp_path):
    editor = Editor(client, (tmp_path / "node_modules" / "m" / "a.js").as_uri())
    assert await editor.open("debugger ") == await editor.format() == []
    await editor.close()


@pytest.mark.parametrize("name, text", [("a.js", 'f("é", 1);\n'), ("a.css", "a {\n}\n")])
async def test_a_byte_order_mark_stays(client, tmp_path, name, text):
    editor = Editor(client, (tmp_path / name).as_uri())
    assert await editor.open(f"\ufeff{text.replace(' ', '  ')}") == []
    assert editor.after(await editor.format()) == f"\ufeff{text}"
    await editor.close()
