"""The requests and notifications that the language server answers."""

import asyncio

from lsprotocol import types

from tagsmith.lsp.actions import FIX_ALL, ORGANIZE_IMPORTS, QUICK_FIX, code_actions, sorting_actions
from tagsmith.lsp.formatting import document_edits, range_edits, sorting_edits
from tagsmith.lsp.linting import documentation
from tagsmith.lsp.server import Server
from tagsmith.lsp.structure.folding import folding_ranges
from tagsmith.lsp.structure.outline import outline
from tagsmith.lsp.structure.semantic_tokens import LEGEND, semantic_tokens
from tagsmith.lsp.structure.tag_pairs import linked_names
from tagsmith.lsp.watching import WATCHED_FILES

TYPING_PAUSE = 0.05  # seconds

server = Server()


@server.feature(types.INITIALIZED)
def watch_settings(_: types.InitializedParams) -> None:
    """An editor that can watch files tells of a change sooner than the server would notice it."""
    workspace = server.client_capabilities.workspace
    watching = workspace and workspace.did_change_watched_files
    if watching and watching.dynamic_registration:
        watchers = [types.FileSystemWatcher(f"**/{name}") for name in WATCHED_FILES]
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
    server.close(params.text_document.uri)


@server.feature(types.TEXT_DOCUMENT_FORMATTING)
def format_document(params: types.DocumentFormattingParams) -> list[types.TextEdit]:
    uri, fixed = params.text_document.uri, None
    if server.fixes_when_formatting:
        fixed = server.from_findings(uri, lambda check: check.fixed_text(server.makes_unsafe_fixes))
    return server.format(uri, lambda buffer: document_edits(buffer, fixed))


@server.feature(types.TEXT_DOCUMENT_RANGE_FORMATTING)
def format_range(params: types.DocumentRangeFormattingParams) -> list[types.TextEdit]:
    return server.format(params.text_document.uri, lambda buffer: range_edits(buffer, params.range))


@server.feature(
    types.TEXT_DOCUMENT_CODE_ACTION, types.CodeActionOptions([QUICK_FIX, FIX_ALL, ORGANIZE_IMPORTS])
)
def offer_actions(params: types.CodeActionParams) -> list[types.CodeAction]:
    uri, unsafe = params.text_document.uri, server.makes_unsafe_fixes
    fixes = server.from_findings(uri, lambda check: list(code_actions(check, params, unsafe)))
    return (fixes or []) + sorting_actions(params, lambda: server.format(uri, sorting_edits))


@server.feature(types.TEXT_DOCUMENT_HOVER)
def explain_findings(params: types.HoverParams) -> types.Hover | None:
    uri, position = params.text_document.uri, params.position
    return server.from_findings(uri, lambda check: documentation(check, server.rules, position))


@server.feature(types.TEXT_DOCUMENT_SEMANTIC_TOKENS_FULL, LEGEND)
def colour(params: types.SemanticTokensParams) -> types.SemanticTokens | None:
    return server.from_trees(params.text_document.uri, semantic_tokens)


@server.feature(types.TEXT_DOCUMENT_DOCUMENT_SYMBOL)
def list_symbols(params: types.DocumentSymbolParams) -> list[types.DocumentSymbol] | None:
    return server.from_trees(params.text_document.uri, outline)


@server.feature(types.TEXT_DOCUMENT_FOLDING_RANGE)
def list_folds(params: types.FoldingRangeParams) -> list[types.FoldingRange] | None:
    return server.from_trees(params.text_document.uri, folding_ranges)


@server.feature(types.TEXT_DOCUMENT_LINKED_EDITING_RANGE)
def link_tag_names(params: types.LinkedEditingRangeParams) -> types.LinkedEditingRanges | None:
    uri, position = params.text_document.uri, params.position
    return server.from_trees(uri, lambda buffer: linked_names(buffer, position))
