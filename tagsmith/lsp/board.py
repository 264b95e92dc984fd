"""Keeps what is published for each file: its findings, and the mistakes that it has as settings."""

import os
from collections.abc import Iterable

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.uris import from_fs_path, to_fs_path

from tagsmith.errors import TagsmithError
from tagsmith.lsp.buffers import is_open

SOURCE = "tagsmith"
SETTINGS_CODE = "settings"  # the status item of editors/vscode looks for this code


class Board:
    """A mistake stays until the settings change, also after the document that met it is closed."""

    def __init__(self, server: LanguageServer) -> None:
        self._server = server
        self._findings: dict[str, list[types.Diagnostic]] = {}  # by the URI of an open document
        self._mistakes: dict[str, list[TagsmithError]] = (
            {}
        )  # by the URI of a document that met them

    @property
    def documents(self) -> list[str]:
        """The URIs of the documents that are open or whose settings have a mistake."""
        return list({**self._findings, **self._mistakes})

    def post(
        self, uri: str, findings: list[types.Diagnostic], mistakes: list[TagsmithError]
    ) -> list[TagsmithError]:
        """Publish all that a check of a document has changed. Returns the mistakes that are new."""
        before = self._distinct_mistakes()
        self._findings[uri], self._mistakes[uri] = findings, mistakes
        if not mistakes:
            del self._mistakes[uri]
        if not is_open(self._server.workspace, uri):
            del self._findings[uri]
        after = self._distinct_mistakes()
        changed = [(before | after)[text] for text in before.keys() ^ after.keys()]
        for each in dict.fromkeys([uri, *(self._uri_of(mistake) for mistake in changed)]):
            self._publish(each, after.values())
        return [after[text] for text in after if text not in before]

    def clear_findings(self, uri: str) -> None:
        self.post(uri, [], self._mistakes.get(uri, []))

    def _distinct_mistakes(self) -> dict[str, TagsmithError]:
        return {str(each): each for mistakes in self._mistakes.values() for each in mistakes}

    def _uri_of(self, mistake: TagsmithError) -> str:
        """If the file is open, the editor's own spelling of its URI."""
        uri = location_of(mistake).uri
        return next((each for each in self._findings if to_fs_path(each) == to_fs_path(uri)), uri)

    def _publish(self, uri: str, mistakes: Iterable[TagsmithError]) -> None:
        markers = [_marker(each) for each in mistakes if self._uri_of(each) == uri]
        version = self._server.workspace.get_text_document(uri).version
        found = [*self._findings.get(uri, ()), *markers]
        params = types.PublishDiagnosticsParams(uri, found, version)
        self._server.text_document_publish_diagnostics(params)


def location_of(mistake: TagsmithError) -> types.Location:
    """The range is empty, and editors widen it to the word that starts there."""
    place = types.Position(max(mistake.line - 1, 0), max(mistake.column - 1, 0))
    uri = from_fs_path(os.path.abspath(mistake.path)) or ""
    return types.Location(uri, types.Range(place, place))


def not_checked(mistake: TagsmithError) -> types.Diagnostic:
    """The diagnostic for a document whose settings cannot be read, lest it look clean."""
    start = types.Position(0, 0)
    cause = types.DiagnosticRelatedInformation(location_of(mistake), mistake.message)
    return types.Diagnostic(
        types.Range(start, start),
        f"This file is not checked, because its settings are broken. {mistake}",
        severity=types.DiagnosticSeverity.Warning,
        code="not-checked",
        source=SOURCE,
        related_information=[cause],
    )


def _marker(mistake: TagsmithError) -> types.Diagnostic:
    place, severity = location_of(mistake).range, types.DiagnosticSeverity.Error
    return types.Diagnostic(place, mistake.message, severity, code=SETTINGS_CODE, source=SOURCE)
