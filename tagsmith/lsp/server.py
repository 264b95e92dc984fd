"""The requests and notifications that the language server answers."""

import asyncio
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from fmt.formatting import UNSAFE_OUTPUT, FormatError
from lint.linter import RuleError
from tagsmith import __version__
from tagsmith.errors import TagsmithError
from tagsmith.files.folders import SETTINGS_FILES
from tagsmith.linting import Linters
from tagsmith.lsp.buffers import Buffer, buffer_at
from tagsmith.lsp.edits import Edit
from tagsmith.lsp.formatting import document_edits, range_edits
from tagsmith.lsp.linting import FIX_ALL, QUICK_FIX, code_actions, diagnostics
from tagsmith.reports.failures import plain_errors

TYPING_PAUSE = 0.05  # seconds


class Server(LanguageServer):
    linters: Linters

    def __init__(self) -> None:
        # The whole text comes with each change, since all of it is parsed again anyway.
        super().__init__("tagsmith", __version__, types.TextDocumentSyncKind.Full)
        self.shown: set[str] = set()  # so that one error does not pop up at every key

    def publish_diagnostics(self, uri: str) -> None:
        found = []
        with self.showing_errors(uri):
            if buffer := buffer_at(self.workspace, uri, needs_style=False):
                found = diagnostics(
                    buffer, self.linters.for_settings(buffer.settings, buffer.dialect)
                )
        version = self.workspace.get_text_document(uri).version
        self.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, found, version))

    def refresh(self) -> None:
        self.shown.clear()
        for document in self.workspace.text_documents.values():
            self.publish_diagnostics(document.uri)

    def format(self, uri: str, edits_for: Callable[[Buffer], list[Edit]]) -> list[types.TextEdit]:
        self.shown.clear()  # whoever asks for formatting is told why there is none
        with self.showing_errors(uri):
            if buffer := buffer_at(self.workspace, uri, needs_style=True):
                return buffer.text_edits(edits_for(buffer))
        return []

    @contextmanager
    def showing_errors(self, uri: str) -> Iterator[None]:
        path = to_fs_path(uri) or uri
        try:
            with plain_errors(path):
                try:
                    yield
                except FormatError as error:
                    if not _is_underlined(error):
                        raise
        except TagsmithError as error:
            self._show(str(error))
        except RuleError as error:
            self._show(f"{path}: {error.message}")

    def _show(self, message: str) -> None:
        if message not in self.shown:
            self.shown.add(message)
            self.window_show_message(types.ShowMessageParams(types.MessageType.Error, message))


def _is_underlined(error: FormatError) -> bool:
    """A syntax error is among the diagnostics already."""
    return error.problems[0].rule != UNSAFE_OUTPUT


server = Server()


@server.feature(types.INITIALIZED)
def watch_settings(_: types.InitializedParams) -> None:
    workspace = server.client_capabilities.workspace
    watching = workspace and workspace.did_change_watched_files
    if watching and watching.dynamic_registration:
        watchers = [types.FileSystemWatcher(f"**/{name}") for name in SETTINGS_FILES]
        options = types.DidChangeWatchedFilesRegistrationOptions(watchers)
        watch = types.Registration("settings", types.WORKSPACE_DID_CHANGE_WATCHED_FILES, options)
        server.client_register_capability(types.RegistrationParams([watch]))


@server.feature(types.WORKSPACE_DID_CHANGE_WATCHED_FILES)
def settings_changed(_: types.DidChangeWatchedFilesParams) -> None:
    server.refresh()


@server.feature(types.TEXT_DOCUMENT_DID_OPEN)
def opened(params: types.DidOpenTextDocumentParams) -> None:
    server.publish_diagnostics(params.text_document.uri)


@server.feature(types.TEXT_DOCUMENT_DID_CHANGE)
async def changed(params: types.DidChangeTextDocumentParams) -> None:
    """Lint only the latest text, so that fast typing in a long file builds no backlog."""
    document = params.text_document
    await asyncio.sleep(TYPING_PAUSE)
    if server.workspace.get_text_document(document.uri).version == document.version:
        server.publish_diagnostics(document.uri)


@server.feature(types.TEXT_DOCUMENT_DID_CLOSE)
def closed(params: types.DidCloseTextDocumentParams) -> None:
    server.publish_diagnostics(params.text_document.uri)  # a closed document has none


@server.feature(types.TEXT_DOCUMENT_FORMATTING)
def format_document(params: types.DocumentFormattingParams) -> list[types.TextEdit]:
    return server.format(params.text_document.uri, document_edits)


@server.feature(types.TEXT_DOCUMENT_RANGE_FORMATTING)
def format_range(params: types.DocumentRangeFormattingParams) -> list[types.TextEdit]:
    return server.format(params.text_document.uri, lambda buffer: range_edits(buffer, params.range))


@server.feature(types.TEXT_DOCUMENT_CODE_ACTION, types.CodeActionOptions([QUICK_FIX, FIX_ALL]))
def offer_fixes(params: types.CodeActionParams) -> list[types.CodeAction]:
    uri = params.text_document.uri
    with server.showing_errors(uri):
        if buffer := buffer_at(server.workspace, uri, needs_style=False):
            return list(
                code_actions(
                    buffer, server.linters.for_settings(buffer.settings, buffer.dialect), params
                )
            )
    return []
